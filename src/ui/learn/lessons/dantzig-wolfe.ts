import { negated } from '../../../algebra/numeric.ts';
import { add, div, equals, mul, sub } from '../../../algebra/rational.ts';
import type { PricesRound } from '../../../decomposition/rounds.ts';
import { entry, range } from '../../moment/look-ups.ts';
import { tex } from '../../prose/maths.ts';
import { block, col, row, say } from '../../prose/prose.ts';
import { allStops, blendsAt, heldAt, isPrices, type RoundStage, type Stop } from '../../rounds/stops.ts';
import { planWords } from '../../rounds/telling/wording.ts';
import type { Lesson, Script } from '../lesson.ts';
import { exact, type Recording } from '../recording.ts';
import { inFactors, inMaster, ofProposal, polygon } from '../targets.ts';
import { earnings, option, storedAt } from './writing.ts';

const [NORTH, SOUTH] = [1, 2];
const PANELS = ['master', 'messages', 'polygons'];

function stopIn(run: Recording, round: number | 'end', id: RoundStage['id'], i?: number): Stop<PricesRound> {
  const found = allStops(run.decomposition)
    .filter(isPrices)
    .find(
      ({ atEnd, number, stage }) =>
        (atEnd ? 'end' : number) === round && stage.id === id && stage.block === i,
    );
  if (!found) throw new Error(`The decomposition has no stage ${id} in round ${round}.`);
  return found;
}

const commonRows = ({ form }: Recording): number[] => range(0, form.blockStart[1]);

/** The two proposals between which North's optimal plan lies, and the variable in which they differ. */
function finalEdge(run: Recording) {
  const end = stopIn(run, 'end', 'plan');
  const [[near], [far, weight]] = blendsAt(end).get(NORTH) ?? [];
  const [[j, length]] = far.values;
  return { end, near, far, weight, j, length: exact(length), steel: run.row('steel') };
}

const northsWorkingColumn = ({ form, optimum }: Recording): number =>
  optimum.at.stage.state.workingColumns.find((j) => form.columnBlock[j] === NORTH) ?? -1;

function proposals(run: Recording): Script {
  const [start, solved] = [stopIn(run, 1, 'start'), stopIn(run, 1, 'master')];
  const steel = run.row('steel');
  const [north, south] = start.round.joined;
  const used = add(exact(north.uses.get(steel)), exact(south.uses.get(steel)));
  return {
    text: [
      say`Every method so far has pivoted on the problem’s own columns. Dantzig–Wolfe has a head office instead, the master, which knows
        nothing of how a plant works. It sees only proposals: whole plans, with their profit and their use of the common rows.`,
      say`${block(NORTH)} first proposes its best plan alone, ${planWords(run.form, NORTH, north.values)}. That is one column of the master. A
        convexity row for each plant makes the weights λ of its proposals add up to 1.`,
    ],
    before: {
      at: run.optimum.at,
      round: start,
      panels: PANELS,
      look: say`One proposal from each plant.`,
      frames: [north, south].map((proposal) => ofProposal(proposal, commonRows(run))),
    },
    question: {
      ask: say`By how much must the master overrun its limit on ${row(steel)}?`,
      answer: entry(solved.round.shortfalls, steel),
      hint: say`With one proposal from each plant, each weight has to be 1.`,
      slips: [{ value: used, why: say`That is what they use together. Take off what there is.` }],
    },
    explanation: [
      say`They want ${used}, and there is ${run.form.rhs[steel]}. So the master begins with a Phase 1, and asks the plants for plans that use
        less. Each answers with the plan of making nothing.`,
    ],
    after: {
      round: stopIn(run, 1, 'bounds'),
      look: say`The master can now take part of each first plan, and part of nothing.`,
      frames: [],
    },
  };
}

