import type { Numeric } from '../../algebra/numeric.ts';
import { dualPivots } from '../dual.ts';
import { PrimalLoop } from '../primal.ts';
import { ReducedCosts } from '../reduced-costs.ts';
import type { Run, Steps } from '../run.ts';
import { minimize } from '../update.ts';
import { isFeasible } from '../values.ts';

/** Pivots on from a basis that was nearly right. One that seemed optimal is dual feasible, so dual pivots go first. */
export function* mend<T extends Numeric>(
  run: Run<T>,
  step: 'cleanup' | 'proof',
  seemedOptimal: boolean,
): Steps {
  run.enter(step);
  minimize(run);
  if (seemedOptimal && !isFeasible(run)) {
    const costs = new ReducedCosts(run);
    const feasible = yield* dualPivots(run, costs);
    costs.restore();
    if (!feasible) return 'infeasible';
  }
  return yield* new PrimalLoop(run, { groups: run.groups.order }).solve();
}
