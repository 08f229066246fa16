/** Answers that have several parts. */
import { right, wrong, type Judgement } from '../../../judge/judge.ts';
import { closeness, readNumber } from '../../../judge/typed-number.ts';
import { list, row, say } from '../../../prose/prose.ts';
import type { Numeric } from '../../../../algebra/numeric.ts';
import type { SetQuestion, VectorQuestion } from './question.ts';

/** `ticked` holds indices of members. */
export function judgeSet({ members, solution }: SetQuestion, ticked: readonly number[]): Judgement {
  const missed = members.find(({ belongs }, k) => belongs !== ticked.includes(k));
  return missed ? wrong(missed.why) : right(solution);
}

export function judgeVector(
  { rows, answer, slips, solution }: VectorQuestion,
  texts: readonly string[],
): Judgement {
  const typed = texts.flatMap((text) => readNumber(text) ?? []);
  if (typed.length < rows.length)
    return {
      verdict: 'again',
      words: say`Type one number for each row: a fraction such as −7/3, or a decimal such as 2.5.`,
    };
  const rowsThatAre = (near: 'rough' | 'different', values: readonly Numeric[]): number[] =>
    rows.filter((_, k) => closeness(typed[k], values[k]) === near);
  const matches = (values: readonly Numeric[]): boolean =>
    typed.every((x, k) => closeness(x, values[k]) === 'equal');
  if (matches(answer)) return right(solution);
  const slip = slips.find(({ values }) => matches(values));
  if (slip) return wrong(slip.why);
  const off = rowsThatAre('different', answer);
  return off.length === 0
    ? { verdict: 'again', words: say`That is close. Give another digit or two, or a fraction.` }
    : wrong(say`Look again at ${list(off, row)}. The hint says how the column is made.`);
}
