import { isZero } from '../../../algebra/numeric.ts';
import { neg } from '../../../algebra/rational.ts';
import { counted } from '../../../formats/counts.ts';
import { COMMON } from '../../../problem/problem.ts';
import { entry, keyRows, rowsOf } from '../../moment/look-ups.ts';
import { block, col, list, row, say } from '../../prose/prose.ts';
import type { Lesson, Script } from '../lesson.ts';
import type { Recording } from '../recording.ts';
import { factor, flowSheet, inMatrix, polygon } from '../targets.ts';
import { allColumns, allRows, caseOptions, objectiveAt, option, valueAt } from './writing.ts';

const EXAMPLE = 'three-bakeries';

function blocksFirst(run: Recording): Script {
  const solved = run.blocksSolved;
  const flour = run.row('flour');
  return {
    text: [
      say`The factors do not say which column should enter. That choice is a strategy, and a good one asks for as few inverses as
        it can. The Coupling Constraints Algorithm, CCA, is built that way.`,
      say`Here ${run.blocks.length} bakeries share one store of ${row(flour)}. CCA’s first step ignores the store and solves each
        bakery alone. Only a bakery’s own rows can stop a step, so no working column ever leaves.`,
    ],
    before: {
      at: run.stop(1, 'btran-1', 0),
      panels: ['matrix'],
      look: say`The row that is ignored for now. The Working Basis holds no column of a block.`,
      frames: [inMatrix('a', flour, allColumns(run))],
    },
    question: {
      ask: say`Which update case will the pivots of this first step take?`,
      options: caseOptions(
        run.summaries.slice(0, solved.pivot).map(({ updateCase }) => updateCase),
        [
          say`That needs a working column to leave, and the common rows are being ignored.`,
          say`Think of what is in V.`,
          say`That needs a nonzero in V. With no block’s column in the Working Basis, V is all zeros.`,
        ],
      ),
    },
    explanation: [
      say`All ${solved.pivot} are Case 2. Now every block is feasible, and CCA’s ratio tests will keep it so, which means that BTRAN 1 is
        never needed. The profit is ${objectiveAt(solved)}, but ${neg(valueAt(solved, run.form.logical[flour]))} units of ${row(flour)} are
        missing.`,
    ],
    after: {
      at: run.stop(solved.pivot + 1, 'btran-1'),
      panels: ['flow'],
      look: say`The steps of CCA, of which the first is done.`,
      frames: [flowSheet('strategy-steps')],
    },
  };
}

function goodEnough(run: Recording): Script {
  const pivot = run.blocksSolved.pivot + 1;
  const third = run.stop(pivot, 'btran-3');
  const pricing = run.stop(pivot, 'pricing');
  const [i] = third.stage.blocks;
  const { entering } = run.summaries[pivot - 1];
  const { choices = [], attractive, priced } = pricing.stage;
  const passed = choices.filter((j) => !attractive.includes(j));
  const atOnce = pricing.stages[pricing.index + 1].id === 'ftran-1';
  const others = run.blocks.filter((other) => other !== i);
  return {
    text: [
      say`The second step brings the common rows back: Phase 1 to remove the shortage, then Phase 2 for profit.`,
      say`The textbook rule prices every column and takes the best. That needs every block’s prices, and so every block’s inverse.
        CCA has so far found the prices of ${block(i)} only.`,
    ],
    before: {
      at: third,
      panels: ['matrix'],
      look: say`The prices of ${block(i)}. Those of ${list(others, block)} are blank.`,
      frames: [inMatrix('pi', rowsOf(run.form, i))],
    },
    question: {
      ask: say`Suppose that a column of ${block(i)} turns out to help. Must the other blocks be priced before it may enter?`,
      options: [
        option(
          say`Yes: only the best column may enter.`,
          !atOnce,
          say`The best reduced cost is only a rule of thumb. What does the simplex method really need of an entering column?`,
        ),
        option(say`No: any column that helps will do.`, atOnce, say`See what the run does next.`),
      ],
    },
    explanation: [
      say`A unit of ${col(entering)} changes the shortage by ${entry(priced, entering)}, so it enters at once. ${list(passed, col)} would have
        helped too, but CCA never finds that out. Pricing one block at a time like this is Partial Block Pricing.`,
    ],
    after: {
      at: pricing,
      look: say`The only reduced costs that were computed. Reveal, in the View menu, shows the rest in grey.`,
      frames: [inMatrix('d', [...priced.keys()])],
    },
  };
}

