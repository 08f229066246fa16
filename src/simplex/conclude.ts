/** From a strategy's claim to a checked verdict. */
import type { Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { NONE } from '../factorization/basis.ts';
import { wholePrices } from '../factorization/btran.ts';
import * as certificate from './certificate.ts';
import { dualPivots } from './dual.ts';
import type { Outcome, Status } from './outcome.ts';
import { PrimalLoop } from './primal.ts';
import { ReducedCosts } from './reduced-costs.ts';
import type { Run, Steps } from './run.ts';
import { Breakdown, PIVOT_TOLERANCE } from './safeguards.ts';
import { minimize } from './update.ts';
import { isFeasible } from './values.ts';

const MOST_CLEANUPS = 8;
/** After this many, a point that only the certificate's own tolerances accept is good enough. */
const STRICT_CLEANUPS = 3;

/** Π in the user's units, for the C in `run.btran`. */
function prices<T extends Numeric>(run: Run<T>, subject: number): Vector<T> {
  const { arithmetic, units } = run;
  const pi = wholePrices(run.factors, run.btran.costs);
  run.form.logical.forEach(
    (j, r) => (pi[r] = arithmetic.isZero(pi[r]) ? arithmetic.zero : units.rate(pi[r], subject, j)),
  );
  return pi;
}

function ray<T extends Numeric>(run: Run<T>): Vector<T> {
  const { arithmetic, units } = run;
  const { column, direction } = run.ray;
  const { size, index, value } = run.ftran.solve(column);
  const rates = arithmetic.vector(run.system.columnCount);
  rates[column] = arithmetic.fromNumber(direction);
  for (let k = 0; k < size; k++) {
    if (arithmetic.sign(value[k], PIVOT_TOLERANCE) === 0) continue;
    rates[index[k]] = units.rate(direction > 0 ? arithmetic.neg(value[k]) : value[k], index[k], column);
  }
  return rates;
}

function certify<T extends Numeric>(run: Run<T>, status: Status): Outcome | null {
  const { given, units, point, form } = run;
  if (status === 'infeasible') return certificate.infeasible(given, prices(run, NONE));
  if (status === 'optimal') run.btran.pick(form.objectiveColumn);
  const proof = status === 'optimal' ? prices(run, form.objectiveColumn) : ray(run);
  const check = (values: Vector<T>): Outcome | null => certificate[status](given, values, proof);
  // Beside a huge coefficient, a value that looks like noise may be needed.
  return check(units.cleanValues(point.values)) ?? check(units.values(point.values));
}

/** A basis that was optimal under a perturbation is still dual feasible, so dual pivots mend it fastest. */
function* cleanUp<T extends Numeric>(run: Run<T>, wasOptimal: boolean): Steps {
  run.enter('cleanup');
  minimize(run);
  if (wasOptimal && !isFeasible(run)) {
    const costs = new ReducedCosts(run);
    const feasible = yield* dualPivots(run, costs);
    costs.restore();
    if (!feasible) return 'infeasible';
  }
  return yield* new PrimalLoop(run, { groups: run.groups.order }).solve();
}

function* guarded(steps: Steps): Steps<Status | Breakdown> {
  try {
    return yield* steps;
  } catch (error) {
    if (error instanceof Breakdown) return error;
    throw error;
  }
}

/**
 * Runs a strategy, and checks its verdict. Floating point first takes back whatever it perturbed, and pivots on,
 * with tighter tolerances each time, until a verdict holds.
 */
export function* conclude<T extends Numeric>(run: Run<T>, steps: Steps): Steps<Outcome> {
  const { arithmetic, safeguards, meter } = run;
  const crossed = certificate.crossedBounds(run.given);
  if (crossed) return crossed;
  let claim = yield* guarded(steps);
  for (let cleanups = 0; ; cleanups++) {
    if (!arithmetic.exact) safeguards.restoreProblem();
    const status = claim instanceof Breakdown ? null : claim;
    const ready = status === 'infeasible' || cleanups >= STRICT_CLEANUPS || isFeasible(run);
    const outcome = status && ready && meter.uncounted(() => certify(run, status));
    if (outcome) return outcome;
    if (arithmetic.exact || cleanups === MOST_CLEANUPS) break;
    if (cleanups > 0 || (status && ready)) safeguards.tighten();
    claim = yield* guarded(cleanUp(run, status === 'optimal' && cleanups % 2 === 0));
  }
  const cause = claim instanceof Breakdown && claim.kind !== 'singular' ? claim.kind : 'uncertified';
  return { status: 'undecided', cause };
}
