/** A working column's part of Bw or of V, as the first move of an update leaves it. */
import { isZero, negated, numericValue, type Numeric } from '../../../../algebra/numeric.ts';
import { COMMON } from '../../../../problem/problem.ts';
import { columnEntries, type StandardForm } from '../../../../problem/standard-form.ts';
import { basicAt, entry, gather, keyRows, type StageOf } from '../../../moment/look-ups.ts';
import { col, row, say, type Prose } from '../../../prose/prose.ts';
import { inFactors, type Reveal, type VectorQuestion } from './question.ts';

type Update = StageOf<'update'>;
type Working = Pick<VectorQuestion, 'hint' | 'solution' | 'slips'>;

const MOST_FIELDS = 4;

/** The rows of S in which a column can have entries. */
const rowsOfV = (form: StandardForm, { before }: Update, j: number): number[] =>
  keyRows(before).filter((r) => form.rowBlock[r] === form.columnBlock[j]);

function columnAfter(
  { state, before, leaving, row: keyRow }: Update,
  position: number,
  rows: readonly number[],
  lead: Prose,
  working: Working,
): VectorQuestion | null {
  if (rows.length === 0 || rows.length > MOST_FIELDS) return null;
  return {
    ...working,
    kind: 'factor',
    prompt: say`${lead} What is then ${col(state.workingColumns[position])}’s column of ${state.workingRows.includes(rows[0]) ? 'Bw' : 'V'}?`,
    rows,
    answer: gather(state.stored[position], rows),
    needs: inFactors([leaving, ...before.workingColumns], keyRow === null ? rows : [keyRow, ...rows]),
  };
}

/** Case 1 stores d̂. */
function afterReplacing(stage: Update, rows: readonly number[], { form, stages }: Reveal) {
  const { entering, leaving, before, position } = stage;
  const updated = stages.findLast((each) => each.id === 'ftran-3')?.updated;
  if (position === null || !updated) return null;
  return columnAfter(stage, position, rows, say`${col(entering)} replaces ${col(leaving)}.`, {
    hint: say`A working column is kept in terms of the keys, as $B_N^{−1}$ times the problem’s column. FTRAN has passed through that.`,
    solution: say`The new column is d̂, which is $a_q$ in terms of the keys: its working rows go into Bw, and the others into V.`,
    slips: [
      {
        values: rows.map((r) => entry(updated, basicAt(before, r))),
        why: say`That is d̄, in terms of the whole basis. It makes the eta of Bw⁻¹, but Bw and V are in terms of the keys alone.`,
      },
      {
        values: gather(columnEntries(form, entering), rows),
        why: say`That is the problem’s own column. Bw and V hold it in terms of the keys.`,
      },
      {
        values: gather(before.stored[position], rows),
        why: say`That is the column of ${col(leaving)}, which goes.`,
      },
    ],
  });
}

/** The exchange solves the partner's column for the key. */
function afterExchange(stage: Update, rows: readonly number[]) {
  const { leaving, displaced, before, position, row: r, state } = stage;
  if (position === null || r === null || displaced === null) return null;
  const old = before.stored[position];
  const pivot = entry(old, r);
  const others = (of: (x: Numeric) => Numeric, own: Numeric) =>
    rows.map((each) => (each === r ? own : of(entry(old, each))));
  const over = (x: Numeric): number => numericValue(x) / numericValue(pivot);
  const [key, partner] = [col(leaving), col(displaced)];
  return columnAfter(stage, position, rows, say`${key} is exchanged for ${partner}.`, {
    hint: say`The column of ${partner} writes it in terms of the keys, ${key} among them. Solve that for ${key}: row ${row(r)} gets
      1 over the pivot, and each other row minus its entry over the pivot.`,
    solution: say`The pivot was ${pivot}. Row ${row(r)} gets 1 over it, and each other row minus the old entry of ${partner} over it.`,
    slips: [
      {
        values: gather(old, rows),
        why: say`That is the column of ${partner} as it stands. ${key} must be written in terms of the new keys.`,
      },
      {
        values: others(() => 0, 1),
        why: say`That is ${key} in terms of the old keys, of which it was one. Now ${partner} is the key of row ${row(r)}.`,
      },
      {
        values: others(over, over(1)),
        why: say`Outside row ${row(r)} the signs are wrong: those terms cross to the other side.`,
      },
      { values: others(negated, 1), why: say`That has still to be divided by the pivot, ${pivot}.` },
      {
        values: gather(state.stored[position], rows).map(negated),
        why: say`The sizes are right, but every sign is wrong.`,
      },
    ],
  });
}

/** Case 2 leaves V as it is, which is only worth asking where the block has a part in V. */
function afterNewKey(stage: Update, { form }: Reveal) {
  const { entering, before, row: r } = stage;
  const rows = rowsOfV(form, stage, entering);
  const position = before.stored.findIndex((column) => rows.some((each) => !isZero(column.get(each))));
  if (position < 0 || r === null) return null;
  const j = col(before.workingColumns[position]);
  return columnAfter(stage, position, rows, say`${col(entering)} becomes a key.`, {
    hint: say`A new key for row ${row(r)} changes a working column by a multiple of its entry in that row.`,
    solution: say`It stays as it was: ${j} has 0 in row ${row(r)}, so it never used the key that leaves.`,
    slips: [
      {
        values: gather(stage.blockEta, rows),
        why: say`That is d̂, which makes the block’s eta. ${col(entering)} becomes a key, so it has no column in V.`,
      },
    ],
  });
}

/** Odd pivots ask for V and even ones for Bw, so that both are practised. */
export function storedQuestion(stage: Update, reveal: Reveal): VectorQuestion | null {
  const { form, pivot, stages, index } = reveal;
  if (stages.findIndex(({ id }) => id === 'update') !== index) return null;
  if (stage.move === 'replace-block') return afterNewKey(stage, reveal);
  const ofV = pivot % 2 === 1 && form.columnBlock[stage.arriving] > COMMON;
  const rows = ofV ? rowsOfV(form, stage, stage.arriving) : stage.before.workingRows;
  if (stage.move === 'exchange') return afterExchange(stage, rows);
  return stage.move === 'replace-working' ? afterReplacing(stage, rows, reveal) : null;
}
