/** Notes on where the run stands: a step that begins here, and the remedies that are in force. */
import { plural } from '../../formats/counts.ts';
import { hasBasis } from '../../simplex/options.ts';
import type { Context, StepId } from '../../simplex/stages.ts';
import { nonzeros } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { block, col, list, say, type Prose } from '../prose/prose.ts';

/** A step with a stage of its own at its start needs no line here. */
const OPENINGS: Readonly<Partial<Record<StepId, string>>> = {
  'ratio-phase-1': 'The blocks are done. Now the common rows count, and the ratio rules choose what enters.',
  'y-held': 'Phase 1 first tries to do without the coupling columns, which keeps the Working Basis small.',
  'general-2': 'A block is still infeasible with y fixed, so the coupling columns are freed to mend it.',
  'general-3': 'With y fixed the blocks are done. CCA now works on the common rows.',
  'general-4': 'With y fixed the common rows cannot be met, so the coupling columns are freed.',
  'general-5': 'The point is feasible. CCA now improves the objective, with y fixed.',
  'general-6': 'Nothing more can be gained with y fixed, so the coupling columns are freed for good.',
  shift: 'The blocks are done. A dual start needs the reduced cost of every column.',
  swap: 'The restricted problem is solved. Would any column that was shut out do better?',
  'dual-move': 'The Phase 1 prices will tell which of the held columns could help.',
  cleanup: 'Rounding has left the basis slightly off, so a few more pivots clean it up.',
  proof:
    'In fractions, floating point’s last basis proves no verdict yet. The run goes on from it in exact arithmetic.',
};

/** Where a given basis, and not the step before, is what leads to a step. */
const FROM_A_BASIS: Readonly<Partial<Record<StepId, string>>> = {
  'y-held': OPENINGS['y-held'],
  'general-3': 'No coupling column is basic, so y stays fixed while Phase 1 mends the point.',
  'general-4': 'A coupling column is basic, so y is free from the start.',
  'general-5': 'No coupling column is basic, so y stays fixed while CCA improves the objective.',
  'general-6': 'A coupling column is basic, so y is free from the start.',
  shift: 'A dual start needs the reduced cost of every column.',
};

export function openingNote({ stages, index, stage, summaries, pivot, form, config }: Moment): Prose | null {
  const now = stage.context;
  const before: Context | undefined = index > 0 ? stages[index - 1].context : summaries[pivot - 2]?.context;
  // Far into a large run, the pivot before may not have reached the page yet.
  if (!before && pivot > 1) return null;
  if (now.block !== null) {
    if (stage.id === 'key' || (before?.block === now.block && before.step === now.step)) return null;
    const aside = [
      form.shape.commonRows > 0 && `the common rows are ${now.weighs ? 'only paid for' : 'ignored'}`,
      form.shape.couplingColumns > 0 && 'y is fixed',
    ];
    const meanwhile = aside.filter(Boolean).join(' and ');
    const aim = now.step === 'general-1' ? 'first made feasible' : 'solved';
    return say`Each block is ${aim} alone${meanwhile && `, while ${meanwhile}`}. It is the turn of ${block(now.block)}.`;
  }
  const yStayedFree = before?.step === 'general-4' && now.step === 'general-6' && hasBasis(config.options);
  const openings = before?.step === 'start' ? FROM_A_BASIS : OPENINGS;
  const text = before?.step === now.step || yStayedFree ? undefined : openings[now.step];
  if (text) return say`${text}`;
  if (before?.step === 'y-held' && now.step === 'main' && now.phase === 1)
    return say`Phase 1 cannot do without the coupling columns, so they are let in.`;
  if (before?.step === 'restricted' && now.step === 'restore')
    return say`Every bound holds now, with D still dual feasible. All columns are let in again, to find prices that prove the optimum.`;
  if (before?.phase === 1 && now.phase === 2 && before.block === null)
    return say`Every bound that counts now holds, so Phase 1 is over, and Phase 2 improves the objective.`;
  if (now.step === 'main' && now.phase !== null && before && before.block !== null)
    return say`The blocks are done. Now the common rows count, and Partial Block Pricing gives each block a turn.`;
  return null;
}

export function contextNotes(moment: Moment): Prose[] {
  const { id, context, state } = moment.stage;
  if (id === 'verdict') return [];
  const notes = [openingNote(moment)].filter((note) => note !== null);
  const chooses = ['pricing', 'ratio', 'leaving', 'dual-ratio'].includes(id);
  if (context.bland && (chooses || moment.index === 0))
    notes.push(
      say`Bland’s rule is on: after more than 10 steps of length 0 the run may be cycling, so the first column that
        qualifies is taken, until a step makes progress.`,
    );
  if (context.perturbed && chooses)
    notes.push(
      say`Floating point has nudged some bounds or costs against stalling. That is undone before the verdict.`,
    );
  const shifted = state.costShifts ? nonzeros(state.costShifts) : [];
  if (shifted.length > 0 && (id === 'dual-ratio' || id === 'restrict'))
    notes.push(
      say`The ${plural(shifted.length, 'cost')} of ${list(shifted, ([j]) => col(j), 3)} ${plural(shifted.length, 'is', 'are')} still shifted.`,
    );
  return notes;
}
