import { numericSign } from '../../../algebra/numeric.ts';
import { abs, add, div, neg, sub } from '../../../algebra/rational.ts';
import { entry, keyRowOf } from '../../moment/look-ups.ts';
import { namedRows, tex } from '../../prose/maths.ts';
import { block, col, list, row, say } from '../../prose/prose.ts';
import type { Lesson, Script } from '../lesson.ts';
import { exact, type Recording } from '../recording.ts';
import { inFactors, inMatrix } from '../targets.ts';
import { allColumns, objectiveAt, option, valueAt, yourTurn } from './writing.ts';

const afterBlocks = (run: Recording): number => run.blocksSolved.pivot + 1;

function aFreeStart(run: Recording): Script {
  const pivot = afterBlocks(run);
  const survey = run.stop(pivot, 'pricing');
  const timber = run.row('timber');
  const short = run.form.logical[timber];
  return {
    text: [
      say`These ${run.blocks.length} sawmills have each made their own best plan, and together want ${neg(valueAt(survey, short))} more
        ${row(timber)} than there is. CCA would now set the profit aside and run Phase 1.`,
      say`But this basis has something worth keeping. To see what, think about its prices.`,
    ],
    before: {
      at: run.blocksSolved,
      panels: ['matrix'],
      look: say`${col(short)} is negative, but it is basic.`,
      frames: [inMatrix('x', short)],
    },
    question: {
      ask: say`Priced for profit, what is the price of ${row(timber)} in this basis?`,
      answer: entry(run.stop(pivot, 'btran-3', 0).stage.pi, timber),
      hint: say`Deliver one more unit, and keep the basis. Which variable takes it up, and what does that earn?`,
      slips: [{ value: -1, why: say`That would be its price in Phase 1. Here C is the profit.` }],
    },
    explanation: [
      say`A basic logical takes up any extra, so its row is free. Each mill then sees the very prices at which it found its own
        optimum, and no column attracts.`,
      say`Such a basis is dual feasible: optimal, if only it were feasible. Three methods keep it so while they remove the shortage.`,
    ],
    after: { at: survey, look: say`No reduced cost is positive.`, frames: [inMatrix('d', allColumns(run))] },
  };
}

function aDualPivot(run: Recording): Script {
  const pivot = afterBlocks(run);
  const test = run.stop(pivot, 'dual-ratio');
  const { candidates, leaving, entering } = test.stage;
  const chosen = candidates.filter(({ column }) => column === entering);
  return {
    text: [
      say`Ohse uses the dual simplex method, which first picks a variable that is out of bounds: ${col(leaving)} will leave.`,
      say`A BTRAN gives its pivot row. Here α_j is how much a unit of each column would raise it, and d_j what that would do to
        the profit. These columns help:`,
    ],
    formula: {
      lines: [
        namedRows(
          candidates.map(({ column }) => col(column)),
          [
            [tex`d_j`, candidates.map(({ reducedCost }) => reducedCost)],
            [tex`\alpha_j`, candidates.map(({ rate }) => rate)],
          ],
        ),
      ],
      symbols: [],
    },
    before: {
      at: run.stop(pivot, 'pivot-row'),
      panels: ['matrix'],
      look: say`The pivot row of ${col(leaving)}.`,
      frames: [inMatrix('rate', allColumns(run))],
    },
    question: {
      ask: say`No column may attract afterwards. Which one must enter?`,
      options: candidates.map(({ column, ratio }) =>
        option(
          say`${col(column)}`,
          column === entering,
          say`It gives up ${ratio} of profit for each unit saved. At that price, a cheaper way of saving would attract.`,
        ),
      ),
    },
    explanation: [
      say`${col(chosen[0].column)} saves most cheaply, at ${chosen[0].ratio} a unit, and that becomes the row’s price. The step removes the whole
        shortage, even if keys go negative; they leave in turn. The profit falls to ${objectiveAt(run.stop(pivot, 'update'))}, and is always a
        ceiling on the optimum.`,
    ],
    after: { at: test, look: say`The least ratio wins.`, frames: [inMatrix('ratio', allColumns(run))] },
  };
}

