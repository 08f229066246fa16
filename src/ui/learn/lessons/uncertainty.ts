import { compare, neg } from '../../../algebra/rational.ts';
import { COUPLING } from '../../../problem/problem.ts';
import { entry, keyRowOf } from '../../moment/look-ups.ts';
import { squared } from '../../narration/wording.ts';
import { block, col, list, row, say } from '../../prose/prose.ts';
import type { Lesson, Script } from '../lesson.ts';
import { exact, type Recording } from '../recording.ts';
import { factor, inFactors, inMatrix } from '../targets.ts';
import { allRows, earnings, objectiveAt, option, valueAt, yourTurn } from './writing.ts';

const shared = ({ form }: Recording): number => form.columnBlock.indexOf(COUPLING);

function twoFutures(run: Recording): Script {
  const y = shared(run);
  const [wet, dry] = run.blocks;
  const solved = run.blocksSolved;
  const order = solved.stage.state.workingColumns.length;
  return {
    text: [
      say`A farmer buys seed, ${col(y)}, before knowing the weather. Each block is one future, ${block(wet)} or ${block(dry)}, with what would be grown
        in it. Read their profits as already weighted by their chances.`,
      say`Only one future will happen, so they share no resource. But the seed must be the same in both: a coupling column. Beale’s method
        first holds it at ${valueAt(solved, y)}.`,
    ],
    before: {
      at: run.stop(1, 'btran-1', 0),
      panels: ['matrix'],
      look: say`The decision that cannot wait, ${col(y)}.`,
      frames: [inMatrix('a', allRows(run), y)],
    },
    question: {
      ask: say`While ${col(y)} is held, how many columns has the Working Basis?`,
      answer: order,
      hint: say`One for each common row.`,
      slips: [{ value: 0, why: say`The objective counts as a common row.` }],
    },
    explanation: [
      say`Just ${col(run.form.objectiveColumn)}, so the futures are solved quite apart, for a profit of ${objectiveAt(solved)}. By Lemma 2, freeing
        ${col(y)} adds one column at most, however many futures there are.`,
    ],
    after: {
      at: run.stop(solved.pivot + 1, 'btran-1'),
      stills: [{ kind: 'factors' }],
      look: say`The whole of Bw.`,
      frames: [factor('working')],
    },
  };
}

function seedEnters(run: Recording): Script {
  const pivot = run.blocksSolved.pivot + 1;
  const ratio = run.stop(pivot, 'ratio');
  const { move, entering, leaving } = run.stop(pivot, 'update', 0).stage;
  const done = run.stop(pivot, 'update');
  const r = keyRowOf(ratio.stage.state, leaving) ?? -1;
  const { workingRows, workingColumns } = done.stage.state;
  return {
    text: [
      say`Seed pays, so ${col(entering)} is freed and enters. It rises until the key ${col(leaving)} of ${block(run.form.rowBlock[r])} reaches zero.`,
    ],
    before: {
      at: ratio,
      panels: ['factors'],
      look: say`The row of V for ${col(leaving)} is zero.`,
      frames: [inFactors('v', r, ratio.stage.state.workingColumns)],
    },
    question: {
      ask: say`Which update is it?`,
      options: [
        option(
          say`Case 2`,
          move === 'replace-block',
          say`That would make ${col(entering)} a key, and it has entries in both blocks.`,
        ),
        option(say`Case 3`, move === 'exchange', say`An exchange needs a nonzero in that row of V.`),
        option(say`Grow`, move === 'grow', say`There is a cheaper way.`),
      ],
    },
    explanation: [
      say`Case 2 also needs a Type A column to enter. Here none does, so the Working Basis grows to ${squared(workingRows.length)}, and ${col(entering)}
        takes the new place.`,
      say`${col(leaving)} is now nonbasic, but stays in B_N to keep its block square. These are Beale’s pseudobasic variables, and his method is the
        General Algorithm on a problem with no common rows.`,
    ],
    after: {
      at: done,
      look: say`Row ${row(r)} has joined Bw. The dashes under ${col(leaving)} mark it as pseudobasic.`,
      frames: [inFactors('working', workingRows, workingColumns)],
    },
  };
}

function sharingTheCost(run: Recording): Script {
  const y = shared(run);
  const { at, prices } = run.optimum;
  const [wet, dry] = ['a2', 'b2'].map((name) => run.row(name));
  const cost = neg(earnings(run, y));
  const last = run.stop(run.summaries.length, 'update');
  const { rowBlock } = run.form;
  return {
    text: [
      say`At the optimum ${col(y)} = ${valueAt(at, y)}, and it is basic. A unit of seed costs ${cost}, and adds one unit to ${row(wet)} and one to ${row(dry)}.`,
      say`The price of ${row(wet)} will turn out to be ${entry(prices, wet)}. That is what more seed is worth in the ${block(rowBlock[wet])} future.`,
    ],
    before: {
      at: last,
      panels: ['matrix'],
      look: say`The column of ${col(y)}.`,
      frames: [inMatrix('a', allRows(run), y)],
    },
    question: {
      ask: say`What must the price of ${row(dry)} be?`,
      answer: entry(prices, dry),
      hint: say`A basic variable breaks even: it is worth just what it costs.`,
      slips: [
        { value: cost, why: say`Seed need not pay for itself in each future, only in all of them together.` },
      ],
    },
    explanation: [
      say`${entry(prices, wet)} + ${entry(prices, dry)} = ${cost}. The futures share the cost of the seed. The best hedge is where their prices add up to it. A common row shares out a resource; a coupling column shares out a cost.`,
    ],
    after: { at, look: say`The two futures’ shares.`, frames: [wet, dry].map((r) => inMatrix('pi', r)) },
  };
}

