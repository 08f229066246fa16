/** The one judge of answers, for lessons and for Your turn. */
import { numericValue, type Numeric } from '../../algebra/numeric.ts';
import { say, type Prose } from '../prose/prose.ts';
import { closeness, readNumber } from './typed-number.ts';

/** `again` is neither right nor wrong: the answer has to be typed more clearly. */
export interface Judgement {
  readonly verdict: 'right' | 'wrong' | 'again';
  readonly words: Prose;
}

/** What is said first. `shown` is for an answer that the student asked to see. */
export const LEADS = { right: 'Right.', wrong: 'Not quite.', again: 'Once more.', shown: 'The answer:' };

export const right = (words: Prose): Judgement => ({ verdict: 'right', words });
export const wrong = (words: Prose): Judgement => ({ verdict: 'wrong', words });

/** The number to which a common mistake leads. */
export interface Slip {
  readonly value: Numeric;
  readonly why: Prose;
}

export interface NumberKey {
  readonly answer: Numeric;
  /** The likeliest first. */
  readonly slips?: readonly Slip[];
  /** Said of a right answer. */
  readonly solution?: Prose;
}

/** `advice` follows a wrong answer that is none of the slips. */
export function judgeNumber(
  { answer, slips = [], solution = [] }: NumberKey,
  text: string,
  advice: Prose,
): Judgement {
  const typed = readNumber(text);
  if (!typed)
    return {
      verdict: 'again',
      words: say`Type one number: a fraction such as −7/3, or a decimal such as 2.5.`,
    };
  const near = closeness(typed, answer);
  if (near === 'equal') return right(solution);
  const upsideDown = {
    value: 1 / numericValue(answer),
    why: say`That is upside down: it is one over the answer.`,
  };
  const slip = [...slips, upsideDown].find(
    ({ value }) => Number.isFinite(numericValue(value)) && closeness(typed, value) === 'equal',
  );
  if (slip) return wrong(slip.why);
  if (near === 'rough')
    return { verdict: 'again', words: say`That is close. Give another digit or two, or a fraction.` };
  return wrong(
    say`That is too ${numericValue(typed.value) > numericValue(answer) ? 'high' : 'low'}. ${advice}`,
  );
}
