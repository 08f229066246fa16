/** The entries of each factor, or of its inverse, at a line and a column of its table. */
import { negated } from '../../../algebra/numeric.ts';
import { ONE } from '../../../algebra/rational.ts';
import { COMMON } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { State } from '../../../simplex/state.ts';
import type { FactorId } from '../../moment/activity.ts';
import { keyRows, range } from '../../moment/look-ups.ts';
import { block as blockAtom, col, row as rowAtom, say } from '../../prose/prose.ts';
import { coefficient } from '../explain/explanation.ts';
import { blockInverseEntry, storedEntry, workingInverseEntry } from '../explain/factor-entries.ts';
import { explainStored } from '../explain/forward.ts';
import type { Cell } from '../sheet/sheet.ts';
import type { Slot } from './vectors.ts';

/** B_N keeps the problem's order of rows; the other two have W first, then S. */
export function slotsOf(form: StandardForm, state: State, factor: FactorId): Slot[] {
  const key = (row: number): Slot => ({ row, column: state.keys[row], position: null });
  if (factor === 'blocks') return range(0, form.rowNames.length).map(key);
  const working = state.workingRows.map((row, position) => ({
    row,
    column: state.workingColumns[position],
    position,
  }));
  return [...working, ...keyRows(state).map(key)];
}

/** The parts that are the identity, and that nobody stores. */
const identity = (line: Slot, slot: Slot): Cell =>
  line.row === slot.row ? { value: ONE, styles: ['faint'] } : {};

type Entry = (form: StandardForm, state: State, line: Slot, slot: Slot, inverse: boolean) => Cell;

/** B_N⁻¹ is never multiplied out: it is kept, and shown, as the A_i and the B_i⁻¹. */
const blocks: Entry = (form, state, line, slot, inverse) => {
  const [{ row }, { column }] = [line, slot];
  const block = form.rowBlock[slot.row];
  if (block === COMMON) return identity(line, slot);
  const common = form.rowBlock[row] === COMMON;
  if (!common && form.rowBlock[row] !== block) return {};
  if (inverse && !common) {
    const words = () =>
      say`$B_i^{−1}$ of ${blockAtom(block)}, for the key ${col(line.column)} and row ${rowAtom(slot.row)}`;
    return {
      ...blockInverseEntry(form, state, row, slot.row),
      part: block,
      explain: () => ({ words: words() }),
    };
  }
  const words = () =>
    say`${common ? '$A_i$' : '$B_i$'} holds the key ${col(column)} as the problem gives it, in row ${rowAtom(row)}`;
  return {
    ...coefficient(form, row, column),
    part: form.rowBlock[row],
    column,
    explain: () => ({ words: words() }),
  };
};

const stored = (form: StandardForm, state: State, row: number, position: number): Cell => ({
  ...storedEntry(state, row, position),
  column: state.workingColumns[position],
  explain: () => explainStored(form, state, row, position),
});

const working: Entry = (form, state, line, slot, inverse) => {
  if (line.position === null || slot.position === null) return identity(line, slot);
  if (!inverse) return { ...stored(form, state, line.row, slot.position), part: 'working' };
  const words = () => say`$B_w^{−1}$, for ${col(line.column)} and row ${rowAtom(slot.row)}`;
  return {
    ...workingInverseEntry(state, line.position, slot.position),
    part: 'working',
    explain: () => ({ words: words() }),
  };
};

const v: Entry = (form, state, line, slot, inverse) => {
  if (line.position !== null || slot.position === null) return identity(line, slot);
  const { row } = line;
  const entry = storedEntry(state, row, slot.position);
  const cell: Cell = { ...stored(form, state, row, slot.position), part: form.rowBlock[row] };
  if (!inverse) return cell;
  const words = () =>
    say`$V̂^{−1}$ has $−V$ in place of $V$, here in row ${rowAtom(row)} under ${col(slot.column)}`;
  return {
    ...cell,
    spot: `v-inverse:${row}:${slot.column}`,
    value: negated(entry.value),
    explain: () => ({ words: words() }),
  };
};

export const ENTRIES: Record<FactorId, Entry> = { blocks, working, v };
