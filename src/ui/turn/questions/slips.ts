/** Wrong ways to an entry, worked out in floats only to recognize them in what a student types. */
import { numericValue, type Numeric } from '../../../algebra/numeric.ts';
import type { Prose } from '../../step/narration/narration.ts';
import { say } from '../../step/narration/prose.ts';
import { closeness, readNumber, same } from '../typed-number.ts';
import { right, wrong, type Judgement, type NumberQuestion, type Slip } from './question.ts';

export type Pairs = readonly (readonly [Numeric, Numeric])[];

export const paired = (a: readonly Numeric[], b: readonly Numeric[]): Pairs => a.map((x, k) => [x, b[k]]);

export const total = (pairs: Pairs): number =>
  pairs.reduce((sum, [a, b]) => sum + numericValue(a) * numericValue(b), 0);

export const slip = (value: Numeric, words: Prose): Slip => ({ value: numericValue(value), words });

export const columnOf = (matrix: readonly (readonly Numeric[])[], k: number): Numeric[] =>
  matrix.map((entries) => entries[k]);

/** The entry that takes the most work, so that it cannot be copied from the screen; of equal ones, the first. */
export function hardest<T>(entries: readonly T[], effort: (entry: T) => number): T | null {
  const best = entries.reduce<T | null>((a, b) => (a === null || effort(b) > effort(a) ? b : a), null);
  return best !== null && effort(best) > 0 ? best : null;
}

export const termCount = (pairs: Pairs): number =>
  pairs.filter(([a, b]) => !same(a, 0) && !same(b, 0)).length;

export function judgeNumber({ answer, slips, solution }: NumberQuestion, text: string): Judgement {
  const typed = readNumber(text);
  if (!typed)
    return {
      verdict: 'again',
      words: say`Type one number: a fraction such as −7/3, or a decimal such as 2.5.`,
    };
  const near = closeness(typed, answer);
  if (near === 'equal') return right(solution);
  const known = [
    ...slips,
    slip(1 / numericValue(answer), say`That is upside down: it is one over the answer.`),
  ].find(({ value }) => Number.isFinite(value) && closeness(typed, value) === 'equal');
  if (known) return wrong(known.words);
  if (near === 'rough')
    return { verdict: 'again', words: say`That is close. Give another digit or two, or a fraction.` };
  const side = numericValue(typed.value) > numericValue(answer) ? 'high' : 'low';
  return wrong(say`That is too ${side}, and is none of the usual slips. The hint sets out the sum.`);
}
