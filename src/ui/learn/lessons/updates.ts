import { isZero } from '../../../algebra/numeric.ts';
import type { Move } from '../../../simplex/stages.ts';
import { keyRowOf } from '../../moment/look-ups.ts';
import { block, col, row, say, type Prose } from '../../prose/prose.ts';
import type { Lesson, Option, Script } from '../lesson.ts';
import type { Recording } from '../recording.ts';
import { factor, flowSheet, inFactors } from '../targets.ts';
import { caseOptions, objectiveAt, option, storedAt } from './writing.ts';

/** A pivot just before its update, and the update's first move. */
function scene(run: Recording, pivot: number) {
  const ratio = run.stop(pivot, 'ratio');
  const update = run.stop(pivot, 'update', 0);
  const { entering, leaving } = update.stage;
  const { state } = ratio.stage;
  const r = keyRowOf(state, leaving) ?? -1;
  const home = run.form.columnBlock[leaving];
  return { ratio, update, entering, leaving, state, r, home, vRow: inFactors('v', r, state.workingColumns) };
}

const whatChanges = (move: Move | null, whyNot: readonly [Prose, Prose, Prose]): Option[] => [
  option(say`The Working Basis and V`, move === 'replace-working', whyNot[0]),
  option(say`One block’s keys`, move === 'replace-block', whyNot[1]),
  option(say`All three factors`, move === 'exchange', whyNot[2]),
];

function caseOne(run: Recording): Script {
  const { ratio, update, entering, leaving, state } = scene(run, 5);
  const own = run.form.columnBlock[entering];
  return {
    text: [
      say`After the ratio test a tableau rewrites every row. GBBF only mends the factors, and how it does so depends on
        where the leaving variable lives.`,
      say`Here ${col(entering)}, of ${block(own)}, enters. The variable that leaves is ${col(leaving)}, a working column.`,
    ],
    before: {
      at: ratio,
      panels: ['factors'],
      look: say`The column that leaves, in Bw.`,
      frames: [inFactors('working', state.workingRows, leaving)],
    },
    question: {
      ask: say`What has to change?`,
      options: whatChanges(update.stage.move, [
        say`Look again at where ${col(leaving)} lives.`,
        say`${col(entering)} belongs to ${block(own)}, but no key leaves, so there is no place for it there.`,
        say`Every key stays where it is, and B_N is made of keys alone.`,
      ]),
    },
    explanation: [
      say`This is Case 1: ${col(entering)} takes the empty place in the Working Basis. Its columns of Bw and V cost nothing, since
        together they are the d̂ that FTRAN has just made. Bw⁻¹ is mended by one eta, which is a pivot on a very small tableau.`,
    ],
    after: {
      at: update,
      panels: ['factors', 'stage'],
      look: say`One column is new in Bw, and one in V.`,
      frames: [
        inFactors('working', state.workingRows, entering),
        inFactors('v', [...run.form.rowNames.keys()], entering),
      ],
    },
  };
}

function caseTwo(run: Recording): Script {
  const { ratio, update, entering, leaving, r, home, vRow } = scene(run, 6);
  return {
    text: [
      say`In the next pivot a key leaves: ${col(leaving)}, of row ${row(r)} in ${block(home)}. ${col(entering)} enters, from the same
        block.`,
      say`Bw and V were worked out by letting the keys give way, so a new key could spoil them. The leaving key’s row of V tells
        which working columns relied on it.`,
    ],
    before: {
      at: ratio,
      panels: ['factors'],
      look: say`The row of V for ${col(leaving)}.`,
      frames: [vRow],
    },
    question: {
      ask: say`What has to change this time?`,
      options: whatChanges(update.stage.move, [
        say`No working column leaves. And ${block(home)} is about to lose a key, which must be replaced.`,
        say`Look again at the row of V.`,
        say`The row of V is all zeros: no working column ever made ${col(leaving)} move.`,
      ]),
    },
    explanation: [
      say`This is Case 2. No working column relied on ${col(leaving)}, so Bw and V are still right. ${col(entering)} becomes the key,
        and the inverse of ${block(home)} gets one eta. Here that is the identity, so the inverse stays the same. The pivot
        never leaves its block.`,
    ],
    after: {
      at: update,
      panels: ['factors', 'stage'],
      look: say`One key is new. Nothing in Bw or V is marked as written.`,
      frames: [factor('blocks')],
    },
  };
}