function swapping(run: Recording): Script {
  const pivot = run.blocksSolved.pivot + 2;
  const swap = run.stop(pivot, 'rearrange');
  const survey = run.stop(
    pivot,
    'pricing',
    run.all(pivot, 'pricing').findIndex(({ stage }) => stage.rule === 'survey'),
  );
  const { arriving, displaced, before, state } = swap.stage;
  const still = Array.from(state.values).every((x, j) => compare(exact(x), exact(before.values[j])) === 0);
  const old = displaced ?? -1;
  return {
    text: [
      say`Gass’s Dualplex works in rounds. In a restricted problem only coupling columns and keys may enter. One has just ended, with a reservoir of
        size ${valueAt(survey, shared(run))} and a profit of ${objectiveAt(survey)}.`,
      say`Pricing everything shows that ${list(survey.stage.attractive, col)} attract, but they are no keys. So ${col(arriving)} is made a key, in place of the
        pseudobasic ${col(old)}.`,
    ],
    before: {
      at: survey,
      panels: ['matrix'],
      look: say`The values of ${col(arriving)} and of ${col(old)}.`,
      frames: [arriving, old].map((j) => inMatrix('x', j)),
    },
    question: {
      ask: say`What does that swap do to the profit?`,
      options: [
        option(
          say`It rises, since ${col(arriving)} attracts.`,
          !still,
          say`It will, once ${col(arriving)} enters. Is a pseudobasic key basic?`,
        ),
        option(say`Nothing`, still, say`Compare the values.`),
      ],
    },
    explanation: [
      say`Both are nonbasic before and after, so nothing moves. The swap only lets ${col(arriving)} into the next restricted problem, where the profit
        rises to ${objectiveAt(run.stop(pivot, 'update'))}. The rounds end when no column attracts.`,
    ],
    after: {
      at: swap,
      panels: ['factors', 'stage'],
      look: say`${col(arriving)} now holds the place.`,
      frames: [inFactors('a', allRows(run), arriving)],
    },
  };
}

function rosensMirror(run: Recording): Script {
  const start = run.summaries.findIndex(({ feasible }) => feasible) + 1;
  const [first, second] = [start, start + 1].map((pivot) => run.stop(pivot, 'update'));
  const { at, objective } = run.optimum;
  const bound = objectiveAt(second);
  const order = compare(exact(objective), bound);
  const prices = [...run.form.columnBlock.keys()].filter((j) => run.form.columnBlock[j] === COUPLING);
  return {
    text: [
      say`This is the dual of the two plants’ problem. Its variables are their prices, and it minimizes the worth of all their resources. The common
        rows have turned into the coupling columns ${list(prices, col)}.`,
      say`Gass starts at a worth of ${objectiveAt(first)}. His first round ends at ${bound}, with every row of the dual satisfied.`,
    ],
    before: {
      at: second,
      panels: ['matrix'],
      look: say`The common rows, as columns.`,
      frames: [inMatrix('a', allRows(run), prices)],
    },
    question: {
      ask: say`What does that say about the plants’ best profit?`,
      options: [
        option(
          say`It is at least ${bound}.`,
          order >= 0,
          say`At these prices no product earns more than it uses up. Can a plan earn more than all the resources are worth?`,
        ),
        option(say`It is at most ${bound}.`, order <= 0, say`Compare it with the optimum.`),
      ],
    },
    explanation: [
      say`Any feasible prices give a ceiling. You have met these before: ${objectiveAt(first)}, ${bound} and at last ${objective} were Rosen’s bounds.
        Gass’s method is Rosen’s, seen from the dual. Where Rosen ignores a bound, Gass keeps a column out.`,
    ],
    after: { at, look: say`The optimal values are the plants’ prices.`, frames: [inMatrix('x', prices)] },
  };
}

const beale = { example: 'harvest', strategies: ['beale'] } as const;

export const UNCERTAINTY: Lesson = {
  title: 'Uncertainty: Beale and Gass',
  summary: 'One decision for several futures, and the dual of all that came before.',
  pages: [
    { ...beale, title: 'A block for each future', write: twoFutures },
    { ...beale, title: 'The other way to grow', write: seedEnters },
    { ...beale, title: 'Who pays for the seed', write: sharingTheCost },
    { example: 'reservoir', strategies: ['gass'], title: 'A swap between rounds', write: swapping },
    { example: 'two-plants-dual', strategies: ['gass'], title: 'Rosen in a mirror', write: rosensMirror },
  ],
  practice: yourTurn(beale, 'Your turn: predict a run of Beale’s method'),
};
