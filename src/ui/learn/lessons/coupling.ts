import { neg, sub } from '../../../algebra/rational.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import { entry, keyRowOf, rowsOf } from '../../moment/look-ups.ts';
import { squared } from '../../narration/wording.ts';
import { block, col, list, row, say } from '../../prose/prose.ts';
import type { Lesson, Script } from '../lesson.ts';
import { exact, type Recording } from '../recording.ts';
import { flowSheet, inFactors, inMatrix } from '../targets.ts';
import { allColumns, allRows, earnings, objectiveAt, option, valueAt } from './writing.ts';

const overtime = ({ form }: Recording): number => form.columnBlock.indexOf(COUPLING);

function acrossBlocks(run: Recording): Script {
  const y = overtime(run);
  const pivot = run.summaries.findIndex(({ entering }) => entering === y) + 1;
  const { blocksRead } = run.stop(pivot, 'ftran-1').stage.work;
  const solved = run.blocksSolved;
  return {
    text: [
      say`Blocks can be tied by a column as well as by a row. These plants can buy overtime, ${col(y)}. It is bought once, and adds capacity at both.
        That makes it a coupling column. All the columns that you have met so far, with entries in one block at most, are called Type A.`,
    ],
    before: {
      at: run.stop(1, 'btran-1', 0),
      panels: ['matrix'],
      look: say`The column of ${col(y)}.`,
      frames: [inMatrix('a', allRows(run), y)],
    },
    question: {
      ask: say`How many block inverses would FTRAN read for ${col(y)}?`,
      answer: blocksRead.length,
      hint: say`It reads the inverse of each block in whose rows the column has an entry.`,
    },
    explanation: [
      say`Those of ${list(blocksRead, block)}, and pricing ${col(y)} needs them all too. Coupling columns are dear, so the General Algorithm leaves them alone for
        as long as it can. With ${col(y)} held at ${valueAt(solved, y)} the blocks come apart, and CCA reaches a profit of ${objectiveAt(solved)}.`,
    ],
    after: {
      at: solved,
      look: say`The best plan without overtime.`,
      frames: [inMatrix('x', allColumns(run))],
    },
  };
}

function worthIt(run: Recording): Script {
  const y = overtime(run);
  const pivot = run.summaries.findIndex(({ entering }) => entering === y) + 1;
  const third = run.stop(pivot, 'btran-3');
  const gain = exact(entry(run.stop(pivot, 'pricing').stage.priced, y));
  const update = run.stop(pivot, 'update');
  const rows = allRows(run).filter((r) => r > 0 && run.coefficient(r, y).n !== 0n);
  const cost = neg(earnings(run, y));
  return {
    text: [
      say`No block has anything more to offer, so ${col(y)} is set free. It gets a turn of its own in the pricing, after the blocks. This is called the General
        Strategy.`,
      say`A unit of ${col(y)} costs ${cost}, and adds one unit of capacity to each of ${list(rows, row)}.`,
    ],
    before: {
      at: third,
      panels: ['matrix'],
      look: say`The prices of those rows. This time every block’s prices were needed.`,
      frames: rows.map((r) => inMatrix('pi', r)),
    },
    question: {
      ask: say`What is the reduced cost of ${col(y)}: the gain in profit for each unit?`,
      answer: gain,
      hint: say`Add up what the extra capacity is worth, at the rows’ prices, and subtract the cost.`,
      slips: [
        {
          value: sub(gain, earnings(run, y)),
          why: say`That is what the capacity is worth. The overtime still has to be paid for.`,
        },
        { value: neg(gain), why: say`Right size, wrong sign: the capacity is worth more than it costs.` },
      ],
    },
    explanation: [
      say`It gains ${gain} a unit, so it enters, and the profit rises to ${objectiveAt(update)}. A coupling column can never be a key, since it fits in no
        block’s square. It has to live in the Working Basis.`,
    ],
    after: {
      at: update,
      panels: ['factors'],
      look: say`Its column of V has nonzeros in both blocks.`,
      frames: [inFactors('v', allRows(run), y)],
    },
  };
}

/** The first pivot in which the Working Basis grows. */
function growth(run: Recording) {
  const pivot = run.summaries.findIndex(({ updateCase }) => updateCase === 'grow') + 1;
  const ratio = run.stop(pivot, 'ratio');
  const [grow, replace, shrink] = run.all(pivot, 'update');
  const { entering, leaving } = grow.stage;
  const r = keyRowOf(ratio.stage.state, leaving) ?? -1;
  return { ratio, grow, replace, shrink, entering, leaving, r, home: run.form.rowBlock[r] };
}

