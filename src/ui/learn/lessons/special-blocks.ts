import { neg } from '../../../algebra/rational.ts';
import { entry, keyRowOf, rowsOf } from '../../moment/look-ups.ts';
import { squared } from '../../narration/wording.ts';
import { block, col, list, row, say } from '../../prose/prose.ts';
import type { Lesson, Script } from '../lesson.ts';
import { exact, type Recording } from '../recording.ts';
import { factor, inFactors, inMatrix } from '../targets.ts';
import { earnings, storedAt, yourTurn } from './writing.ts';

function aSetsKey(run: Recording): Script {
  const key = run.stop(1, 'key');
  const last = run.stop(run.blocks.length + 1, 'btran-1');
  const { workingColumns } = last.stage.state;
  const more = 1000;
  return {
    text: [
      say`Each of ${run.blocks.length} jobs is split between two machines. A job is a block of just one row, called a GUB set, and so has one key.`,
      say`Solving such a block needs no pricing: the key is the variable that does the whole job most cheaply, as ${col(key.stage.chosen ?? -1)} does
        for ${block(key.stage.block)}.`,
    ],
    before: {
      at: last,
      panels: [],
      stills: [{ kind: 'factors' }],
      look: say`Each block’s square is a single number.`,
      frames: run.blocks.map((i) =>
        inFactors('a', rowsOf(run.form, i), last.stage.state.keys[run.form.blockStart[i]]),
      ),
    },
    question: {
      ask: say`With ${more} jobs on the same machines, what is the order of the largest matrix to invert?`,
      answer: workingColumns.length,
      hint: say`The Working Basis has a row for each common row, the objective among them.`,
      slips: [
        { value: more + workingColumns.length, why: say`That is the whole basis, which is never inverted.` },
      ],
    },
    explanation: [
      say`Still ${squared(workingColumns.length)}. The blocks need no inverses at all: it is enough to know which variable is the key. CCA on
        such blocks is the classic GUB algorithm, and GBBF is what it becomes when a set may have several rows.`,
    ],
    after: { look: say`The only matrix that is inverted.`, frames: [factor('working')] },
  };
}

function lessItsKey(run: Recording): Script {
  const update = run.stop(5, 'update');
  const { entering, state } = update.stage;
  const home = run.form.columnBlock[entering];
  const key = state.keys[run.form.blockStart[home]];
  const common = rowsOf(run.form, 0);
  const [, lathe] = common;
  const net = storedAt(update, lathe, entering);
  return {
    text: [
      say`${col(entering)} is about to become a working column, while ${col(key)} stays the key of ${block(home)}. The job has a fixed size, so each
        unit of one is a unit less of the other.`,
    ],
    before: {
      at: run.stop(update.pivot, 'btran-1'),
      panels: ['matrix'],
      look: say`The columns of ${col(key)} and ${col(entering)}, in the common rows.`,
      frames: [inMatrix('a', common, [key, entering])],
    },
    question: {
      ask: say`What will the column of ${col(entering)} in Bw have in row ${row(lathe)}?`,
      answer: net,
      hint: say`A column of Bw is the net effect, after the key has given way.`,
      slips: [
        {
          value: run.coefficient(lathe, entering),
          why: say`That is what ${col(entering)} takes itself. The key gives way too.`,
        },
        { value: neg(net), why: say`The key falls, so its use is subtracted.` },
      ],
    },
    explanation: [
      say`In a set like this, a column of Bw is the variable’s column less its key’s: here, work moved from one machine to the other. Its
        column of V is a single ${storedAt(update, run.form.blockStart[home], entering)}, which only records whose set it is in.`,
    ],
    after: {
      at: update,
      stills: [{ kind: 'factors' }],
      look: say`The column of ${col(entering)}, less that of ${col(key)}.`,
      frames: [inFactors('working', common, entering), inFactors('a', common, key)],
    },
  };
}

