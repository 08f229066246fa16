/** The columns that a student may bring in at a pivot, and what a choice does to the list in the link. */
import type { Stage } from '../../../simplex/stages.ts';
import type { Choice } from '../../../worker/run/protocol.ts';
import type { StageOf } from '../../moment/look-ups.ts';

export interface Offer {
  readonly pricing: StageOf<'pricing'>;
  readonly columns: readonly number[];
  /** The stage at which its BTRAN begins. Earlier stages close a loop that had no column left. */
  readonly from: number;
  /** Which of the pivot's pricings a chosen column will enter at: the first after that BTRAN. */
  readonly part: number;
}

export function offerOf(stages: readonly Stage[]): Offer | null {
  const at = stages.findIndex(
    (stage) => stage.id === 'pricing' && stage.rule !== 'survey' && Boolean(stage.choices?.length),
  );
  const pricing = stages.at(at);
  if (at < 0 || pricing?.id !== 'pricing') return null;
  const from = stages.findLastIndex(({ id }, k) => id === 'btran-1' && k < at);
  const part = stages.slice(0, from).filter(({ id }) => id === 'pricing').length + 1;
  return { pricing, columns: pricing.choices ?? [], from, part };
}

/** Later choices were made on a path that is no longer taken, so they go too. */
export const choicesBefore = (choices: readonly Choice[], pivot: number): Choice[] =>
  choices.filter((choice) => choice.pivot < pivot);
