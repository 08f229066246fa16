import type { PivotSummary } from '../../../simplex/frames.ts';
import type { Stage } from '../../../simplex/stages.ts';
import { movesValues } from '../../moment/workings.ts';

/** What the timeline marks besides a pivot's case. */
export const EVENTS = {
  exchange: {
    name: 'An exchange before the pivot',
    // Case 3 has one of its own, which its sign stands for.
    occurs: ({ moves, updateCase }: PivotSummary) =>
      moves.includes('exchange') &&
      (updateCase !== 3 || moves.indexOf('exchange') < moves.lastIndexOf('exchange')),
    shows: (stage: Stage) => stage.id === 'rearrange' && stage.move === 'exchange',
  },
  repeat: {
    name: 'A repeated basis',
    occurs: ({ repeats }: PivotSummary) => repeats !== null,
    shows: movesValues,
  },
};

export type EventId = keyof typeof EVENTS;
export const EVENT_IDS = Object.keys(EVENTS) as EventId[];
