/** What is said at the stops of Benders. */
import { isZero, numericSign } from '../../../algebra/numeric.ts';
import type { CutsRound, Reply } from '../../../decomposition/rounds.ts';
import { counted, countText, plural } from '../../../formats/counts.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import { entry, nonzeros } from '../../moment/look-ups.ts';
import type { Telling } from '../../narration/narration.ts';
import { namedNumbers } from '../../narration/verdict.ts';
import { OBJECTIVE } from '../../narration/wording.ts';
import { dot, factor, linear, magnitude, remark, tex, type Maths } from '../../prose/maths.ts';
import { block, col, list, row, say, type Prose } from '../../prose/prose.ts';
import { blockInPlay, boundsOf, heldAt, type Stop } from '../stops.ts';
import { given, ownColumns } from '../tables/cells.ts';
import { cutTex, planWords, rowLines, senseWords, valueWords } from './wording.ts';

type At = Stop<CutsRound>;

/** The coupling columns, or where there are none, whatever else the master has. */
export function sentColumns({ form }: Stop): number[] {
  const coupling = ownColumns(form, COUPLING);
  return coupling.length > 0 ? coupling : ownColumns(form, COMMON);
}

const choiceWords = (stop: At): Prose =>
  sentColumns(stop).length > 0
    ? valueWords(sentColumns(stop), stop.round.values)
    : say`nothing, since it has no columns`;

const masterFormula = ({ form }: At): Maths =>
  tex`${senseWords(form).op}\ c_0\,y + \textstyle\sum_i \theta_i \quad\text{within the cuts so far}`;

export const start = (stop: At): Telling => ({
  title: 'A master with no cuts',
  sentence: say`Once the coupling columns are fixed, the blocks fall apart. So the master chooses only ${
    sentColumns(stop).length > 0 ? list(sentColumns(stop), col, 3) : 'those'
  }, and never sees a block’s rows. It will learn what each choice is worth to a block from cuts, one row at a time.`,
  formula: masterFormula(stop),
  symbols: ['estimate'],
});

export function master(stop: At): Telling {
  const { form, round } = stop;
  const { sends, seeking, value, values, estimates } = round;
  const cuts = heldAt(stop).length;
  const knowing = cuts === 0 ? 'With no cuts yet' : `With ${counted(cuts, 'cut')}`;
  if (sends === 'nothing')
    return {
      title: 'The master is infeasible',
      sentence: say`${knowing}, no choice is left to the master. Every feasible plan would satisfy all of its rows, so the problem has none.`,
    };
  if (seeking)
    return {
      title: 'The master seeks a feasible plan',
      sentence: say`A ray of the whole problem is known, so it is unbounded if it is feasible at all. The master drops its objective, and
        tries ${choiceWords(stop)}.`,
    };
  const shared = { formula: masterFormula(stop), symbols: ['estimate'] as const };
  if (value === null) {
    const moves = list(
      nonzeros(values),
      ([j, x]) => say`${col(j)} ${numericSign(x) > 0 ? 'up' : 'down'} by ${magnitude(x)}`,
      3,
    );
    return {
      title: 'The master is unbounded',
      sentence: say`${knowing}, the master expects ${OBJECTIVE} to improve for ever, in steps of ${moves}. So it sends out that direction, and
        asks each block whether that is too hopeful.`,
      ...shared,
    };
  }
  const unknown = form.blockNames.length - estimates.size;
  const hope =
    unknown === 0
      ? say`By its estimates that would bring ${OBJECTIVE} to ${value}.`
      : say`It has no estimate yet for ${unknown === form.blockNames.length ? 'any block' : counted(unknown, 'block')}, and so cannot tell what that is worth.`;
  return {
    title: 'The master chooses',
    sentence: say`${knowing}, the master chooses ${choiceWords(stop)}. ${hope}`,
    ...shared,
    numbers: estimates.size > 0 ? namedNumbers(tex`\theta_i`, estimates, block) : [],
  };
}

const askedWords = (stop: At, i: number): Prose =>
  stop.round.sends === 'ray'
    ? say`${block(i)} works out what each step in that direction would do for it.`
    : ownColumns(stop.form, COUPLING).length > 0
      ? say`With ${choiceWords(stop)} fixed, ${block(i)} is solved alone.`
      : say`${block(i)} is solved alone.`;

function replyWords({ form, round }: At, { block: i, status, values, worth, cut }: Reply): Prose {
  const along = round.sends === 'ray';
  if (status === 'infeasible')
    return say`${along ? 'Far enough that way it has no plan' : 'It has no plan at these values'}.${
      cut
        ? ' Its rows, added with the weights that prove it, give a feasibility cut, which rules that out.'
        : ''
    }`;
  if (worth === null)
    return say`It has a ray of its own, along which it improves for ever. So the problem is unbounded, if it is feasible.`;
  if (round.seeking) return say`It has a plan, with ${planWords(form, i, values)}, so it needs no cut.`;
  const best = along
    ? say`At best, a step is worth ${worth}.`
    : say`Its best plan has ${planWords(form, i, values)}, and is worth ${worth}.`;
  const estimate = round.estimates.get(i);
  if (estimate === undefined)
    return say`${best} Its prices say how that would change with the coupling columns, which is its first optimality cut.`;
  return cut
    ? say`${best} The master’s estimate was θ_i = ${estimate}, which is too hopeful. Its right sides times their prices give an optimality cut, which corrects that.`
    : say`${best} The master’s estimate was θ_i = ${estimate}, which is not too hopeful, so there is no cut.`;
}

