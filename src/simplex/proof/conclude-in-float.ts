/** From a claim in floating point to a verdict: proved exactly where that is quick, and else within a tolerance. */
import type { System } from '../../factorization/system.ts';
import type { Outcome, Status, Verdict } from '../outcome.ts';
import type { Conclusion, Run, Steps } from '../run.ts';
import { Breakdown } from '../safeguards.ts';
import { isFeasible } from '../values.ts';
import { crossedBounds } from './conclude.ts';
import { proveExactly } from './exactly.ts';
import { mend } from './mend.ts';
import { certifyWithin } from './within-tolerance.ts';

/** What rounding alone leaves in a well-conditioned problem. Any more may be the problem's own doing. */
const ROUNDING = 1e-13;
const TOLERANCE = 1e-9;
/** For a problem that neither fractions nor the first tolerance could settle. */
const LAST_TOLERANCE = 1e-6;

/** In the units of RationedArithmetic: about a tenth of a second, and some seconds. */
const MODEST_EFFORT = 1e6;
const GREAT_EFFORT = 5e7;
/** With more rows the modest effort seldom suffices, and would cost more than the run itself. */
const MOST_ROWS = 400;
/** Where the numbers span more than this, a tolerance is least to be trusted, and fractions are always tried. */
const WIDEST_SPAN = 1e8;

const MOST_CLEANUPS = 8;
/** After this many, a point that breaks the run's own tolerance may still be put to the check. */
const STRICT_CLEANUPS = 3;

function span({ matrix }: System<number>): number {
  let [least, most] = [1, 1];
  for (let k = 0; k < matrix.value.length; k++) {
    const size = Math.abs(matrix.value[k]);
    if (size < least) least = size;
    if (size > most) most = size;
  }
  return most / least;
}

/** The first check of a claim. Fractions come before any tolerance where they are quick or the scales are mixed. */
function* checkFirst(run: Run<number>, claim: Status): Conclusion<Verdict | null> {
  const { given } = run;
  const size = given.rowCount / MOST_ROWS;
  const mixed = span(given) > WIDEST_SPAN;
  const effort = mixed ? Math.min(GREAT_EFFORT, MODEST_EFFORT * (4 + size)) : MODEST_EFFORT;
  if (mixed || size <= 1)
    return (yield* proveExactly(run, claim, effort)) ?? certifyWithin(run, claim, ROUNDING);
  return certifyWithin(run, claim, ROUNDING) ?? (yield* proveExactly(run, claim, effort));
}

function* guarded(steps: Steps): Steps<Status | Breakdown> {
  try {
    return yield* steps;
  } catch (error) {
    if (error instanceof Breakdown) return error;
    throw error;
  }
}

/** Takes back whatever the strategy perturbed, and pivots on, with tighter tolerances each time, until a verdict holds. */
export function* concludeInFloat(
  run: Run<number>,
  steps: Steps,
  toleranceFirst = false,
): Conclusion<Outcome> {
  const { safeguards } = run;
  const crossed = crossedBounds(run.form);
  if (crossed) return crossed;
  let claim = yield* guarded(steps);
  let checked = false;
  let status: Status | null;
  for (let cleanups = 0; ; cleanups++) {
    safeguards.restoreProblem();
    status = claim instanceof Breakdown ? null : claim;
    const ready = status === 'infeasible' || cleanups >= STRICT_CLEANUPS || isFeasible(run);
    if (status && ready) {
      const verdict =
        (checked || toleranceFirst ? null : yield* checkFirst(run, status)) ??
        certifyWithin(run, status, TOLERANCE);
      if (verdict) return verdict;
      checked = true;
    }
    if (cleanups === MOST_CLEANUPS) break;
    if (cleanups > 0 || (status && ready)) safeguards.tighten();
    claim = yield* guarded(mend(run, 'cleanup', status === 'optimal' && cleanups % 2 === 0));
  }
  const verdict =
    (yield* proveExactly(run, status, GREAT_EFFORT)) ??
    (status && certifyWithin(run, status, LAST_TOLERANCE));
  const cause = claim instanceof Breakdown && claim.kind !== 'singular' ? claim.kind : 'uncertified';
  return verdict ?? { status: 'undecided', cause };
}
