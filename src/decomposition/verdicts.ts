/** The parts' answers, put together, are held to the same certificates as any run's. */
import type { Vector } from '../algebra/arithmetic.ts';
import { numericValue, type Numeric } from '../algebra/numeric.ts';
import type { Outcome, Verdict } from '../simplex/outcome.ts';
import * as certificate from '../simplex/proof/certificate.ts';
import type { Entries } from '../simplex/state.ts';
import type { Whole } from './whole.ts';

/** The least that holds is stated. A narrow contradiction, or a ray that gains little, shows only under a small one. */
const TOLERANCES = [1e-13, 1e-9, 1e-6];
/** Shares of a vector's largest entry, or of 1, that may be the remains of a 0. Each is tried in turn. */
const NOISES = [0, 1e-12, 1e-9];

function checked(whole: Whole, check: (tolerance: number, noise: number) => Verdict | null): Outcome {
  const { exact } = whole.arithmetic;
  let verdict = null;
  for (const tolerance of exact ? [0] : TOLERANCES)
    for (const noise of exact ? [0] : NOISES) verdict ??= whole.uncounted(() => check(tolerance, noise));
  return verdict ?? { status: 'undecided', cause: 'uncertified' };
}

function vectorOf({ arithmetic }: Whole, length: number, entries: Entries, noise: number): Vector<Numeric> {
  const vector = arithmetic.vector(length);
  for (const [i, x] of entries) vector[i] = x;
  const least = noise * Math.min(1, arithmetic.largest(vector, 0, length));
  for (const [i, x] of entries) if (noise > 0 && Math.abs(numericValue(x)) <= least) vector[i] = 0;
  return vector;
}

/** A point or a ray with z and the logicals. It is put within its bounds, so that whatever that breaks shows in the rows. */
function completed(whole: Whole, own: Entries, kind: 'point' | 'ray', noise: number): Vector<Numeric> {
  const { arithmetic, system, form } = whole;
  const x = vectorOf(whole, system.columnCount, own, noise);
  const bound = (j: number): void => {
    for (const side of [-1, 1]) {
      const limit = certificate.boundOf(system, j, side);
      const at = kind === 'ray' ? arithmetic.zero : limit;
      if (limit !== null && at !== null && arithmetic.compare(x[j], at, 0) === side) x[j] = at;
    }
  };
  for (let j = 0; j < form.objectiveColumn; j++) bound(j);
  const activity = whole.activity(new Map(Array.from(x).entries()));
  form.logical.forEach((j, r) => {
    const left = arithmetic.sub(
      kind === 'ray' ? arithmetic.zero : system.rhs[r],
      activity.get(r) ?? arithmetic.zero,
    );
    x[j] = form.relation[r] === '>=' ? arithmetic.neg(left) : left;
    bound(j);
  });
  return x;
}

export const optimal = (whole: Whole, values: Entries, prices: Entries): Outcome =>
  checked(whole, (tolerance, noise) => {
    const pi = vectorOf(whole, whole.system.rowCount, prices, noise);
    pi[0] = whole.arithmetic.one;
    return certificate.optimal(whole.system, completed(whole, values, 'point', noise), pi, tolerance);
  });

export const infeasible = (whole: Whole, weights: Entries): Outcome =>
  checked(whole, (tolerance, noise) =>
    certificate.infeasible(whole.system, vectorOf(whole, whole.system.rowCount, weights, noise), tolerance),
  );

export const unbounded = (whole: Whole, values: Entries, ray: Entries): Outcome =>
  checked(whole, (tolerance, noise) =>
    certificate.unbounded(
      whole.system,
      completed(whole, values, 'point', noise),
      completed(whole, ray, 'ray', noise),
      tolerance,
    ),
  );
