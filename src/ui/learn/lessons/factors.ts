import { add, neg } from '../../../algebra/rational.ts';
import { COMMON } from '../../../problem/problem.ts';
import { keyRows, rowsOf } from '../../moment/look-ups.ts';
import { squared } from '../../narration/wording.ts';
import { linear, tex } from '../../prose/maths.ts';
import { block, col, list, row, say } from '../../prose/prose.ts';
import type { Lesson, Script } from '../lesson.ts';
import type { Recording } from '../recording.ts';
import { factor, inFactors, inMatrix } from '../targets.ts';
import { allColumns, allRows, option, storedAt } from './writing.ts';

const FACTORS_ALONE = [{ kind: 'factors' }] as const;

/** The first basis in which a block's column lives in the Working Basis, so that V is not zero. */
function scene(run: Recording) {
  const at = run.stop(6, 'btran-1');
  const { keys, workingColumns, workingRows } = at.stage.state;
  const guest = workingColumns.find((j) => run.form.columnBlock[j] !== COMMON) ?? -1;
  const home = run.form.columnBlock[guest];
  const rows = rowsOf(run.form, home);
  const keysOf = (i: number): number[] => rowsOf(run.form, i).map((r) => keys[r]);
  return {
    at,

    keys,
    workingColumns,
    workingRows,
    guest,
    home,
    rows,
    keysOf,
  };
}

function homes(run: Recording): Script {
  const { at, workingColumns, guest, home, keysOf } = scene(run);
  const m = run.form.rowNames.length;
  const keyCount = keyRows(at.stage.state).length;
  return {
    text: [
      say`Here is a basis from the middle of the run. As in any tableau, it has one basic variable for each row, counting
        ${col(run.form.objectiveColumn)} for the objective.`,
      say`GBBF gives each of them a home. Every row of a block takes one basic variable of that block as its
        key.${run.blocks.flatMap((i) => say` ${block(i)} has ${list(keysOf(i), col)}.`)}`,
    ],
    before: {
      at,
      panels: ['matrix'],
      look: say`The basic variables’ values are underlined, by where each lives.`,
      frames: [inMatrix('x', allColumns(run))],
    },
    question: {
      ask: say`There are ${m} rows. How many basic variables are left over, once the keys are chosen?`,
      answer: workingColumns.length,
      hint: say`There are as many basic variables as rows, and as many keys as rows in blocks.`,
      slips: [
        { value: keyCount, why: say`That is the number of keys. How many are not keys?` },
        {
          value: workingColumns.length - 1,
          why: say`Count ${col(run.form.objectiveColumn)} too. It is always basic.`,
        },
      ],
    },
    explanation: [
      say`One for each common row: ${list(workingColumns, col)}. These working columns make up the Working Basis. Note
        that ${col(guest)} is among them though it belongs to ${block(home)}: that block has more basic variables than rows.`,
    ],
    after: { look: say`A key has a double line, and a working column a heavy one.` },
  };
}

function firstFactor(run: Recording): Script {
  const { at, keysOf } = scene(run);
  const update = run.stop(at.pivot, 'update');
  const { leaving, entering, row: changed } = update.stage;
  const [north, south] = run.blocks;
  const touched = run.form.rowBlock[changed ?? 0];
  const square = (i: number) => inFactors('a', rowsOf(run.form, i), keysOf(i));
  return {
    text: [
      say`The whole basis B_T is kept as a product of three matrices. The first, B_N, is the keys’ columns, copied from the
        problem, with an identity standing in for the common rows.`,
      say`In the blocks’ rows it has only a small square $B_i$ for each block. The keys’ entries in the common rows are called A_i.`,
    ],
    before: {
      at,
      panels: [],
      stills: FACTORS_ALONE,
      look: say`The keys of ${block(north)} and of ${block(south)}, in their own rows. Never mind the right half for now.`,
      frames: run.blocks.map(square),
    },
    question: {
      ask: say`To find the keys’ values from a right-hand side, what has to be inverted?`,
      options: [
        option(
          say`All of $B_N$ at once`,
          false,
          say`Do the rows of ${block(north)} mention any key of ${block(south)}?`,
        ),
        option(say`Each square by itself`, true, say`Look at the frames.`),
        option(
          say`Each square, with the $A_i$ above it`,
          false,
          say`A block has as many rows as keys, so its own rows already settle them.`,
        ),
      ],
    },
    explanation: [
      say`A block’s rows settle its keys, and A_i then only has to be multiplied out. So the method keeps one small inverse,
        B_i⁻¹, for each block.`,
      say`When ${col(entering)} now replaces the key ${col(leaving)}, only the inverse of ${block(touched)} can change, even
        with a thousand other blocks.`,
    ],
    after: {
      at: update,
      panels: ['factors'],
      stills: [],
      look: say`Only the new key’s column was written. Here the square, and so its inverse, stays the same.`,
      frames: [inFactors('a', allRows(run), entering)],
    },
  };
}

