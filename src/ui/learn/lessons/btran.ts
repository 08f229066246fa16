import { neg, sub } from '../../../algebra/rational.ts';
import { COMMON } from '../../../problem/problem.ts';
import { entry, keyRowOf, keyRows, rowsOf } from '../../moment/look-ups.ts';
import { valuesOf } from '../../narration/wording.ts';
import { tex } from '../../prose/maths.ts';
import { block, col, list, row, say } from '../../prose/prose.ts';
import type { Lesson, Script } from '../lesson.ts';
import { exact, type Recording } from '../recording.ts';
import { factor, inFactors, inMatrix } from '../targets.ts';
import { earnings, option, storedAt } from './writing.ts';

/** The one pivot of Phase 2, whose prices are in money. */
const PIVOT = 9;

function firstStage(run: Recording): Script {
  const first = run.stop(PIVOT, 'btran-1');
  const { skipped, state } = first.stage;
  const z = run.form.objectiveColumn;
  const weight = entry(first.stage.c, z);
  return {
    text: [
      say`A tableau has its reduced costs ready. Without one, each pivot must first find the
        prices Π. That is BTRAN. It takes a row C back through the factors, from the last to the first.`,
      say`C says what is to be improved, with a weight, or cost, for each basic variable. This run has just
        become feasible, so it is the profit: ${col(z)} has weight ${weight}, and the others have none. The first
        stage passes the keys’ weights on through V:`,
    ],
    formula: { lines: [tex`\hat C_W = C_W - C_S\,V`], symbols: ['c', 'working-rows', 'key-rows'] },
    before: {
      at: run.stop(PIVOT - 1, 'update'),
      panels: ['factors'],
      look: say`V has a row for each key. ${col(z)} is no key: it lives in the Working Basis.`,
      frames: [inFactors('v', keyRows(state), state.workingColumns)],
    },
    question: {
      ask: say`Which rows of V must this stage read?`,
      options: [
        option(
          say`All`,
          !skipped,
          say`Each row of V is multiplied by its key’s weight. What are those weights?`,
        ),
        option(
          say`Nonzero`,
          !skipped,
          say`Even those are multiplied by their keys’ weights. What are those weights?`,
        ),
        option(say`None`, skipped, say`Some key has a weight.`),
      ],
    },
    explanation: [
      say`No key has a weight, so there is nothing to pass on and Ĉ is just C. BTRAN 1 is skipped in every pivot of Phase 2.`,
    ],
    after: {
      at: first,
      panels: ['factors', 'stage'],
      look: say`Nothing of V is marked as read.`,
      frames: [factor('v')],
    },
  };
}

function secondStage(run: Recording): Script {
  const first = run.stop(PIVOT, 'btran-1');
  const second = run.stop(PIVOT, 'btran-2');
  const { workingRows } = first.stage.state;
  const [steel, trucks] = ['steel', 'trucks'].map((name) => run.row(name));
  const [guest, spare] = [run.column('s_a1'), run.form.logical[trucks]];
  const [lost, freed, idle] = [0, steel, trucks].map((r) => storedAt(first, r, guest));
  const price = exact(entry(second.stage.piHat, steel));
  return {
    text: [
      say`At the right prices every basic variable breaks even. The second stage sees to that for the working columns, and Bw has
        all that it needs.`,
      say`${col(spare)} is basic: ${row(trucks)} are left over, so their price is ${entry(second.stage.piHat, trucks)}. And a unit of ${col(guest)}, with
        the keys giving way, loses ${lost} of ${row(0)}, but frees ${neg(freed)} of ${row(steel)} and ${neg(idle)} of ${row(trucks)}.`,
    ],
    formula: { lines: [tex`\hat\Pi_W = \hat C_W\,B_w^{-1}`], symbols: ['pi-hat', 'working-inverse'] },
    before: {
      at: first,
      panels: ['factors'],
      look: say`The column of ${col(guest)} in Bw.`,
      frames: [inFactors('working', workingRows, guest)],
    },
    question: {
      ask: say`At what price of ${row(steel)} does ${col(guest)} break even?`,
      answer: price,
      hint: say`What it frees must be worth just the profit that it loses.`,
      slips: [
        {
          value: lost,
          why: say`That is what all the ${row(steel)} that it frees must be worth. And one unit?`,
        },
      ],
    },
    explanation: [
      say`Multiplying by Bw⁻¹ solves all such equations at once. The results are already the final prices of the common rows, Π₀.
        It took one small inverse to find them, and no block was consulted.`,
    ],
    after: {
      at: second,
      panels: ['factors', 'stage'],
      look: say`Bw has turned into its inverse, drawn transposed. The prices are its entries under ${col(run.form.objectiveColumn)}.`,
      frames: [inFactors('working-inverse', run.form.objectiveColumn, workingRows)],
    },
  };
}

