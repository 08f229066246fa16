/** What is said at the stops of Dantzig–Wolfe. */
import { isZero, numericSign } from '../../../algebra/numeric.ts';
import type { Offer, PricesRound } from '../../../decomposition/rounds.ts';
import { counted, countText, plural } from '../../../formats/counts.ts';
import { entry, entryOf, nonzeros } from '../../moment/look-ups.ts';
import type { Telling } from '../../narration/narration.ts';
import { OBJECTIVE } from '../../narration/wording.ts';
import { dot, factor, joined, table, tex, type Maths } from '../../prose/maths.ts';
import { block, col, list, row, say, type Prose } from '../../prose/prose.ts';
import { blendsAt, blockInPlay, boundsOf, type Stop } from '../stops.ts';
import { given, ownColumns } from '../tables/cells.ts';
import {
  blockTex,
  FEW_VARIABLES,
  planTex,
  planWords,
  proposalWords,
  rowLines,
  senseWords,
} from './wording.ts';

type At = Stop<PricesRound>;

/** Lines for more blocks than this would only repeat themselves. */
const MOST_LINES = 3;

const hasFewVariables = ({ form }: At, i: number): boolean => ownColumns(form, i).length <= FEW_VARIABLES;

/** "North: 4/7 (0, 0) + 3/7 (0, 7) = (0, 3)", for the first few blocks, those with a real blend first. */
function blendLines(stop: At): Maths[] {
  const { form, round } = stop;
  return [...blendsAt(stop)]
    .sort(([a, p], [b, q]) => Number(q.length > 1) - Number(p.length > 1) || a - b)
    .slice(0, MOST_LINES)
    .sort(([a], [b]) => a - b)
    .map(([i, parts]) => {
      const few = hasFewVariables(stop, i) && parts.length <= 3;
      const terms = parts
        .slice(0, 4)
        .map(([{ values, number }, weight]) =>
          few ? tex`${weight}\,${planTex(form, i, values)}` : tex`${weight}\,x^{${String(number)}}`,
        );
      const total =
        few && parts.length > 1
          ? tex`= ${planTex(form, i, round.values)}`
          : parts.length > 4
            ? tex`+\dotsb`
            : [];
      const whole = few && parts.length === 1 ? planTex(form, i, round.values) : joined(terms, '+');
      return tex`${blockTex(form, i)}{:}\enspace ${whole}${total}`;
    });
}

export function start(stop: At): Telling {
  const { form, run, round } = stop;
  const unaided = form.blockNames.length - new Set(run.given).size;
  const origin =
    run.given.length === 0
      ? say`To begin, each block is solved alone, as if the common rows were free, and proposes where it ends.`
      : say`It starts from the ${plural(run.given.length, 'proposal')} that you gave${
          unaided > 0 ? `, and from ${counted(unaided, 'other block')} solved alone` : ''
        }.`;
  return {
    title: 'The first proposals',
    sentence: say`The master never sees a block’s own rows. It knows only proposals: whole plans of one block, each a column that
      says what the plan adds to ${OBJECTIVE} and to the common rows. ${origin}`,
    numbers: round.joined
      .filter(({ block: i }) => hasFewVariables(stop, i))
      .slice(0, MOST_LINES + 1)
      .map(({ block: i, number, values }) => {
        const names = joined(
          ownColumns(form, i).map((j) => tex`${col(j)}`),
          ',',
        );
        return tex`${blockTex(form, i)},\ \lambda_{${String(number)}}{:}\enspace (${names}) = ${planTex(form, i, values)}`;
      }),
  };
}

const priceWords = ({ prices }: PricesRound): Prose =>
  list(nonzeros(prices), ([r, price]) => say`${row(r)} at ${price}`, 3);

