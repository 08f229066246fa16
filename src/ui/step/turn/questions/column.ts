/** An entry of the updated column. Each FTRAN is asked for one, before the last stage that does real work. */
import { isZero, numericValue, type Numeric } from '../../../../algebra/numeric.ts';
import { columnEntries, type StandardForm } from '../../../../problem/standard-form.ts';
import { same } from '../../../judge/typed-number.ts';
import { entry, gather, keyRows, positions, rowsOf, vRow, type StageOf } from '../../../moment/look-ups.ts';
import { dot, tex } from '../../../prose/maths.ts';
import { block, col, list, row, say } from '../../../prose/prose.ts';
import { inFactors, type NumberQuestion, type Reveal } from './question.ts';
import { columnOf, hardest, paired, slip, termCount, total } from './slips.ts';

interface Ftran {
  readonly form: StandardForm;
  readonly first: StageOf<'ftran-1'>;
  readonly second: StageOf<'ftran-2'>;
  readonly third: StageOf<'ftran-3'>;
}

type Working = Pick<NumberQuestion, 'hint' | 'sum' | 'slips' | 'solution' | 'needs' | 'given'>;

function entryFor(basic: number, { third: { entering, updated } }: Ftran, working: Working): NumberQuestion {
  const answer = entry(updated, basic);
  const others = [...updated].filter(([, x]) => !isZero(x));
  return {
    ...working,
    kind: 'column',
    prompt: say`In the updated column d̄ of ${col(entering)}, what is the entry for ${col(basic)}?`,
    answer,
    slips: [
      ...working.slips,
      slip(
        -numericValue(answer),
        say`The size is right, but the sign is wrong. d̄ says how far ${col(basic)} falls for each unit that
          ${col(entering)} rises, as a tableau does.`,
      ),
      ...others.map(([j, x]) => slip(x, say`That is the entry for ${col(j)}.`)),
    ],
  };
}

function throughV(ftran: Ftran): NumberQuestion | null {
  const { first, second, third } = ftran;
  const { state } = third;
  const dBar = gather(second.dBar, positions(state));
  const terms = (r: number) => paired(vRow(state, r), dBar);
  const r = third.skipped ? null : hardest(keyRows(state), (each) => termCount(terms(each)));
  if (r === null) return null;
  const dHat = entry(first.dHat, r);
  const [own, effect] = [numericValue(dHat), total(terms(r))];
  return entryFor(state.keys[r], ftran, {
    hint: say`${col(state.keys[r])} is the key of row ${row(r)}. From its entry of d̂, take that row of V times the
      Working Basis’s part of d̄:`,
    needs: inFactors([state.keys[r], ...state.workingColumns], [r]),
    sum: tex`${dHat} - (${dot(terms(r))})`,
    solution: say`Its entry of d̂ is ${dHat}, and V turns that into ${entry(third.dBar, r)}.`,
    slips: [
      slip(own, say`That forgets V: ${dHat} is its entry of d̂, but row ${row(r)} of V is not zero.`),
      slip(own + effect, say`That has the wrong sign on V: its row times d̄ is subtracted, not added.`),
      slip(-effect, say`That is the part from V alone. Start from its entry of d̂, ${dHat}.`),
      slip(
        own - total(paired(vRow(state, r), gather(first.dHat, state.workingRows))),
        say`That multiplies V by d̂. It takes the Working Basis’s part of d̄, which has been through Bw⁻¹.`,
      ),
    ],
  });
}

