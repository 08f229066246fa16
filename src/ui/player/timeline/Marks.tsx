import { Fragment, type CSSProperties } from 'react';
import type { PivotSummary } from '../../../simplex/frames.ts';
import { markOf } from '../../strategies/cases.ts';
import { EventSign } from './EventSign.tsx';
import { EVENTS } from './events.ts';
import { WIDTHS, type Layout, type Named } from './layout.ts';

export interface TrackProps {
  readonly summaries: readonly PivotSummary[];
  readonly stretches: readonly Named[];
  /** The pivot to point at; what follows the last has the number after it. */
  readonly current: number;
}

const LENGTHS = Object.fromEntries(
  Object.entries(WIDTHS).map(([name, width]) => [`--${name}-width`, `${width}rem`]),
) as CSSProperties;

/** A mark for each pivot: the sign of its update case, or far from the present a tick whose height tells it. */
export function Marks({
  summaries,
  stretches,
  current,
  layout,
  ended,
}: TrackProps & { layout: Layout; ended: boolean }) {
  const place = (pivot: number) => ({
    'data-pivot': pivot,
    'data-when': pivot < current ? 'past' : pivot === current ? 'now' : 'later',
  });
  const mark = (summary: PivotSummary, pivot: number) => {
    const open = pivot >= layout.from && pivot <= layout.to;
    const { sign, name } = markOf(summary);
    return (
      <Fragment key={pivot}>
        {EVENTS.exchange.occurs(summary) && <EventSign event="exchange" pivot={pivot} />}
        <span
          className={open ? 'mark' : 'tick'}
          data-case={summary.updateCase}
          data-chosen={summary.chosen || undefined}
          title={`Pivot ${pivot}: ${name}`}
          {...place(pivot)}
        >
          {open && sign}
        </span>
        {EVENTS.repeat.occurs(summary) && <EventSign event="repeat" pivot={pivot} />}
      </Fragment>
    );
  };
  return (
    <div className="marks" style={LENGTHS}>
      {layout.roomy && summaries.length > 0 && <span className="marks-name">Case</span>}
      {stretches.map(({ first, last, label }, k) => {
        const { width, labelled } = layout.stretches[k];
        return (
          <div key={first} className="stretch" style={{ width: `${width}rem` }}>
            <span className="stretch-label" title={label}>
              {labelled && label}
            </span>
            <div>{summaries.slice(first - 1, last).map((summary, i) => mark(summary, first + i))}</div>
          </div>
        );
      })}
      {ended ? (
        <span className="mark mark-end" title="The verdict" {...place(summaries.length + 1)} />
      ) : (
        summaries.length > 0 &&
        current > summaries.length && (
          <span className="mark" {...place(current)}>
            ?
          </span>
        )
      )}
    </div>
  );
}
