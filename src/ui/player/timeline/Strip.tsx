import { useMemo } from 'react';
import { countText } from '../../../formats/counts.ts';
import type { PivotSummary } from '../../../simplex/frames.ts';
import { CASE_MARKS, isRound, markOf } from '../../strategies/cases.ts';
import { EventSign } from './EventSign.tsx';
import { EVENTS, type EventId } from './events.ts';
import { labelWidth, WIDTHS, type Named } from './layout.ts';
import type { TrackProps } from './Marks.tsx';

const MOST_BINS = 160;
/** Of a bin's pivots, this many are looked at: the strip is redrawn often while a run goes on. */
const SAMPLE = 100;
/** More rounds than this share one name. */
const MOST_ROUNDS = 6;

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

type Span = Pick<Named, 'first' | 'last' | 'label'>;

function mergeRounds(stretches: readonly Named[]): Span[] {
  const spans: Span[] = [];
  let opening: Named | null = null;
  for (const stretch of stretches) {
    if (opening && isRound(stretch)) {
      const label = `Rounds ${countText(opening.round)} to ${countText(stretch.round)}`;
      spans[spans.length - 1] = { first: opening.first, last: stretch.last, label };
    } else {
      opening = isRound(stretch) ? stretch : null;
      spans.push(stretch);
    }
  }
  return spans;
}

/** The first pivot with an event in each of `slots` equal parts of the run, so that no two signs overlap. */
function eventsOf(summaries: readonly PivotSummary[], slots: number) {
  const found = new Map<number, { event: EventId; pivot: number }>();
  summaries.forEach((summary, k) => {
    const slot = Math.floor((k * slots) / summaries.length);
    // A repeated basis is the rarer, so it takes the place of an exchange.
    if (found.get(slot)?.event !== 'repeat' && EVENTS.repeat.occurs(summary))
      found.set(slot, { event: 'repeat', pivot: k + 1 });
    else if (!found.has(slot) && EVENTS.exchange.occurs(summary))
      found.set(slot, { event: 'exchange', pivot: k + 1 });
  });
  return [...found];
}

/** A long run as a strip: the mix of update cases along it, with the sign of the present pivot. `room` is in rem. */
export function Strip({ summaries, stretches, current, room }: TrackProps & { room: number }) {
  const count = summaries.length;
  const slots = Math.max(1, Math.floor(room / WIDTHS.event));
  const paths = useMemo(() => bands(summaries), [summaries]);
  const events = useMemo(() => eventsOf(summaries, slots), [summaries, slots]);
  const percent = (pivots: number): string => `${(100 * Math.min(pivots, count)) / count}%`;
  const summary = summaries.at(current - 1);
  const widthOf = ({ first, last }: Span): number => (room * (last - first + 1)) / count;
  const fits = (span: Span): boolean => widthOf(span) >= labelWidth(span.label) + WIDTHS.tick;
  const spans = useMemo(
    () => (stretches.filter(isRound).length > MOST_ROUNDS ? mergeRounds(stretches) : stretches),
    [stretches],
  );
  // The present step is always named, even where the others have to give way.
  const here = spans.find(({ first, last }) => first <= current && current <= last);
  const crowded = here !== undefined && !fits(here);
  const names = crowded ? [here] : spans.filter((span) => widthOf(span) >= WIDTHS.gap);
  return (
    <div className="strip">
      {names.map(({ first, last, label }) => (
        <span
          key={first}
          className="stretch-label"
          title={label}
          style={{
            left: `min(${percent(first - 1)}, 100% - ${crowded ? labelWidth(label) + WIDTHS.tick : 0}rem)`,
          }}
        >
          {(crowded || fits({ first, last, label })) && label}
        </span>
      ))}
      <svg className="bands" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        {CASE_MARKS.map(({ updateCase, name }, c) => (
          <path key={name} d={paths[c]} data-case={updateCase}>
            <title>{name}</title>
          </path>
        ))}
      </svg>
      {events.map(([slot, found]) => (
        <EventSign key={slot} {...found} style={{ left: `${(100 * slot) / slots}%` }} />
      ))}
      <span
        className={summary ? 'mark' : 'mark mark-end'}
        data-case={summary?.updateCase}
        data-when="now"
        style={{ left: `clamp(0.5rem, ${percent(current - 0.5)}, 100% - 0.5rem)` }}
      >
        {summary && markOf(summary).sign}
      </span>
    </div>
  );
}