function givingWay(run: Recording): Script {
  const { at, keys, guest, home, rows, keysOf, workingColumns } = scene(run);
  const moving = [...keysOf(home).sort((a, b) => a - b), guest];
  const [other, asked] = rows;
  const falls = storedAt(at, asked, guest);
  return {
    text: [
      say`What about the working columns? Take ${col(guest)}. It has an entry in a row of ${block(home)}, so it cannot
        move unless that block’s keys give way. With the nonbasic variables at zero, the block’s rows say:`,
    ],
    formula: {
      lines: rows.map(
        (r) => tex`${linear(moving.map((j) => [run.coefficient(r, j), col(j)]))} = ${run.form.rhs[r]}`,
      ),
      symbols: [],
    },
    before: {
      at,
      panels: ['matrix'],
      look: say`The rows of ${block(home)}.`,
      frames: [inMatrix('a', rows, moving)],
    },
    question: {
      ask: say`If ${col(guest)} rises by one and both equations still hold, by how much does ${col(keys[asked])} fall?`,
      answer: falls,
      hint: say`Subtract the first equation from the second, which gets rid of ${col(keys[other])}.`,
      slips: [
        {
          value: neg(falls),
          why: say`That is its change. A fall counts as positive here, as it does in a tableau.`,
        },
      ],
    },
    explanation: [
      say`${col(keys[asked])} falls by ${falls}, and ${col(keys[other])} rises by ${neg(storedAt(at, other, guest))}. You have
        just worked out a column of V, which records how far each key falls for one unit of each working column.`,
      say`The other block’s keys need not move, so most of V is zero.`,
    ],
    after: {
      stills: FACTORS_ALONE,
      look: say`This is V. Row ${row(other)} stands for its key ${col(keys[other])}, and row ${row(asked)} for ${col(keys[asked])}.
        Under ${col(guest)}, the rise has a minus.`,
      frames: [inFactors('v', keyRows(at.stage.state), workingColumns)],
    },
  };
}

function netEffect(run: Recording): Script {
  const { at, keys, guest, home, rows, keysOf, workingColumns, workingRows } = scene(run);
  const steel = run.row('steel');
  const [up, down] = rows;
  const net = storedAt(at, steel, guest);
  const [gained, freed] = rows.map((r) => run.coefficient(steel, keys[r]));
  return {
    text: [
      say`So one more unit of ${col(guest)} means ${storedAt(at, down, guest)} less of ${col(keys[down])} and
        ${neg(storedAt(at, up, guest))} more of ${col(keys[up])}. That settles the rows of ${block(home)}. But those keys also
        have entries in the common rows, which will notice.`,
    ],
    before: {
      at,
      panels: ['matrix'],
      look: say`The ${row(steel)} that one unit of each key takes.`,
      frames: [inMatrix('a', steel, keysOf(home))],
    },
    question: {
      ask: say`By how much does the use of ${row(steel)} change? Give a decrease as a negative number.`,
      answer: net,
      hint: say`Add what the extra ${col(keys[up])} takes, and subtract what the missing ${col(keys[down])} took.`,
      slips: [
        {
          value: neg(net),
          why: say`Right size, wrong sign: the product that is dropped takes more than the one that is added.`,
        },
        { value: add(gained, freed), why: say`The two keys move in opposite directions.` },
      ],
    },
    explanation: [
      say`${gained} − ${freed} = ${net}. That is an entry of Bw. Each of its columns is a working column’s net effect on the
        common rows, after the keys have given way. The blocks have been solved out of it, which is why it is so small.`,
    ],
    after: {
      stills: FACTORS_ALONE,
      look: say`This is Bw. Your number is in row ${row(steel)}, under ${col(guest)}.`,
      frames: [inFactors('working', workingRows, workingColumns)],
    },
  };
}

function itStaysSmall(run: Recording): Script {
  const { at, workingColumns } = scene(run);
  const end = run.optimum.at;
  const last = end.stage.state;
  const order = last.workingColumns.length;
  return {
    text: [
      say`That is the whole factorization. B_N takes care of each block, Bw of the common rows, and V of how the two
        affect each other. Padded to full size, as B̂w and V̂, they multiply out to B_T. The next lesson shows why.`,
      say`The Working Basis is ${squared(workingColumns.length)} now, with ${run.summaries.length - at.pivot + 1} pivots still
        to finish. More of the blocks’ variables may come to live in it.`,
    ],
    before: {
      at,
      panels: [],
      stills: FACTORS_ALONE,
      look: say`The keys of B_N, and Bw above V. Point at any entry to see where it comes from.`,
      frames: [factor('blocks'), factor('working'), factor('v')],
    },
    question: {
      ask: say`How many columns will the Working Basis have at the optimum?`,
      answer: order,
      hint: say`Every row of a block always has its key. How many rows does that leave?`,
    },
    explanation: [
      say`Still ${order}, now ${list(last.workingColumns, col)}. Variables come and go, but there is always one for each common
        row, however many blocks there are. Only a coupling column, which comes in a later lesson, calls for more.`,
    ],
    after: {
      at: end,
      look: say`Other columns, the same size.`,
      frames: [inFactors('working', last.workingRows, last.workingColumns)],
    },
  };
}

const on = { example: 'two-plants', strategies: ['cca'] } as const;

export const FACTORS: Lesson = {
  title: 'The three factors',
  summary: 'Keys, the Working Basis and V: one basis, kept as a product.',
  pages: [
    { ...on, title: 'A home for each basic variable', write: homes },
    { ...on, title: 'The keys’ factor', write: firstFactor },
    { ...on, title: 'How the keys give way', write: givingWay },
    { ...on, title: 'What is left for the common rows', write: netEffect },
    { ...on, title: 'It stays small', write: itStaysSmall },
  ],
  practice: { label: 'Watch the factors through a whole run', place: { view: 'step' } },
};
