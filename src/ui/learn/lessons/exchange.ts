import { isZero } from '../../../algebra/numeric.ts';
import { div, mul, neg, ONE, sub, ZERO } from '../../../algebra/rational.ts';
import { entry, gather, keyRowOf, positions, vRow } from '../../moment/look-ups.ts';
import { columnVector, matrix, namedRows, rowVector, tex } from '../../prose/maths.ts';
import { block, col, row, say } from '../../prose/prose.ts';
import { storedColumn } from '../bench/trials.ts';
import type { Lesson, Script } from '../lesson.ts';
import { exact, type Recording } from '../recording.ts';
import { inFactors } from '../targets.ts';
import { inspected, option, storedAt } from './writing.ts';

/** A pivot in which a key leaves, and the working column that belongs to a block. */
function scene(run: Recording, pivot: number) {
  const ratio = run.stop(pivot, 'ratio');
  const update = run.stop(pivot, 'update', 0);
  const { entering, leaving } = update.stage;
  const { state } = ratio.stage;
  const r = keyRowOf(state, leaving) ?? -1;
  const guest = state.workingColumns.find((j) => run.form.columnBlock[j] > 0) ?? -1;
  return {
    calm: run.stop(pivot, 'pricing'),
    ratio,
    update,
    entering,
    leaving,
    state,
    r,
    guest,
    home: run.form.rowBlock[r],
    weight: storedAt(ratio, r, guest),
    dHat: run.stop(pivot, 'ftran-1').stage.dHat,
    framedRow: inFactors('v', r, state.workingColumns),
    bench: {
      kind: 'recipe',
      column: guest,
      weights: storedColumn(state, guest),
      swap: { row: r, column: entering },
      told: true,
    },
  } as const;
}

function harmless(run: Recording): Script {
  const { calm, entering, leaving, guest, weight, framedRow, bench } = scene(run, 6);
  return {
    text: [
      say`Why does one row of V decide the case? Recall that a working column is stored as a recipe: the weights with which
        the columns of B_N add up to it. Here is the recipe of ${col(guest)}.`,
      say`Case 2 puts the entering column, ${col(entering)}, into B_N in place of the key ${col(leaving)}, and leaves every
        recipe as it is. Try that.`,
    ],
    before: {
      at: calm,
      panels: [],
      stills: [bench],
      look: say`Swap the key, and watch the sum.`,
      frames: [],
    },
    question: {
      ask: say`Why does the recipe survive?`,
      options: [
        option(
          say`The new key’s column equals the old one’s.`,
          false,
          say`Swap again, and watch the common rows of that column.`,
        ),
        option(say`It uses none of the old key.`, isZero(weight), say`Look at the weights.`),
        option(
          say`A recipe does not depend on the keys.`,
          false,
          say`Give that key a weight of 1, and swap again: the sum changes.`,
        ),
      ],
    },
    explanation: [
      say`An ingredient with weight ${weight} can be changed freely. Now read V across instead of down: the leaving key’s
        row, v_r, lists that key’s weight in every recipe.`,
      say`If v_r is zero, no recipe uses the key. All of Bw and V is still right, and so is Bw⁻¹. That is Case 2.`,
    ],
    after: {
      stills: [{ ...bench, solution: bench.weights }, { kind: 'factors' }],
      look: say`This is v_r: the weight of ${col(leaving)} in the recipe of each working column.`,
      frames: [framedRow],
    },
  };
}