export function master(stop: At): Telling {
  const { form, run, number, round } = stop;
  const { phase, value, prices, shortfalls } = round;
  if (value === null)
    return {
      title: 'The master is unbounded',
      sentence: say`The master can improve ${OBJECTIVE} without limit, and still meet every common row. Each of its blends is a
        plan of the whole problem, so that is unbounded too, and no block need be asked.`,
    };
  if (phase === 1)
    return {
      title: 'The master, in Phase 1',
      sentence: say`No blend of these proposals meets the common rows. The nearest misses ${list(nonzeros(shortfalls), ([r, x]) => say`${row(r)} by ${x}`, 3)}.
        So ${OBJECTIVE} is set aside, and the prices only say which way to push: ${priceWords(round)}.`,
      formula: tex`\min\ \text{shortfall}, \qquad \textstyle\sum_k \lambda_{ik} = 1 \ \text{for each block } i`,
      symbols: ['lambda'],
      numbers: blendLines(stop),
    };
  const before = run.rounds[number - 2] as PricesRound | undefined;
  const sends =
    prices.size > 0
      ? say`The prices that go out are what one more unit of each common row would add to it: ${priceWords(round)}${prices.size < form.shape.commonRows ? ', and the rest at 0' : ''}.`
      : say`No common row holds it back, so every price that goes out is 0.`;
  return {
    title: 'The master blends',
    sentence: say`The master weighs ${counted(round.weights.length, 'proposal')}. The best blend that meets the common rows brings ${OBJECTIVE} to ${value}. ${sends}`,
    formula: tex`${senseWords(form).op} \textstyle\sum (c_i x_i^k)\,\lambda_{ik}, \qquad \sum_k \lambda_{ik} = 1 \ \text{for each block } i`,
    symbols: ['lambda', 'pi-0'],
    numbers: blendLines(stop),
    notes: before?.phase === 1 ? [say`A blend now meets every common row, so Phase 1 is over.`] : [],
  };
}

/** c_j − Π₀·a_j for a block's first few columns. */
function tiltLines({ form, round }: At, { block: i, costs }: Offer): Maths[] {
  const columns = ownColumns(form, i);
  const lines = columns.slice(0, FEW_VARIABLES).map((j) => {
    const charges = nonzeros(round.prices)
      .map(([r, price]) => [price, entryOf(form, r, j)] as const)
      .filter(([, a]) => !isZero(a));
    const charge =
      charges.length > 1 || (charges.length === 1 && numericSign(charges[0][0]) < 0)
        ? tex`(${dot(charges, 3)})`
        : dot(charges);
    return [
      tex`${col(j)}{:}`,
      tex`${round.phase === 2 ? given(form, 0, j).value : 0} - ${charge}`,
      tex`= ${entry(costs, j)}`,
    ];
  });
  return lines.length > 0 ? [table('rrl', lines, columns.length - lines.length)] : [];
}

/** How the prices change a block's objective. */
function tiltWords({ form, round }: At, i: number): Prose {
  const charged = nonzeros(round.prices).filter(([r]) =>
    ownColumns(form, i).some((j) => !isZero(entryOf(form, r, j))),
  );
  if (charged.length === 0)
    return say`No price falls on ${block(i)}, so ${round.phase === 2 ? 'it keeps its own objective' : 'in Phase 1 all its plans are worth 0'}.`;
  const rows = list(charged, ([r]) => row(r), 3);
  return round.phase === 2
    ? say`${block(i)} is charged for its part in ${rows}, which tilts its objective.`
    : say`In Phase 1, ${block(i)} counts only its part in ${rows}.`;
}

const PRICED = tex`(c_i - \Pi_0 A_i)\,x_i`;

function answerWords({ form, round }: At, { block: i, values, worth, gain, proposal }: Offer): Prose {
  if (worth === null)
    return proposal
      ? say`It can then improve without limit, along a ray with ${planWords(form, i, proposal.values)}. It proposes that ray, which the master may use as much as it likes.`
      : say`Its only ray is one that the master has already.`;
  const mu = entry(round.blockPrices, i);
  const best = say`Its best plan has ${planWords(form, i, values)}, and is worth ${worth}.`;
  return proposal && gain !== null
    ? say`${best} That beats its price in the master, μ_i = ${mu}, by ${gain}, so it goes back as proposal ${String(proposal.number)}.`
    : say`${best} That does not beat its price in the master, μ_i = ${mu}, so it has nothing to propose.`;
}

function offerNumbers(stop: At, offer: Offer): Pick<Telling, 'formula' | 'symbols' | 'numbers'> {
  return {
    formula: tex`${senseWords(stop.form).op}\ ${stop.round.phase === 2 ? PRICED : tex`(0 - \Pi_0 A_i)\,x_i`} \quad\text{within the block's own rows}`,
    symbols: ['pi-0', 'mu'],
    numbers: [
      ...tiltLines(stop, offer),
      ...(stop.stage.block ? rowLines(stop.form, offer.block, (r) => stop.form.rhs[r]) : []),
    ],
  };
}

