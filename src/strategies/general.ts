import type { Numeric } from '../algebra/numeric.ts';
import { COUPLING } from '../problem/problem.ts';
import type { EnteringRule } from '../simplex/entering.ts';
import { PrimalLoop } from '../simplex/primal.ts';
import type { Run, Steps } from '../simplex/run.ts';
import { cca } from './cca.ts';
import { solveBlocks } from './steps/blocks.ts';
import { fixCoupling } from './steps/fix-coupling.ts';
import type { Algorithm } from './strategy.ts';

/** Steps 1 and 2: a y at which every block is feasible. Step 0, y = y₀, is where a run starts. */
function* meetBlocks<T extends Numeric>(run: Run<T>, phaseOneRule?: EnteringRule<T>): Steps<boolean> {
  // Step 1: make each block feasible, with y fixed.
  const blocks = yield* solveBlocks(run, 'feasible', 'general-1');
  if (blocks !== 'unmet') return blocks === 'feasible';

  // Step 2: free y for the blocks that are not, and fix it again.
  run.enter('general-2');
  const loop = new PrimalLoop(run, {
    groups: run.groups.order,
    commonRows: false,
    phaseOneRule,
    composite: true,
  });
  if (!(yield* loop.findFeasible())) return false;
  yield* fixCoupling(run, 'fix-after-2');
  return true;
}

const withYFixed = <T extends Numeric>({ groups }: Run<T>): number[] =>
  groups.order.filter((group) => group !== COUPLING);

/** Only a given basis can have y in it before a step frees it, and then y is free from the start. */
const isYBasic = <T extends Numeric>({ form, basis }: Run<T>): boolean =>
  basis.workingColumns.some((j) => form.columnBlock[j] === COUPLING);

/** Steps 1 to 4: a feasible point, with y freed only where that is the one way to it. */
export function* reachFeasibility<T extends Numeric>(
  run: Run<T>,
  phaseOneRule?: EnteringRule<T>,
): Steps<boolean> {
  const yIsFree = isYBasic(run);
  if (!(yield* meetBlocks(run, phaseOneRule))) return false;

  // Step 3: CCA's first step, and its Phase 1 for the common rows.
  yield* solveBlocks(run);
  run.enter('general-3');
  if (
    !yIsFree &&
    (yield* new PrimalLoop(run, { groups: withYFixed(run), phaseOneRule, composite: true }).findFeasible())
  )
    return true;

  // Step 4: free y for the common rows, and fix it again.
  run.enter('general-4');
  if (
    !(yield* new PrimalLoop(run, { groups: run.groups.order, phaseOneRule, composite: true }).findFeasible())
  )
    return false;
  if (!yIsFree) yield* fixCoupling(run, 'fix-after-4');
  return true;
}

export function* generalAlgorithm<T extends Numeric>(run: Run<T>, phaseOneRule?: EnteringRule<T>): Steps {
  const yIsFree = isYBasic(run);
  if (!(yield* reachFeasibility(run, phaseOneRule))) return 'infeasible';

  // Step 5: CCA's Phase 2.
  run.enter('general-5');
  if (!yIsFree && (yield* new PrimalLoop(run, { groups: withYFixed(run) }).optimize()) === 'unbounded')
    return 'unbounded';

  // Step 6: free y for good.
  run.enter('general-6');
  return yield* new PrimalLoop(run, { groups: run.groups.order }).optimize();
}

/** §3.5, the General Algorithm of Fig. 3: leave the coupling columns alone until nothing else helps. */
export const general: Algorithm = (run) =>
  run.form.shape.couplingColumns > 0 ? generalAlgorithm(run) : cca(run);