function lemmaThree(run: Recording): Script {
  const pivot = run.summaries.length;
  const start = run.stop(pivot, 'leaving');
  const priced = run.stop(pivot, 'pivot-row');
  const { leaving } = priced.stage;
  const { state } = start.stage;
  const home = run.form.columnBlock[leaving];
  const read = (p: number): number => run.stop(p, 'btran-3').stage.work.blocksRead.length;
  return {
    text: [
      say`A dual pivot must see its whole pivot row, so Partial Block Pricing is of no use to it. The pivot before this one read
        ${read(pivot - 1)} block inverses.`,
      say`Now the key ${col(leaving)} of ${block(home)} is to leave. Its pivot row says which columns can move it. A column of another
        block could do so only by way of the working columns.`,
    ],
    before: {
      at: start,
      panels: ['factors'],
      look: say`The row of V for ${col(leaving)}.`,
      frames: [inFactors('v', keyRowOf(state, leaving) ?? -1, state.workingColumns)],
    },
    question: {
      ask: say`How many block inverses does this pivot’s BTRAN need?`,
      answer: read(pivot),
      hint: say`Which working columns move this key? So which blocks can?`,
      slips: [
        { value: run.blocks.length, why: say`So it is in general. But look at the row of V.` },
        { value: 0, why: say`The columns of its own block move it directly.` },
      ],
    },
    explanation: [
      say`No working column moves this key, so no other block can. The pivot row is zero outside ${block(home)}, and only
        ${list([...priced.stage.priced.keys()], col)} are priced. That is Lemma 3. The same zero row makes the update a Case 2.`,
    ],
    after: {
      at: priced,
      panels: ['matrix'],
      look: say`All that is computed of the pivot row.`,
      frames: [inMatrix('rate', allColumns(run))],
    },
  };
}

function primalDual(run: Recording): Script {
  const pivot = afterBlocks(run);
  const move = run.stop(pivot, 'dual-move');
  const { candidates, length, admitted } = move.stage;
  const furthest = candidates.toSorted((a, b) => numericSign(sub(exact(b.ratio), exact(a.ratio))))[0];
  return {
    text: [
      say`The primal-dual method of Balas and Knowles keeps its dual feasible reduced costs apart, as D. It runs Phase 1, but admits only
        columns whose D is zero. So far there are none.`,
      say`So it raises the prices of what is short. Each unit of that move changes D by minus the Phase 1 reduced cost, d_j.`,
    ],
    formula: {
      lines: [
        namedRows(
          candidates.map(({ column }) => col(column)),
          [
            [tex`D_j`, candidates.map(({ reducedCost }) => reducedCost)],
            [tex`d_j`, candidates.map(({ rate }) => rate)],
          ],
        ),
      ],
      symbols: [],
    },
    before: {
      at: run.stop(pivot, 'restrict', 0),
      panels: ['matrix'],
      look: say`D, with the two breweries each at its own optimum.`,
      frames: [inMatrix('rate', allColumns(run))],
    },
    question: {
      ask: say`How far can the move go before an entry of D turns positive?`,
      answer: exact(length),
      hint: say`Each entry rises towards zero. Find when each gets there.`,
      slips: [
        {
          value: furthest.ratio,
          why: say`That is when ${col(furthest.column)} gets to zero. Another is there sooner.`,
        },
      ],
    },
    explanation: [
      say`${list(admitted, col)} reaches zero and is admitted. The restricted primal then takes ordinary Phase 1 pivots, under Partial Block
        Pricing, until it is stuck and D moves again. The first feasible point is optimal.`,
    ],
    after: {
      at: move,
      look: say`The least ratio is the length of the move.`,
      frames: [inMatrix('ratio', allColumns(run))],
    },
  };
}