export function oneBlock(stop: At, i: number): Telling {
  const offer = stop.round.answers[i - 1];
  return {
    title: stop.open
      ? 'A block is asked'
      : offer.proposal
        ? `A block proposes${offer.worth === null ? ' a ray' : ''}`
        : 'A block has nothing better',
    sentence: stop.open ? tiltWords(stop, i) : say`${tiltWords(stop, i)} ${answerWords(stop, offer)}`,
    ...offerNumbers(stop, offer),
  };
}

export function allBlocks(stop: At): Telling {
  const { answers } = stop.round;
  const proposing = answers.filter(({ proposal }) => proposal).length;
  const i = blockInPlay(stop);
  const offer = answers[(i ?? 1) - 1];
  const all = say`Each of the ${counted(answers.length, 'block')} finds its best plan at the master’s prices`;
  return {
    title: 'The blocks answer',
    sentence:
      i === null
        ? say`${all}, and none beats its μ_i.`
        : say`${all}, and ${countText(proposing)} ${plural(proposing, 'makes', 'make')} a proposal. The greatest gain is that of ${block(i)}.`,
    notes: i === null ? [] : [answerWords(stop, offer)],
    ...offerNumbers(stop, offer),
  };
}

export function bounds(stop: At): Telling {
  const { form, round } = stop;
  const words = senseWords(form);
  const { reached, promised } = boundsOf(form, round);
  const proposed = round.answers.filter(({ proposal }) => proposal).length;
  if (reached === null)
    return {
      title: 'No bounds in Phase 1',
      sentence:
        proposed > 0
          ? say`The blend is not yet a feasible plan, and its prices ignore ${OBJECTIVE}, so neither says anything of the optimum. The master takes ${counted(proposed, 'new proposal')}, and tries again.`
          : say`No block has a plan that would lessen the shortfall. So no blend of any plans can meet the common rows, and the problem is infeasible.`,
    };
  const feasible = say`The blend is a feasible plan, so the optimum is ${words.reached} ${reached}.`;
  if (promised === null)
    return {
      title: 'One bound',
      sentence: say`${feasible} A block has a ray, so its gain has no limit, and this round gives no other bound.`,
    };
  const gains = round.answers.map(({ gain }) => tex`${factor(gain ?? 0)}`);
  const sign = form.sense === 'max' ? '+' : '-';
  return {
    title: proposed > 0 ? 'Two bounds' : 'The bounds meet',
    sentence:
      proposed > 0
        ? say`${feasible} At these prices no block can improve on its part by more than its gain, so the optimum is ${words.promised} the blend’s value with all the gains: ${promised}.`
        : say`No block has a gain, so the bound that no plan can beat is the blend’s own value. The blend is optimal, at ${reached}.`,
    formula: tex`\text{bound} = \text{master's value} ${sign} \textstyle\sum_i \text{gain}_i`,
    numbers: [
      tex`${reached} ${sign} ${joined(gains.slice(0, 5), sign)} ${gains.length > 5 ? `${sign}\\dotsb` : ''} = ${promised}`,
    ],
  };
}

export function plan(stop: At): Telling {
  const { form, round } = stop;
  const [i, parts] = [...blendsAt(stop)].find(([, each]) => each.length > 1) ?? [0, []];
  const points = parts.filter(([{ kind }]) => kind === 'point').map(([proposal]) => proposal);
  const ray = parts.find(([{ kind }]) => kind === 'ray')?.[0];
  const why =
    points.length > 1
      ? say`At the final prices ${block(i)} is indifferent: its proposals ${list(points, ({ number }) => [String(number)])} are ${points.length > 2 ? 'all' : 'both'} worth ${entry(round.blockPrices, i)}.`
      : ray &&
        say`At the final prices ${block(i)} is indifferent: ${proposalWords(ray)} is worth 0, however far it goes.`;
  const blended = form.blockNames.length > 0;
  return {
    title: 'The plan',
    sentence: why
      ? say`Each block’s plan is its proposals, weighted. Prices alone would not give it. ${why} Only the master’s weights pick the point that suits the common rows.`
      : blended
        ? say`Each block’s plan is its proposals, weighted. Here one proposal of each block has all the weight, so no block has to be told to stop between two corners.`
        : say`This problem has no blocks, so the master is the whole problem, and its solution is the plan.`,
    formula: tex`x_i = \textstyle\sum_k \lambda_{ik}\,x_i^k`,
    symbols: ['lambda'],
    numbers: blendLines(stop),
  };
}