function replyNumbers(
  { form, open }: At,
  { block: i, rhs, cut: sent }: Reply,
): Pick<Telling, 'formula' | 'numbers'> {
  const cut = open ? null : sent;
  const own = ownColumns(form, i).map((j) => [given(form, 0, j).value, col(j)] as const);
  return {
    formula: cut ? cutTex(form, cut) : tex`${senseWords(form).op}\ ${linear(own)}`,
    numbers: [
      ...(cut ? namedNumbers(remark(cut.kind === 'optimality' ? 'price' : 'weight'), cut.weights, row) : []),
      ...rowLines(form, i, (r) => entry(rhs, r)),
    ],
  };
}

export function oneBlock(stop: At, i: number): Telling {
  const reply = stop.round.answers[i - 1];
  const { cut } = reply;
  return {
    title: stop.open
      ? 'A block is asked'
      : cut
        ? `A block sends ${cut.kind === 'optimality' ? 'an' : 'a'} ${cut.kind} cut`
        : 'A block sends no cut',
    sentence: stop.open ? askedWords(stop, i) : say`${askedWords(stop, i)} ${replyWords(stop, reply)}`,
    ...replyNumbers(stop, reply),
  };
}

export function allBlocks(stop: At): Telling {
  const { answers } = stop.round;
  const cutting = answers.filter(({ cut }) => cut).length;
  const i = blockInPlay(stop);
  const all = say`Each of the ${counted(answers.length, 'block')} is solved alone`;
  if (i === null) return { title: 'The blocks answer', sentence: say`${all}, and none has a cut to send.` };
  return {
    title: 'The blocks answer',
    sentence: say`${all}, and ${countText(cutting)} ${plural(cutting, 'sends', 'send')} a cut. The first is ${block(i)}.`,
    notes: [replyWords(stop, answers[i - 1])],
    ...replyNumbers(stop, answers[i - 1]),
  };
}

export function bounds({ form, round }: At): Telling {
  const words = senseWords(form);
  const { reached, promised } = boundsOf(form, round);
  const { answers, sends, seeking } = round;
  const cuts = answers.filter(({ cut }) => cut).length;
  const suits = answers.every(({ status }) => status !== 'infeasible');
  const next = cuts > 0 ? say` The master takes ${counted(cuts, 'new cut')}, and chooses again.` : [];
  if (seeking || answers.some(({ status }) => status === 'unbounded'))
    return {
      title: 'No bounds',
      sentence:
        suits && sends === 'point'
          ? say`These values suit every block, so the problem is feasible. With the ray that is known, it is unbounded.`
          : say`With a ray known there is no optimum to bound. What remains is to find values that suit every block.${next}`,
    };
  if (sends === 'ray')
    return {
      title: 'No bounds',
      sentence:
        cuts > 0
          ? say`A direction is no plan, and an unbounded master promises nothing, so this round gives no bound.${next}`
          : say`No block objects to the direction, so it is a ray of the whole problem. What remains is to find values that suit every block.`,
    };
  if (cuts === 0 && reached !== null)
    return {
      title: 'The bounds meet',
      sentence: say`Every block is worth just what the master counted on. So its choice, with the blocks’ plans, is optimal, at ${reached}.`,
    };
  const plan =
    reached === null
      ? say`These values do not suit every block, so they give no plan.`
      : say`With the blocks’ plans these values are feasible, so the optimum is ${words.reached} ${reached}.`;
  const hope =
    promised === null
      ? say`The master lacks an estimate for some block, so its own value is no bound.`
      : say`The master’s estimates can only be too hopeful, so the optimum is ${words.promised} ${promised}.`;
  const count = Number(reached !== null) + Number(promised !== null);
  return { title: ['No bounds', 'One bound', 'Two bounds'][count], sentence: say`${plan} ${hope}${next}` };
}

export function plan(stop: At): Telling {
  const { form, round } = stop;
  const own = [...round.values].map(([j, x]) => [given(form, 0, j).value, x] as const);
  const parts = [
    ...(isZero(form.rhs[0]) ? [] : [form.rhs[0]]),
    ...round.answers.map(({ worth }) => worth ?? 0),
  ];
  const rest = parts.slice(0, 4).map((part) => tex`+${factor(part)}`);
  return {
    title: 'The plan',
    sentence: say`The plan is the master’s last choice, ${choiceWords(stop)}, with each block’s best plan at those values. So ${OBJECTIVE} is
      what that choice adds by itself, and what each block is worth.`,
    numbers: [
      tex`${dot(own)}${rest.flat()}${parts.length > 4 ? '+\\dotsb' : ''} = ${boundsOf(form, round).reached ?? 0}`,
    ],
  };
}
