import { add, mul, neg, ONE, rational, sub, ZERO } from '../../../algebra/rational.ts';
import { keyRowOf } from '../../moment/look-ups.ts';
import { tex } from '../../prose/maths.ts';
import { block, col, row, say } from '../../prose/prose.ts';
import { storedColumn } from '../bench/trials.ts';
import type { Lesson, Script } from '../lesson.ts';
import type { Recording } from '../recording.ts';
import { inFactors } from '../targets.ts';
import { allRows, option, storedAt, valueAt } from './writing.ts';

/** A basis, one of whose working columns belongs to a block, and that block's keys with their rows. */
function scene(run: Recording, pivot: number, name: string, falling: string, rising: string) {
  const at = run.stop(pivot, 'pricing');
  const { state } = at.stage;
  const [guest, down, up] = [name, falling, rising].map((each) => run.column(each));
  const [fall, rise] = [down, up].map((j) => storedAt(at, keyRowOf(state, j) ?? -1, guest));
  return { at, guest, home: run.form.columnBlock[guest], down, up, fall, rise: neg(rise) };
}

const lastBasis = (run: Recording) => scene(run, 9, 's_a1', 'x2', 's_a2');

function dragging(run: Recording): Script {
  const { at, guest, home, down, up, fall, rise } = scene(run, 6, 's_a2', 'x1', 'x2');
  const far = rational(10);
  const bench = { kind: 'give-way', column: guest, common: false } as const;
  return {
    text: [
      say`Here is the basis of the last lesson, to try by hand. The slider sets the working column ${col(guest)}, the
        capacity that ${block(home)} leaves unused in one of its rows.`,
      say`The nonbasic variables stay at zero, and every block’s rows must still hold. So the keys have no choice.
        Drag it, and watch which of them move, and how fast.`,
    ],
    before: {
      at,
      panels: [],
      stills: [{ ...bench, told: false }],
      look: say`Drag the slider. The dot in each polygon is that plant’s plan.`,
      frames: [],
    },
    question: {
      ask: say`If the slider could go on to ${add(valueAt(at, guest), far)}, what would ${col(up)} be?`,
      answer: add(valueAt(at, up), mul(far, rise)),
      hint: say`Find how far ${col(up)} moves for one unit of ${col(guest)}. That rate never changes.`,
      slips: [
        {
          value: sub(valueAt(at, up), mul(far, rise)),
          why: say`Which way does ${col(up)} go? A fall by a negative amount is a rise.`,
        },
      ],
    },
    explanation: [
      say`One rate for each key tells the whole story, and that list of rates is a column of V: how far each key must
        fall, for one more unit of this working column, to keep its block’s rows true.`,
      say`Here ${col(down)} falls by ${fall} and ${col(up)} by ${neg(rise)}, so the dot slides along an edge. The other
        block’s rows never mention ${col(guest)}, so its keys stay put: those are the zeros of V.`,
    ],
    after: {
      stills: [{ ...bench, told: true }, { kind: 'factors' }],
      look: say`The rates that you found are stored as the column of ${col(guest)} in V.`,
      frames: [inFactors('v', allRows(run), guest)],
    },
  };
}

function inTheCommonRows(run: Recording): Script {
  const { at, guest, down, up, fall, rise } = lastBasis(run);
  const steel = run.row('steel');
  const net = storedAt(at, steel, guest);
  const bench = { kind: 'give-way', column: guest, common: true } as const;
  return {
    text: [
      say`This is a later basis, with ${col(guest)} as a working column. It is only unused capacity, and its own column has
        zeros in all the common rows.`,
      say`This time the table also shows what the two plants use of each common row. The objective’s row counts the profit
        with a minus.`,
    ],
    before: {
      at,
      panels: [],
      stills: [{ ...bench, told: false }],
      look: say`Drag the slider, and watch the common rows as the keys give way.`,
      frames: [],
    },
    question: {
      ask: say`By how much does the use of ${row(steel)} change for each unit of ${col(guest)}?`,
      answer: net,
      hint: say`Move the slider up by exactly one. A decrease is negative.`,
      slips: [
        { value: 0, why: say`That is what ${col(guest)} takes itself. But it cannot move alone.` },
        { value: neg(net), why: say`Less is used, so the change is negative.` },
      ],
    },
    explanation: [
      say`${col(down)} falls by ${fall} and ${col(up)} rises by ${rise}: the column of V. Making less ${col(down)} frees
        ${neg(net)} of ${row(steel)}.`,
      say`Such rates make a column of Bw: what one unit of a working column does to the common rows, counting the keys that
        it drags along. So one movement gives both columns, and they are stored as one.`,
    ],
    after: {
      stills: [{ ...bench, told: true }, { kind: 'factors' }],
      look: say`The column of ${col(guest)}: Bw in the common rows, and V beneath.`,
      frames: [inFactors('working', allRows(run), guest), inFactors('v', allRows(run), guest)],
    },
  };
}