function thirdStage(run: Recording): Script {
  const second = run.stop(PIVOT, 'btran-2');
  const third = run.stop(PIVOT, 'btran-3');
  const {
    blocks: [i],
    reduced,
    pi,
    state,
  } = third.stage;
  const rows = rowsOf(run.form, i);
  const key = run.column('x3');
  const left = exact(entry(reduced, keyRowOf(state, key) ?? -1));
  const common = rowsOf(run.form, COMMON);
  return {
    text: [
      say`The third stage finds a block’s own prices. It is the turn of ${block(i)}. Each of its keys first pays for what it
        takes from the common rows, at ${list(common.slice(1), (r) => say`${entry(pi, r)} a unit for ${row(r)}`)}. The block’s
        inverse then shares out what is left among the block’s rows.`,
    ],
    formula: {
      lines: [tex`\Pi_i = (\hat\Pi_i - \Pi_0 A_i)\,B_i^{-1}`],
      symbols: ['pi-0', 'common-part', 'block-inverse'],
    },
    before: {
      at: second,
      panels: ['matrix'],
      look: say`The key ${col(key)} in the common rows. Its profit is written with a minus, as in any tableau.`,
      frames: [inMatrix('a', common, key)],
    },
    question: {
      ask: say`A unit of ${col(key)} earns ${earnings(run, key)}. How much is left when it has paid?`,
      answer: left,
      hint: say`Multiply what it takes of each resource by that resource’s price, and subtract the total from its profit.`,
      slips: [
        { value: sub(earnings(run, key), left), why: say`That is what it pays. What is left of its profit?` },
        { value: neg(left), why: say`Right size, wrong sign: it earns more than it pays.` },
      ],
    },
    explanation: [
      say`${left} is left. A basic variable must break even exactly, so the block’s rows have to charge it just that.
        B_i⁻¹ finds the prices that do this for all the keys at once:
        ${list(rows, (r) => say`${entry(pi, r)} for ${row(r)}`)}.`,
    ],
    after: {
      at: third,
      panels: ['matrix', 'stage'],
      look: say`The prices of ${block(i)} have appeared.`,
      frames: [inMatrix('pi', rows)],
    },
  };
}

