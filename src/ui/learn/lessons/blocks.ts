import { add, compare, neg, sign, sub } from '../../../algebra/rational.ts';
import { COMMON } from '../../../problem/problem.ts';
import { entry, rowsOf } from '../../moment/look-ups.ts';
import { squared, valuesOf } from '../../narration/wording.ts';
import { block, col, list, row, say } from '../../prose/prose.ts';
import type { Lesson, Script } from '../lesson.ts';
import { exact, type Recording } from '../recording.ts';
import { inFactors, inMatrix } from '../targets.ts';
import { allRows, inspected, objectiveAt, option, valueAt } from './writing.ts';

const columnsOf = ({ form }: Recording, i: number): number[] =>
  [...form.columnBlock.keys()].filter((j) => form.columnBlock[j] === i);

function theShape(run: Recording): Script {
  const { form, blocks } = run;
  const [north, south] = blocks;
  const makes = (i: number) => say`${block(i)} makes ${list(run.variablesOf(i), col)}`;
  const common = rowsOf(form, COMMON);
  return {
    text: [
      say`A firm has two plants: ${makes(north)}, and ${makes(south)}. It wants the most ${row(0)}.`,
      say`The matrix shows the problem as equations, as a first tableau would. Its first row defines the objective
        ${col(form.objectiveColumn)}. Every other row has a slack variable, here called its logical.`,
      say`Never mind the underlines and the names of the stages for now. The next lessons explain them.`,
    ],
    before: {
      at: run.stop(1, 'btran-1', 0),
      panels: ['matrix'],
      look: say`Each frame is a block: rows that mention the variables of one plant and of no other.`,
      frames: blocks.map((i) => inMatrix('a', rowsOf(form, i), columnsOf(run, i))),
    },
    question: {
      ask: say`Which of these rows stops the plants from planning separately?`,
      options: ['a2', 'steel', 'b1'].map((name) => {
        const r = run.row(name);
        const owner = form.rowBlock[r];
        return option(
          say`${row(r)}`,
          owner === COMMON,
          say`Only ${block(owner)} has entries in ${row(r)}, so that plant can see to it alone.`,
        );
      }),
    },
    explanation: [
      say`Both plants draw on ${list(common.slice(1), row)}. These are the common rows, and we count the objective
        among them. Blocks along the diagonal with a few common rows on top make a block-angular problem.`,
    ],
    after: {
      look: say`The common rows run across all blocks.`,
      frames: [inMatrix('a', common, [...form.columnNames.keys()])],
    },
  };
}

function eachAlone(run: Recording): Script {
  const solved = run.blocksSolved;
  const [north, south] = run.blocks;
  const total = objectiveAt(solved);
  const first = exact(run.summaries.findLast(({ context }) => context.block === north)?.objective);
  const order = compare(exact(run.optimum.objective), total);
  return {
    text: [
      say`Forget the common rows for a moment. The problem falls apart into one small problem for each plant, and
        each is small enough to draw.`,
      say`Left to itself, ${block(north)} can earn ${first} and ${block(south)} can earn ${sub(total, first)}. That
        makes ${total}.`,
    ],
    before: {
      at: run.stop(1, 'btran-1', 0),
      panels: ['polygons'],
      look: say`Each polygon holds the plans that one plant’s own rows allow. Both plants start by making nothing.`,
      frames: [],
    },
    question: {
      ask: say`What does that tell you about the firm’s best profit, with the common rows back in force?`,
      options: [
        option(
          say`It is at least ${total}.`,
          order >= 0,
          say`Putting rows back can only rule plans out. It never adds one.`,
        ),
        option(
          say`It is exactly ${total}.`,
          order === 0,
          say`Only if the plants’ favourite plans happen to fit the common rows, and nothing has checked that.`,
        ),
        option(say`It is at most ${total}.`, order <= 0, say`Compare it with the optimum.`),
      ],
    },
    explanation: [
      say`More rows can only take plans away, so ${total} is a ceiling. It was cheap to find: ${solved.pivot} pivots,
        each inside one block. Most of the methods in these lessons start this way.`,
    ],
    after: {
      at: solved,
      look: say`Each plant has walked to its own best corner. The small numbers count the pivots.`,
    },
  };
}

function theClash(run: Recording): Script {
  const at = run.stop(run.blocksSolved.pivot + 1, 'btran-1');
  const { form } = run;
  const steel = run.row('steel');
  const slack = valueAt(at, form.logical[steel]);
  const stock = form.rhs[steel];
  const products = run.blocks.flatMap((i) => run.variablesOf(i));
  const short = rowsOf(form, COMMON)
    .map((r) => form.logical[r])
    .filter((j) => sign(valueAt(at, j)) < 0);
  return {
    text: [
      say`The plants now want ${valuesOf(at.stage.state, products, products.length)}. Nobody has asked whether there
        is enough ${row(steel)} for that.`,
    ],
    before: {
      at,
      panels: ['matrix'],
      look: say`The upper frame has the ${row(steel)} that a unit of each product takes. The lower one has the amounts made.`,
      frames: [inMatrix('x', products), inMatrix('a', steel, products)],
    },
    question: {
      ask: say`The firm has ${stock} units of ${row(steel)}. How many would these plans use?`,
      answer: sub(stock, slack),
      hint: say`Multiply each amount by the entry above it in the ${row(steel)} row, and add up.`,
      slips: [
        { value: neg(slack), why: say`That is how many are missing. How many are used in all?` },
        {
          value: add(stock, slack),
          why: say`A negative slack means that more is used than there is, not less.`,
        },
      ],
    },
    explanation: [
      say`They would use ${sub(stock, slack)}, which is ${neg(slack)} too many. So the row’s logical is negative. This is
        a basis like any other, only not a feasible one, and Phase 1 can start from it.`,
    ],
    after: {
      look: say`Both common resources are overdrawn: ${valuesOf(at.stage.state, short)}.`,
      frames: short.map((j) => inMatrix('x', j)),
    },
  };
}

