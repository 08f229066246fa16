/** The primal ratio test. */
import { isZero, numericValue } from '../../algebra/numeric.ts';
import { plural } from '../../formats/counts.ts';
import type { RatioCandidate } from '../../simplex/stages.ts';
import type { StageOf } from '../moment/look-ups.ts';
import { factor, foremost, remark, table, tex, type Maths } from '../prose/maths.ts';
import { block, col, list, say, type Prose } from '../prose/prose.ts';
import type { Telling } from './narration.ts';
import { rising, tieWords } from './wording.ts';

const MOST_LINES = 5;

/** An infeasible variable stops the step when it gets back to the bound that it broke. */
const recovers = ({ limit, rate }: RatioCandidate): boolean =>
  typeof limit === 'object' && numericValue(rate) > 0 === (limit.side === 'lower');

function ratioSentence({
  entering,
  direction,
  candidates,
  leaving,
  ties,
  length,
  context,
}: StageOf<'ratio'>): Prose {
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
  const tie = tieWords(first.column, ties);
  if (isZero(length))
    return say`${col(first.column)} is already at its bound of ${bound}, so ${col(entering)} cannot move at all.
      ${col(first.column)} leaves in a degenerate step, of length 0.${tie}`;
  const meets = recovers(first) ? 'gets back to' : 'reaches';
  return say`${moves}, ${col(first.column)} ${meets} its bound of ${bound} first, after a step of ${length}, so it leaves.${tie}`;
}

function ratioLine({ column, value, rate, limit }: RatioCandidate, leaving: number | null): Maths[] {
  const name = tex`${col(column)}\!:`;
  if (typeof limit === 'string') return [name, remark('no bound that way')];
  const sum = tex`(${limit.bound} - ${factor(value)}) \div ${factor(rate)} = ${limit.ratio}`;
  return [name, sum, column === leaving ? remark('least', true) : []];
}

export function ratioTest(stage: StageOf<'ratio'>): Telling {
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
  const lines = foremost(enforced, urgency, MOST_LINES).map((candidate) => ratioLine(candidate, leaving));
  return {
    title: 'Ratio test: which variable leaves?',
    sentence: ratioSentence(stage),
    formula: tex`\theta = \min\, (\text{bound} - \text{value}) \div \text{rate}`,
    symbols: ['theta'],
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
