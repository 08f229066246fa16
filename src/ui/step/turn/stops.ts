/** Looking ahead of the stop on screen, and going on to the next one at which the student has something to do. */
import { useEffect, useEffectEvent, useRef } from 'react';
import type { Playback } from '../../store/playback.ts';
import { END, positionAt, positionOf, type Position } from '../../store/position.ts';
import type { Reveal } from './questions/question.ts';

export interface Ahead extends Reveal {
  readonly position: Position;
}

/** The stop after stage `index` of the pivot on screen. Of the next pivot, only the first stage is known. */
export function stopAfter({ moment, run }: Playback, index: number): Ahead | null {
  if (!moment) return null;
  const { form, pivot, stages } = moment;
  if (index + 1 < stages.length)
    return { form, pivot, stages, index: index + 1, position: positionOf(moment, index + 1) };
  if (!run.following) return null;
  const position = positionAt(pivot < run.summaries.length ? pivot + 1 : 'end', [run.following], 0);
  return { form, pivot: pivot + 1, stages: [run.following], index: 0, position };
}

/**
 * `seek(from)` goes to the first stop from that stage on that passes `isStop`, pivot after pivot, or else to the
 * verdict. `arrive` is called once the stop is on screen.
 */
export function useSeek(
  playback: Playback,
  isStop: (index: number) => boolean,
  arrive: () => void,
): (from: number) => void {
  const seeking = useRef(false);
  const { moment, waiting, goTo } = playback;

  function seek(from: number): void {
    if (!moment) return;
    const last = moment.stages.length - 1;
    const found = moment.stages.findIndex((_, k) => k >= from && (isStop(k) || (moment.atEnd && k === last)));
    seeking.current = found !== moment.index;
    if (!seeking.current) arrive();
    else if (found >= 0) goTo(positionOf(moment, found));
    else if (moment.atEnd) goTo(END);
    else
      playback.seek(
        moment.pivot < playback.run.summaries.length || !playback.run.end ? moment.pivot + 1 : 'end',
        () => true,
      );
  }

  const goOn = useEffectEvent(() => {
    if (seeking.current && moment && !waiting) seek(moment.index);
  });
  useEffect(() => goOn(), [moment, waiting]);
  return seek;
}
