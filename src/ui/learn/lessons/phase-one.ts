import { add, mul, neg, sign, ZERO } from '../../../algebra/rational.ts';
import { entry } from '../../moment/look-ups.ts';
import { namedRows, tex } from '../../prose/maths.ts';
import { block, col, row, say } from '../../prose/prose.ts';
import type { Lesson, Script } from '../lesson.ts';
import { exact, type Recording } from '../recording.ts';
import { inFactors, inMatrix } from '../targets.ts';
import { allColumns, candidateOf, earnings, objectiveAt, option, valueAt, yourTurn } from './writing.ts';

/** The last pivot of Phase 1. One column that it prices would help, and one would harm. */
const PIVOT = 8;

function scene(run: Recording) {
  const first = run.stop(PIVOT, 'btran-1');
  const [short] = first.stage.c.keys();
  const steel = run.form.logical.indexOf(short);
  return {
    first,
    short,
    steel,
    missing: neg(valueAt(first, short)),
    weight: exact(entry(first.stage.c, short)),
  };
}

function theMeasure(run: Recording): Script {
  const { first, short, steel, missing, weight } = scene(run);
  return {
    text: [
      say`A basis need not be feasible. Here the plants use ${missing} more ${row(steel)} than there is, so that row’s logical
        is negative. No artificial variable is added for that.`,
      say`Phase 1 sets the profit aside and minimizes the infeasibility: the distance of each basic variable from its
        bounds, added up. As always, the row C says what is being improved, by a weight for each basic variable.`,
    ],
    before: {
      at: run.stop(PIVOT - 1, 'update'),
      panels: ['matrix'],
      look: say`The one variable that is out of bounds. The infeasibility is ${missing}.`,
      frames: [inMatrix('x', short)],
    },
    question: {
      ask: say`What weight must ${col(short)} have, so that the weighted sum is the infeasibility?`,
      answer: weight,
      hint: say`The weight times ${neg(missing)} has to make ${missing}.`,
      slips: [
        {
          value: neg(weight),
          why: say`Then the sum would be ${neg(missing)}, and minimizing it would deepen the shortage.`,
        },
      ],
    },
    explanation: [
      say`A variable below its lower bound has weight −1, since raising it helps. One above its upper bound would have +1.
        All others have 0, and so has ${col(run.form.objectiveColumn)}. C is made anew at each pivot, as variables come within bounds.`,
    ],
    after: {
      at: first,
      panels: ['factors', 'stage'],
      look: say`The row C, under the basic variables.`,
      frames: [inFactors('c', allColumns(run))],
    },
  };
}

function thePrices(run: Recording): Script {
  const { first, steel } = scene(run);
  const third = run.stop(PIVOT, 'btran-3');
  const { pi, blocks } = third.stage;
  const price = exact(entry(pi, steel));
  const own = run.row('a1');
  return {
    text: [
      say`BTRAN runs as ever, but with this C its prices are not in money. A row’s price is now what one more unit on its
        right-hand side would add to the infeasibility, with the same basis.`,
    ],
    before: {
      at: first,
      panels: ['matrix'],
      look: say`The stock of ${row(steel)}, and the shortage.`,
      frames: [inMatrix('rhs', steel), inMatrix('x', run.form.logical[steel])],
    },
    question: {
      ask: say`Without any algebra: what is the Phase 1 price of ${row(steel)}?`,
      answer: price,
      hint: say`Suppose that one more unit is delivered, and no plan changes. What happens to the shortage?`,
      slips: [
        {
          value: neg(price),
          why: say`More ${row(steel)} makes the infeasibility smaller, so the change is negative.`,
        },
      ],
    },
    explanation: [
      say`What is scarce has a negative price in Phase 1. And ${row(own)} has ${entry(pi, own)}: with one more unit of capacity,
        ${block(blocks[0])} would make more, and be that much shorter of ${row(steel)}.`,
    ],
    after: { at: third, look: say`The Phase 1 prices.`, frames: [inMatrix('pi', [...pi.keys()])] },
  };
}

function aReducedCost(run: Recording): Script {
  const third = run.stop(PIVOT, 'btran-3');
  const pricing = run.stop(PIVOT, 'pricing');
  const { pi } = third.stage;
  const j = run.column('x1');
  const rate = exact(entry(pricing.stage.priced, j));
  const rows = [...pi.keys()];
  const paid = rows.reduce((sum, r) => add(sum, mul(exact(entry(pi, r)), run.coefficient(r, j))), ZERO);
  return {
    text: [
      say`Pricing has the same formula too. A column takes something from each row, which is like lowering the right-hand side:
        hence the minus. The result is the change in infeasibility for each unit of the column.`,
    ],
    formula: { lines: [tex`d_j = -\Pi \cdot a_j`], symbols: ['pi', 'column'] },
    before: {
      at: third,
      panels: ['matrix'],
      look: say`The column of ${col(j)}, and the prices.`,
      frames: [inMatrix('a', rows, j), inMatrix('pi', rows)],
    },
    question: {
      ask: say`What is the Phase 1 reduced cost of ${col(j)}?`,
      answer: rate,
      hint: say`Multiply each entry by its row’s price, add up, and change the sign.`,
      slips: [
        { value: paid, why: say`That is the sum of the products. Now change its sign.` },
        { value: add(rate, earnings(run, j)), why: say`The profit does not count: its row has price 0 now.` },
      ],
    },
    explanation: [
      say`Each unit of ${col(j)} would add ${rate} to the shortage. Its profit of ${earnings(run, j)} never came into it, because the
        objective’s row has price ${entry(pi, 0)}.`,
    ],
    after: {},
  };
}