function enoughToPrice(run: Recording): Script {
  const third = run.stop(PIVOT, 'btran-3');
  const pricing = run.stop(PIVOT, 'pricing');
  const {
    blocks: [i],
    pi,
  } = third.stage;
  const { entering } = run.summaries[PIVOT - 1];
  const unread = run.blocks.filter((other) => !pi.has(run.form.blockStart[other]));
  const gain = exact(entry(pricing.stage.priced, entering));
  return {
    text: [
      say`A column’s reduced cost is what it earns, less what it takes from each row at that row’s price.`,
      say`We have no prices for ${list(unread, block)}. But a column of ${block(i)} takes nothing from those rows, so it can be
        priced all the same.`,
    ],
    formula: { lines: [tex`d_j = -\Pi \cdot a_j`], symbols: ['column', 'd-j'] },
    before: {
      at: third,
      panels: ['matrix'],
      look: say`The column of ${col(entering)}, and the prices known so far.`,
      frames: [inMatrix('a', [...pi.keys()], entering), inMatrix('pi', [...pi.keys()])],
    },
    question: {
      ask: say`A unit of ${col(entering)} earns ${earnings(run, entering)}. What is its reduced cost?`,
      answer: gain,
      hint: say`Go down its column below the objective, multiply each entry by that row’s price, and subtract the total from its profit.`,
      slips: [
        {
          value: neg(gain),
          why: say`A tableau’s objective row would show that sign. Here a gain in profit is positive.`,
        },
        {
          value: sub(earnings(run, entering), gain),
          why: say`That is what it pays. Subtract it from what it earns.`,
        },
      ],
    },
    explanation: [
      say`Each unit gains ${gain}, so ${col(entering)} enters. The prices of ${list(unread, block)} were never computed, and its
        inverse was never read. That is BTRAN’s great saving: the third stage runs only for the blocks that are priced.`,
    ],
    after: {
      at: pricing,
      panels: ['matrix', 'stage'],
      look: say`The reduced cost. Reveal, in the View menu, shows in grey all that was never computed.`,
      frames: [inMatrix('d', entering)],
    },
  };
}

function whenItWorks(run: Recording): Script {
  const pivot = run.summaries.findIndex(({ btran1AtWork }) => btran1AtWork) + 1;
  const first = run.stop(pivot, 'btran-1');
  const { c, state } = first.stage;
  const astray = [...c.keys()];
  const rows = astray.flatMap((j) => keyRowOf(state, j) ?? []);
  return {
    text: [
      say`So when does the first stage do anything? Here is another problem, solved without seeing to the
        blocks first. It is in Phase 1, where C gives a weight to each basic variable that is out of bounds,
        and to no other.`,
    ],
    formula: { lines: [tex`\hat C_W = C_W - C_S\,V`], symbols: ['c', 'working-rows', 'key-rows'] },
    before: {
      at: run.stop(pivot - 1, 'update'),
      panels: ['matrix'],
      look: say`Out of bounds: ${valuesOf(state, astray)}. A double line marks a key.`,
      frames: astray.map((j) => inMatrix('x', j)),
    },
    question: {
      ask: say`How many rows of V does BTRAN 1 read now?`,
      answer: rows.length,
      hint: say`V has a row for each key. Count the keys that have a weight.`,
      slips: [{ value: keyRows(state).length, why: say`A key within its bounds still has no weight.` }],
    },
    explanation: [
      say`One for each key that is out of bounds. Each has weight ${entry(c, astray[0])}, so the rows are simply
        added, with no multiplying. Make the blocks feasible first, keep them so, and BTRAN never needs V.`,
    ],
    after: {
      at: first,
      panels: ['factors', 'stage'],
      look: say`The rows of V that are read.`,
      frames: rows.map((r) => inFactors('v', r, state.workingColumns)),
    },
  };
}

const on = { example: 'two-plants', strategies: ['cca'] } as const;

export const BTRAN: Lesson = {
  title: 'BTRAN',
  summary: 'Finding the prices in three stages, and how much of that can be left undone.',
  pages: [
    { ...on, title: 'A stage for nothing', write: firstStage },
    { ...on, title: 'The common prices', write: secondStage },
    { ...on, title: 'One block’s prices', write: thirdStage },
    { ...on, title: 'Enough to price with', write: enoughToPrice },
    {
      example: 'minimum-orders',
      strategies: ['primal'],
      title: 'When the first stage works',
      write: whenItWorks,
    },
  ],
  practice: {
    label: 'Your turn: predict prices and entering columns',
    place: { view: 'step', turn: 'predict', ask: ['price', 'entering'] },
  },
};