function pretending(run: Recording): Script {
  const shift = run.stop(afterBlocks(run), 'shift');
  const water = run.row('water');
  const added = exact(entry(shift.stage.rhs, water));
  const stock = run.form.rhs[water];
  return {
    text: [
      say`Orchard-Hays’s parametric method is never infeasible at all. Two orchards have made their own best plans, and there is
        too little ${row(water)}. So it pretends that there is just enough.`,
    ],
    before: {
      at: run.blocksSolved,
      panels: ['matrix'],
      look: say`The ${row(water)} that there is, and its logical.`,
      frames: [inMatrix('rhs', water), inMatrix('x', run.form.logical[water])],
    },
    question: {
      ask: say`What is the least right-hand side for ${row(water)} at which this basis is optimal?`,
      answer: add(stock, added),
      hint: say`It is dual feasible already, whatever the right-hand side. It only has to become feasible.`,
      slips: [{ value: added, why: say`That is how much must be added. What does it make?` }],
    },
    explanation: [
      say`The right-hand side becomes ${stock} + ${added} t. At t = 1 we have an optimum of the wrong problem, and t = 0 is the right one.
        The method lowers t, and pivots only when it must to stay optimal.`,
    ],
    after: { at: shift, look: say`The shifted right-hand side.`, frames: [inMatrix('rhs', water)] },
  };
}

function dryingUp(run: Recording): Script {
  const pivot = afterBlocks(run) + 1;
  const water = run.row('water');
  const added = exact(entry(run.stop(pivot - 1, 'shift').stage.rhs, water));
  const before = run.stop(pivot - 1, 'update');
  const reached = run.stop(pivot, 'parameter');
  const { leaving, priced } = run.stop(pivot, 'pivot-row').stage;
  const rate = abs(exact(entry(priced, run.form.logical[water])));
  const value = valueAt(before, leaving);
  return {
    text: [
      say`One pivot has chosen the cheapest way to save ${row(water)}: to plant less ${col(leaving)}. It stands at ${value}, and falls by ${rate} for
        each unit of ${row(water)} that is taken away.`,
      say`Going from t = 1 to t = 0 takes away ${added} units.`,
    ],
    before: {
      at: before,
      panels: ['matrix'],
      look: say`The value of ${col(leaving)} at t = 1.`,
      frames: [inMatrix('x', leaving)],
    },
    question: {
      ask: say`At which t must the basis change?`,
      answer: reached.stage.to,
      hint: say`How many units can go before ${col(leaving)} is zero, and what share of all ${added} is that?`,
      slips: [
        {
          value: sub(exact(reached.stage.from), exact(reached.stage.to)),
          why: say`That is how far t falls. Where is it then?`,
        },
        { value: div(value, rate), why: say`That is in units of ${row(water)}. Turn it into t.` },
      ],
    },
    explanation: [
      say`There ${col(leaving)} reaches zero, and a dual pivot takes it out. Each basis on the way is optimal for some supply of ${row(water)},
        so the run also shows what every supply from ${add(run.form.rhs[water], added)} down to ${run.form.rhs[water]} is worth.`,
    ],
    after: {
      at: reached,
      panels: ['matrix', 'stage'],
      look: say`The supply at which ${col(leaving)} runs out.`,
      frames: [inMatrix('rhs', water), inMatrix('x', leaving)],
    },
  };
}

const ohse = { example: 'three-mills', strategies: ['dual'] } as const;
const orchardHays = { example: 'dry-summer', strategies: ['parametric'] } as const;

export const DUAL_STARTS: Lesson = {
  title: 'Dual starts',
  summary: 'Ohse with Lemma 3, primal-dual and parametric: stay optimal, and become feasible.',
  pages: [
    { ...ohse, title: 'Optimal, but not feasible', write: aFreeStart },
    { ...ohse, title: 'A dual pivot', write: aDualPivot },
    { ...ohse, title: 'Lemma 3', write: lemmaThree },
    {
      example: 'two-breweries',
      strategies: ['primal-dual'],
      title: 'Primal and dual by turns',
      write: primalDual,
    },
    { ...orchardHays, title: 'Pretend there is enough', write: pretending },
    { ...orchardHays, title: 'Take it away again', write: dryingUp },
  ],
  practice: yourTurn(ohse, 'Your turn: predict a run of dual pivots'),
};