function thePrices(run: Recording): Script {
  const { at, objective, prices } = run.optimum;
  const shared = rowsOf(run.form, COMMON).slice(1);
  const [north] = run.blocks;
  const product = run.column('x2');
  const scarce = shared.filter((r) => sign(exact(entry(prices, r))) > 0);
  return {
    text: [
      say`After ${run.summaries.length - run.blocksSolved.pivot} more pivots the plants have made room for each other.
        The best profit is ${objective}, under the ceiling of ${objectiveAt(run.blocksSolved)}.`,
      say`Every row also has a price: what one more unit on its right-hand side would add to the profit. You may know
        the prices Π as dual values, or as shadow prices.`,
    ],
    before: {
      at,
      panels: ['matrix'],
      look: say`The prices stand at the right edge of the matrix.`,
      frames: [inMatrix('pi', allRows(run))],
    },
    question: {
      ask: say`Which would the firm pay to have more of?`,
      options: shared.map((r) =>
        option(
          say`${row(r)}`,
          scarce.includes(r),
          say`The price of ${row(r)} is ${entry(prices, r)}: ${valueAt(at, run.form.logical[r])} units are left over
            already.`,
        ),
      ),
    },
    explanation: [
      say`A unit of ${row(scarce[0])} is worth ${entry(prices, scarce[0])}. Charged that much for it, neither plant can do better than
        its present plan. So the common rows’ prices, Π₀, are all that a block needs in order to test its plan.`,
      say`But prices alone do not give the plan. At this price ${col(product)} just breaks even, and ${block(north)} would as gladly
        make any amount from 0 to ${run.form.rhs[run.row('a1')]}. It takes the ${row(scarce[0])} row itself to say ${valueAt(at, product)}.`,
    ],
    after: { look: say`The prices of the shared resources.`, frames: [inMatrix('pi', shared)] },
  };
}

function theSaving(run: Recording): Script {
  const { at } = run.optimum;
  const { blockInverses, workingInverse } = inspected(at);
  const { keys, workingRows, workingColumns } = at.stage.state;
  const orders = [workingInverse, ...blockInverses].map(({ length }) => length);
  const [m, m0, mi] = [run.form.rowNames.length, ...orders];
  const entries = orders.reduce((sum, order) => sum + order * order, 0);
  return {
    text: [
      say`A tableau ignores the blocks. It works with the inverse of the whole basis, here ${squared(m)}, or ${m * m}
        entries. The blank parts of the matrix do not stay blank in it.`,
      say`The General Block-angular Basis Factorization, GBBF, inverts small matrices instead: a ${squared(mi)} one
        for each of the ${run.blocks.length} blocks, and a ${squared(m0)} one for the common rows.`,
    ],
    before: {
      at,
      panels: ['tableau'],
      look: say`The ordinary tableau of the optimal basis. Rows of one plant have picked up entries under the other’s columns.`,
      frames: [],
    },
    question: {
      ask: say`How many entries do those small inverses have together?`,
      answer: entries,
      hint: say`Square each order, then add. Count every block.`,
      slips: [{ value: m0 * m0 + mi * mi, why: say`Each block has an inverse of its own.` }],
    },
    explanation: [
      say`${entries} against ${m * m}, plus a thin matrix V that is never inverted. The gap widens fast. Each new plant
        adds just one more small inverse, while the full inverse widens and deepens at once. Better still, a pivot can leave most of the small ones unread.`,
    ],
    after: {
      stills: [{ kind: 'factors' }],
      look: say`The same basis as GBBF keeps it. Only the framed matrices are inverted.`,
      frames: [
        ...run.blocks.map((i) =>
          inFactors(
            'a',
            rowsOf(run.form, i),
            rowsOf(run.form, i).map((r) => keys[r]),
          ),
        ),
        inFactors('working', workingRows, workingColumns),
      ],
    },
  };
}

const on = { example: 'two-plants', strategies: ['cca'] } as const;

export const BLOCKS: Lesson = {
  title: 'Block-angular problems',
  summary: 'Plants that are almost independent, and why one big tableau wastes that.',
  pages: [
    { ...on, title: 'Almost separate', write: theShape },
    { ...on, title: 'Each block alone', write: eachAlone },
    { ...on, title: 'Not enough to go round', write: theClash },
    { ...on, title: 'What prices can tell', write: thePrices },
    { ...on, title: 'Small inverses', write: theSaving },
  ],
  practice: { label: 'Change this problem, and watch its blocks', place: { view: 'problem' } },
};
