import type { Moment } from '../moment/moment.ts';
import { STAGE_LABELS, stepLabel } from '../strategies/labels.ts';

/** The step that a side is in. A round ends within the next round's first pivot, which the timeline already lights. */
export function sideHeading({ stage: { id, context }, stages, config }: Moment): string {
  if (id === 'verdict') return 'The verdict';
  const step = stepLabel(config.strategy, context.step);
  if (context.round === 0) return step;
  const next = stages.find((stage) => stage.context.round > context.round)?.context.round;
  if (next === undefined) return `${step}, round ${context.round}`;
  return id === 'rearrange'
    ? `${STAGE_LABELS.rearrange} for round ${next}`
    : `${step}: round ${context.round} ends`;
}
