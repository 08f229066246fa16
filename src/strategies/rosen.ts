import type { Numeric } from '../algebra/numeric.ts';
import type { Run, Steps } from '../simplex/run.ts';
import { solveBlocks } from './steps/blocks.ts';
import {
  checkKeys,
  enforceAgainstRay,
  enforceViolated,
  isTighter,
  solveRelaxed,
} from './steps/relaxation.ts';

/** §4.1-2, Rosen's primal partitioning method. */
export function* rosen<T extends Numeric>(run: Run<T>): Steps {
  // Step 1: optimize each block.
  if ((yield* solveBlocks(run)) === 'infeasible') return 'infeasible';

  let previous: T | null = null;
  for (let round = 1; ; round++) {
    // Step 2: solve with the bounds of the keys relaxed. Its optimum is a bound on the true one.
    const status = yield* solveRelaxed(run, round);
    if (status === 'infeasible') return status;
    const bound = status === 'optimal' ? run.point.values[run.form.objectiveColumn] : null;

    // Step 3: stop if the relaxed bounds hold, and otherwise enforce some of them.
    const violated = checkKeys(run, bound, previous);
    if (bound === null) {
      if (!enforceAgainstRay(run, violated)) return 'unbounded';
    } else {
      if (violated.length === 0) return 'optimal';
      enforceViolated(run, violated, isTighter(run, bound, previous));
      previous = bound;
    }
  }
}