function whoEnters(run: Recording): Script {
  const pricing = run.stop(PIVOT, 'pricing');
  const { priced } = pricing.stage;
  const columns = [...priced.keys()];
  const { entering } = run.summaries[PIVOT - 1];
  const [before, after] = [pricing, run.stop(PIVOT, 'update')].map(objectiveAt);
  return {
    text: [
      say`The problem is to maximize profit, and in Phase 2 it was a positive reduced cost that attracted. These two columns,
        both at zero, have now been priced:`,
    ],
    formula: { lines: [namedRows(columns.map(col), [[tex`d_j`, [...priced.values()]]])], symbols: [] },
    before: {
      at: run.stop(PIVOT, 'btran-3'),
      panels: ['polygons'],
      look: say`The plants’ plans. Both lie beyond the dashed line of the common row that is broken.`,
      frames: [],
    },
    question: {
      ask: say`Which of them enters?`,
      options: columns.map((j) =>
        option(
          say`${col(j)}`,
          j === entering,
          say`It would ${sign(exact(entry(priced, j))) > 0 ? 'add to' : 'reduce'} the infeasibility. What is Phase 1 trying to do?`,
        ),
      ),
    },
    explanation: [
      say`Phase 1 always minimizes, whatever the problem’s own sense, so a negative reduced cost attracts. Raising ${col(entering)}
        means leaving capacity unused. That will take the profit from ${before} down to ${after}, and Phase 1 does not mind.`,
    ],
    after: {
      at: pricing,
      panels: ['matrix', 'stage'],
      look: say`The star marks the column that attracts.`,
      frames: [inMatrix('d', columns)],
    },
  };
}

function theStep(run: Recording): Script {
  const { short, steel } = scene(run);
  const ratio = run.stop(PIVOT, 'ratio');
  const { entering, length } = ratio.stage;
  const key = run.column('x2');
  const [rising, falling] = [short, key].map((j) => candidateOf(ratio, j));
  return {
    text: [
      say`FTRAN is no different. In the ratio test, a variable within its bounds must stay there. One that is out of bounds
        stops the step when it reaches the bound that it breaks, since its weight in C is wrong from there on.`,
      say`Remember that d̄ is how far each variable falls.`,
    ],
    before: {
      at: run.stop(PIVOT, 'ftran-3'),
      panels: ['factors'],
      look: say`Each basic variable’s value, and its entry of d̄ beneath.`,
      frames: ['x', 'd-bar'].map((name) => inFactors(name, allColumns(run))),
    },
    question: {
      ask: say`How far can ${col(entering)} rise?`,
      answer: exact(length),
      hint: say`Try each variable that moves towards zero, from above or from below. The objective has no bound.`,
      slips: [
        {
          value: exact(falling.ratio),
          why: say`That is where ${col(key)} runs out. But ${col(short)} is rising to zero, and gets there sooner.`,
        },
      ],
    },
    explanation: [
      say`${col(short)} is ${rising.value} and rises by ${rising.rate} a unit, so it reaches zero at ${exact(length)} and leaves. The update is
        the usual one.`,
      say`Nothing is out of bounds now, so Phase 2 begins, with the same factors and only a new C. Had no column attracted while
        ${row(steel)} was still short, that would have proved the problem infeasible.`,
    ],
    after: {
      at: ratio,
      panels: ['factors', 'stage'],
      look: say`The smallest ratio.`,
      frames: [inFactors('ratio', short)],
    },
  };
}

const on = { example: 'two-plants', strategies: ['cca'] } as const;

export const PHASE_ONE: Lesson = {
  title: 'A pivot of Phase 1',
  summary: 'The same stages with another objective, and the signs that come with it.',
  pages: [
    { ...on, title: 'How far from feasible', write: theMeasure },
    { ...on, title: 'Prices without money', write: thePrices },
    { ...on, title: 'Help or harm', write: aReducedCost },
    { ...on, title: 'Which sign attracts', write: whoEnters },
    { ...on, title: 'Up to the bound', write: theStep },
  ],
  practice: yourTurn(
    { example: 'minimum-orders', strategies: ['primal'] },
    'Your turn: predict a run that starts infeasible',
  ),
};