function roundACycle(run: Recording): Script {
  const first = run.stop(run.blocksSolved.pivot + 1, 'ftran-1');
  const { entering, dHat, state } = first.stage;
  const home = run.form.columnBlock[entering];
  const asked = run.column('g34');
  const fall = exact(entry(dHat, keyRowOf(state, asked) ?? -1));
  const keys = rowsOf(run.form, home).map((r) => state.keys[r]);
  const others = keys.filter((j) => j !== asked).sort((a, b) => a - b);
  return {
    text: [
      say`Grain and coal travel from towns 1, 2 and 3 to the port, town 4. Each is a block that is a network: a row for each town, and a
        column for each line. ${col(entering)} is the grain sent from town 1 to town 3.`,
      say`A network’s keys always form a spanning tree, with one route from each town to the port.`,
    ],
    before: {
      at: run.stop(first.pivot, 'pricing'),
      panels: [],
      stills: [{ kind: 'tree', block: home }],
      look: say`The keys of ${block(home)}, as the method keeps them. The root is the port.`,
      frames: [],
    },
    question: {
      ask: say`One unit is sent along ${col(entering)}, and every town still ships all it has. By how much does ${col(asked)} change?`,
      answer: neg(fall),
      hint: say`Town 3 now receives one more unit. Where can it go, on the tree?`,
      slips: [{ value: fall, why: say`That is its entry of d̂, which counts a fall. The flow itself rises.` }],
    },
    explanation: [
      say`The unit goes on by ${col(asked)}, and no longer by ${list(others, col)}. The new line closes one cycle with the tree, and only the keys on
        it give way. That walk is FTRAN 1, and it needs no inverse.`,
    ],
    after: {
      at: first,
      stills: [],
      panels: ['factors', 'stage'],
      look: say`The cycle, as entries of d̂.`,
      frames: [inFactors('d-hat', rowsOf(run.form, home))],
    },
  };
}

function alongTheTree(run: Recording): Script {
  const pivot = run.summaries.length;
  const third = run.stop(pivot, 'btran-3');
  const { blocks, pi, state } = third.stage;
  const [home] = blocks;
  const rows = rowsOf(run.form, home);
  const keys = rows.map((r) => state.keys[r]);
  const price = entry(pi, rows[0]);
  const [first, second] = ['g13', 'g34'].map((name) => run.column(name));
  return {
    text: [
      say`BTRAN is a walk too. A town’s price is the cost of shipping one more unit from there, along the tree. The shared lines would add
        their own prices, but those are zero just now.`,
      say`In this later tree, ${list(keys, (j) => say`${col(j)} costs ${earnings(run, j)}`)}.`,
    ],
    before: {
      at: run.stop(pivot, 'btran-2'),
      panels: [],
      stills: [{ kind: 'tree', block: home }],
      look: say`The tree of ${block(home)}. Row ${row(rows[0])} is town 1.`,
      frames: [],
    },
    question: {
      ask: say`What is the price of ${row(rows[0])}?`,
      answer: price,
      hint: say`Follow the tree from that town to the port, and add up.`,
      slips: [{ value: earnings(run, first), why: say`That takes it only as far as town 3.` }],
    },
    explanation: [
      say`${earnings(run, first)} + ${earnings(run, second)}. Since each block has an inverse to itself, each can be kept in the way that suits it: a key,
        a tree, or an LU. A single inverse of the whole basis could not use the trees, because the common rows spoil the network.`,
    ],
    after: {
      at: third,
      stills: [],
      panels: ['factors', 'stage'],
      look: say`The towns’ prices.`,
      frames: [inFactors('pi', rows)],
    },
  };
}

const sets = { example: 'machine-choice', strategies: ['gub'] } as const;
const networks = { example: 'two-freights', strategies: ['cca'] } as const;

export const SPECIAL_BLOCKS: Lesson = {
  title: 'GUB sets and networks',
  summary: 'Blocks so simple that a key, or a tree, does the work of an inverse.',
  pages: [
    { ...sets, title: 'A block of one row', write: aSetsKey },
    { ...sets, title: 'A column less its key', write: lessItsKey },
    { ...networks, title: 'Round a cycle', write: roundACycle },
    { ...networks, title: 'Prices along the tree', write: alongTheTree },
  ],
  practice: yourTurn(networks, 'Your turn: predict a run on two networks'),
};
