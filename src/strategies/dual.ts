import type { Numeric } from '../algebra/numeric.ts';
import { dualPivots } from '../simplex/dual.ts';
import { PrimalLoop } from '../simplex/primal.ts';
import { ReducedCosts } from '../simplex/reduced-costs.ts';
import type { Run, Steps } from '../simplex/run.ts';
import { solveBlocks } from './steps/blocks.ts';

/** §4.1-4, Ohse's dual method. */
export function* dual<T extends Numeric>(run: Run<T>): Steps {
  // Step 1: optimize each block.
  if ((yield* solveBlocks(run)) === 'infeasible') return 'infeasible';

  // Step 2: shift the costs that still attract, for a dual feasible start.
  run.enter('shift');
  const costs = new ReducedCosts(run);
  costs.announce();

  // Step 3: dual pivots, which by Lemma 3 often need one block only.
  run.enter('main');
  if (!(yield* dualPivots(run, costs))) return 'infeasible';
  if (!costs.shifted) return 'optimal';

  // Step 4: take the shifts back, with primal pivots.
  run.enter('restore');
  costs.restore();
  return yield* new PrimalLoop(run, { groups: run.groups.order }).optimize();
}
