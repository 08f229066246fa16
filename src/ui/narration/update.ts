/** The moves of a pivot (Fig. 2), and those made between pivots. */
import { isZero, numericValue } from '../../algebra/numeric.ts';
import { counted, countText } from '../../formats/counts.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import { partnersIn } from '../../simplex/partners-in.ts';
import type { Move } from '../../simplex/stages.ts';
import { earlier, nonzeros, objectiveValue, type StageOf } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { movesValues } from '../moment/workings.ts';
import { block, col, list, row, say, type Prose } from '../prose/prose.ts';
import { moveTelling } from './moves.ts';
import type { Telling } from './narration.ts';
import { OBJECTIVE, obstacleWords, squared, wasChosen } from './wording.ts';

type Moved = StageOf<'update' | 'rearrange'>;

const keyRow = (stage: Moved): Prose => say`row ${row(stage.row ?? 0)}`;
const displaced = (stage: Moved) => col(stage.displaced ?? stage.arriving);
const order = (stage: Moved): string => squared(stage.state.workingRows.length);

function objectiveChange({ before, state }: Moved, form: StandardForm): Prose {
  const [from, to] = [objectiveValue(form, before), objectiveValue(form, state)];
  return numericValue(from) === numericValue(to)
    ? say`${OBJECTIVE} stays at ${to}`
    : say`${OBJECTIVE} goes from ${from} to ${to}`;
}

// A move is shown as it leaves the factors, so what it has changed is told in the past tense.

function shrinkSentence(stage: Moved): Prose {
  const fits =
    stage.displaced === stage.arriving
      ? say`is basic again, so it is now an ordinary key of ${keyRow(stage)}, which was pseudobasic`
      : say`had a nonzero in ${keyRow(stage)}, which was pseudobasic, so it is now the key of that row`;
  return say`${col(stage.arriving)} ${fits}. It takes the row with it out of the Working Basis, which shrinks to ${order(stage)}.`;
}

const logicalSentence = (stage: Moved): Prose =>
  say`${displaced(stage)} had become a mere pseudobasic key, so the logical ${col(stage.arriving)} takes over ${keyRow(stage)}.
    In effect the block’s basis has become smaller.`;

function updateSentence(stage: StageOf<'update'>, form: StandardForm): Prose {
  const { move, updateCase, state, vRow } = stage;
  const [entering, leaving] = [col(stage.entering), col(stage.leaving)];
  const result = say`Now ${entering} = ${state.values[stage.entering]}, and ${objectiveChange(stage, form)}.`;
  switch (move) {
    case null:
      return say`${entering} only moves to its other bound, a bound flip, so the basis and every factor stay as they are. ${result}`;
    case 'replace-block':
      return say`${entering} replaces ${leaving} as the key of ${keyRow(stage)}: Case 2. A new key changes a working column only
        through its entry in that row of V. Those are all 0, so Bw and V stay. ${result}`;
    case 'exchange':
      return say`${leaving} was the key of ${keyRow(stage)}, and that row of V was not zero, so a new key there could change Bw
        and spoil its inverse. Instead ${leaving} changes places with ${displaced(stage)}, and can leave from the Working Basis: Case 3.`;
    case 'grow': {
      const obstacle = stage.obstacle ? say`, but ${obstacleWords(stage.obstacle, stage.entering)}` : [];
      return say`${leaving} must leave ${keyRow(stage)}. That row of V was ${nonzeros(vRow).length > 0 ? 'not ' : ''}zero${obstacle}.
        So the Working Basis grows to ${order(stage)}, taking in the row and ${leaving}, which can leave from there.`;
    }
    case 'replace-working':
      return updateCase === 1
        ? say`${leaving} was in the Working Basis, so ${entering} simply takes its place there: Case 1. No key changes, so no
            block inverse does. ${result}`
        : say`${leaving} had joined the Working Basis, so ${entering} takes its place there, as in Case 1.
            ${updateCase === 3 ? 'That ends Case 3. ' : ''}${result}`;
    case 'shrink':
      return shrinkSentence(stage);
    case 'swap-pseudobasic':
      return logicalSentence(stage);
  }
}

const MOVE_TITLES: Readonly<Record<Move, string>> = {
  'replace-working': 'replace a working column',
  'replace-block': 'replace a key',
  exchange: 'exchange a key',
  grow: 'grow the Working Basis',
  shrink: 'shrink the Working Basis',
  'swap-pseudobasic': 'swap a pseudobasic key',
};

