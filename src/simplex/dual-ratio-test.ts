import type { Numeric } from '../algebra/numeric.ts';
import { wayOf } from '../factorization/system.ts';
import { PRICING } from './meter.ts';
import type { ReducedCosts } from './reduced-costs.ts';
import type { Run } from './run.ts';
import { PIVOT_TOLERANCE } from './safeguards.ts';
import { sideName } from './stages.ts';

export interface DualCandidate<T> {
  readonly column: number;
  /** α_j */
  readonly rate: T;
  /** |d_j/α_j|; below 0 for a reduced cost that is on the wrong side within the tolerance. */
  readonly ratio: T;
}

export interface DualChoice<T> extends DualCandidate<T> {
  /** The columns that the step passes, and that must go to their other bounds. */
  readonly flips: readonly number[];
}

/** Harris's first pass: the step at which a reduced cost is on the wrong side by the whole tolerance. */
function reachOf<T extends Numeric>(
  { arithmetic, safeguards }: Run<T>,
  { rate, ratio }: DualCandidate<T>,
): T {
  if (arithmetic.exact) return ratio;
  return arithmetic.add(
    ratio,
    arithmetic.div(arithmetic.fromNumber(safeguards.dualTolerance), arithmetic.abs(rate)),
  );
}

/** The candidates that no longer step than Harris's would pass. In exact arithmetic, those with the least ratio. */
function nearest<T extends Numeric>(
  run: Run<T>,
  candidates: readonly DualCandidate<T>[],
): DualCandidate<T>[] {
  const { arithmetic } = run;
  let limit: T | null = null;
  for (const candidate of candidates) {
    if (limit !== null && arithmetic.compare(candidate.ratio, limit, 0) >= 0) continue;
    const reach = reachOf(run, candidate);
    if (limit === null || arithmetic.compare(reach, limit, 0) < 0) limit = reach;
  }
  const step = limit === null || arithmetic.sign(limit, 0) < 0 ? arithmetic.zero : limit;
  return candidates.filter(({ ratio }) => arithmetic.compare(ratio, step, 0) <= 0);
}

/** The columns that can bring the leaving variable back to its bound. */
function candidatesOf<T extends Numeric>(
  run: Run<T>,
  costs: ReducedCosts<T>,
  side: number,
  perturbs: boolean,
): DualCandidate<T>[] {
  const { arithmetic, point, goal, safeguards } = run;
  const { row, d } = costs;
  const candidates: DualCandidate<T>[] = [];
  for (let k = 0; k < row.size; k++) {
    const column = row.index[k];
    const rate = row.value[k];
    const direction = -side * arithmetic.sign(rate, PIVOT_TOLERANCE);
    if (direction === 0 || !(point.freedom[column] & wayOf(direction))) continue;
    if (perturbs && direction * goal * arithmetic.sign(d[column], safeguards.dualTolerance) >= 0)
      costs.perturb(column, safeguards.perturbation());
    const distance = direction === goal ? arithmetic.neg(d[column]) : d[column];
    candidates.push({ column, rate, ratio: arithmetic.div(distance, arithmetic.abs(rate)) });
  }
  return candidates;
}

/**
 * Of the columns that can bring the leaving variable back to its bound, the one whose reduced cost reaches 0
 * first, or first after those that flip; null if there is none. Floating point takes Harris's two passes, as in
 * the primal test.
 */
export function dualRatioTest<T extends Numeric>(
  run: Run<T>,
  costs: ReducedCosts<T>,
  leaving: number,
  side: number,
  mayPerturb: boolean,
): DualChoice<T> | null {
  const { arithmetic, point, context, dualOptions } = run;
  const { d } = costs;
  const candidates = candidatesOf(run, costs, side, mayPerturb && context.perturbed);
  // Bland's rule is finite only with the short step.
  const passed = new Set(context.bland ? [] : dualOptions.longStep?.passed(candidates, leaving, side));
  const flips = [...passed].map(({ column }) => column);
  const ties = nearest(run, passed.size > 0 ? candidates.filter((each) => !passed.has(each)) : candidates);
  const isBetter = (a: DualCandidate<T>, b: DualCandidate<T>): boolean =>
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
      flips,
      ...(observer.inspects && {
        reducedCosts: new Map(movable().map((j) => [j, observer.rate(d[j], z, j)])),
      }),
    };
  });
  return chosen && { ...chosen, flips };
}
