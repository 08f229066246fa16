import type { Numeric } from '../algebra/numeric.ts';
import { noteBound } from '../simplex/bound.ts';
import { PrimalLoop } from '../simplex/primal.ts';
import { ReducedCosts } from '../simplex/reduced-costs.ts';
import type { Run, Steps } from '../simplex/run.ts';
import { solveBlocks } from './steps/blocks.ts';
import { DualSolution } from './steps/dual-solution.ts';

/** §4.1-3, the primal-dual method of Balas and Knowles. */
export function* primalDual<T extends Numeric>(run: Run<T>): Steps {
  const groups = run.groups.order;

  // Step 1: optimize each block.
  if ((yield* solveBlocks(run)) === 'infeasible') return 'infeasible';

  // Step 2: shift the costs that still attract. The reduced costs are then a dual feasible D.
  run.enter('shift');
  const costs = new ReducedCosts(run);
  costs.announce();
  const solution = new DualSolution(run, costs.d);

  // Step 3: Phase 1 among the columns with D_j = 0. While it falls short, move D so that another may enter.
  for (let round = 1; ; round++) {
    run.enter('restricted', { round });
    solution.announce();
    noteBound(run, costs, () => solution.objective);
    if (yield* new PrimalLoop(run, { groups }).findFeasible()) break;
    run.enter('dual-move');
    if (!solution.move()) return 'infeasible';
  }

  // Step 4: the point is optimal for the shifted costs. Primal pivots take the shifts back, and find a basis
  // whose own prices prove it.
  run.enter('restore', { round: 0 });
  solution.releaseAll();
  costs.restore();
  return yield* new PrimalLoop(run, { groups }).optimize();
}
