import { div, neg } from '../../../algebra/rational.ts';
import { namedRows, tex } from '../../prose/maths.ts';
import { block, col, row, say } from '../../prose/prose.ts';
import type { Lesson, Script } from '../lesson.ts';
import { exact, type Recording } from '../recording.ts';
import { inMatrix } from '../targets.ts';
import { allColumns, objectiveAt, option } from './writing.ts';

/** A pivot's candidates, with what a unit of each does to the shortage and to the profit. */
function offers(run: Recording, pivot: number) {
  const at = run.stop(pivot, 'ratio-pricing');
  const { candidates, entering } = at.stage;
  const table = namedRows(
    candidates.map(({ column }) => col(column)),
    [
      [tex`\text{shortage}`, candidates.map(({ d }) => d)],
      [tex`\text{profit}`, candidates.map(({ c }) => neg(exact(c)))],
    ],
  );
  const [chosen, passed] = [true, false].map(
    (is) => candidates.filter(({ column }) => (column === entering) === is)[0],
  );
  return {
    at,
    pricing: run.stop(pivot, 'pricing'),
    candidates,
    chosen,
    passed,
    formula: { lines: [table], symbols: [] },
  };
}

function twoAims(run: Recording): Script {
  const { at, pricing, chosen, passed, formula } = offers(run, run.blocksSolved.pivot + 1);
  const [loss, relief] = [exact(passed.c), neg(exact(passed.d))];
  return {
    text: [
      say`Two dairies have made their own best plans, and are short of ${row(run.row('milk'))}. Phase 1 is blind to profit, so it may throw
        away much that Phase 2 must win back.`,
      say`Ratio pricing looks at both. Here is what a unit of each helpful column would change:`,
    ],
    formula,
    before: {
      at: pricing,
      panels: ['matrix'],
      look: say`The Phase 1 reduced costs. CCA would take ${col(passed.column)}, which helps the most.`,
      frames: [inMatrix('d', allColumns(run))],
    },
    question: {
      ask: say`How much profit does ${col(passed.column)} lose for each unit of shortage that it removes?`,
      answer: div(loss, relief),
      hint: say`Divide the profit lost by the shortage removed.`,
      slips: [
        { value: loss, why: say`That is for a unit of the column, which removes ${relief} of the shortage.` },
        { value: div(relief, loss), why: say`That is the other way up.` },
      ],
    },
    explanation: [
      say`That ratio is the true cost of the column’s help. ${col(chosen.column)} helps more slowly, but for nothing, so it enters instead.`,
    ],
    after: {
      at,
      panels: ['matrix', 'stage'],
      look: say`${col(chosen.column)} is chosen.`,
      frames: [inMatrix('ratio', chosen.column)],
    },
  };
}

function threeRules(run: Recording): Script {
  const { at, pricing, candidates, chosen, formula } = offers(run, 7);
  return {
    text: [
      say`The helpful columns fall into three sets: SM improves the objective, SO leaves it alone, and SP worsens it. The first set that
        is not empty supplies the column. Three pivots later the offers are:`,
    ],
    formula,
    before: {
      at: pricing,
      panels: ['matrix'],
      look: say`To Phase 1 alone, these two are a tie.`,
      frames: [inMatrix('d', allColumns(run))],
    },
    question: {
      ask: say`Which set supplies the entering column?`,
      options: (['SM', 'SO', 'SP'] as const).map((name) =>
        option(
          say`${name}`,
          name === chosen.set,
          candidates.some(({ set }) => set === name)
            ? say`It has a column, but an earlier set has one too. The aim is more profit.`
            : say`It is empty: both columns change the profit.`,
        ),
      ),
    },
    explanation: [
      say`${col(chosen.column)} helps with both aims. Had there been several, the rule for SM takes the most shortage removed for a unit of
        profit gained. In SO it is the most removed, and in SP the least profit lost for a unit removed.`,
    ],
    after: {
      at,
      panels: ['matrix', 'stage'],
      look: say`${col(chosen.column)} is chosen.`,
      frames: [inMatrix('ratio', chosen.column)],
    },
  };
}

