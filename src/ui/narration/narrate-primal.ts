/** The narration of an ordinary primal pivot, which is all that the first screen needs. */
import type { StageId } from '../../simplex/stages.ts';
import type { StageOf } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { isSkipped } from '../moment/skipped.ts';
import { markTerms } from '../prose/mark-terms.ts';
import type { Prose } from '../prose/prose.ts';
import type { WordId } from '../prose/terms.ts';
import { btran1, btran2, btran3 } from './btran.ts';
import { contextNotes } from './context.ts';
import { ftran1, ftran2, ftran3 } from './ftran.ts';
import type { Narration, Telling } from './narration.ts';
import { passedNotes } from './passed.ts';
import { pricing } from './pricing.ts';
import { ratioTest } from './ratio.ts';
import { update } from './update.ts';
import { workOf } from './work.ts';

export type Tellers = { readonly [Id in StageId]: (stage: StageOf<Id>, moment: Moment) => Telling };

export const PRIMAL_TELLERS = {
  'btran-1': btran1,
  'btran-2': btran2,
  'btran-3': btran3,
  pricing,
  'ftran-1': ftran1,
  'ftran-2': ftran2,
  'ftran-3': ftran3,
  ratio: ratioTest,
  update,
};

const tell = <Id extends StageId>(tellers: Partial<Tellers>, id: Id, stage: StageOf<Id>, moment: Moment) =>
  tellers[id]?.(stage, moment);

/** Null for any other stage. */
export function narratePrimal(moment: Moment): Narration | null {
  const told = tell(PRIMAL_TELLERS, moment.stage.id, moment.stage, moment);
  return told ? narrationOf(told, moment) : null;
}

/** Adds what is said at every stage: the context, the work, and the glossary's terms. */
export function narrationOf(told: Telling, moment: Moment): Narration {
  const work = workOf(moment, told.saved);
  const seen = new Set<WordId>();
  const marked = (prose: Prose): Prose => markTerms(prose, seen);
  return {
    title: told.title,
    skipped: isSkipped(moment.form, moment.stage),
    sentence: marked(told.sentence),
    formula: told.formula ?? null,
    symbols: told.symbols ?? [],
    numbers: told.numbers ?? [],
    notes: [...passedNotes(moment), ...contextNotes(moment), ...(told.notes ?? [])].map(marked),
    work: work.map(marked),
  };
}