function takingTurns(run: Recording): Script {
  const pivot = run.blocksSolved.pivot + 3;
  const supplier = (p: number): number => run.form.columnBlock[run.summaries[p - 1].entering];
  const first = run.stop(pivot, 'btran-3', 0);
  const [next] = first.stage.blocks;
  const feasible = run.stop(pivot - 1, 'update');
  return {
    text: [
      say`No block should be neglected, so they take turns. Each pricing starts where the one before left off. A block with nothing to offer
        passes the turn on.`,
      say`${block(supplier(pivot - 2))} supplied pivot ${pivot - 2}, and ${block(supplier(pivot - 1))} pivot ${pivot - 1}. The shortage is gone, at a
        profit of ${objectiveAt(feasible)}, and Phase 2 carries on with the same turns.`,
    ],
    before: {
      at: feasible,
      panels: ['polygons'],
      look: say`These two have cut back. Every point is still inside its polygon.`,
      frames: [pivot - 2, pivot - 1].map((p) => polygon(supplier(p))),
    },
    question: {
      ask: say`Which block’s inverse does the next BTRAN read first?`,
      options: [
        ...run.blocks.map((i) =>
          option(
            say`${block(i)}`,
            first.stage.blocks.join() === String(i),
            say`${block(i)} has had its turn in this round.`,
          ),
        ),
      ],
    },
    explanation: [
      say`It is the turn of ${block(next)}. As it happens, that block has nothing to offer, so the turn moves on until ${block(supplier(pivot))} offers ${col(run.summaries[pivot - 1].entering)}. Pricing stops at the first offer, however many blocks are still waiting.`,
    ],
    after: {
      at: first,
      panels: ['factors', 'stage'],
      look: say`One block has turned into its inverse, and is read. Step on, to watch the turn pass.`,
      frames: [factor('blocks')],
    },
  };
}

function theLastRound(run: Recording): Script {
  const last = run.stop(run.summaries.length, 'update');
  const read = run.all('end', 'btran-3').flatMap(({ stage }) => stage.work.blocksRead);
  const spare = run
    .all('end', 'pricing')
    .filter(({ stage }) => stage.group === COMMON)
    .flatMap(({ stage }) => [...stage.priced.keys()]);
  return {
    text: [
      say`After pivot ${last.pivot} the profit is ${objectiveAt(last)}. This is in fact the optimum, but the method does not know that yet.`,
    ],
    before: {
      at: last,
      panels: ['matrix'],
      look: say`The basis has changed, so no price and no reduced cost is known.`,
      frames: [],
    },
    question: {
      ask: say`How many block inverses must BTRAN read before CCA can stop?`,
      answer: read.length,
      hint: say`A basis is optimal when no column at all attracts. Which blocks can be left unpriced?`,
    },
    explanation: [
      say`All ${read.length}. It takes a full round without an offer to prove the optimum, and ${list(spare, col)}, which is in no block, gets a turn
        too. Partial Block Pricing saves the most early on, when nearly every block has something to offer.`,
    ],
    after: {
      at: run.stop('end', 'pricing'),
      look: say`At last every price is known, and no reduced cost is positive.`,
      frames: [inMatrix('pi', allRows(run)), inMatrix('d', allColumns(run))],
    },
  };
}

function theBill(cca: Recording, primal: Recording): Script {
  const [ours, theirs] = [cca.summaries.length, primal.summaries.length];
  const full = primal.stop(1, 'btran-3').stage.work.blocksRead.length;
  return {
    text: [
      say`Is it worth it? On the left is CCA. On the right, as “Primal”, is the textbook rule on the same factors: it starts from nothing and prices all columns
        at every pivot.`,
      say`Each of its BTRANs reads ${counted(full, 'block inverse')}, where CCA stops reading at the first offer.`,
    ],
    before: {
      at: cca.stop(1, 'btran-3'),
      panels: ['polygons'],
      look: say`Both start with every bakery idle.`,
      frames: [],
    },
    question: {
      ask: say`Cheaper pivots, then. But which of the two do you expect to need fewer of them here?`,
      options: [
        option(
          say`CCA`,
          ours < theirs,
          say`CCA first overshoots, and then takes the first column that helps, without looking for a better one.`,
        ),
        option(say`The textbook rule`, theirs < ours, say`It looks further, but that does not pay here.`),
        option(
          say`They must need the same number.`,
          ours === theirs,
          say`They must reach the same optimum, but they choose different columns on the way.`,
        ),
      ],
    },
    explanation: [
      say`The textbook rule takes ${theirs} pivots and CCA takes ${ours}. On a problem this small, CCA loses. It is a bet on size: a full pricing costs more
        with every block that is added, while CCA’s can stop at the first block.`,
    ],
    after: {
      at: cca.optimum.at,
      panels: ['chart', 'scoreboard'],
      look: say`The scoreboard, at the foot, counts the work that each really did.`,
      frames: [],
    },
  };
}