function goingStale(run: Recording): Script {
  const { calm, entering, leaving, guest, r, home, weight, dHat, framedRow, bench } = scene(run, 6);
  const hops = run.row('hops');
  const stale = storedAt(calm, hops, guest);
  // No run makes this move. The new key's eta would change a stored column by a multiple of d̂.
  const share = div(weight, exact(entry(dHat, r)));
  const solution = bench.weights.map((x, k) => (k === r ? share : sub(x, mul(share, exact(entry(dHat, k))))));
  const fresh = solution[hops];
  return {
    text: [
      say`Now two breweries. The key ${col(leaving)} leaves ${block(home)}, and ${col(entering)} enters from the same block,
        so it looks like Case 2 again. But the recipe of ${col(guest)} gives the old key a weight of ${weight}.`,
      say`Do Case 2 all the same: swap the key. Then mend the weights, the keys’ first, until the sum is right again.`,
    ],
    before: {
      at: calm,
      panels: [],
      stills: [bench],
      look: say`Swap the key, then press + and − to mend the recipe.`,
      frames: [],
    },
    question: {
      ask: say`With the new key, what must the weight for ${row(hops)} be?`,
      answer: fresh,
      hint: say`After the swap, change the weight of the block’s other key until both of its rows are right. Then see to the common rows.`,
      slips: [
        {
          value: stale,
          why: say`That is what Bw has stored. It is no longer right once the block’s rows are mended.`,
        },
      ],
    },
    explanation: [
      say`It must be ${fresh}, but Bw still says ${stale}. Bw has gone stale, and Bw⁻¹ with it, so the next prices would be
        wrong. The same threatens every working column with a nonzero in v_r.`,
      say`So v_r decides because it says whether any recipe uses the leaving key. If one does, the key cannot just be
        replaced. Case 3 first moves it out of B_N by an exchange, which mends the recipes and Bw⁻¹ together.`,
    ],
    after: {
      stills: [{ ...bench, solution }, { kind: 'factors' }],
      look: say`The mended recipe, and beneath it what is stored: v_r, and the stale entry of Bw.`,
      frames: [framedRow, inFactors('working', hops, guest)],
    },
  };
}

function noSuccessor(run: Recording): Script {
  const { ratio, entering, leaving, guest, r, home, state, dHat, framedRow } = scene(run, 7);
  const second = run.stop(ratio.pivot, 'ftran-2');
  const third = run.stop(ratio.pivot, 'ftran-3');
  return {
    text: [
      say`There is a second reason. Back at the plants, ${col(entering)} enters and pushes out the key ${col(leaving)}, though it
        has no entry in ${block(home)} and could never be a key there.`,
      say`FTRAN 3 shows how fast that key falls. The direct part is its weight in d̂, the entering column’s recipe. The rest
        comes through V:`,
    ],
    formula: {
      lines: [
        tex`\bar d_r = \hat d_r - v_r\,\bar d_W`,
        tex`${entry(third.stage.dBar, r)} = ${entry(dHat, r)} - ${rowVector(vRow(state, r))}${columnVector(gather(second.stage.dBar, positions(state)))}`,
      ],
      symbols: [],
    },
    before: {
      at: third,
      panels: ['factors'],
      look: say`The row of V for ${col(leaving)}, and the direct part: the weight of ${col(leaving)} in d̂.`,
      frames: [framedRow, inFactors('d-hat', r)],
    },
    question: {
      ask: say`If v_r were zero, could ${col(entering)} push this key out?`,
      options: [
        option(
          say`Yes`,
          !isZero(entry(dHat, r)),
          say`Put zeros for v_r in the formula. How fast does the key fall?`,
        ),
        option(say`No`, isZero(entry(dHat, r)), say`Look at the direct part.`),
      ],
    },
    explanation: [
      say`${col(leaving)} would not move. So when v_r is zero, a key leaves only if its weight in d̂ is not zero. We can pivot
        on that weight, to make the entering column the key. Here the weight is zero, but the nonzero in v_r names a column
        that will serve: ${col(guest)}.`,
    ],
    after: { at: ratio },
  };
}

/** An exchange, with Bw⁻¹ before it and after. */
function exchanged(run: Recording) {
  const shown = scene(run, 3);
  const { ratio, update, state, guest } = shown;
  const [old, fresh] = [ratio, update].map((at) => inspected(at).workingInverse);
  return { ...shown, old, fresh, s: state.workingColumns.indexOf(guest) };
}

