/** Judges a prediction of a block's best plan. Any plan that ties with the engine's is right too. */
import { fractionOf, numericValue, type Numeric } from '../../algebra/numeric.ts';
import { add, mul, sub, ZERO, type Rational } from '../../algebra/rational.ts';
import { right, wrong, type Judgement } from '../judge/judge.ts';
import { closeness, readNumber, same } from '../judge/typed-number.ts';
import { entry, rowsOf } from '../moment/look-ups.ts';
import { col, row, say } from '../prose/prose.ts';
import { isCuts, type Stop } from '../rounds/stops.ts';
import { given, ownColumns } from '../rounds/tables/cells.ts';
import { planWords } from '../rounds/telling/wording.ts';

/** A typed value for each of the block's variables, or the claim that it has no best plan. */
export type Prediction = readonly string[] | 'unbounded' | 'infeasible';

/** More variables than this are too many to work out by hand. */
const MOST_VARIABLES = 6;

/** The block whose plan can be asked for at a stop. Along a direction, or while any plan will do, none is. */
export function askedBlock(stop: Stop): number | null {
  const { block } = stop.stage;
  if (!block || (isCuts(stop) && (stop.round.sends === 'ray' || stop.round.seeking))) return null;
  const count = ownColumns(stop.form, block).length;
  return count > 0 && count <= MOST_VARIABLES ? block : null;
}

const beyond = (x: Numeric, limit: Numeric, side: 1 | -1): boolean =>
  !same(x, limit) && side * (numericValue(x) - numericValue(limit)) > 0;

export function judgePlan({ form, round, setting }: Stop, block: number, prediction: Prediction): Judgement {
  const answer = round!.answers[block - 1];
  const status = 'status' in answer ? answer.status : answer.worth === null ? 'unbounded' : 'optimal';
  if (typeof prediction === 'string') {
    if (prediction === status) return right([]);
    if (prediction === 'infeasible') return wrong(say`Some plan does satisfy all of its rows.`);
    return wrong(
      status === 'optimal'
        ? say`Every direction that improves it soon meets a row or a bound.`
        : say`First look for any plan that satisfies its rows.`,
    );
  }

  const columns = ownColumns(form, block);
  const typed = prediction.flatMap((text) => readNumber(text) ?? []);
  if (typed.length < columns.length)
    return {
      verdict: 'again',
      words: say`Type a number for each variable: a fraction such as 7/3, or a decimal such as 2.5.`,
    };
  // A rounded answer may lie just outside the region, so it is matched before it is checked.
  const near = typed.map((each, k) => closeness(each, entry(answer.values, columns[k])));
  if (status === 'optimal' && near.every((each) => each === 'equal')) return right([]);
  if (status === 'optimal' && !near.includes('different'))
    return { verdict: 'again', words: say`That is close. Give another digit or two, or a fraction.` };

  const sumOver = (of: (j: number) => Numeric): Rational =>
    columns.reduce((sum, j, k) => add(sum, mul(fractionOf(of(j)), typed[k].value)), ZERO);
  const rounded = (x: Rational): Numeric => (setting.arithmetic === 'exact' ? x : numericValue(x));
  const breaks = (j: number, x: Rational): boolean =>
    (
      [
        [form.lower[j], -1],
        [form.upper[j], 1],
      ] as const
    ).some(([bound, side]) => bound && beyond(rounded(x), bound, side));
  const outside = columns.find((j, k) => breaks(j, typed[k].value));
  if (outside !== undefined) return wrong(say`That puts ${col(outside)} beyond its bound.`);
  for (const r of rowsOf(form, block)) {
    const left = sumOver((j) => given(form, r, j).value);
    const rhs = 'rhs' in answer ? fractionOf(entry(answer.rhs, r)) : form.rhs[r];
    if (breaks(form.logical[r], form.relation[r] === '>=' ? sub(left, rhs) : sub(rhs, left)))
      return wrong(
        say`That breaks ${row(r)}: its left side comes to ${left}, and its right side is ${rounded(rhs)}.`,
      );
  }
  const worth = rounded(
    sumOver((j) => ('costs' in answer ? entry(answer.costs, j) : given(form, 0, j).value)),
  );
  return answer.worth !== null && same(worth, answer.worth)
    ? right(
        say`It ties with the plan that this run takes, which has ${planWords(form, block, answer.values)}.`,
      )
    : wrong(
        say`That plan is feasible, and worth ${worth}${'costs' in answer ? ' at these prices' : ''}, but the block can do better.`,
      );
}
