/** The step with which nearly every strategy opens: each block alone, with the common rows left out of account. */
import type { Numeric } from '../../algebra/numeric.ts';
import { COUPLING } from '../../problem/problem.ts';
import type { Settings } from '../../simplex/options.ts';
import { PrimalLoop } from '../../simplex/primal.ts';
import type { Run, Steps } from '../../simplex/run.ts';
import type { StepId } from '../../simplex/stages.ts';

/** `unmet`: some block is infeasible where the coupling columns stand, and might not be elsewhere. */
export type BlocksResult = 'feasible' | 'unmet' | 'infeasible';

/** An unbounded block is left where it is: the common rows may yet bound it. */
export function* solveBlock<T extends Numeric>(
  run: Run<T>,
  block: number,
  goal: Settings['block-goal'],
): Steps<BlocksResult> {
  const loop = new PrimalLoop(run, { groups: [block], commonRows: false });
  if (!(yield* loop.findFeasible()))
    return run.groups.blocks(COUPLING).includes(block) ? 'unmet' : 'infeasible';
  if (goal === 'optimal') yield* loop.optimize();
  return 'feasible';
}

/** A run from a given basis leaves this out: the strategy's later steps mend whatever is infeasible. */
export function* solveBlocks<T extends Numeric>(
  run: Run<T>,
  goal = run.settings['block-goal'],
  step: StepId = 'blocks',
): Steps<BlocksResult> {
  let all: BlocksResult = 'feasible';
  if (run.basisGiven) return all;
  for (let block = 1; block <= run.system.blockCount; block++) {
    run.enter(step, { block });
    const result = yield* solveBlock(run, block, goal);
    if (result === 'infeasible') return result;
    if (result === 'unmet') all = result;
  }
  return all;
}