function caseThree(run: Recording): Script {
  const { ratio, update, entering, leaving, state, r, home, vRow } = scene(run, 7);
  const partner = update.stage.displaced ?? -1;
  return {
    text: [
      say`Now the key ${col(leaving)} leaves ${block(home)}, and ${col(entering)} enters. This time the key’s row of V is not zero.`,
      say`Row ${row(r)} must have a key. A new one has to be able to do the old one’s job in the block’s rows, or the block’s
        square would have no inverse.`,
    ],
    before: {
      at: ratio,
      panels: ['factors'],
      look: say`The row of V for ${col(leaving)}.`,
      frames: [vRow],
    },
    question: {
      ask: say`Which basic or entering variable can take over as the key of ${row(r)}?`,
      options: [
        option(
          say`The one that enters`,
          entering === partner,
          say`${col(entering)} has no entry in the rows of ${block(home)} at all.`,
        ),
        option(
          say`A working column, zero in row ${row(r)} of $V$`,
          isZero(storedAt(ratio, r, partner)),
          say`A zero means that it can move without ${col(leaving)} moving: it does none of that key’s job.`,
        ),
        option(
          say`A working column, nonzero in row ${row(r)} of $V$`,
          !isZero(storedAt(ratio, r, partner)),
          say`Look again at the row of V.`,
        ),
      ],
    },
    explanation: [
      say`The nonzero in V shows that ${col(partner)} can stand in for ${col(leaving)}. So Case 3 starts with an exchange:
        ${col(partner)} becomes the key, and ${col(leaving)} moves into the Working Basis. All three factors are mended to match. The next lesson shows why nothing less will do.`,
    ],
    after: {
      at: update,
      panels: ['factors', 'stage'],
      look: say`The two have traded places.`,
      frames: [
        inFactors('a', [...run.form.rowNames.keys()], partner),
        inFactors('working', state.workingRows, leaving),
      ],
    },
  };
}

function finishing(run: Recording): Script {
  const { ratio, update, entering, leaving, state } = scene(run, 7);
  const second = run.stop(update.pivot, 'update');
  const finishedAs = second.stage.move === 'replace-working' ? 1 : 2;
  return {
    text: [
      say`The exchange was only a change of homes. The same variables are basic as before, with the same values, and the profit is
        still ${objectiveAt(ratio)}. ${col(leaving)} has yet to leave, and ${col(entering)} has yet to enter.`,
    ],
    before: {
      at: update,
      panels: ['factors'],
      look: say`Where ${col(leaving)} lives now.`,
      frames: [inFactors('working', state.workingRows, leaving)],
    },
    question: {
      ask: say`Which case does the rest of this update look like?`,
      options: caseOptions(
        [finishedAs],
        [
          say`Look again at where ${col(leaving)} lives.`,
          say`That is for a key that leaves, and ${col(leaving)} is no longer a key.`,
          say`One exchange is enough: ${col(leaving)} is no longer a key.`,
        ],
      ),
    },
    explanation: [
      say`A working column leaves, and we know how to do that. Case 3 is an exchange followed by Case 1, which makes it the dearest
        of the three. Only now does the point move, and the profit with it, to ${objectiveAt(second)}.`,
    ],
    after: {
      at: second,
      panels: ['flow', 'stage'],
      look: say`The flow-sheet sums up the lesson. Its questions lead to the case.`,
      frames: [flowSheet('update-cases')],
    },
  };
}

function onYourOwn(run: Recording): Script {
  const { update, entering, leaving, r, home, vRow } = scene(run, 9);
  return {
    text: [
      say`Try the last pivot without help. Find where the leaving variable lives. If it is a key, find its row of V.`,
    ],
    before: {
      // The ratio test would mark the row of V that is to be found.
      at: run.stop(update.pivot, 'ftran-3'),
      panels: ['factors'],
      look: say`${col(entering)} enters, and ${col(leaving)} is about to leave. Nothing is framed this time.`,
      frames: [],
    },
    question: {
      ask: say`Which case is it?`,
      options: caseOptions(
        [update.stage.updateCase],
        [
          say`${col(leaving)} is not in the Working Basis. It is the key of ${row(r)}.`,
          say`Look again at its row of V.`,
          say`V does have nonzeros, but only the row of ${col(leaving)} matters.`,
        ],
      ),
    },
    explanation: [
      say`A key leaves and its own row of V is zero, since no working column belongs to ${block(home)}. That is the usual state of
        things in a large problem: the Working Basis has few places, so most blocks have no column in it, and their keys leave by
        the cheap Case 2.`,
    ],
    after: {
      at: update,
      panels: ['factors', 'stage'],
      look: say`The row of V that decided it. The eta is again the identity, so the inverse stays the same.`,
      frames: [vRow],
    },
  };
}

const on = { example: 'two-plants', strategies: ['cca'] } as const;

export const UPDATES: Lesson = {
  title: 'The three update cases',
  summary: 'Where the leaving variable lives decides which factors change.',
  pages: [
    { ...on, title: 'A working column leaves', write: caseOne },
    { ...on, title: 'A key leaves quietly', write: caseTwo },
    { ...on, title: 'A key that is needed', write: caseThree },
    { ...on, title: 'After the exchange', write: finishing },
    { ...on, title: 'On your own', write: onYourOwn },
  ],
  practice: {
    label: 'Your turn: predict the case of every pivot',
    place: { view: 'step', turn: 'predict', ask: ['case'] },
  },
};