function aRecipe(run: Recording): Script {
  const { at, guest, home, down, up, fall, rise } = lastBasis(run);
  const trucks = run.row('trucks');
  const weight = storedAt(at, trucks, guest);
  const bench = { kind: 'recipe', column: guest, weights: allRows(run).map(() => ZERO) } as const;
  return {
    text: [
      say`Why should such rates multiply out to the basis? B_N has the keys’ columns, but not that of ${col(guest)}. Try to
        make it out of the columns that B_N does have, with a weight for each.`,
      say`First weight the keys of ${block(home)}, until that block’s rows are right. Then use the identity’s columns to
        put the common rows right.`,
    ],
    before: {
      at,
      panels: [],
      stills: [{ ...bench, told: false }],
      look: say`Press + and − until the weighted sum is the column of ${col(guest)}.`,
      frames: [],
    },
    question: {
      ask: say`What weight does the identity’s column for ${row(trucks)} need?`,
      answer: weight,
      hint: say`Only ${col(down)} reaches the block’s first row, so start with it. The identity comes last.`,
      slips: [
        { value: 0, why: say`The keys that you have used bring some ${row(trucks)} with them.` },
        {
          value: neg(weight),
          why: say`That is what the keys bring. The identity has to take it away again.`,
        },
      ],
    },
    explanation: [
      say`Your weights are the rates that you found by dragging, and that is no accident. In the block’s rows, ${fall} of
        ${col(down)} and ${neg(rise)} of ${col(up)} do just what a unit of ${col(guest)} does. So to make room for that unit,
        the keys fall by just those amounts: V. What they leave unmatched in the common rows is Bw.`,
      say`A stored column is thus a recipe. B_N times it gives the working column back.`,
    ],
    after: {
      stills: [{ ...bench, solution: storedColumn(at.stage.state, guest), told: true }, { kind: 'factors' }],
      look: say`The weights that work, as the factors store them.`,
      frames: [inFactors('working', allRows(run), guest), inFactors('v', allRows(run), guest)],
    },
  };
}

function aKeysRecipe(run: Recording): Script {
  const { at, down: key } = lastBasis(run);
  const bench = { kind: 'recipe', column: key, weights: allRows(run).map(() => ZERO), told: false } as const;
  const solution = Array.from(at.stage.state.keys, (j) => (j === key ? ONE : ZERO));
  return {
    text: [
      say`Every working column has such a recipe. The rest of the basis B_T is the keys’ columns, so they need recipes too.`,
      say`Make the column of the key ${col(key)} in the same way.`,
    ],
    before: {
      at,
      panels: [],
      stills: [bench],
      look: say`Press + and − until the weighted sum is the column of ${col(key)}.`,
      frames: [],
    },
    question: {
      ask: say`What is a key’s recipe?`,
      options: [
        option(
          say`Its own column of the problem`,
          false,
          say`That is what is to be made. Which weights make it?`,
        ),
        option(say`One of itself, and nothing else`, true, say`Try it.`),
        option(
          say`One of itself, less its common rows`,
          false,
          say`B_N holds the key’s whole column, common rows and all, so nothing is left to put right.`,
        ),
      ],
    },
    explanation: [
      say`A single 1, which is a column of the identity, and need not be stored.`,
      say`Now every column of B_T has a recipe. Set them side by side as a matrix: Bw above V for the working columns, and
        the identity for the keys. B_N times that matrix makes each column of B_T in turn, so it is B_T.`,
    ],
    after: { stills: [{ ...bench, solution }], look: say`B_N already holds the column of ${col(key)}.` },
  };
}

function threeFactors(run: Recording): Script {
  const { at, guest } = lastBasis(run);
  return {
    text: [
      say`The matrix of recipes is kept as two factors. B̂w has Bw in it, and V̂ has V; the rest of each is the identity.`,
      say`Follow ${col(guest)} through the product, from the right. A matrix times a column is a weighted sum of that matrix’s
        columns, just as in a recipe.`,
    ],
    formula: {
      lines: [
        tex`B_T = B_N \begin{pmatrix}B_w & 0\\0 & I\end{pmatrix}\begin{pmatrix}I & 0\\V & I\end{pmatrix}`,
      ],
      symbols: [],
    },
    before: {
      at,
      panels: [],
      stills: [{ kind: 'product', column: guest, told: false }],
      look: say`The lit column of V̂ gives the weights that stand under B̂w.`,
      frames: [],
    },
    question: {
      ask: say`What is B̂w times the column of ${col(guest)} in V̂?`,
      options: [
        option(say`Its column of $B_T$`, false, say`Not yet: B_N has still to be applied.`),
        option(
          say`Its column of $B_w$, with zeros beneath`,
          false,
          say`That is the first part. The identity in B̂w also passes the entries of V through.`,
        ),
        option(say`Its column of $B_w$, with that of $V$ beneath`, true, say`Multiply it out.`),
      ],
    },
    explanation: [
      say`That is its recipe, and B_N turns the recipe into its column of B_T. A key’s single 1 passes through both
        factors, and picks the key out of B_N. So the product is B_T, column by column.`,
      say`Why split the recipes in two? V̂ is undone by a subtraction, so only Bw and the blocks’ squares need inverses.`,
    ],
    after: {
      stills: [{ kind: 'product', column: guest, told: true }],
      look: say`The result is the weights under B_N, which make the lit column of B_T. Press another name over B_T to follow it.`,
    },
  };
}

const on = { example: 'two-plants', strategies: ['cca'] } as const;

export const PRODUCT: Lesson = {
  title: 'Why the product is the basis',
  summary: 'Drag a working column to find V and Bw, then rebuild the basis from them.',
  pages: [
    { ...on, title: 'Drag a working column', write: dragging },
    { ...on, title: 'The common rows notice', write: inTheCommonRows },
    { ...on, title: 'A recipe for a column', write: aRecipe },
    { ...on, title: 'A recipe for a key', write: aKeysRecipe },
    { ...on, title: 'Three factors, one basis', write: threeFactors },
  ],
  practice: { label: 'Press Product at any stage of a run', place: { view: 'step' } },
};
