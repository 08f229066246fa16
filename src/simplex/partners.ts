/**
 * Choosing the entry on which a key changes. Exact arithmetic takes the lowest column or row with a nonzero.
 * Floating point takes the largest entry, and none at all if that would leave the block's basis nearly singular.
 * The student may name another partner for an exchange.
 */
import type { Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import type { SparseVector } from '../algebra/sparse.ts';
import { NONE } from '../factorization/basis.ts';
import type { Run } from './run.ts';

/** A new key's pivot must be at least this share of its largest entry in the block, and of 1. */
const WEAKEST_KEY = 1e-6;

function isStrong<T extends Numeric>(run: Run<T>, column: SparseVector<T>, size: number): boolean {
  const from = column.rank(run.system.commonCount);
  return size >= WEAKEST_KEY * Math.max(1, run.arithmetic.largest(column.value, from, column.size - from));
}

/** The position of a Type A working column that can become this row's key, or NONE. `v` is that row of V. */
export function partnerOf<T extends Numeric>(run: Run<T>, row: number, v: Vector<T>): number {
  const { arithmetic, basis, form } = run;
  const { workingColumns } = basis;
  const wanted = run.roles.length > 0 && basis.workingIndex[row] === NONE ? run.wanted('partner') : null;
  let best = NONE;
  let largest = 0;
  for (let s = 0; s < workingColumns.length; s++) {
    if (form.columnBlock[workingColumns[s]] !== form.rowBlock[row] || arithmetic.isZero(v[s])) continue;
    const size = arithmetic.exact ? 0 : Math.abs(arithmetic.toNumber(v[s]));
    if (
      wanted?.includes(workingColumns[s]) &&
      (arithmetic.exact || isStrong(run, run.factors.transformed.column(s), size))
    )
      return s;
    if (best === NONE || size > largest || (size === largest && workingColumns[s] < workingColumns[best])) {
      best = s;
      largest = size;
    }
  }
  if (best === NONE || arithmetic.exact) return best;
  return isStrong(run, run.factors.transformed.column(best), largest) ? best : NONE;
}

/** The position of a column that a shrink can make the key of a pseudobasic row, or NONE. */
export function shrinkablePosition<T extends Numeric>(run: Run<T>, row: number): number {
  return partnerOf(run, row, run.moves.readRow(row));
}

/** A pseudobasic row, not among `used`, of which column j can become the key, or NONE. */
export function shrinkableRow<T extends Numeric>(
  run: Run<T>,
  j: number,
  dHat: SparseVector<T>,
  used?: ReadonlySet<number>,
): number {
  const { arithmetic, basis, form, system } = run;
  if (form.columnBlock[j] <= 0) return NONE;
  let best = NONE;
  let largest = 0;
  for (let k = dHat.rank(system.commonCount); k < dHat.size; k++) {
    const row = dHat.index[k];
    if (basis.workingIndex[row] === NONE || used?.has(row)) continue;
    if (arithmetic.exact) return row;
    const size = Math.abs(arithmetic.toNumber(dHat.value[k]));
    if (size > largest) [best, largest] = [row, size];
  }
  return best !== NONE && isStrong(run, dHat, largest) ? best : NONE;
}
