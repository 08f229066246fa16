/** What the brief pace passes over. */
import type { StandardForm } from '../../problem/standard-form.ts';
import type { PivotSummary } from '../../simplex/frames.ts';
import type { Stage } from '../../simplex/stages.ts';
import { isSkipped } from './skipped.ts';

export const PACES = ['full', 'brief'] as const;
export type Pace = (typeof PACES)[number];

/** The pricing that ends a round is kept, since it proves something. */
export const offersNothing = (stage: Stage | undefined): boolean =>
  stage?.id === 'pricing' && stage.attractive.length === 0 && !stage.roundOver && stage.rule !== 'survey';

export function isPassed(form: StandardForm, stages: readonly Stage[], index: number): boolean {
  const stage = stages[index];
  if (stage.id === 'verdict') return false;
  const idle = offersNothing(stage.id === 'btran-3' ? stages.at(index + 1) : stage);
  return stage.context.block !== null || idle || isSkipped(form, stage);
}

/**
 * Whether the summaries alone show that every stage of a pivot is of a block alone. The first pivot of a step may
 * also hold the end of the step before.
 */
export function isWhollyAlone(summaries: readonly PivotSummary[], pivot: number): boolean {
  if (pivot < 2 || pivot > summaries.length) return false;
  const [before, own] = [summaries[pivot - 2].context, summaries[pivot - 1].context];
  return before.block !== null && own.block !== null && before.step === own.step;
}
