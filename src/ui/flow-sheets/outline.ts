import type { PivotSummary } from '../../simplex/frames.ts';
import type { Context } from '../../simplex/stages.ts';

/** All that the flow-sheets need of a run's other pivots. */
interface Outline {
  readonly grows: boolean;
  /** Each pivot that is in another step, phase or round than the one before. */
  readonly turns: readonly { readonly pivot: number; readonly context: Context }[];
}

/** A pass over a long run takes longer than a step may, so it is made once. */
const outlines = new WeakMap<readonly PivotSummary[], Outline>();

export function outlineOf(summaries: readonly PivotSummary[]): Outline {
  const known = outlines.get(summaries);
  if (known) return known;
  const turns = [];
  let grows = false;
  let before: Context | undefined;
  for (let k = 0; k < summaries.length; k++) {
    const { context, moves } = summaries[k];
    grows ||= moves.includes('grow');
    if (context.step !== before?.step || context.phase !== before.phase || context.round !== before.round)
      turns.push({ pivot: k + 1, context });
    before = context;
  }
  const outline = { grows, turns };
  outlines.set(summaries, outline);
  return outline;
}
