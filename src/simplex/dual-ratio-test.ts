import type { Numeric } from '../algebra/numeric.ts';
import { wayOf } from '../factorization/system.ts';
import { PRICING } from './meter.ts';
import type { ReducedCosts } from './reduced-costs.ts';
import type { Run } from './run.ts';
import { PIVOT_TOLERANCE } from './safeguards.ts';
import { sideName } from './stages.ts';

export interface DualChoice<T> {
  readonly column: number;
  /** α_j */
  readonly rate: T;
  /** |d_j/α_j|; below 0 for a reduced cost that is on the wrong side within the tolerance. */
  readonly ratio: T;
}

/**
 * Of the columns that can bring the leaving variable back to its bound, the one whose reduced cost reaches 0
 * first; null if there is none. Floating point takes Harris's two passes, as in the primal test.
 */
export function dualRatioTest<T extends Numeric>(
  run: Run<T>,
  costs: ReducedCosts<T>,
  leaving: number,
  side: number,
  mayPerturb: boolean,
): DualChoice<T> | null {
  const { arithmetic, point, goal, safeguards } = run;
  const { row, d } = costs;
  const tolerance = arithmetic.exact ? 0 : safeguards.dualTolerance;
  const candidates: DualChoice<T>[] = [];
  let limit: T | null = null;
  for (let k = 0; k < row.size; k++) {
    const column = row.index[k];
    const rate = row.value[k];
    const direction = -side * arithmetic.sign(rate, PIVOT_TOLERANCE);
    if (direction === 0 || !(point.freedom[column] & wayOf(direction))) continue;
    if (mayPerturb && run.context.perturbed && direction * goal * arithmetic.sign(d[column], tolerance) >= 0)
      costs.perturb(column, safeguards.perturbation());
    const size = arithmetic.abs(rate);
    const ratio = arithmetic.div(direction === goal ? arithmetic.neg(d[column]) : d[column], size);
    candidates.push({ column, rate, ratio });
    const reach = arithmetic.exact
      ? ratio
      : arithmetic.add(ratio, arithmetic.div(arithmetic.fromNumber(tolerance), size));
    if (limit === null || arithmetic.compare(reach, limit, 0) < 0) limit = reach;
  }
  const step = limit === null || arithmetic.sign(limit, 0) < 0 ? arithmetic.zero : limit;
  const ties = candidates.filter(({ ratio }) => arithmetic.compare(ratio, step, 0) <= 0);
  const isBetter = (a: DualChoice<T>, b: DualChoice<T>): boolean =>
    arithmetic.exact
      ? a.column < b.column
      : arithmetic.compare(arithmetic.abs(a.rate), arithmetic.abs(b.rate), 0) > 0;
  const chosen = ties.length > 0 ? ties.reduce((best, next) => (isBetter(next, best) ? next : best)) : null;
  run.meter.charge(PRICING);

  const { observer } = run;
  observer?.add(() => {
    const z = run.form.objectiveColumn;
    const movable = (): number[] => run.groups.columns('all').filter((j) => point.freedom[j] !== 0);
    return {
      id: 'dual-ratio',
      leaving,
      side: sideName(side),
      candidates: candidates.map(({ column, rate, ratio }) => ({
        column,
        reducedCost: observer.rate(d[column], z, column),
        rate: observer.rate(rate, leaving, column),
        ratio: observer.rate(ratio, z, leaving),
      })),
      entering: chosen && chosen.column,
      ties: ties.map(({ column }) => column),
      ...(observer.inspects && {
        reducedCosts: new Map(movable().map((j) => [j, observer.rate(d[j], z, j)])),
      }),
    };
  });
  return chosen;
}
