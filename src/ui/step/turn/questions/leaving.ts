/** Which variable leaves: by the ratio test, or as a dual pivot begins. */
import { numericSign, numericValue } from '../../../../algebra/numeric.ts';
import type { RatioCandidate, Violation } from '../../../../simplex/stages.ts';
import { right, wrong, type Judgement } from '../../../judge/judge.ts';
import { same } from '../../../judge/typed-number.ts';
import type { StageOf } from '../../../moment/look-ups.ts';
import { rising, violationWords } from '../../../narration/wording.ts';
import { col, say, type Prose } from '../../../prose/prose.ts';
import {
  columnOptions,
  columnsThatAre,
  inFactors,
  rightAmong,
  type PickQuestion,
  type Reveal,
} from './question.ts';

export function ratioQuestion(stage: StageOf<'ratio'>, { form }: Reveal): PickQuestion {
  const { candidates, entering, direction, leaving, ties, state, context } = stage;
  const candidate = (j: number | null) => candidates.find(({ column }) => column === j);
  const limit = candidate(leaving)?.limit;
  const first = leaving !== null && typeof limit === 'object' ? { column: leaving, ...limit } : null;
  const solution = first
    ? say`${col(first.column)} reaches ${first.column === entering ? 'its own bound of ' : ''}${first.bound} first, after a step
        of ${first.ratio}.`
    : say`Nothing stops ${col(entering)}: this is a ray.`;

  function neverStops({ column, value, rate, limit }: RatioCandidate): Prose {
    if (limit === 'relaxed')
      return context.relaxed
        ? say`${col(column)} moves, but it is a key, and the relaxed problem does not enforce a key’s bounds.`
        : say`${col(column)} moves, but the common rows do not count in this step.`;
    const way = numericSign(rate) > 0 ? 'rises' : 'falls';
    const moves = say`${col(column)} ${way} from ${value} as ${col(entering)} ${rising(direction)}`;
    return state.violated.has(column)
      ? say`${moves}. That takes it further from the bound that it already breaks, so it stops nothing.`
      : say`${moves}, and it has no ${way === 'rises' ? 'upper' : 'lower'} bound to meet.`;
  }

  function judge(j: number | null): Judgement {
    if (j === null)
      return first ? wrong(say`The step does end: a bound is met at ${first.ratio}.`) : right(solution);
    const own = candidate(j);
    if (!own) return wrong(say`${col(j)} does not move: its entry of the updated column is 0.`);
    if (typeof own.limit === 'string' || !first) return wrong(neverStops(own));
    if (ties.includes(j)) return rightAmong(ties, j, first.column, solution);
    return wrong(
      say`That ratio is ${own.limit.ratio}, but ${col(first.column)} reaches ${first.bound} at ${first.ratio}.`,
    );
  }

  const options = columnOptions(columnsThatAre(true, form, state), 'Nothing stops it', judge);
  if (typeof candidate(entering)?.limit === 'object')
    options.splice(-1, 0, { label: say`${col(entering)} itself`, ...judge(entering) });
  return {
    kind: 'leaving',
    prompt: say`${col(entering)} ${rising(direction)}. Which variable stops it, and leaves?`,
    hint: say`For each variable, take the bound that it moves towards, and divide
      ${direction > 0 ? 'value − bound' : 'bound − value'} by its entry of d̄. The least ratio leaves.
      ${context.phase === 1 ? 'One that is out of bounds stops the step when it gets back to its bound.' : ''}`,
    solution,
    needs: inFactors(columnsThatAre(true, form, state)),
    options,
  };
}

const distance = ({ value, bound }: Violation): number => Math.abs(numericValue(value) - numericValue(bound));

export function dualLeavingQuestion(stage: StageOf<'leaving'>, { form }: Reveal): PickQuestion | null {
  const { violations, leaving, rule, state } = stage;
  // Neither which pivots would be cheap nor the weights are on screen before this stage, so those rules cannot be asked.
  if (rule === 'cheap' || rule === 'steepest') return null;
  const worst = violations.find(({ column }) => column === leaving);
  const bland = rule === 'bland';
  const solution = worst
    ? say`${violationWords(worst)}, and ${bland ? 'is the first that breaks one' : 'no other is further out'}.`
    : say`Every bound that counts is met.`;

  function judge(j: number | null): Judgement {
    if (j === null)
      return worst ? wrong(say`A bound is still broken. Look along the values.`) : right(solution);
    const own = violations.find(({ column }) => column === j);
    if (!own || !worst)
      return wrong(
        state.violated.get(j)
          ? say`${col(j)} is out of bounds, but it is a key, and the relaxed problem does not enforce a key’s bounds.`
          : say`${col(j)} = ${state.values[j]} is within its bounds, and a dual pivot takes out one that is not.`,
      );
    const tied = bland ? [worst] : violations.filter((each) => same(distance(each), distance(worst)));
    const ties = tied.map(({ column }) => column);
    if (ties.includes(j)) return rightAmong(ties, j, worst.column, solution);
    const why = bland ? 'comes first, which decides under Bland’s rule' : 'is further out';
    return wrong(say`${violationWords(own)}, but ${col(worst.column)} = ${worst.value} ${why}.`);
  }

  return {
    kind: 'leaving',
    prompt: say`The dual method picks the leaving variable first. Which is it${bland ? ', under Bland’s rule' : ''}?`,
    hint: say`Take the basic variable that ${bland ? 'comes first of those outside their bounds' : 'is furthest outside its bounds'}.`,
    solution,
    needs: inFactors(columnsThatAre(true, form, state)),
    options: columnOptions(columnsThatAre(true, form, state), 'None', judge),
  };
}
