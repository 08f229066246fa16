import type { CSSProperties } from 'react';
import type { PivotSummary } from '../../../simplex/frames.ts';
import { leastLabelWidth, markOf, type Stretch } from '../../strategies/cases.ts';

export interface TrackProps {
  readonly summaries: readonly PivotSummary[];
  readonly stretches: readonly Stretch[];
  readonly labelOf: (stretch: Stretch) => string;
  /** The pivot to point at; what follows the last has the number after it. */
  readonly current: number;
  readonly ended: boolean;
}

/** A mark for each pivot, showing its update case. */
export function Marks({ summaries, stretches, labelOf, current, ended }: TrackProps) {
  const place = (pivot: number) => ({
    'data-pivot': pivot,
    'data-when': pivot < current ? 'past' : pivot === current ? 'now' : 'later',
  });
  return (
    <div className="marks">
      {summaries.length > 0 && <span className="marks-name">Case</span>}
      {stretches.map((stretch) => (
        <div
          key={stretch.first}
          className="stretch"
          style={{ '--least': `${leastLabelWidth(stretch)}rem` } as CSSProperties}
        >
          <span className="stretch-label" title={labelOf(stretch)}>
            {labelOf(stretch)}
          </span>
          <div>
            {summaries.slice(stretch.first - 1, stretch.last).map((summary, k) => (
              <span
                key={k}
                className="mark"
                data-case={summary.updateCase}
                data-chosen={summary.chosen || undefined}
                title={`Pivot ${stretch.first + k}: ${markOf(summary).name}`}
                {...place(stretch.first + k)}
              >
                {markOf(summary).sign}
              </span>
            ))}
          </div>
        </div>
      ))}
      {!ended && summaries.length > 0 && current > summaries.length && (
        <div className="stretch">
          <span className="stretch-label">Now</span>
          <div>
            <span className="mark" {...place(current)}>
              ?
            </span>
          </div>
        </div>
      )}
      {ended && (
        <div className="stretch">
          <span className="stretch-label">End</span>
          <div>
            <span className="mark mark-end" title="The verdict" {...place(summaries.length + 1)} />
          </div>
        </div>
      )}
    </div>
  );
}
