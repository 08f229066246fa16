import { useMemo } from 'react';
import type { PivotSummary } from '../../../simplex/frames.ts';
import { CASE_MARKS, markOf } from '../../strategies/cases.ts';
import type { TrackProps } from './Marks.tsx';

const MOST_BINS = 160;
/** Of a bin's pivots, this many are looked at: the strip is redrawn often while a run goes on. */
const SAMPLE = 100;
/** A stretch narrower than this share of the strip has no room for a name. */
const NAMED_SHARE = 0.06;

/** For each update case, a path through the unit square: its share of the pivots in each bin, stacked. */
function bands(summaries: readonly PivotSummary[]): string[] {
  const bins = Math.min(MOST_BINS, summaries.length);
  const paths = CASE_MARKS.map(() => '');
  for (let bin = 0; bin < bins; bin++) {
    const [from, to] = [bin, bin + 1].map((edge) => Math.floor((edge * summaries.length) / bins));
    const taken = Math.min(SAMPLE, to - from);
    const counts = CASE_MARKS.map(() => 0);
    for (let k = 0; k < taken; k++)
      counts[CASE_MARKS.indexOf(markOf(summaries[from + Math.floor((k * (to - from)) / taken)]))]++;
    const [left, right] = [from, to].map((edge) => (edge / summaries.length).toFixed(4));
    let bottom = 1;
    counts.forEach((count, c) => {
      const top = bottom - count / taken;
      if (count > 0) paths[c] += `M${left} ${bottom.toFixed(2)}H${right}V${top.toFixed(2)}H${left}z`;
      bottom = top;
    });
  }
  return paths;
}

/** A long run as a strip: the mix of update cases along it. */
export function Strip({ summaries, stretches, labelOf, current }: TrackProps) {
  const paths = useMemo(() => bands(summaries), [summaries]);
  const percent = (pivots: number): string =>
    `${(100 * Math.min(pivots, summaries.length)) / summaries.length}%`;
  return (
    <div className="strip">
      {stretches
        .filter(({ first, last }) => last - first + 1 >= NAMED_SHARE * summaries.length)
        .map((stretch) => (
          <span
            key={stretch.first}
            className="stretch-label"
            title={labelOf(stretch)}
            style={{ left: percent(stretch.first - 1), width: percent(stretch.last - stretch.first + 1) }}
          >
            <span>{labelOf(stretch)}</span>
          </span>
        ))}
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        {CASE_MARKS.map(({ updateCase, name }, c) => (
          <path key={name} d={paths[c]} data-case={updateCase}>
            <title>{name}</title>
          </path>
        ))}
      </svg>
      <span className="strip-cursor" style={{ left: percent(current - 0.5) }} />
    </div>
  );
}
