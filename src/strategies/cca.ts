import type { Numeric } from '../algebra/numeric.ts';
import { PrimalLoop } from '../simplex/primal.ts';
import type { Run, Steps } from '../simplex/run.ts';
import { solveBlocks } from './steps/blocks.ts';

/** §3.4, the Coupling Constraints Algorithm. */
export function* cca<T extends Numeric>(run: Run<T>): Steps {
  // Step 1: each block alone.
  if ((yield* solveBlocks(run)) === 'infeasible') return 'infeasible';

  // Step 2: both phases under Partial Block Pricing. They are one loop, so the turn carries over.
  run.enter('main');
  return yield* new PrimalLoop(run, { groups: run.groups.order, composite: true }).solve();
}
