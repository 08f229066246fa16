import { neg } from '../../../algebra/rational.ts';
import { entry, gather, keyRowOf, keyRows, rowsOf, vRow } from '../../moment/look-ups.ts';
import { columnVector, matrix, rowVector, tex } from '../../prose/maths.ts';
import { block, col, list, row, say } from '../../prose/prose.ts';
import type { Lesson, Script } from '../lesson.ts';
import { exact, type Recording } from '../recording.ts';
import { factor, inFactors, inMatrix, inTableau } from '../targets.ts';
import { allRows, candidateOf, inspected, option } from './writing.ts';

/** The pivot whose BTRAN the lesson before went through. */
const PIVOT = 9;

function firstStage(run: Recording): Script {
  const first = run.stop(PIVOT, 'ftran-1');
  const { entering, dHat, state, work } = first.stage;
  const own = run.form.columnBlock[entering];
  const r = rowsOf(run.form, own).find((each) => dHat.has(each)) ?? -1;

  return {
    text: [
      say`${col(entering)} is to enter. For the ratio test we need its column of the tableau, and there is no tableau. FTRAN
        makes that one column. It takes the problem’s own column a_q forward through the three factors.`,
      say`The first stage asks how the keys must give way, if the working columns stand still.`,
    ],
    formula: { lines: [tex`\hat d = B_N^{-1}\,a_q`], symbols: ['entering', 'd-hat'] },
    before: {
      at: run.stop(PIVOT, 'pricing'),
      panels: ['matrix'],
      look: say`The column of ${col(entering)}. See in which rows it has entries.`,
      frames: [inMatrix('a', allRows(run), entering)],
    },
    question: {
      ask: say`${col(entering)} uses ${row(run.row('steel'))}, as both plants do. Which inverses does this stage need?`,
      options: [
        option(
          say`Those of both blocks`,
          work.blocksRead.length === run.blocks.length,
          say`Keys give way only to keep their own block’s rows true. The common rows are left out of balance for now.`,
        ),
        option(
          say`That of its own block, and $B_w^{−1}$`,
          false,
          say`The working columns stand still in this stage. Their turn is next.`,
        ),
        option(
          say`Only that of its own block`,
          work.blocksRead.join() === String(own),
          say`See in which rows the column has entries.`,
        ),
      ],
    },
    explanation: [
      say`A block’s column needs its own block’s inverse and no other. Here the key ${col(state.keys[r])} gives way by
        ${entry(dHat, r)}. In the common rows, d̂ holds the net effect, just as a column of Bw does.`,
    ],
    after: {
      at: first,
      panels: ['factors', 'stage'],
      look: say`This is d̂. The block that is read has turned into its inverse, drawn transposed.`,
      frames: [inFactors('d-hat', allRows(run))],
    },
  };
}

function secondStage(run: Recording): Script {
  const first = run.stop(PIVOT, 'ftran-1');
  const second = run.stop(PIVOT, 'ftran-2');
  const { dHat, state, entering } = first.stage;
  const { workingRows, workingColumns } = state;
  const asked = run.column('s_a1');
  const rate = exact(entry(second.stage.dBar, workingColumns.indexOf(asked)));
  return {
    text: [
      say`The blocks’ rows hold again, but the common rows are now out of balance. The working columns have to make up for
        that, and Bw⁻¹ says by how much. The result has an entry each for ${list(workingColumns, col)}, in that order.`,
    ],
    formula: {
      lines: [
        tex`\bar d_W = B_w^{-1}\,\hat d_W`,
        tex`= ${matrix(inspected(first).workingInverse)}${columnVector(gather(dHat, workingRows))}`,
      ],
      symbols: ['d-bar', 'working-rows'],
    },
    before: {
      at: first,
      panels: ['factors'],
      look: say`The part of d̂ in the common rows: what is out of balance.`,
      frames: [inFactors('d-hat', workingRows)],
    },
    question: {
      ask: say`What is the entry for ${col(asked)}?`,
      answer: rate,
      hint: say`Multiply the second row of the matrix into the column.`,
      slips: [{ value: neg(rate), why: say`Right size. Check the sign of the entry in the matrix.` }],
    },
    explanation: [
      say`A tableau column says how far each basic variable falls, so ${rate} means that ${col(asked)} rises by ${neg(rate)} for each unit of
        ${col(entering)}. The working columns are now done, and only the keys remain.`,
    ],
    after: {
      at: second,
      panels: ['factors', 'stage'],
      look: say`The working columns’ entries of d̄.`,
      frames: [inFactors('d-bar', workingColumns)],
    },
  };
}

