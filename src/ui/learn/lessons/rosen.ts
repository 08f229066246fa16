import { compare } from '../../../algebra/rational.ts';
import { keyRowOf } from '../../moment/look-ups.ts';
import { valuesOf } from '../../narration/wording.ts';
import { namedRows, tex } from '../../prose/maths.ts';
import { block, col, list, row, say } from '../../prose/prose.ts';
import type { Lesson, Script } from '../lesson.ts';
import { exact, type Recording } from '../recording.ts';
import { inFactors, panel, polygon } from '../targets.ts';
import { candidateOf, caseOptions, objectiveAt, option, valueAt } from './writing.ts';

/** The end of Rosen's first relaxed problem. */
function firstCheck(rosen: Recording) {
  const at = rosen.stop(rosen.summaries.findIndex(({ boundBefore }) => boundBefore !== null) + 1, 'check');
  const [{ column, value }] = at.stage.violations;
  return { at, bound: exact(at.stage.bound), key: column, value, home: rosen.form.columnBlock[column] };
}

function sameStart(rosen: Recording): Script {
  const solved = rosen.blocksSolved;
  const relaxed = rosen.summaries.slice(solved.pivot);
  const { relaxedKeys } = rosen.stop(solved.pivot + 1, 'relax').stage;
  return {
    text: [
      say`Rosen’s method is on the left and CCA on the right. Both solve the blocks alone, in the same ${solved.pivot} pivots, and both now have to
        repair the common rows.`,
      say`Rosen makes a bold simplification. He lets the keys, ${list(
        relaxedKeys.toSorted((a, b) => a - b),
        col,
      )}, go negative if they like. This is his relaxed
        problem. A key with no bound can never stop a step.`,
    ],
    before: {
      at: solved,
      panels: ['polygons'],
      look: say`So far the two have taken the same path. Rosen’s point is the square, and CCA’s the circle.`,
      frames: [],
    },
    question: {
      ask: say`Which update case will Rosen’s pivots take from now on?`,
      options: caseOptions(
        relaxed.map(({ updateCase }) => updateCase),
        [
          say`Think of which variables can still leave.`,
          say`That is for a key that leaves. Can a key leave, if it never stops a step?`,
          say`That too is for a key that leaves. Can a key leave, if it never stops a step?`,
        ],
      ),
    },
    explanation: [
      say`Only working columns can leave, so it is always Case 1. And since the ratio test does not look at the keys, FTRAN 3 can be skipped as well.
        In effect Rosen solves a tiny problem, in the common rows alone.`,
    ],
    after: {
      at: rosen.stop(solved.pivot + 1, 'ftran-3'),
      panels: ['stage', 'polygons'],
      look: say`The same stage of the same pivot: Rosen skips it, and CCA does not.`,
      frames: [panel('stage', 'left')],
    },
  };
}

function theyPart(rosen: Recording, cca: Recording): Script {
  const pivot = rosen.summaries.findIndex(({ leaving }, k) => leaving !== cca.summaries[k].leaving) + 1;
  const [bold, careful] = [rosen, cca].map((run) => run.stop(pivot, 'ratio'));
  const { entering, leaving: key } = cca.summaries[pivot - 1];
  const { leaving } = rosen.summaries[pivot - 1];
  const moving = [key, leaving].map((j) => candidateOf(careful, j));
  const update = rosen.stop(pivot, 'update');
  const home = rosen.form.columnBlock[key];
  return {
    text: [
      say`At pivot ${pivot} both bring in ${col(entering)}. Two basic variables move towards zero: the key ${col(key)}, and the working column
        ${col(leaving)}.`,
    ],
    formula: {
      lines: [
        namedRows(
          [col(key), col(leaving)],
          [
            [tex`\text{value}`, moving.map(({ value }) => value)],
            [tex`\text{change a unit}`, moving.map(({ rate }) => rate)],
          ],
        ),
      ],
      symbols: [],
    },
    before: {
      at: rosen.stop(pivot, 'ftran-2'),
      panels: ['polygons'],
      look: say`Both are still at the same corner of ${block(home)}.`,
      frames: [polygon(home)],
    },
    question: {
      ask: say`How long is Rosen’s step?`,
      answer: exact(bold.stage.length),
      hint: say`Which of the two has a bound that Rosen enforces?`,
      slips: [
        {
          value: exact(careful.stage.length),
          why: say`That is where CCA stops, for the sake of a key. Does Rosen?`,
        },
      ],
    },
    explanation: [
      say`CCA stops at ${exact(careful.stage.length)}. Rosen goes on until the shortage of ${row(rosen.form.logical.indexOf(leaving))} is gone, and
        leaves ${col(key)} = ${valueAt(update, key)}, which no plant can make.`,
      say`Here the paths part. CCA keeps the blocks feasible and works towards the common rows. Rosen satisfies the common rows at
        once, and lets the blocks suffer.`,
    ],
    after: { at: update, look: say`Rosen’s point has left its polygon. CCA’s has stopped at a corner.` },
  };
}

