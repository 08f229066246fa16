import type { KeyboardEvent, PointerEvent } from 'react';
import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { currentPlace } from '../../store/place.ts';
import type { Playback } from '../../store/playback.ts';
import { atPivot, END } from '../../store/position.ts';
import { isRound, leastLabelWidth, markOf, stretchesOf, type Stretch } from '../../strategies/cases.ts';
import { stepLabel } from '../../strategies/labels.ts';
import { Marks } from './Marks.tsx';
import { Strip } from './Strip.tsx';
import './timeline.css';

/** The least room, in rem, for a mark, for the rule between two stretches, and for the word before them all. */
const MARK_WIDTH = 1.05;
const STRETCH_GAP = 0.6;
const NAME_WIDTH = 2.3;
/** Enough for “End”. */
const END_WIDTH = 2;
/** In a longer run a jump may mean a wait, so a drag goes there only when it ends. */
const LONGEST_LIVE_DRAG = 300;

function useWidthInRem() {
  const ref = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = (): void =>
      setWidth(element.clientWidth / parseFloat(getComputedStyle(document.documentElement).fontSize));
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return { ref, width };
}

/** The mark nearest to the pointer, or its place along the strip. */
function pivotUnder({ currentTarget, clientX }: PointerEvent<HTMLElement>, stops: number): number {
  const distances = [...currentTarget.querySelectorAll('[data-pivot]')].map((mark) => {
    const { left, right } = mark.getBoundingClientRect();
    return Math.abs((left + right) / 2 - clientX);
  });
  if (distances.length > 0) return distances.indexOf(Math.min(...distances)) + 1;
  const { left, width } = currentTarget.getBoundingClientRect();
  return Math.max(1, Math.min(stops, Math.ceil(((clientX - left) / width) * stops)));
}

export function Timeline({ playback }: { playback: Playback }) {
  const { run, moment, position, waiting } = playback;
  const { summaries, config } = run;
  const { ref, width } = useWidthInRem();
  const [dragged, setDragged] = useState<number | null>(null);
  const stretches = useMemo(() => stretchesOf(summaries), [summaries]);

  const ended = run.end !== null;
  const stops = Math.max(1, summaries.length + (ended ? 1 : 0));
  const asked = position.pivot === 'end' ? stops : Math.min(stops, position.pivot);
  const current = dragged ?? (moment && !waiting ? moment.pivot : asked);
  const fits = (labelled: boolean): boolean =>
    stretches.reduce(
      (sum, stretch) =>
        sum +
        STRETCH_GAP +
        Math.max(labelled ? leastLabelWidth(stretch) : 0, (stretch.last - stretch.first + 1) * MARK_WIDTH),
      NAME_WIDTH + (labelled ? END_WIDTH : MARK_WIDTH),
    ) <= width;
  const roomy = fits(false);
  const Track = roomy || summaries.length === 0 ? Marks : Strip;

  const goTo = (pivot: number): void =>
    playback.goTo(ended && pivot >= stops ? END : atPivot(Math.max(1, Math.min(stops, pivot))));

  const drag = (event: PointerEvent<HTMLElement>): void => {
    const pivot = pivotUnder(event, stops);
    if (pivot !== dragged && stops <= LONGEST_LIVE_DRAG) goTo(pivot);
    setDragged(pivot);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    // A presenter's clicker moves by stages, wherever the focus is.
    if (event.key.startsWith('Page') && currentPlace().presenter) return;
    const leap = Math.max(2, Math.round(stops / 10));
    const by = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -leap, PageUp: leap }[
      event.key
    ];
    if (by === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    goTo(current + by);
  };

  const labelOf = (stretch: Stretch): string => {
    const { step, round } = stretch;
    if (isRound(stretch)) return `Round ${round}`;
    return config ? `${stepLabel(config.strategy, step)}${round > 1 ? ` ${round}` : ''}` : '';
  };
  const summary = summaries.at(current - 1);
  const valueText = summary
    ? `Pivot ${current}: ${markOf(summary).name}`
    : ended
      ? 'The end'
      : `Pivot ${current}`;

  return (
    <div
      ref={ref}
      className="timeline"
      data-figure="timeline"
      data-labelled={fits(true) || undefined}
      role="slider"
      tabIndex={0}
      aria-label="Timeline"
      aria-valuemin={1}
      aria-valuemax={stops}
      aria-valuenow={Math.min(current, stops)}
      aria-valuetext={valueText}
      onKeyDown={onKeyDown}
      // A click leaves the focus where it was, so that the arrow keys go on moving by stages.
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={(event) => {
        if (event.button !== 0 || !moment) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        drag(event);
      }}
      onPointerMove={(event) => dragged !== null && drag(event)}
      onPointerUp={() => dragged !== null && stops > LONGEST_LIVE_DRAG && goTo(dragged)}
      onLostPointerCapture={() => setDragged(null)}
    >
      <Track summaries={summaries} stretches={stretches} labelOf={labelOf} current={current} ended={ended} />
      {dragged !== null && !roomy && (
        <span className="timeline-tip" style={{ left: `${(100 * dragged) / stops}%` }}>
          {valueText}
        </span>
      )}
    </div>
  );
}