function thirdStage(run: Recording): Script {
  const { dHat, entering } = run.stop(PIVOT, 'ftran-1').stage;
  const second = run.stop(PIVOT, 'ftran-2');
  const third = run.stop(PIVOT, 'ftran-3');
  const { state, dBar } = second.stage;
  const key = run.column('x2');
  const r = keyRowOf(state, key) ?? -1;
  const [home, mover] = [run.form.rowBlock[r], run.column('s_a1')];
  const rate = exact(entry(third.stage.updated, key));
  return {
    text: [
      say`The working columns have moved, and one of them, ${col(mover)}, belongs to ${block(home)}. So that block’s keys must
        give way after all. V already knows by how much. For the key ${col(key)}:`,
    ],
    formula: {
      lines: [
        tex`\bar d_S = \hat d_S - V\,\bar d_W`,
        tex`${entry(dHat, r)} - ${rowVector(vRow(state, r))}${columnVector(gather(dBar, [...state.workingColumns.keys()]))}`,
      ],
      symbols: ['key-rows', 'v'],
    },
    before: {
      at: second,
      panels: ['factors'],
      look: say`The row of V for ${col(key)}.`,
      frames: [inFactors('v', r, state.workingColumns)],
    },
    question: {
      ask: say`What is the entry of ${col(key)} in d̄?`,
      answer: rate,
      hint: say`Multiply the row into the column, and subtract the result from the number in front.`,
      slips: [
        { value: neg(rate), why: say`That is the product. It still has to be subtracted.` },
        { value: entry(dHat, r), why: say`That was its entry in d̂, before ${col(mover)} moved.` },
      ],
    },
    explanation: [
      say`${col(key)} falls by ${rate} for each unit of ${col(entering)}. A change in one plant has reached the other, through the
        ${row(run.row('steel'))} that they share, and yet the inverse of ${block(home)} was not read. That is what V is kept for.`,
    ],
    after: {
      at: third,
      panels: ['factors', 'stage'],
      look: say`The keys’ entries complete d̄.`,
      frames: [
        inFactors(
          'd-bar',
          keyRows(state).map((each) => state.keys[each]),
        ),
      ],
    },
  };
}

function sameAsTableau(run: Recording): Script {
  const third = run.stop(PIVOT, 'ftran-3');
  const ratio = run.stop(PIVOT, 'ratio');
  const { entering, ties, length } = ratio.stage;
  const basic = [...third.stage.updated.keys()];
  return {
    text: [
      say`Here is the ordinary tableau of the same basis, for comparison. The method never builds it. But the column that FTRAN
        has just made is exactly its column under ${col(entering)}.`,
      say`From here on, the ratio test is the one that you know.`,
    ],
    before: {
      at: third,
      panels: ['tableau'],
      look: say`The column d̄. Each row’s basic variable is named at the left, and its value is at the right.`,
      frames: [inTableau(basic, entering)],
    },
    question: {
      ask: say`Which variable leaves the basis?`,
      options: ['s_a1', 'x2', 's_b1'].map((name) => {
        const j = run.column(name);
        const { value, rate, ratio: own } = candidateOf(ratio, j);
        return option(
          say`${col(j)}`,
          ties.includes(j),
          own === null
            ? say`Its entry is ${neg(rate)}, so ${col(j)} rises and never reaches zero.`
            : say`${col(j)} is ${value} and falls by ${neg(rate)} a unit, so it lasts until ${own}. Another runs out sooner.`,
        );
      }),
    },
    explanation: [
      say`${list(ties, col)} reaches zero first, at a step of ${exact(length)}. The factors change how the numbers are found,
        and never what they are. Given the same entering column, GBBF makes the same pivot as the tableau.`,
    ],
    after: {
      at: ratio,
      panels: ['tableau', 'stage'],
      look: say`The pivot element.`,
      frames: [inTableau(ties, entering)],
    },
  };
}

function noBlock(run: Recording): Script {
  const first = run.stop(7, 'ftran-1');
  const { entering, work } = first.stage;
  const r = run.form.logical.indexOf(entering);
  const { leaving } = run.summaries[first.pivot - 1];
  return {
    text: [
      say`One more column, from earlier in the run. At pivot ${first.pivot} the entering variable is ${col(entering)}, the logical
        of the common row ${row(r)}. It belongs to no block.`,
    ],
    before: {
      at: run.stop(first.pivot, 'pricing'),
      panels: ['matrix'],
      look: say`The column of ${col(entering)}.`,
      frames: [inMatrix('a', allRows(run), entering)],
    },
    question: {
      ask: say`How many block inverses does its FTRAN read?`,
      answer: work.blocksRead.length,
      hint: say`An inverse is read only for a block in whose rows the column has an entry.`,
      slips: [
        {
          value: run.blocks.length,
          why: say`Keys may well move, but V tells us that, without any block’s inverse.`,
        },
      ],
    },
    explanation: [
      say`No key has anything to give way to, so d̂ is a_q itself. Keys such as ${col(leaving)} do move in
        this pivot, but V sees to that. So FTRAN costs one block’s inverse at most, then Bw⁻¹, then V.
        The number of blocks does not come into it.`,
    ],
    after: {
      at: first,
      panels: ['factors', 'stage'],
      look: say`No key is marked as read, and d̂ is a copy of the column beside it.`,
      frames: [factor('blocks')],
    },
  };
}

const on = { example: 'two-plants', strategies: ['cca'] } as const;

export const FTRAN: Lesson = {
  title: 'FTRAN',
  summary: 'Making one column of the tableau, with one block’s inverse at most.',
  pages: [
    { ...on, title: 'The keys give way', write: firstStage },
    { ...on, title: 'The common rows balance', write: secondStage },
    { ...on, title: 'The keys follow', write: thirdStage },
    { ...on, title: 'The tableau’s own column', write: sameAsTableau },
    { ...on, title: 'A column of no block', write: noBlock },
  ],
  practice: {
    label: 'Your turn: predict columns and leaving variables',
    place: { view: 'step', turn: 'predict', ask: ['column', 'leaving'] },
  },
};