function tilting(run: Recording): Script {
  const asked = stopIn(run, 2, 'block', NORTH);
  const steel = run.row('steel');
  const price = exact(asked.round.prices.get(steel));
  const [own] = heldAt(asked);
  const { costs, values, gain } = asked.round.answers[NORTH - 1];
  const [first, second] = run.variablesOf(NORTH);
  return {
    text: [
      say`The master takes a weighted average of each plant’s proposals, which is called a blend. Its best blend uses all the ${row(steel)}. One more
 unit would go to the first plan of ${block(NORTH)}, which earns ${own.cost} for ${entry(own.uses, steel)}, so its price is ${price}. It sends that price out, and each plant
        plans again as if it had to buy its ${row(steel)}.`,
      say`A unit of ${col(first)} earns ${earnings(run, first)} and takes ${run.coefficient(steel, first)} of ${row(steel)}, so it is now worth
        ${entry(costs, first)}. A unit of ${col(second)} earns ${earnings(run, second)} and takes ${run.coefficient(steel, second)}.`,
    ],
    formula: { lines: [tex`\max\ (c_i - \Pi_0 A_i)\,x_i`], symbols: ['pi-0'] },
    before: {
      at: run.optimum.at,
      round: { ...asked, open: true },
      panels: PANELS,
      look: say`The price, and the arrow that it has tilted.`,
      frames: [inMaster('pi', steel), polygon(NORTH)],
    },
    question: {
      ask: say`What is a unit of ${col(second)} worth now?`,
      answer: entry(costs, second),
      hint: say`Start from what it earns, and take off what its ${row(steel)} costs.`,
      slips: [
        {
          value: mul(price, run.coefficient(steel, second)),
          why: say`That is what its ${row(steel)} costs. Take that from what it earns.`,
        },
      ],
    },
    explanation: [
      say`Only ${col(second)} still pays, so ${block(NORTH)} proposes ${planWords(run.form, NORTH, values)}. That is worth ${exact(gain)} more than any plan that
        the master had from it. CCA sends out such prices too, but gets back one column, where this is a whole plan.`,
    ],
    after: {
      round: asked,
      look: say`The new corner, and its column in the master.`,
      frames: [polygon(NORTH)],
    },
  };
}

function twoBounds(run: Recording): Script {
  const [answered, closed] = [stopIn(run, 2, 'block', SOUTH), stopIn(run, 2, 'bounds')];
  const [value, gain] = [exact(closed.round.value), exact(closed.round.answers[NORTH - 1].gain)];
  return {
    text: [
      say`The master’s blend is feasible and earns ${value}, so the optimum is at least that.`,
      say`At its prices, the best that ${block(NORTH)} can do is a gain of ${gain}, and ${block(SOUTH)} can gain nothing. No plan of the whole can gain
        more than the plants can by themselves.`,
    ],
    before: {
      at: run.optimum.at,
      round: answered,
      panels: PANELS,
      look: say`What has come back.`,
      frames: ['[data-way="back"] li'],
    },
    question: {
      ask: say`So what is the most that the optimum can be?`,
      answer: exact(closed.round.upper),
      hint: say`Start from the blend’s profit.`,
      slips: [{ value: sub(value, gain), why: say`A gain adds to the profit.` }],
    },
    explanation: [
      say`The optimum is between ${value} and ${exact(closed.round.upper)}. A run can therefore stop early, and know how much it may be giving up.
        It is over when no plant has a gain.`,
    ],
    after: {
      round: closed,
      panels: ['master', 'polygons', 'chart'],
      look: say`The two bounds, beside CCA’s run.`,
      frames: [],
    },
  };
}

function priceOfSteel(run: Recording): Script {
  const { end, near, far, steel } = finalEdge(run);
  const price = entry(end.round.prices, steel);
  const use = exact(far.uses.get(steel));
  return {
    text: [
      say`In the next round, the final one, the master blends two proposals of ${block(NORTH)}. Number ${String(near.number)} earns and uses nothing. Number
        ${String(far.number)} earns ${far.cost}, and takes ${use} of ${row(steel)}. There are trucks to spare.`,
      say`Two proposals of one plant can both have weight only if, at the master’s prices, they are worth the same.`,
    ],
    before: {
      at: run.optimum.at,
      round: stopIn(run, 2, 'bounds'),
      panels: PANELS,
      look: say`The two proposals, before the master is solved again.`,
      frames: [near, far].map((proposal) => ofProposal(proposal, commonRows(run))),
    },
    question: {
      ask: say`What will the price of ${row(steel)} be?`,
      answer: price,
      hint: say`Both have to be worth 0, after paying for their ${row(steel)}.`,
    },
    explanation: [
      say`At ${price} a unit, neither plant has anything better. The profit is ${exact(end.round.value)}. CCA ends at ${run.optimum.objective} too, with
        ${row(steel)} at ${entry(run.optimum.prices, steel)}, and it has never heard of a proposal.`,
    ],
    after: { round: stopIn(run, 3, 'master'), look: say`The final price.`, frames: [inMaster('pi', steel)] },
  };
}

