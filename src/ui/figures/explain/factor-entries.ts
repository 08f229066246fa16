/** The entries of the factors and their inverses, as quantities that a sum can point at. */
import { ZERO } from '../../../algebra/rational.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { State } from '../../../simplex/state.ts';
import { entry } from '../../moment/look-ups.ts';
import type { Quantity } from './explanation.ts';

/** The entry of B_i⁻¹ for the key of one row and another row of the same block. */
export function blockInverseEntry(form: StandardForm, state: State, keyRow: number, row: number): Quantity {
  const block = form.rowBlock[row];
  const first = form.blockStart[block];
  const value = state.blockInverses.get(block)?.[keyRow - first][row - first] ?? ZERO;
  return { spot: `block-inverse:${keyRow}:${row}`, value };
}

/** The entry of Bw⁻¹ for a position and the k-th working row. */
export const workingInverseEntry = (state: State, position: number, k: number): Quantity => ({
  spot: `working-inverse:${state.workingColumns[position]}:${state.workingRows[k]}`,
  value: state.workingInverse?.[position][k] ?? ZERO,
});

/** An entry of Bw if the row is a working row, and of V otherwise. */
export const storedEntry = (state: State, row: number, position: number): Quantity => ({
  spot: `${state.workingRows.includes(row) ? 'working' : 'v'}:${row}:${state.workingColumns[position]}`,
  value: entry(state.stored[position], row),
});