function whatItReads(run: Recording): Script {
  const pivot = run.blocksSolved.pivot + 1;
  const thirds = run.all(pivot, 'btran-3').filter(({ stage }) => stage.context.step !== 'blocks');
  const read = [...new Set(thirds.flatMap(({ stage }) => stage.work.blocksRead))];
  return {
    text: [
      say`Markowitz had proposed such a ratio long before. It was too dear: two sets of prices mean two BTRANs, and two pricings of every
        column.`,
      say`Winkler’s report joins it to Partial Block Pricing. Back at pivot ${pivot}, the block whose turn it is has a helpful column.`,
    ],
    before: {
      at: run.stop(pivot, 'pricing'),
      panels: ['matrix'],
      look: say`The Phase 1 prices. Those for profit are still to be found.`,
      frames: [inMatrix('pi', [...thirds[0].stage.pi.keys()])],
    },
    question: {
      ask: say`How many different blocks’ inverses do the two BTRANs read?`,
      answer: read.length,
      hint: say`Which columns need a reduced cost for profit, and in which rows have they entries?`,
      slips: [{ value: thirds.length, why: say`There are two readings. Are they of different blocks?` }],
    },
    explanation: [
      say`Both read that of ${block(read[0])}, and Bw⁻¹. Only the helpful columns are priced a second time. With many blocks, two such short
        BTRANs can cost less than a single one of the whole basis.`,
    ],
    after: {
      at: run.stop(pivot, 'btran-3'),
      panels: ['factors', 'stage'],
      look: say`The second BTRAN reads the same block.`,
      frames: [],
    },
  };
}

function noPromise(ratio: Recording, cca: Recording): Script {
  const [ours, theirs] = [ratio, cca].map(({ summaries }) => summaries.length);
  const next = ratio.blocksSolved.pivot + 1;
  return {
    text: [
      say`The hope is to reach feasibility close to the optimum, and so to leave little for Phase 2. After one pivot, ratio pricing has
        kept a profit of ${objectiveAt(ratio.stop(next, 'update'))}, and CCA only ${objectiveAt(cca.stop(next, 'update'))}.`,
    ],
    before: {
      at: ratio.stop(next, 'update'),
      panels: ['chart'],
      look: say`The profit of each, pivot by pivot.`,
      frames: [],
    },
    question: {
      ask: say`Must ratio pricing then finish first?`,
      options: [
        option(
          say`Yes`,
          ours <= theirs,
          say`A ratio says what help costs, but not how much of it a step will bring.`,
        ),
        option(say`No`, ours > theirs, say`Count the pivots.`),
      ],
    },
    explanation: [
      say`Here it takes ${ours} pivots, and CCA ${theirs}. Both are optimal as soon as they are feasible, so there was no Phase 2 to save.
        Winkler’s report calls the rule promising, and untested. You can test it, on a batch of problems.`,
    ],
    after: {
      at: ratio.optimum.at,
      look: say`Both end at ${ratio.optimum.objective}.`,
      frames: [],
    },
  };
}

const on = { example: 'two-dairies', strategies: ['ratio-pricing'] } as const;

export const RATIO_PRICING: Lesson = {
  title: 'Ratio pricing',
  summary: 'A Phase 1 that minds the objective, and what that costs.',
  pages: [
    { ...on, title: 'Two aims at once', write: twoAims },
    { ...on, title: 'Three sets', write: threeRules },
    { ...on, title: 'Two short BTRANs', write: whatItReads },
    { ...on, strategies: ['ratio-pricing', 'cca'], title: 'A hope, not a promise', write: noPromise },
  ],
  practice: {
    label: 'Run every strategy on this problem, or on a batch',
    place: { view: 'compare', source: { kind: 'example', id: on.example }, panels: ['all'] },
  },
};