function growing(run: Recording): Script {
  const y = overtime(run);
  const { ratio, grow, leaving, r, home } = growth(run);
  const { move, state } = grow.stage;
  return {
    text: [
      say`In the next pivot the key ${col(leaving)} leaves ${block(home)}. Its row of V is not zero, so it has to move into the Working Basis first. In Case 3 we made
        room for it there by an exchange.`,
    ],
    before: {
      at: ratio,
      panels: ['factors'],
      look: say`The row of V for ${col(leaving)}. Its only nonzero is under ${col(y)}.`,
      frames: [inFactors('v', r, ratio.stage.state.workingColumns)],
    },
    question: {
      ask: say`What can be done?`,
      options: [
        option(
          say`Exchange ${col(leaving)} with ${col(y)}.`,
          move === 'exchange',
          say`That would make ${col(y)} a key, and it has entries in more than one block.`,
        ),
        option(
          say`Replace the key, as in Case 2.`,
          move === 'replace-block',
          say`That leaves Bw and V as they are, which is right only if the row of V is zero.`,
        ),
        option(say`Make the Working Basis larger.`, move === 'grow', say`There is a cheaper way.`),
      ],
    },
    explanation: [
      say`The Working Basis grows to ${squared(state.workingRows.length)}: ${col(leaving)} joins it, and brings row ${row(r)} along. Now it can leave as in Case 1. Its column also stays in B_N, only to keep the block’s square complete. Such a key, and its row, are called pseudobasic.`,
    ],
    after: {
      at: grow,
      panels: ['factors', 'stage'],
      look: say`Bw has one more row and one more column.`,
      frames: [inFactors('working', state.workingRows, state.workingColumns)],
    },
  };
}

function shrinking(run: Recording): Script {
  const { replace, shrink, entering, leaving, r, home } = growth(run);
  const { workingRows, workingColumns } = replace.stage.state;
  const after = shrink.stage.state;
  const common = rowsOf(run.form, COMMON).length;
  const coupling = after.workingColumns.filter((j) => run.form.columnBlock[j] === COUPLING).length;
  return {
    text: [
      say`${col(entering)} has replaced ${col(leaving)}. If the Working Basis only ever got larger, it would soon be the whole basis. So after each pivot the method
        looks for a working column that could be the key of a pseudobasic row.`,
    ],
    before: {
      at: replace,
      panels: ['factors'],
      look: say`The pseudobasic row ${row(r)}, in Bw.`,
      frames: [inFactors('working', r, workingColumns)],
    },
    question: {
      ask: say`Which working column can become the key of ${row(r)}?`,
      options: workingColumns.map((j) =>
        option(
          say`${col(j)}`,
          j === shrink.stage.arriving,
          run.form.columnBlock[j] === COUPLING
            ? say`It has a nonzero there, but a coupling column can never be a key.`
            : say`Its entry in that row is zero: it has nothing to do with ${block(home)}.`,
        ),
      ),
    },
    explanation: [
      say`${col(entering)} is Type A and has a nonzero there. It goes home to ${block(home)}, and the Working Basis shrinks from ${squared(workingRows.length)} to
        ${squared(after.workingRows.length)}.`,
      say`When it can shrink no further it is minimal. It then has at most one column for each common row and one for each basic coupling column: here
        ${common} + ${coupling}. That is Lemma 2.`,
    ],
    after: {
      at: shrink,
      panels: ['factors', 'stage'],
      look: say`Bw is small again.`,
      frames: [inFactors('working', after.workingRows, after.workingColumns)],
    },
  };
}

function whenStuck(run: Recording): Script {
  const y = overtime(run);
  const pivot = run.summaries.findIndex(({ entering }) => entering === y) + 1;
  const stuck = run.stop(pivot - 1, 'update');
  const { leaving } = run.summaries[pivot - 1];
  const freed = run.stop(pivot, 'update');
  const home = run.form.columnBlock[leaving];
  return {
    text: [
      say`The General Algorithm has three goals, in order: feasible blocks, feasible common rows, the best objective. It tries each with the coupling columns
        fixed.`,
      say`In this problem ${block(home)} has a rush order. With ${col(y)} fixed at ${valueAt(stuck, y)} it has done all that it can, and is still
        ${neg(valueAt(stuck, leaving))} short.`,
    ],
    before: {
      at: stuck,
      panels: ['matrix'],
      look: say`The shortage in ${block(home)}.`,
      frames: [inMatrix('x', leaving)],
    },
    question: {
      ask: say`A block is infeasible. What follows?`,
      options: [
        option(
          say`The whole problem is infeasible.`,
          !run.summaries.some(({ feasible }) => feasible),
          say`CCA could say so. But this block was solved for just one value of ${col(y)}.`,
        ),
        option(
          say`Free ${col(y)}, and try again.`,
          freed.stage.context.step === 'general-2',
          say`See what the run does next.`,
        ),
      ],
    },
    explanation: [
      say`${col(y)} rises to ${valueAt(freed, y)}, which mends the block. It is then fixed again at that value, so that the cheap pivots of CCA can resume. The same
        pattern serves the other two goals: fixed while that works, and free when it does not. Step on to see it reach ${run.optimum.objective}.`,
    ],
    after: {
      at: run.stop(pivot + 1, 'fix'),
      panels: ['flow'],
      look: say`The General Algorithm, with the path that this run has taken.`,
      frames: [flowSheet('strategy-steps')],
    },
  };
}

const on = { example: 'shared-overtime', strategies: ['general'] } as const;

export const COUPLING_COLUMNS: Lesson = {
  title: 'Coupling columns and the General Algorithm',
  summary: 'A variable that several blocks share, and a Working Basis that grows and shrinks.',
  pages: [
    { ...on, title: 'A column across the blocks', write: acrossBlocks },
    { ...on, title: 'Is overtime worth it?', write: worthIt },
    { ...on, title: 'No partner for a key', write: growing },
    { ...on, title: 'Tidying up', write: shrinking },
    { ...on, example: 'rush-order', title: 'When a block is stuck', write: whenStuck },
  ],
  practice: {
    label: 'Your turn: predict a run with a coupling column',
    place: { view: 'step', source: { kind: 'example', id: on.example }, turn: 'predict' },
  },
};
