/** Steps 2 and 3 of Rosen's and Ritter's methods: relax the keys' bounds, solve, and enforce some that break. */
import type { Numeric } from '../../algebra/numeric.ts';
import { NONE } from '../../factorization/basis.ts';
import { dualPivots } from '../../simplex/dual.ts';
import { FTRAN } from '../../simplex/meter.ts';
import { partnerOf } from '../../simplex/partners.ts';
import { PrimalLoop } from '../../simplex/primal.ts';
import { ReducedCosts } from '../../simplex/reduced-costs.ts';
import type { Run, Steps } from '../../simplex/run.ts';
import type { RearrangeReason } from '../../simplex/stages.ts';
import { exchange, grow, minimize } from '../../simplex/update.ts';
import { currentValues, violatedAmong } from '../../simplex/values.ts';

/** Only working columns can leave, so every pivot is Case 1. A shrink in here could make the method cycle. */
export function* solveRelaxed<T extends Numeric>(run: Run<T>, round: number): Steps {
  run.enter('relaxed', { round, relaxed: true });
  run.observer?.add(() => ({ id: 'relax', relaxedKeys: run.basis.basicKeys() }));
  const loop = new PrimalLoop(run, { groups: run.groups.order, minimal: false });
  if (run.settings.form === 'primal') return yield* loop.solve();

  const costs = new ReducedCosts(run);
  if (costs.shifted) costs.announce();
  const feasible = yield* dualPivots(run, costs);
  costs.restore();
  if (!feasible) return 'infeasible';
  return costs.shifted ? yield* loop.optimize() : 'optimal';
}

/** Works out the keys' values, which the relaxed pivots left behind, and lists those that are out of bounds. */
export function checkKeys<T extends Numeric>(run: Run<T>, bound: T | null, previous: T | null): number[] {
  const { observer, form, units } = run;
  run.enter('enforce');
  run.arithmetic.copy(run.point.values, 0, currentValues(run), 0, run.system.columnCount);
  run.keysAsOf = null;
  const violated = violatedAmong(run, run.basis.basicKeys());
  run.meter.charge(FTRAN);
  const shown = (z: T | null): T | null => (z === null ? null : units.value(form.objectiveColumn, z));
  run.log.boundBefore = shown(bound) ?? run.log.boundBefore;
  observer?.add(() => ({
    id: 'check',
    bound: shown(bound),
    previousBound: shown(previous),
    violations: observer.violations(violated),
  }));
  return violated;
}

export const isTighter = <T extends Numeric>(run: Run<T>, bound: T, previous: T | null): boolean =>
  previous === null || run.safeguards.progress(previous, bound) === -run.goal;

function enforce<T extends Numeric>(run: Run<T>, key: number, reason: RearrangeReason): void {
  const row = run.basis.keyRow[key];
  const v = run.moves.readRow(row);
  const partner = reason === 'violated' ? partnerOf(run, row, v) : NONE;
  if (partner !== NONE) exchange(run, row, v, partner, reason);
  else grow(run, row, v, reason === 'violated' ? 'no-partner' : reason);
}

/**
 * The lowest violated key of each block goes into the Working Basis. An exchange or a shrink relaxes another
 * bound in return, so they are safe only after a strictly tighter bound. Otherwise the Working Basis grows.
 */
export function enforceViolated<T extends Numeric>(
  run: Run<T>,
  violated: readonly number[],
  tighter: boolean,
): void {
  if (tighter) minimize(run);
  const lowest = new Map(violated.toReversed().map((j) => [run.form.columnBlock[j], j]));
  for (const [, key] of [...lowest].sort(([a], [b]) => a - b))
    enforce(run, key, tighter ? 'violated' : 'no-progress');
}

/** Enforces the key that blocks the relaxed problem's ray, or else a violated one. False if there is neither. */
export function enforceAgainstRay<T extends Numeric>(run: Run<T>, violated: readonly number[]): boolean {
  const { ratioTest, ray, basis } = run;
  ratioTest.test(ray.column, ray.direction, run.ftran.solve(ray.column), true);
  run.meter.charge(FTRAN);
  const blocked = ratioTest.leaving !== NONE && basis.position[ratioTest.leaving] === NONE;
  const key = blocked ? ratioTest.leaving : violated.at(0);
  if (key !== undefined) enforce(run, key, 'ray');
  return key !== undefined;
}
