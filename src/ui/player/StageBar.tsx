import { useLayoutEffect, useMemo, useRef } from 'react';
import type { Moment } from '../moment/moment.ts';
import type { Playback } from '../store/playback.ts';
import { positionOf } from '../store/position.ts';
import { STAGE_LABELS } from '../strategies/labels.ts';
import './stage-bar.css';
import { groupStages } from './stage-groups.ts';

/** A closing round has two stages for each block, so only those near the one on screen get a button. */
const REACH = 40;

function Stop({
  moment,
  index,
  sign,
  goTo,
}: { moment: Moment; index: number; sign: string | null } & Pick<Playback, 'goTo'>) {
  const stage = moment.stages[index];
  const position = positionOf(moment, index);
  const skipped = 'skipped' in stage && stage.skipped;
  const name = `${STAGE_LABELS[stage.id]}${position.part > 1 ? `, part ${position.part}` : ''}${skipped ? ', skipped' : ''}`;
  return (
    <button
      className={sign === null ? 'stop' : 'stop stop-sign'}
      aria-label={name}
      title={name}
      aria-current={index === moment.index || undefined}
      data-later={index > moment.index || undefined}
      data-skipped={skipped || undefined}
      onClick={() => goTo(position)}
    >
      {sign ?? STAGE_LABELS[stage.id]}
    </button>
  );
}

function Stops({ moment, goTo }: { moment: Moment } & Pick<Playback, 'goTo'>) {
  const groups = useMemo(() => groupStages(moment.stages), [moment.stages]);
  // The window moves a page at a time, so that the buttons do not shift under the pointer at every step.
  const centre = Math.round(moment.index / REACH) * REACH;
  const [from, to] = [centre - REACH, centre + REACH];
  const more = (count: number, words: string) =>
    count > 0 && <li className="stops-more">{`${count} ${words}`}</li>;
  return (
    <>
      {more(from, 'earlier')}
      {groups.map(({ label, stops }) => {
        const shown = stops.filter(({ index }) => index >= from && index <= to);
        return (
          shown.length > 0 && (
            <li key={stops[0].index} data-later={stops[0].index > moment.index || undefined}>
              {shown[0].sign !== null && <span aria-hidden="true">{label}</span>}
              {shown.map((stop) => (
                <Stop key={stop.index} moment={moment} goTo={goTo} {...stop} />
              ))}
            </li>
          )
        );
      })}
      {more(moment.stages.length - 1 - to, 'more')}
    </>
  );
}

/** Every stage of the pivot on screen, each a button. */
export function StageBar({ playback: { moment, goTo } }: { playback: Playback }) {
  const list = useRef<HTMLOListElement>(null);

  useLayoutEffect(() => {
    // Just before the paint, so that the page is laid out once, with the panels' new content.
    const frame = requestAnimationFrame(() => {
      const bar = list.current;
      const current = bar?.querySelector<HTMLElement>('[aria-current]');
      // scrollIntoView would scroll the page too.
      if (bar && current) bar.scrollLeft = current.offsetLeft + (current.offsetWidth - bar.clientWidth) / 2;
    });
    return () => cancelAnimationFrame(frame);
  }, [moment]);

  return (
    <ol ref={list} className="stage-bar" aria-label="Stages" data-figure="stages">
      {moment && <Stops moment={moment} goTo={goTo} />}
    </ol>
  );
}