function keptSmall(run: Recording): Script {
  const { at } = run.optimum;
  const { state } = at.stage;
  const etas = run.moments.flatMap(({ stage }) =>
    stage.id === 'update' && stage.blockEta && stage.row !== null ? run.form.rowBlock[stage.row] : [],
  );
  const most = Math.max(...run.blocks.map((i) => etas.filter((each) => each === i).length));
  const inV = state.stored.flatMap((column) => keyRows(state).filter((r) => !isZero(column.get(r)))).length;
  return {
    text: [
      say`An inverse wears as its etas pile up, and must be made afresh. But a pivot adds one eta at most to the blocks: these
        ${run.summaries.length} pivots gave no block more than ${most}. So blocks need no more inversions in all than one large basis, and each is far smaller (§3.3).`,
      say`As for storage, V is the one extra. It could be left out, since the block inverses can make it from the working columns.`,
    ],
    before: {
      at,
      panels: [],
      stills: [{ kind: 'factors' }],
      look: say`All of V at the optimum: ${counted(inV, 'nonzero')}.`,
      frames: [factor('v')],
    },
    question: {
      ask: say`With no V stored, what more would a pivot of CCA have to read?`,
      options: [
        option(say`Nothing`, false, say`The ratio test must know how the keys follow the working columns.`),
        option(
          say`Block inverses, in BTRAN 1`,
          run.summaries.some(({ btran1AtWork }) => btran1AtWork),
          say`CCA keeps the blocks feasible, so that stage never uses V.`,
        ),
        option(say`Block inverses, in FTRAN 3`, true, say`Which stage uses V?`),
      ],
    },
    explanation: [
      say`It would need the inverse of each block that has a working column. So Winkler’s report stores V (§3.6). That is cheap: a block’s working
        column has nonzeros in its own block alone, and FTRAN 1 has already made them.`,
    ],
    after: {},
  };
}

function asItGrows(cca: Recording): Script {
  const { at } = cca.optimum;
  return {
    text: [
      say`Now for the bet. Take random problems with blocks of this size and as many common rows, and keep adding blocks.`,
      say`The rival is the plain simplex method: one sparse LU of the whole basis, and every column priced. Every operation is counted.`,
    ],
    before: {
      at,
      panels: ['chart', 'scoreboard'],
      look: say`With ${cca.blocks.length} blocks, CCA lost.`,
      frames: [],
    },
    question: {
      ask: say`With ten times the blocks, what happens to the work of one of CCA’s pivots?`,
      options: [
        option(
          say`It grows tenfold, or more.`,
          false,
          say`Go through the stages. Which of them visits every block, while blocks still have offers?`,
        ),
        option(say`It grows far less than that.`, true, say`See the chart.`),
      ],
    },
    explanation: [
      say`A pivot reads Bw⁻¹, V and the few blocks that it prices, so its work only creeps up. The plain method’s keeps pace with the problem. CCA takes more pivots, and still
        wins as the blocks multiply.`,
      say`Be fair to the plain method, though. At size most of its work is pricing, and it could price in parts too. The factors’ own gain is that a part’s prices
        cost only that block’s inverse.`,
    ],
    after: {
      panels: ['growth'],
      look: say`The dashed line is the plain method. “Primal” is its pricing on the three factors.`,
      frames: [],
    },
  };
}

const on = { example: EXAMPLE, strategies: ['cca'] } as const;

export const CCA: Lesson = {
  title: 'CCA and Partial Block Pricing',
  summary: 'A strategy that makes the most of the factors: blocks first, then one block at a time.',
  pages: [
    { ...on, title: 'Blocks first', write: blocksFirst },
    { ...on, title: 'Good enough to enter', write: goodEnough },
    { ...on, title: 'Taking turns', write: takingTurns },
    { ...on, title: 'Knowing when to stop', write: theLastRound },
    { ...on, strategies: ['cca', 'primal'], title: 'What it costs', write: theBill },
    { ...on, title: 'Inversions and storage', write: keptSmall },
    { ...on, strategies: ['cca', 'primal'], title: 'As it grows', write: asItGrows },
  ],
  practice: {
    label: 'Your turn: choose the entering columns, and beat CCA',
    place: { view: 'step', source: { kind: 'example', id: EXAMPLE }, turn: 'choose' },
  },
};
