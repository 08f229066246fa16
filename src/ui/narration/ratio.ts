/** The primal ratio test. */
import { isZero, negated, numericValue } from '../../algebra/numeric.ts';
import { plural } from '../../formats/counts.ts';
import type { RatioCandidate } from '../../simplex/stages.ts';
import type { StageOf } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { factor, foremost, remark, table, tex, type Maths } from '../prose/maths.ts';
import { block, col, list, say, type Prose } from '../prose/prose.ts';
import type { Telling } from './narration.ts';
import { rising, tieWords, wasChosen } from './wording.ts';

const MOST_LINES = 4;

/** An infeasible variable stops the step when it gets back to the bound that it broke. */
const recovers = ({ limit, rate }: RatioCandidate): boolean =>
  typeof limit === 'object' && numericValue(rate) > 0 === (limit.side === 'lower');

function ratioSentence(
  { entering, direction, candidates, leaving, ties, length, context }: StageOf<'ratio'>,
  chosen: boolean,
): Prose {
  const moves = say`As ${col(entering)} ${rising(direction)}`;
  const first = candidates.find(({ column }) => column === leaving);
  if (!first || typeof first.limit === 'string' || length === null) {
    if (context.block !== null)
      return say`${moves}, nothing in ${block(context.block)} ever stops it: alone, the block has a ray. It is left
        where it is, since the rest of the problem may yet set a limit.`;
    const which = context.relaxed ? 'variable of the Working Basis' : 'variable';
    return say`${moves}, no ${which} ever meets a bound. The step has no end: this is a ray.`;
  }
  const { bound } = first.limit;
  if (leaving === entering)
    return say`${moves}, it reaches its own bound of ${bound} after a step of ${length}, before anything else stops it:
      a bound flip.`;
  const others = ties.filter((j) => j !== leaving);
  const tie =
    chosen && others.length > 0
      ? say` It ties with ${list(others, col, 3)}, and you chose it.`
      : tieWords(first.column, ties);
  if (isZero(length))
    return say`${col(first.column)} is already at its bound of ${bound}, so ${col(entering)} cannot move at all.
      ${col(first.column)} leaves in a degenerate step, of length 0.${tie}`;
  const why = recovers(first) ? 'It is feasible there' : 'A longer step would break that bound';
  const meets = recovers(first) ? 'gets back to' : 'reaches';
  return say`${moves}, ${col(first.column)} ${meets} its bound of ${bound} first, after a step of ${length}. ${why}, so it leaves.${tie}`;
}

/** A basic variable changes by −d̄ for each unit that the entering one rises, which gives the order of the difference. */
function ratioLine(
  { column, value, rate, limit }: RatioCandidate,
  { entering, direction, leaving }: StageOf<'ratio'>,
): Maths[] {
  const name = tex`${col(column)}\!:`;
  const dBar = direction > 0 ? negated(rate) : rate;
  if (typeof limit === 'string')
    return [name, column === entering ? [] : tex`\bar d = ${dBar}`, remark('no bound that way')];
  const own = column === entering;
  const [from, to] = direction > 0 !== own ? [value, limit.bound] : [limit.bound, value];
  const room = tex`${from} - ${factor(to)}`;
  const least = column === leaving;
  return [
    name,
    tex`${own ? room : tex`(${room}) \div ${factor(dBar)}`} = ${limit.ratio}`,
    least || own ? remark(least ? 'least' : 'its own bound', least) : [],
  ];
}

export function ratioTest(stage: StageOf<'ratio'>, moment: Moment): Telling {
  const { candidates, entering, leaving } = stage;
  const relaxed = candidates.filter(({ limit }) => limit === 'relaxed').map(({ column }) => column);
  const enforced = candidates.filter(
    ({ column, limit }) =>
      limit !== 'relaxed' && (limit !== 'none' || column !== entering || leaving === null),
  );
  const urgency = ({ column, limit }: RatioCandidate): number =>
    column === leaving
      ? Infinity
      : typeof limit === 'string'
        ? -Number.MAX_VALUE
        : -numericValue(limit.ratio);
  const lines = foremost(enforced, urgency, MOST_LINES).map((candidate) => ratioLine(candidate, stage));
  return {
    title: 'Ratio test: which variable leaves?',
    sentence: ratioSentence(stage, wasChosen(moment, 'leaving', leaving)),
    formula: tex`\theta = \min\, (${stage.direction > 0 ? '\\text{value} - \\text{bound}' : '\\text{bound} - \\text{value}'}) \div \bar d`,
    symbols: ['theta', 'd-bar'],
    numbers: lines.length === 0 ? [] : [table('rll', lines, enforced.length - lines.length)],
    notes:
      relaxed.length === 0
        ? []
        : [
            say`${list(relaxed, col)} ${plural(relaxed.length, 'moves', 'move')} too, but
              ${plural(relaxed.length, 'its', 'their')} bounds are not enforced now.`,
          ],
  };
}
