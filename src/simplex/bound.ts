import type { Numeric } from '../algebra/numeric.ts';
import type { Run } from './run.ts';

/** A pivot with a bound is dear to send to the page, so a long run notes only a sample. */
const [EVERY_PIVOT_UP_TO, THEN_EVERY] = [500, 16];

/**
 * Notes the objective of a dual feasible solution, which the optimum cannot pass. The method has no use for it, so
 * it is not work. Shifted costs are another problem's, and give no bound on this one.
 */
export function noteBound<T extends Numeric>(
  run: Run<T>,
  costs: { shifted: boolean },
  bound: (z: T) => T = (z) => z,
): void {
  if (costs.shifted || (run.pivots > EVERY_PIVOT_UP_TO && run.pivots % THEN_EVERY !== 0)) return;
  const z = run.form.objectiveColumn;
  run.log.boundBefore = run.meter.uncounted(() => run.units.value(z, bound(run.point.values[z])));
}