function aBound(rosen: Recording): Script {
  const { at, bound, key, value, home } = firstCheck(rosen);
  const order = compare(exact(rosen.optimum.objective), bound);
  return {
    text: [
      say`One pivot later Rosen has solved his relaxed problem. Its best profit is ${bound}. Only now does he work out the keys’ values, and he finds
        ${col(key)} = ${value}.`,
    ],
    before: {
      at: rosen.stop(at.pivot - 1, 'update'),
      panels: ['polygons'],
      look: say`Rosen’s point is far outside the polygon of ${block(home)}.`,
      frames: [polygon(home)],
    },
    question: {
      ask: say`The plan is useless. What does its profit say about the true optimum?`,
      options: [
        option(
          say`It is at least ${bound}.`,
          order >= 0,
          say`That would follow from a feasible plan with this profit, and this plan is not feasible.`,
        ),
        option(say`It is at most ${bound}.`, order <= 0, say`Compare it with the optimum.`),
        option(
          say`Nothing`,
          false,
          say`Every true plan is also a plan of the relaxed problem, and none of those beats ${bound}.`,
        ),
      ],
    },
    explanation: [
      say`The relaxed problem allows every true plan and more, so ${bound} is a ceiling. It is a better one than the ${objectiveAt(rosen.blocksSolved)} of the
        blocks alone. Each of Rosen’s rounds ends with such a bound, and no bound is worse than the one before.`,
    ],
    after: {
      at,
      panels: ['chart'],
      look: say`The chart marks Rosen’s bound. A hollow point is not feasible.`,
      frames: [],
    },
  };
}

function enforcing(rosen: Recording): Script {
  const { at, key, value } = firstCheck(rosen);
  const exchange = rosen.stop(at.pivot, 'rearrange');
  const { state } = at.stage;
  const r = keyRowOf(state, key) ?? -1;
  return {
    text: [
      say`Here is Rosen’s side alone. He must now make ${col(key)} respect its bound. But he enforces bounds only in the Working Basis, so that is where
        ${col(key)} has to go. You know the move from Case 3: an exchange.`,
    ],
    before: {
      at,
      panels: ['factors'],
      look: say`The row of V for ${col(key)}.`,
      frames: [inFactors('v', r, state.workingColumns)],
    },
    question: {
      ask: say`${col(key)} is ${value}. What is it just after the exchange?`,
      answer: valueAt(exchange, key),
      hint: say`Which variables are basic before an exchange, and which after it?`,
      slips: [{ value: 0, why: say`That takes a pivot. An exchange leaves the basis as it is.` }],
    },
    explanation: [
      say`${col(exchange.stage.displaced ?? -1)}, the nonzero in that row, becomes a key, and its bound is ignored in turn. ${col(key)} is still ${value}, but it is now a working column,
        so the next relaxed problem has to mend it. Rosen repeats this until a round ends with every key within bounds.`,
    ],
    after: {
      at: exchange,
      panels: ['factors', 'stage'],
      look: say`${col(key)} is in the Working Basis.`,
      frames: [inFactors('working', state.workingRows, key)],
    },
  };
}

function theFinish(rosen: Recording, cca: Recording): Script {
  const { at, objective } = rosen.optimum;
  const firstUsable = (run: Recording): number =>
    run.summaries.findIndex(({ feasible }, k) => feasible && k >= run.blocksSolved.pivot) + 1;
  const early = (run: Recording): boolean => firstUsable(run) < run.summaries.length;
  const usable = cca.stop(firstUsable(cca), 'update');
  const products = rosen.blocks.flatMap((i) => rosen.variablesOf(i));
  return {
    text: [
      say`Rosen will finish in ${rosen.summaries.length} pivots and CCA in ${cca.summaries.length}. On a large problem, though, you may have to stop a run
        before it is done, and use what it has.`,
    ],
    before: {
      at: rosen.stop(firstCheck(rosen).at.pivot - 1, 'update'),
      panels: ['chart'],
      look: say`Both were feasible only while a plant was still idle. Now Rosen’s plan breaks a block’s rows, and CCA’s a common row.`,
      frames: [],
    },
    question: {
      ask: say`Which of them gets back to a feasible plan before its last pivot?`,
      options: [
        option(
          say`Rosen`,
          early(rosen) && !early(cca),
          say`When one of his rounds ends at a feasible plan, that plan meets his ceiling, and he is done.`,
        ),
        option(say`CCA`, early(cca) && !early(rosen), say`Think of what Phase 1 is for.`),
        option(
          say`Neither`,
          !early(cca) && !early(rosen),
          say`One of them ends its Phase 1 on the true problem, and then improves.`,
        ),
      ],
    },
    explanation: [
      say`CCA has a plan worth ${objectiveAt(usable)} after pivot ${usable.pivot}, and climbs from there. Rosen has only bounds, which come down from above.
        Both end at ${objective}, with ${valuesOf(at.stage.state, products, products.length)}.`,
      say`The factors, BTRAN and FTRAN were the same on both sides. All that differed was which bounds were enforced, and when.`,
    ],
    after: {
      at,
      panels: ['chart', 'scoreboard'],
      look: say`Filled points are feasible. The scoreboard below counts the work that each did.`,
      frames: [],
    },
  };
}

const on = { example: 'two-plants', strategies: ['rosen', 'cca'] } as const;

export const ROSEN: Lesson = {
  title: 'Rosen against CCA',
  summary: 'Two strategies on the same factors: one stays inside the blocks, and one walks out.',
  pages: [
    { ...on, title: 'Ignore the keys’ bounds', write: sameStart },
    { ...on, title: 'The paths part', write: theyPart },
    { ...on, title: 'A useless plan, a useful number', write: aBound },
    { ...on, strategies: ['rosen'], title: 'Pulled back', write: enforcing },
    { ...on, title: 'From above and from below', write: theFinish },
  ],
  practice: { label: 'Compare any two strategies', place: { view: 'compare' } },
};
