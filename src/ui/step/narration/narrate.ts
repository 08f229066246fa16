import type { StageId } from '../../../simplex/stages.ts';
import type { Moment } from '../../moment.ts';
import { btran1, btran2, btran3 } from './btran.ts';
import { contextNotes } from './context.ts';
import { firstKey, fix } from './direct-choice.ts';
import { dualMove, parameter, restore, restrict, shift } from './dual-start.ts';
import { dualRatio, leaving, pivotRow } from './dual.ts';
import type { StageOf } from './facts.ts';
import { ftran1, ftran2, ftran3 } from './ftran.ts';
import type { Narration, Prose, Telling } from './narration.ts';
import { multiplePricing, pricing, ratioPricing } from './pricing.ts';
import { markTerms } from './prose.ts';
import { ratioTest } from './ratio.ts';
import { check, relax } from './relaxation.ts';
import type { WordId } from './terms.ts';
import { rearrange, update } from './update.ts';
import { verdict } from './verdict.ts';
import { workOf } from './work.ts';

type Teller<Id extends StageId> = (stage: StageOf<Id>, moment: Moment) => Telling;

const TELLERS: { readonly [Id in StageId]: Teller<Id> } = {
  'btran-1': btran1,
  'btran-2': btran2,
  'btran-3': btran3,
  pricing,
  'ftran-1': ftran1,
  'ftran-2': ftran2,
  'ftran-3': ftran3,
  ratio: ratioTest,
  update,
  rearrange,
  relax,
  check,
  leaving,
  'pivot-row': pivotRow,
  'dual-ratio': dualRatio,
  shift,
  restore,
  restrict,
  'dual-move': dualMove,
  parameter,
  'ratio-pricing': ratioPricing,
  candidates: multiplePricing,
  fix,
  key: firstKey,
  verdict,
};

const tell = <Id extends StageId>(id: Id, stage: StageOf<Id>, moment: Moment): Telling =>
  TELLERS[id](stage, moment);

/** All that is said of a moment's stage. It reads no later stage, so nothing shows before it is computed. */
export function narrate(moment: Moment): Narration {
  const told = tell(moment.stage.id, moment.stage, moment);
  const work = workOf(moment, told.saved);
  const seen = new Set<WordId>();
  const marked = (prose: Prose): Prose => markTerms(prose, seen);
  return {
    title: told.title,
    skipped: told.skipped ?? false,
    sentence: marked(told.sentence),
    formula: told.formula ?? null,
    symbols: told.symbols ?? [],
    numbers: told.numbers ?? [],
    notes: [...contextNotes(moment), ...(told.notes ?? [])].map(marked),
    work: work && { done: marked(work.done), saved: work.saved && marked(work.saved) },
  };
}