function throughWorkingBasis(ftran: Ftran): NumberQuestion | null {
  const { form, first, second } = ftran;
  const { state, entering } = second;
  const inverse = state.workingInverse;
  if (!inverse) return null;
  const dHat = gather(first.dHat, state.workingRows);
  const s = hardest(positions(state), (k) =>
    same(entry(second.dBar, k), dHat[k]) ? 0 : termCount(paired(inverse[k], dHat)),
  );
  if (s === null) return null;
  const times = (a: readonly Numeric[], b = dHat): number => total(paired(a, b));
  return entryFor(state.workingColumns[s], ftran, {
    hint: say`${col(state.workingColumns[s])} is in the Working Basis. The sheet draws Bw⁻¹ transposed, so multiply what stands under it by the working rows of d̂:`,
    needs: inFactors(state.workingColumns, state.workingRows, 'working-inverse'),
    sum: dot(paired(inverse[s], dHat)),
    solution: say`Bw⁻¹ times d̂, for ${col(state.workingColumns[s])}, is ${entry(second.dBar, s)}.`,
    slips: [
      slip(dHat[s], say`That is an entry of d̂ as it stands. It has still to go through Bw⁻¹.`),
      slip(
        times(inverse[s], gather(columnEntries(form, entering), state.workingRows)),
        say`That starts from $a_q$, the problem’s own column. FTRAN 1 has adjusted it for the keys, so start from d̂.`,
      ),
      slip(
        times(columnOf(inverse, s)),
        say`That reads the inverse the wrong way. On the sheet, go down under ${col(state.workingColumns[s])}, not along a line.`,
      ),
      slip(
        times(state.stored.map((column) => entry(column, state.workingRows[s]))),
        say`That multiplies by the Working Basis itself, not by its inverse.`,
      ),
    ],
  });
}

/** Only where neither V nor Bw⁻¹ changes anything, so that d̄ is d̂. */
function throughBlock(ftran: Ftran): NumberQuestion | null {
  const { form, first, third } = ftran;
  const { state, entering } = first;
  const d = columnEntries(form, entering);
  const keys = third.skipped || !state.tableau ? [] : keyRows(state);
  const entries = keys.map((r) => {
    const i = form.rowBlock[r];
    const [inverse, k] = [state.blockInverses.get(i) ?? [], r - form.blockStart[i]];
    const own = gather(d, rowsOf(form, i));
    return { r, i, own, terms: paired(inverse[k], own), transposed: paired(columnOf(inverse, k), own) };
  });
  const asked = hardest(entries, ({ r, terms }) =>
    same(entry(first.dHat, r), entry(d, r)) ? 0 : termCount(terms),
  );
  if (!asked) return null;
  const { r, i, own, terms, transposed } = asked;
  const basisRow = rowsOf(form, i).map((each) => entry(columnEntries(form, state.keys[each]), r));
  return entryFor(state.keys[r], ftran, {
    hint: say`${col(state.keys[r])} is the key of row ${row(r)}, and V adds nothing here. Multiply what stands under it in $B_i^{−T}$
      by the entries of $a_q$ in ${block(i)}:`,
    needs: inFactors(
      rowsOf(form, i).map((each) => state.keys[each]),
      rowsOf(form, i),
      'block-inverse',
    ),
    given: say`In ${block(i)}, ${col(entering)} has ${list(
      rowsOf(form, i).filter((each) => !isZero(d.get(each))),
      (each) => say`${entry(d, each)} in row ${row(each)}`,
      Infinity,
    )}.`,
    sum: dot(terms),
    solution: say`The inverse of ${block(i)} gives ${entry(first.dHat, r)}, and V will not change it.`,
    slips: [
      slip(
        entry(d, r),
        say`That is the entry of $a_q$. It has still to go through the inverse of ${block(i)}.`,
      ),
      slip(
        total(transposed),
        say`That reads the inverse the wrong way. On the sheet, go down under ${col(state.keys[r])}, not along a line.`,
      ),
      slip(
        total(paired(basisRow, own)),
        say`That multiplies by the block’s basis itself, not by its inverse.`,
      ),
    ],
  });
}

export function columnQuestion({ form, stages, index }: Reveal): NumberQuestion | null {
  const at = stages.findLastIndex(({ id }, k) => id === 'ftran-1' && k <= index);
  const [first, second, third] = [0, 1, 2].map((k) => stages.at(at + k));
  if (first?.id !== 'ftran-1' || second?.id !== 'ftran-2' || third?.id !== 'ftran-3') return null;
  const questions = [throughBlock, throughWorkingBasis, throughV].map((make) =>
    make({ form, first, second, third }),
  );
  return questions.findLastIndex(Boolean) === index - at ? questions[index - at] : null;
}
