/** Until its question is answered, a page lets the run go back, but not past the stop that it asks about. */
import type { Moment } from '../moment/moment.ts';
import { indexOf, type Position } from '../store/position.ts';

/** Negative where the position comes before the stop, positive after it. A stage that the pivot lacks is after. */
export function relativeTo(stop: Moment, position: Position): number {
  if (position.pivot !== (stop.atEnd ? 'end' : stop.pivot))
    return position.pivot === 'end' || position.pivot >= stop.pivot ? 1 : -1;
  const index = indexOf(position, stop.stages);
  return index < 0 ? 1 : index - stop.index;
}
