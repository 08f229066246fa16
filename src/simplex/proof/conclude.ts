/** From a strategy's claim to a checked verdict, in exact arithmetic. */
import type { Vector } from '../../algebra/arithmetic.ts';
import type { Numeric } from '../../algebra/numeric.ts';
import { compare } from '../../algebra/rational.ts';
import { wholePrices } from '../../factorization/btran.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Outcome, Status, Verdict } from '../outcome.ts';
import type { Run, Steps } from '../run.ts';
import * as certificate from './certificate.ts';

export function crossedBounds({ lower, upper }: StandardForm): Verdict | null {
  const crossed = lower.findIndex((bound, j) => bound && upper[j] && compare(bound, upper[j]) > 0);
  return crossed < 0 ? null : { status: 'infeasible', crossed, tolerance: 0 };
}

/** Every column's change along the run's ray, in the scaled problem. */
export function rayOf<T extends Numeric>({ arithmetic, system, ftran, ray }: Run<T>): Vector<T> {
  const { size, index, value } = ftran.solve(ray.column);
  const rates = arithmetic.vector(system.columnCount);
  rates[ray.column] = arithmetic.fromNumber(ray.direction);
  for (let k = 0; k < size; k++) rates[index[k]] = ray.direction > 0 ? arithmetic.neg(value[k]) : value[k];
  return rates;
}

/** The verdict, if the basis of an exact run proves it. The check is not counted as work. */
export function certify<T extends Numeric>(run: Run<T>, status: Status): Verdict | null {
  const { given, btran, factors, form, units, point } = run;
  return run.meter.uncounted(() => {
    const values = units.values(point.values);
    if (status === 'unbounded') return certificate.unbounded(given, values, rayOf(run), 0);
    if (status === 'infeasible') return certificate.infeasible(given, wholePrices(factors, btran.costs), 0);
    btran.pick(form.objectiveColumn);
    return certificate.optimal(given, values, wholePrices(factors, btran.costs), 0);
  });
}

export function* conclude<T extends Numeric>(run: Run<T>, steps: Steps): Steps<Outcome> {
  return (
    crossedBounds(run.form) ?? certify(run, yield* steps) ?? { status: 'undecided', cause: 'uncertified' }
  );
}
