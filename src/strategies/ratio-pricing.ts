import type { Numeric } from '../algebra/numeric.ts';
import { PrimalLoop } from '../simplex/primal.ts';
import type { Run, Steps } from '../simplex/run.ts';
import { generalAlgorithm } from './general.ts';
import { solveBlocks } from './steps/blocks.ts';
import { ratioRule } from './steps/ratio-rule.ts';

/** §4.1-5: a Phase 1 that minds the objective. With coupling columns it runs inside the General Algorithm. */
export function* ratioPricing<T extends Numeric>(run: Run<T>): Steps {
  const groups = run.groups.order;
  const phaseOneRule = ratioRule(run);
  if (run.form.shape.couplingColumns > 0) return yield* generalAlgorithm(run, phaseOneRule);

  // Step 1: each block alone.
  if ((yield* solveBlocks(run)) === 'infeasible') return 'infeasible';

  // Step 2: Phase 1 under Partial Block Pricing, with the ratio rules choosing within a block.
  run.enter('ratio-phase-1');
  if (!(yield* new PrimalLoop(run, { groups, phaseOneRule }).findFeasible())) return 'infeasible';

  // Step 3: CCA's Phase 2.
  run.enter('ratio-phase-2');
  return yield* new PrimalLoop(run, { groups }).optimize();
}
