/** Wrong ways to an entry, worked out in floats only to recognize them in what a student types. */
import { numericValue, type Numeric } from '../../../../algebra/numeric.ts';
import { type Slip } from '../../../judge/judge.ts';
import { same } from '../../../judge/typed-number.ts';
import { say, type Prose } from '../../../prose/prose.ts';

export type Pairs = readonly (readonly [Numeric, Numeric])[];

export const paired = (a: readonly Numeric[], b: readonly Numeric[]): Pairs => a.map((x, k) => [x, b[k]]);

export const total = (pairs: Pairs): number =>
  pairs.reduce((sum, [a, b]) => sum + numericValue(a) * numericValue(b), 0);

export const slip = (value: Numeric, why: Prose): Slip => ({ value: numericValue(value), why });

export const columnOf = (matrix: readonly (readonly Numeric[])[], k: number): Numeric[] =>
  matrix.map((entries) => entries[k]);

/** The entry that takes the most work, so that it cannot be copied from the screen; of equal ones, the first. */
export function hardest<T>(entries: readonly T[], effort: (entry: T) => number): T | null {
  const best = entries.reduce<T | null>((a, b) => (a === null || effort(b) > effort(a) ? b : a), null);
  return best !== null && effort(best) > 0 ? best : null;
}

export const termCount = (pairs: Pairs): number =>
  pairs.filter(([a, b]) => !same(a, 0) && !same(b, 0)).length;

/** Said after a wrong number that is none of the slips. */
export const ADVICE = say`The hint sets out the sum.`;