function schurComplement(run: Recording): Script {
  const { near, far, j, length, steel } = finalEdge(run);
  const { at } = run.optimum;
  const slack = northsWorkingColumn(run);
  const [loss, use] = [storedAt(at, 0, slack), storedAt(at, steel, slack)];
  return {
    text: [
      say`CCA gets rid of the plants’ rows by algebra, as lesson 2 shows. Each such row eliminates one basic variable, its key. What is left is the Working Basis, a
        Schur complement. A column of Bw is what one unit of a variable does to the common rows, once its keys have given way.`,
      say`At the optimum the slack ${col(slack)} is a working column. A unit of it pushes out a unit of the key ${col(j)}, along the edge from proposal
        ${String(far.number)} to proposal ${String(near.number)}. That edge is ${length} units long, and frees ${entry(far.uses, steel)} of ${row(steel)} in all.`,
    ],
    before: {
      at,
      round: stopIn(run, 3, 'master'),
      panels: ['master', 'polygons'],
      look: say`The whole edge, as the master knows it.`,
      frames: [ofProposal(far, commonRows(run)), polygon(NORTH)],
    },
    question: {
      ask: say`What does Bw hold under ${col(slack)}, in the row of ${row(steel)}?`,
      answer: use,
      hint: say`What does one unit less of ${col(j)} do to the use of ${row(steel)}?`,
      slips: [
        { value: negated(use), why: say`It frees ${row(steel)}, so its use is negative.` },
        {
          value: negated(entry(far.uses, steel)),
          why: say`That is for the whole edge. Bw counts by the unit.`,
        },
      ],
    },
    explanation: [
      say`A unit gives up ${loss} of profit to free ${negated(use)} of ${row(steel)}, which is thus worth ${negated(div(loss, use))} again. The master learns an edge from its two ends,
        each found by solving a plant. The Working Basis reads the same edge from the keys.`,
    ],
    after: {
      round: undefined,
      panels: ['factors'],
      look: say`The same edge, by the unit. The profit’s row has its sign turned.`,
      frames: [inFactors('working', commonRows(run), slack)],
    },
  };
}

function pricesAlone(run: Recording): Script {
  const { end, near, far, weight, j, length, steel } = finalEdge(run);
  const asked = stopIn(run, 3, 'block', NORTH);
  const { costs } = asked.round.answers[NORTH - 1];
  const [first] = run.variablesOf(NORTH);
  const settled = equals(exact(entry(end.round.values, j)), length);
  const tied = exact(entry(costs, j)).n === 0n;
  return {
    text: [
      say`Could the head office just announce the final price of ${row(steel)}, ${entry(end.round.prices, steel)}, and leave the plants to it? At that price
        a unit of ${col(first)} is worth ${entry(costs, first)} to ${block(NORTH)}, and a unit of ${col(j)} is worth ${entry(costs, j)}.`,
    ],
    before: {
      at: run.optimum.at,
      round: { ...asked, open: true },
      panels: PANELS,
      look: say`${block(NORTH)}, and its objective at the final price.`,
      frames: [polygon(NORTH)],
    },
    question: {
      ask: say`Left to itself, how much ${col(j)} would ${block(NORTH)} make?`,
      options: [
        option(
          say`${entry(end.round.values, j)}, as the optimum needs`,
          !tied && !settled,
          say`Does it earn any more there than elsewhere on that edge?`,
        ),
        option(
          say`All that it can, ${length}`,
          !tied && settled,
          say`It might. But would it lose anything by making less?`,
        ),
        option(say`Any amount from 0 to ${length}`, tied, say`Look at what a unit is worth.`),
      ],
    },
    explanation: [
      say`It is indifferent along the whole edge. At proposal ${String(near.number)} it would leave ${row(steel)} unused, and at proposal ${String(far.number)} it
        would take more than there is. Only the master’s weight, ${weight}, picks ${col(j)} = ${entry(end.round.values, j)}.`,
      say`In CCA the same job is done by Bw. ${col(northsWorkingColumn(run))} is a working column, so it is the common rows that set its value, and with it the place on that edge.`,
    ],
    after: { round: end, look: say`The plan is a blend, and no corner.`, frames: [polygon(NORTH)] },
  };
}

const plants = { example: 'two-plants', strategies: ['cca'], method: 'dantzig-wolfe' } as const;

export const DANTZIG_WOLFE: Lesson = {
  title: 'Beside Dantzig–Wolfe',
  summary: 'The same optimum and the same price, from a master that knows only proposals.',
  pages: [
    { ...plants, title: 'A master of proposals', write: proposals },
    { ...plants, title: 'A price tilts the objective', write: tilting },
    { ...plants, title: 'Two bounds', write: twoBounds },
    { ...plants, title: 'The same price of steel', write: priceOfSteel },
    { ...plants, title: 'One edge, known in two ways', write: schurComplement },
    { ...plants, title: 'Prices alone are no plan', write: pricesAlone },
  ],
  practice: {
    label: 'Your turn: answer for three bakeries',
    place: { view: 'decompose', source: { kind: 'example', id: 'three-bakeries' }, turn: 'predict' },
  },
};