function moveNotes(stage: Moved, form: StandardForm): Prose[] {
  const { move, row: r, displaced: gone, arriving } = stage;
  if (r === null) return [];
  if (move === 'exchange' && gone !== null)
    return [
      say`${col(gone)} is now the key of row ${row(r)}, so V and the inverse of ${block(form.rowBlock[r])} change too.
        Bw⁻¹ keeps up by one row eta.`,
    ];
  if (move === 'shrink' && stage.blockEta)
    return [say`The row has a new key, so V and the inverse of ${block(form.rowBlock[r])} change too.`];
  if (move === 'grow' && stage.id === 'update')
    return [
      say`Row ${row(r)} is now pseudobasic: ${col(arriving)} stays its key only to keep the block square.`,
    ];
  return [];
}

function moveStage(
  stage: Moved,
  form: StandardForm,
  title: string,
  sentence: Prose,
  notes: Prose[] = [],
): Telling {
  const shared = moveTelling(stage, form);
  return {
    ...shared,
    title,
    sentence,
    symbols: stage.move === 'exchange' || stage.move === 'grow' ? ['v-row'] : [],
    notes: [...notes, ...moveNotes(stage, form), ...(shared.notes ?? [])],
  };
}

/** The pivot is d̄_r = d̂_r − v_r·d̄_W, so in Case 3 the entering column may have nothing in the row that is left. */
function noSuccessorNotes({ move, row: r, entering }: StageOf<'update'>, moment: Moment): Prose[] {
  if (move !== 'exchange' || r === null || !isZero(earlier(moment, 'ftran-1')?.dHat.get(r))) return [];
  return [say`Besides, d̂ was 0 in row ${row(r)}, so ${col(entering)} could not have been that key at all.`];
}

function repeatNotes(stage: StageOf<'update'>, { pivot }: Moment): Prose[] {
  const { repeats } = stage;
  if (repeats === null || !movesValues(stage)) return [];
  return [
    say`This basis has come again: pivot ${countText(repeats)} started from it. ${counted(pivot - repeats + 1, 'pivot')} have led
      in a circle, and ${OBJECTIVE} has not changed.`,
  ];
}

function partnerNotes(stage: StageOf<'update' | 'rearrange'>, moment: Moment): Prose[] {
  if (stage.move !== 'exchange' || !wasChosen(moment, 'partner', stage.displaced)) return [];
  const partners = partnersIn(moment.form, stage);
  return partners.length > 1
    ? [
        say`You chose the partner among ${list(partners, col)}. The basis is the same with any of them; the factors differ.`,
      ]
    : [];
}

export function update(stage: StageOf<'update'>, moment: Moment): Telling {
  const { move, updateCase } = stage;
  const name = typeof updateCase === 'number' && move !== 'shrink' ? `Update, Case ${updateCase}` : 'Update';
  const title = `${name}: ${move ? MOVE_TITLES[move] : 'a bound flip'}`;
  return moveStage(stage, moment.form, title, updateSentence(stage, moment.form), [
    ...partnerNotes(stage, moment),
    ...repeatNotes(stage, moment),
    ...noSuccessorNotes(stage, moment),
  ]);
}

function rearrangeSentence(stage: StageOf<'rearrange'>): Prose {
  const key = say`${col(stage.arriving)}, the key of ${keyRow(stage)}`;
  const value = stage.state.values[stage.arriving];
  const grows = say`the Working Basis grows to ${order(stage)} to take it in`;
  switch (stage.reason) {
    case 'violated':
      return say`${col(stage.arriving)} was the key of ${keyRow(stage)}, and is out of bounds at ${value}. It is exchanged with
        ${displaced(stage)} into the Working Basis, where its bounds count. No value changes.`;
    case 'no-partner':
      return say`${key}, is out of bounds at ${value}, but had no partner for an exchange: no Type A column was nonzero in its row of V. So ${grows}.`;
    case 'no-progress':
      return say`${key}, is out of bounds at ${value}. This round did not tighten the bound, and an exchange might cycle, so ${grows}.`;
    case 'ray':
      return say`The relaxed problem has a ray, so more bounds must count. ${key}, is the next to be enforced: ${grows}.`;
    case 'minimal':
      return shrinkSentence(stage);
    case 'attractive':
      return say`${col(stage.arriving)} attracts, so it is swapped in for ${displaced(stage)} as the pseudobasic key of
        ${keyRow(stage)}. No value changes, but as a key it may enter in the next round.`;
    case 'logical':
      return logicalSentence(stage);
  }
}

export function rearrange(stage: StageOf<'rearrange'>, moment: Moment): Telling {
  const { form, config } = moment;
  const departs = stage.move === 'grow' && (config.strategy === 'rosen' || stage.reason !== 'no-partner');
  const title = `Rearrange: ${stage.move ? MOVE_TITLES[stage.move] : 'the factors'}`;
  const note = say`This departs from Winkler’s report, in which the Working Basis keeps its size here. It shrinks again once the bound has improved.`;
  return moveStage(
    stage,
    form,
    title,
    rearrangeSentence(stage),
    departs ? [note] : partnerNotes(stage, moment),
  );
}
