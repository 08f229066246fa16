/** Verifying floating point's final basis in fractions, and pivoting on from it where it falls short. */
import type { Arithmetic } from '../../algebra/arithmetic.ts';
import { ExactArithmetic } from '../../algebra/exact.ts';
import { numericValue, type Numeric } from '../../algebra/numeric.ts';
import { compare, parseRational, ZERO, type Rational } from '../../algebra/rational.ts';
import { OutOfEffort, RationedArithmetic } from '../../algebra/rationed.ts';
import { NONE } from '../../factorization/basis.ts';
import { DOWN, UP } from '../../factorization/system.ts';
import { settingsOf } from '../options.ts';
import type { Status, Verdict } from '../outcome.ts';
import { Run, type Conclusion } from '../run.ts';
import type { Entries } from '../state.ts';
import { certify } from './conclude.ts';
import { mend } from './mend.ts';

const shortestFraction = (x: number): Rational => parseRational(String(x)) ?? ZERO;

/** An exact run with the same factors, and with each nonbasic column on the same bound or at the same value. */
function exactTwin(run: Run<number>, arithmetic: Arithmetic<Rational>): Run<Rational> {
  const { form, basis, point, units } = run;
  const start = new Map<number, Rational>();
  point.freedom.forEach((freedom, j) => {
    const [lower, upper] = [form.lower[j], form.upper[j]];
    if (freedom === DOWN && upper) start.set(j, upper);
    if (freedom !== (UP | DOWN)) return;
    const value = shortestFraction(units.value(j, point.values[j]));
    if ((!lower || compare(lower, value) <= 0) && (!upper || compare(value, upper) <= 0)) start.set(j, value);
  });
  const settings = settingsOf({ v: run.settings.v });
  return new Run(form, arithmetic, { settings, split: basis, start, choices: new Map() });
}

/** Whether the twin proves a claim as it stands, by the same ray or the same C. */
function confirm(run: Run<number>, twin: Run<Rational>, claim: Status): Verdict | null {
  const { size, index, value } = run.btran.costs;
  for (let k = 0; k < size; k++)
    if (twin.basis.isBasic(index[k]))
      twin.btran.costs.push(index[k], shortestFraction(run.units.rate(value[k], NONE, index[k])));
  twin.ray = run.ray;
  return certify(twin, claim);
}

/** What fractions make of a claim within a limit on effort: they confirm it, or reach a verdict by pivoting on. */
function tryOut(
  run: Run<number>,
  claim: Status | null,
  effort: number,
): { verdict: Verdict; confirmed: boolean } | null {
  try {
    const twin = exactTwin(run, new RationedArithmetic(effort));
    const confirmed = claim && confirm(run, twin, claim);
    if (confirmed) return { verdict: confirmed, confirmed: true };
    const steps = mend(twin, 'proof', claim === 'optimal');
    let next = steps.next();
    while (!next.done) next = steps.next();
    const verdict = certify(twin, next.value);
    return verdict && { verdict, confirmed: false };
  } catch (error) {
    if (error instanceof OutOfEffort) return null;
    throw error;
  }
}

/** A floating-point run reports doubles, however its verdict was proved. Null if a number is too large for one. */
function rounded(verdict: Verdict): Verdict | null {
  if ('crossed' in verdict) return verdict;
  let largest = 0;
  const round = (x: Numeric): number => {
    const value = numericValue(x);
    largest = Math.max(largest, Math.abs(value));
    return value;
  };
  const entries = (x: Entries): Entries => new Map([...x].map(([i, entry]) => [i, round(entry)]));
  const result: Verdict =
    verdict.status === 'infeasible'
      ? {
          ...verdict,
          multipliers: entries(verdict.multipliers),
          rates: entries(verdict.rates),
          total: round(verdict.total),
          reach: { ...verdict.reach, value: round(verdict.reach.value) },
        }
      : {
          ...(verdict.status === 'optimal'
            ? { ...verdict, objective: round(verdict.objective), prices: entries(verdict.prices) }
            : { ...verdict, ray: entries(verdict.ray) }),
          values: Float64Array.from(verdict.values, round),
        };
  return Number.isFinite(largest) ? result : null;
}

/**
 * An exact verdict, or null if that would take more effort. Pivots in fractions are first tried out of sight, and
 * only where they reach a verdict are they taken again, as the run's own.
 */
export function* proveExactly(
  run: Run<number>,
  claim: Status | null,
  effort: number,
): Conclusion<Verdict | null> {
  const trial = tryOut(run, claim, effort);
  const verdict = trial && rounded(trial.verdict);
  if (!verdict || trial.confirmed) return verdict;
  const twin = exactTwin(run, new ExactArithmetic());
  yield twin;
  yield* mend(twin, 'proof', claim === 'optimal');
  return verdict;
}
