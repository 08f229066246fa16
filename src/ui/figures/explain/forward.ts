/** The sums behind FTRAN's vectors, and behind (Bw; V), whose columns are results of FTRAN 1. */
import { COMMON } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { State } from '../../../simplex/state.ts';
import { entry, range, rowsOf } from '../../moment/look-ups.ts';
import type { Forward } from '../../moment/workings.ts';
import { col, row as rowAtom, say } from '../../prose/prose.ts';
import { coefficient, minus, plus, sumOf, type Explanation, type Quantity, type Sum } from './explanation.ts';
import { blockInverseEntry, storedEntry, workingInverseEntry } from './factor-entries.ts';

export const dHatEntry = ({ first }: Forward, row: number): Quantity => ({
  spot: `d-hat:${row}`,
  value: entry(first.dHat, row),
});

export const dBarEntry = (state: State, { second }: Forward, position: number): Quantity => ({
  spot: `d-bar:${state.workingColumns[position]}`,
  value: entry(second?.dBar ?? new Map(), position),
});

/** One row of B_N⁻¹a_j. The common rows need the block rows of the `result` itself. */
function throughBlocks(
  form: StandardForm,
  state: State,
  column: number,
  row: number,
  result: (row: number) => Quantity,
): Sum {
  const block = form.rowBlock[row];
  if (block !== COMMON) {
    const inverse = (r: number) => blockInverseEntry(form, state, row, r);
    return sumOf(rowsOf(form, block).map((r) => plus(inverse(r), coefficient(form, r, column))));
  }
  const keys = range(form.blockStart[1], form.rowNames.length).map((r) =>
    minus(coefficient(form, row, state.keys[r]), result(r)),
  );
  return sumOf([plus(coefficient(form, row, column)), ...keys]);
}

export function explainDHat(form: StandardForm, state: State, f: Forward, row: number): Explanation {
  const formula = form.rowBlock[row] === COMMON ? '$d̂_0 = d_0 − Σ A_i d̂_i$' : '$d̂_i = B_i^{−1} d_i$';
  return {
    words: say`${formula} in row ${rowAtom(row)}`,
    sum: throughBlocks(form, state, f.first.entering, row, (r) => dHatEntry(f, r)),
  };
}

export function explainStored(form: StandardForm, state: State, row: number, position: number): Explanation {
  const column = state.workingColumns[position];
  return {
    words: say`$B_N^{−1}$ times the column of ${col(column)}, in row ${rowAtom(row)}`,
    sum: throughBlocks(form, state, column, row, (r) => storedEntry(state, r, position)),
  };
}

export function explainDBarW(state: State, f: Forward, position: number): Explanation {
  const terms = state.workingRows.map((r, k) =>
    plus(workingInverseEntry(state, position, k), dHatEntry(f, r)),
  );
  const column = state.workingColumns[position];
  return { words: say`$d̄_W = B_w^{−1} d̂_W$ at ${col(column)}`, sum: sumOf(terms) };
}

export function explainDBarS(state: State, f: Forward, row: number): Explanation {
  const terms = state.workingColumns.map((_, s) => minus(storedEntry(state, row, s), dBarEntry(state, f, s)));
  return {
    words: say`$d̄_S = d̂_S − V d̄_W$ at ${col(state.keys[row])}`,
    sum: sumOf([plus(dHatEntry(f, row)), ...terms]),
  };
}
