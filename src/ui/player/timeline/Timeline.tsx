import type { KeyboardEvent, PointerEvent } from 'react';
import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { currentPlace } from '../../store/place.ts';
import type { Playback } from '../../store/playback.ts';
import { atPivot, END } from '../../store/position.ts';
import { isRound, markOf, stretchesOf } from '../../strategies/cases.ts';
import { stepLabel } from '../../strategies/labels.ts';
import { EVENTS, type EventId } from './events.ts';
import { layOut } from './layout.ts';
import { Marks } from './Marks.tsx';
import { Strip } from './Strip.tsx';
import './timeline.css';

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
  /** The marks stay laid out around `centre` during a drag, or they would move from under the pointer. */
  const [drag, setDrag] = useState<{ pivot: number; centre: number } | null>(null);
  const stretches = useMemo(
    () =>
      stretchesOf(summaries).map((stretch) => {
        const { step, round } = stretch;
        const name = config ? `${stepLabel(config.strategy, step)}${round > 1 ? ` ${round}` : ''}` : '';
        return { ...stretch, label: isRound(stretch) ? `Round ${round}` : name };
      }),
    [summaries, config],
  );

  const ended = run.end !== null;
  const stops = Math.max(1, summaries.length + (ended ? 1 : 0));
  const asked = position.pivot === 'end' ? stops : Math.min(stops, position.pivot);
  const current = drag?.pivot ?? (moment && !waiting ? moment.pivot : asked);
  const centre = drag?.centre ?? current;
  const layout = useMemo(
    () => layOut(summaries, stretches, centre, width),
    [summaries, stretches, centre, width],
  );
  const track = { summaries, stretches, current };

  const goTo = (pivot: number): void =>
    playback.goTo(ended && pivot >= stops ? END : atPivot(Math.max(1, Math.min(stops, pivot))));

  const follow = (event: PointerEvent<HTMLElement>): void => {
    const pivot = pivotUnder(event, stops);
    if (pivot !== drag?.pivot && stops <= LONGEST_LIVE_DRAG) goTo(pivot);
    setDrag({ pivot, centre });
  };

  const onPointerDown = (event: PointerEvent<HTMLElement>): void => {
    if (event.button !== 0 || !moment) return;
    const sign = (event.target as Element).closest<SVGElement>('[data-event]')?.dataset;
    if (sign) return playback.seek(Number(sign.of), EVENTS[sign.event as EventId].shows);
    event.currentTarget.setPointerCapture(event.pointerId);
    follow(event);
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
      onPointerDown={onPointerDown}
      onPointerMove={(event) => drag && follow(event)}
      onPointerUp={() => drag && stops > LONGEST_LIVE_DRAG && goTo(drag.pivot)}
      onLostPointerCapture={() => setDrag(null)}
    >
      {layout ? (
        <Marks {...track} layout={layout} ended={ended} />
      ) : (
        summaries.length > 0 && <Strip {...track} room={width} />
      )}
      {drag && !layout?.roomy && (
        <span className="timeline-tip" style={{ left: layout ? '50%' : `${(100 * drag.pivot) / stops}%` }}>
          {valueText}
        </span>
      )}
    </div>
  );
}
