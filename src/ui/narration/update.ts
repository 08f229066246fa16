/** The moves of a pivot (Fig. 2), and those made between pivots. */
import { numericValue } from '../../algebra/numeric.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Move } from '../../simplex/stages.ts';
import { nonzeros, objectiveValue, type StageOf } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { block, col, row, say, type Prose } from '../prose/prose.ts';
import { moveTelling } from './moves.ts';
import type { Telling } from './narration.ts';
import { OBJECTIVE, obstacleWords, squared } from './wording.ts';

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

function shrinkSentence(stage: Moved): Prose {
  const fits =
    stage.displaced === stage.arriving
      ? say`, the pseudobasic key of ${keyRow(stage)}, is basic again, so it can be an ordinary key`
      : say` has a nonzero in the pseudobasic ${keyRow(stage)}, so it can be that row’s key`;
  return say`${col(stage.arriving)}${fits}. It takes the row with it out of the Working Basis, which shrinks to ${order(stage)}.`;
}

const logicalSentence = (stage: Moved): Prose =>
  say`${displaced(stage)} is only a pseudobasic key now, so the logical ${col(stage.arriving)} takes over ${keyRow(stage)}.
    In effect the block’s basis has become smaller.`;

function updateSentence(stage: StageOf<'update'>, form: StandardForm): Prose {
  const { move, updateCase, state, vRow } = stage;
  const [entering, leaving] = [col(stage.entering), col(stage.leaving)];
  const result = say`Now ${entering} = ${state.values[stage.entering]}, and ${objectiveChange(stage, form)}.`;
  const isKey = say`${leaving} leaves. It is the key of ${keyRow(stage)}`;
  switch (move) {
    case null:
      return say`${entering} only moves to its other bound, a bound flip, so the basis and every factor stay as they are. ${result}`;
    case 'replace-block':
      return say`${isKey}, and that row of V is zero, so ${entering} simply becomes the key: Case 2. ${result}`;
    case 'exchange':
      return say`${isKey}, and that row of V is not zero, so ${leaving} first changes places with ${displaced(stage)}: Case 3.`;
    case 'grow': {
      const obstacle = stage.obstacle ? say`, but ${obstacleWords(stage.obstacle, stage.entering)}` : [];
      const why = say`and that row of V is ${nonzeros(vRow).length > 0 ? 'not ' : ''}zero${obstacle}`;
      return say`${isKey}, ${why}. So the Working Basis grows to ${order(stage)}, taking in the row and ${leaving}.`;
    }
    case 'replace-working':
      return updateCase === 1
        ? say`${leaving} leaves. It is in the Working Basis, so ${entering} takes its place there, and no block changes: Case 1. ${result}`
        : say`With ${leaving} in the Working Basis, ${entering} can take its place there, which ends
            ${updateCase === 3 ? 'Case 3' : 'the pivot'}. ${result}`;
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
      say`${col(gone)} becomes the key, so V and the inverse of ${block(form.rowBlock[r])} change too.`,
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
    notes: [...(notes.length > 0 ? notes : moveNotes(stage, form)), ...(shared.notes ?? [])],
    saved: stage.move === 'replace-block' ? say`Bw⁻¹ and V stay as they are.` : undefined,
  };
}

export function update(stage: StageOf<'update'>, { form }: Moment): Telling {
  const { move, updateCase } = stage;
  const name = typeof updateCase === 'number' && move !== 'shrink' ? `Update, Case ${updateCase}` : 'Update';
  return moveStage(
    stage,
    form,
    `${name}: ${move ? MOVE_TITLES[move] : 'a bound flip'}`,
    updateSentence(stage, form),
  );
}

function rearrangeSentence(stage: StageOf<'rearrange'>): Prose {
  const key = say`${col(stage.arriving)}, the key of ${keyRow(stage)}`;
  const value = stage.state.values[stage.arriving];
  const grows = say`the Working Basis grows to ${order(stage)} to take it in`;
  switch (stage.reason) {
    case 'violated':
      return say`${key}, is out of bounds at ${value}. It is exchanged with ${displaced(stage)} into the Working Basis,
        where its bounds count. No value changes.`;
    case 'no-partner':
      return say`${key}, is out of bounds at ${value}, but has no partner for an exchange: no Type A column is nonzero in its row of V. So ${grows}.`;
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

export function rearrange(stage: StageOf<'rearrange'>, { form, config }: Moment): Telling {
  const departs = stage.move === 'grow' && (config.strategy === 'rosen' || stage.reason !== 'no-partner');
  const title = `Rearrange: ${stage.move ? MOVE_TITLES[stage.move] : 'the factors'}`;
  const note = say`This departs from the text, in which the Working Basis keeps its size here. It shrinks again once the bound has improved.`;
  return moveStage(stage, form, title, rearrangeSentence(stage), departs ? [note] : []);
}
