import type { CSSProperties } from 'react';
import { EVENTS, type EventId } from './events.ts';

const PATHS: Readonly<Record<EventId, string>> = {
  exchange: 'M1 3.5h9.5M8 1l2.5 2.5L8 6M11 8.5H1.5M4 6L1.5 8.5 4 11',
  repeat: 'M10.5 6.5a4.5 4.5 0 1 1-1.6-3.9M9.5 0v3.3H6.2',
};

interface Props {
  readonly event: EventId;
  /** The pivot to which a click leads; none in the legend. */
  readonly pivot?: number;
  readonly style?: CSSProperties;
}

export function EventSign({ event, pivot, style }: Props) {
  return (
    <svg
      className="event"
      viewBox="0 0 12 12"
      data-event={event}
      data-of={pivot}
      style={style}
      aria-hidden="true"
    >
      {pivot && <title>{`Pivot ${pivot}: ${EVENTS[event].name}`}</title>}
      <path d={PATHS[event]} />
    </svg>
  );
}
