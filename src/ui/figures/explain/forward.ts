/** The sums behind FTRAN's vectors, and behind (Bw; V), whose columns are results of FTRAN 1. */
import { COMMON } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { State } from '../../../simplex/state.ts';
import { entry, range, rowsOf } from '../../moment/look-ups.ts';
import type { Forward } from '../../moment/workings.ts';
import { col, row, say } from '../../prose/prose.ts';
import { coefficient, minus, plus, sumOf, type Explanation, type Quantity, type Sum } from './explanation.ts';
import { blockInverseEntry, storedEntry, workingInverseEntry } from './factor-entries.ts';

export const dHatEntry = ({ first }: Forward, at: number): Quantity => ({
  spot: `d-hat:${at}`,
  value: entry(first.dHat, at),
});

const dBarEntry = (state: State, { second }: Forward, position: number): Quantity => ({
  spot: `d-bar:${state.workingColumns[position]}`,
  value: entry(second?.dBar ?? new Map(), position),
});

/** The sum for one row of B_N⁻¹a_j. A common row's sum uses the block rows of that vector, which `result` gives. */
function throughBlocks(
  form: StandardForm,
  state: State,
  column: number,
  at: number,
  result: (at: number) => Quantity,
): Sum | undefined {
  const block = form.rowBlock[at];
  if (block !== COMMON) {
    if (!state.blockInverses.has(block)) return undefined;
    const inverse = (r: number) => blockInverseEntry(form, state, at, r);
    return sumOf(rowsOf(form, block).map((r) => plus(inverse(r), coefficient(form, r, column))));
  }
  const keys = range(form.blockStart[1], form.rowNames.length).map((r) =>
    minus(coefficient(form, at, state.keys[r]), result(r)),
  );
  return sumOf([plus(coefficient(form, at, column)), ...keys]);
}

export function explainDHat(form: StandardForm, state: State, f: Forward, at: number): Explanation {
  const formula = form.rowBlock[at] === COMMON ? '$d̂_0 = a_{q,0} − Σ A_i d̂_i$' : '$d̂_i = B_i^{−1} a_{q,i}$';
  return {
    words: say`${formula} in row ${row(at)}`,
    sum: throughBlocks(form, state, f.first.entering, at, (r) => dHatEntry(f, r)),
  };
}

export function explainStored(form: StandardForm, state: State, at: number, position: number): Explanation {
  const column = state.workingColumns[position];
  return {
    words: say`$B_N^{−1}$ times the column of ${col(column)}, in row ${row(at)}`,
    sum: throughBlocks(form, state, column, at, (r) => storedEntry(state, r, position)),
  };
}

export function explainDBarW(state: State, f: Forward, position: number): Explanation {
  const terms = state.workingRows.map((r, k) =>
    plus(workingInverseEntry(state, position, k), dHatEntry(f, r)),
  );
  const column = state.workingColumns[position];
  return { words: say`$d̄_W = B_w^{−1} d̂_W$ at ${col(column)}`, sum: state.workingInverse && sumOf(terms) };
}

export function explainDBarS(state: State, f: Forward, at: number): Explanation {
  const terms = state.workingColumns.map((_, s) => minus(storedEntry(state, at, s), dBarEntry(state, f, s)));
  return {
    words: say`$d̄_S = d̂_S − V d̄_W$ at ${col(state.keys[at])}`,
    sum: sumOf([plus(dHatEntry(f, at)), ...terms]),
  };
}