function aNewRow(run: Recording): Script {
  const { ratio, update, leaving, guest, state, weight, old, fresh, s, framedRow } = exchanged(run);
  const contract = run.row('contract');
  const k = state.workingRows.indexOf(contract);
  return {
    text: [
      say`Here is a new problem. The key ${col(leaving)} is to be exchanged with ${col(guest)}. What becomes of Bw⁻¹?`,
      say`Each of its rows speaks for one working column: how far that falls if a common row’s right-hand side is lowered by one.
        The row for ${col(guest)} must now speak for ${col(leaving)}.`,
    ],
    formula: {
      lines: [namedRows(state.workingRows.map(row), [[tex`${col(guest)}`, old[s]]])],
      symbols: [],
    },
    before: {
      at: ratio,
      panels: ['factors'],
      look: say`The row v_r: how far ${col(leaving)} falls when each working column rises by one.`,
      frames: [framedRow],
    },
    question: {
      ask: say`The ${row(contract)} is lowered by one, so ${col(guest)} falls by ${old[s][k]}. How far does ${col(leaving)} fall? Give a rise as a negative number.`,
      answer: fresh[s][k],
      hint: say`V says what the key does when ${col(guest)} rises. Here ${col(guest)} falls, so the key does the opposite.`,
      slips: [
        {
          value: neg(exact(fresh[s][k])),
          why: say`That is for a rise of ${col(guest)}. Here it falls, so the key rises: a negative fall.`,
        },
      ],
    },
    explanation: [
      say`The key’s fall is ${neg(weight)} times that of ${col(guest)}, whichever common row is asked about. In general it is
        minus v_r times the falls of all the working columns, which is FTRAN 3 over again.`,
      say`So the new row of Bw⁻¹ is minus v_r times the old Bw⁻¹. Nothing has to be inverted.`,
    ],
    after: {
      at: update,
      look: say`${col(leaving)} has taken the place of ${col(guest)}. The old v_r is written beneath.`,
      frames: [inFactors('eta:position', positions(state))],
    },
  };
}

function theRowEta(run: Recording): Script {
  const { update, leaving, guest, state, r, old, fresh, s } = exchanged(run);
  const eta = positions(state).map((k) =>
    k === s ? vRow(state, r).map((x) => neg(exact(x))) : positions(state).map((l) => (l === k ? ONE : ZERO)),
  );
  return {
    text: [
      say`Write that as a matrix: the identity, with the row of ${col(guest)} replaced by minus v_r. This is the row eta. It
        turns the old Bw⁻¹ into the new:`,
    ],
    formula: { lines: [tex`${matrix(eta)}${matrix(old)}`, tex`= ${matrix(fresh)}`], symbols: [] },
    before: {
      at: update,
      panels: ['factors'],
      look: say`The old v_r, from which the eta is made.`,
      frames: [inFactors('eta:position', positions(state))],
    },
    question: {
      ask: say`Why do the other rows of Bw⁻¹ stay as they were?`,
      options: [
        option(
          say`Those columns have zeros in $v_r$.`,
          false,
          say`True here, but their rows stay even where v_r is not zero. Only one row is new.`,
        ),
        option(
          say`The basis is the same, so they move as before.`,
          old.every((line, k) => k === s || line.every((x, l) => isZero(sub(exact(x), exact(fresh[k][l]))))),
          say`Compare the two inverses.`,
        ),
      ],
    },
    explanation: [
      say`An exchange changes where two variables live, and nothing about how any of them moves. Only one place has a new
        tenant, so only one row is new. That made ${col(leaving)} a working column, which no recipe uses, so it could
        leave by Case 1.`,
    ],
    after: {
      at: run.stop(update.pivot, 'update'),
      look: say`Case 1 has finished the pivot: ${col(update.stage.entering)} has replaced ${col(leaving)}.`,
      frames: [inFactors('working', state.workingRows, update.stage.entering)],
    },
  };
}

const plants = { example: 'two-plants', strategies: ['cca'] } as const;
const orders = { example: 'minimum-orders', strategies: ['primal'] } as const;

export const EXCHANGE: Lesson = {
  title: 'Why a row of V decides',
  summary: 'Try Case 2 where it does not belong, see Bw go stale, and derive the row eta.',
  pages: [
    { ...plants, title: 'A key that nobody uses', write: harmless },
    { ...plants, example: 'two-breweries', title: 'Case 2 in the wrong place', write: goingStale },
    { ...plants, title: 'No fit successor', write: noSuccessor },
    { ...orders, title: 'A new row for the inverse', write: aNewRow },
    { ...orders, title: 'The row eta', write: theRowEta },
  ],
  practice: {
    label: 'Work a fresh problem that needs Case 3',
    place: { source: { kind: 'exercise', shows: '3', set: '', seed: null } },
  },
};
