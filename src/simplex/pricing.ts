import type { Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import type { SparseVector } from '../algebra/sparse.ts';
import { wayOf } from '../factorization/system.ts';
import type { Run } from './run.ts';
import type { Direction, Purpose } from './stages.ts';

export interface Entering<T> {
  readonly column: number;
  readonly direction: Direction;
  readonly reducedCost: T;
}

/** The sign of the reduced cost that makes a rising column attractive. Phase 1 always minimizes. */
export const goalOf = <T extends Numeric>(run: Run<T>, purpose: Purpose): Direction =>
  purpose === 'objective' ? run.goal : -1;

/** Works out d_j = −Π·a_j for each of some columns that may enter, and keeps the attractive ones. */
export function price<T extends Numeric>(
  run: Run<T>,
  pi: Vector<T>,
  goal: Direction,
  columns: readonly number[],
  admitted: Uint8Array | undefined,
  attractive: SparseVector<T>,
): void {
  const { arithmetic } = run;
  const { start, index, value } = run.system.matrix;
  const { freedom } = run.point;
  const tolerance = run.safeguards.dualTolerance;
  attractive.size = 0;
  for (let i = 0; i < columns.length; i++) {
    const j = columns[i];
    if (freedom[j] === 0 || (admitted && !admitted[j])) continue;
    const d = arithmetic.neg(arithmetic.sparseDot(pi, 0, index, value, start[j], start[j + 1]));
    const direction = goal * arithmetic.sign(d, tolerance);
    if (direction !== 0 && freedom[j] & wayOf(direction)) attractive.push(j, d);
  }
}

/** The index in `attractive` of the largest |d_j|; of equal ones, the first. */
export function largestOf<T extends Numeric>({ arithmetic }: Run<T>, attractive: SparseVector<T>): number {
  const { value } = attractive;
  let best = 0;
  for (let k = 1; k < attractive.size; k++)
    if (arithmetic.compare(arithmetic.abs(value[k]), arithmetic.abs(value[best]), 0) > 0) best = k;
  return best;
}

export function enteringOf<T extends Numeric>(
  run: Run<T>,
  goal: Direction,
  column: number,
  reducedCost: T,
): Entering<T> {
  return { column, reducedCost, direction: goal * run.arithmetic.sign(reducedCost, 0) > 0 ? 1 : -1 };
}

const chargesOf = <T extends Numeric>({ charges, context }: Run<T>): Vector<T> | null =>
  context.weighs === 'estimates' ? charges : null;

/** C for Phase 2: z, and for a block that is solved alone, any estimated prices of the common rows. */
export function pickObjective<T extends Numeric>(run: Run<T>): void {
  const { arithmetic, btran, form, system } = run;
  const charges = chargesOf(run);
  btran.pick(form.objectiveColumn);
  for (let r = 1; charges && r < system.commonCount; r++)
    if (!arithmetic.isZero(charges[form.logical[r]]))
      btran.costs.push(form.logical[r], charges[form.logical[r]]);
}

/** The other way to a reduced cost, from the updated column: d_j = −C·d̄. */
export function costAlong<T extends Numeric>(run: Run<T>, purpose: Purpose, updated: SparseVector<T>): T {
  const { arithmetic, point, form } = run;
  if (purpose === 'objective') {
    const charges = chargesOf(run);
    const { size, index, value } = updated;
    return arithmetic.neg(
      charges ? arithmetic.sparseDot(charges, 0, index, value, 0, size) : updated.get(form.objectiveColumn),
    );
  }
  let cost = arithmetic.zero;
  // A composite Phase 1 lists z first in C.
  if (run.context.weighs === 'objective')
    cost = arithmetic.neg(arithmetic.mul(run.btran.costs.value[0], updated.get(form.objectiveColumn)));
  for (let k = 0; k < updated.size; k++) {
    const side = point.violated[updated.index[k]];
    if (side !== 0)
      cost = side > 0 ? arithmetic.sub(cost, updated.value[k]) : arithmetic.add(cost, updated.value[k]);
  }
  return cost;
}
