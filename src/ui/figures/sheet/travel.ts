/** Animates a move: a column slides to its new place, and then its old entries are replaced by the new ones. */
import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { Stage } from '../../../simplex/stages.ts';
import { afterPaint } from '../../controls/after-paint.ts';
import type { Moment } from '../../moment/moment.ts';
import { isMove } from '../../moment/workings.ts';

/** In ms. The old entries stay until the column has landed. */
const FLIGHT = { duration: 700, easing: 'cubic-bezier(0.5, 0, 0.2, 1)' };

/** The columns that slide in a move, as pairs of `Cell.lane` ids: from and to. */
function journeys(stage: Stage): (readonly [string, string])[] {
  if (!isMove(stage)) return [];
  const [key, working] = [`key:${stage.row}`, `working:${stage.position}`];
  const ways = {
    exchange: [
      [key, working],
      [working, key],
    ],
    grow: [[key, working]],
    shrink: [[working, key]],
    'replace-working': [['beside', working]],
    'replace-block': [['beside', key]],
    'swap-pseudobasic': [['beside', key]],
  } as const;
  return stage.move ? [...ways[stage.move]] : [];
}

function fly(sheet: HTMLElement, stage: Stage): Animation[] {
  const cells = (lane: string) => [...sheet.querySelectorAll(`[data-lane="${lane}"]`)];
  const left = (cell: Element) => cell.getBoundingClientRect().left;
  // A column that enters, or whose position a shrink has deleted, sets out from the sheet's right.
  const right = sheet.querySelector('[data-figure="factors"] thead tr:last-child > :last-child');
  // Every cell is measured before any moves, so that the page is laid out once.
  const ways = journeys(stage).flatMap(([from, to]) =>
    cells(to).map((cell) => ({ cell, across: left(cells(from).at(0) ?? right ?? cell) - left(cell) })),
  );
  return ways.flatMap(({ cell: { firstElementChild: entry }, across }) => {
    if (!entry) return [];
    const flight = entry.animate({ translate: [`${across}px`, '0px'] }, FLIGHT);
    entry.toggleAttribute('data-flying', true);
    flight.onfinish = flight.oncancel = () => entry.removeAttribute('data-flying');
    return flight;
  });
}

/** Plays on stepping forwards, and whenever `replays` goes up. Under reduced motion the result shows at once. */
export function useTravel(
  sheet: RefObject<HTMLElement | null>,
  { stage, pivot, index }: Moment,
  replays: number,
): void {
  const last = useRef({ pivot, index, replays });
  useLayoutEffect(() => {
    const before = last.current;
    last.current = { pivot, index, replays };
    const wanted = (pivot - before.pivot || index - before.index || replays - before.replays) > 0;
    const node = sheet.current;
    if (!node || !wanted || !isMove(stage) || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    // The animation starts after the first paint, so that stepping to a move is as quick as to any other stage.
    node.toggleAttribute('data-moving', true);
    let flights: Animation[] = [];
    const callOff = afterPaint(() => (flights = fly(node, stage)));
    const landing = setTimeout(() => node.removeAttribute('data-moving'), FLIGHT.duration);
    return () => {
      callOff();
      clearTimeout(landing);
      node.removeAttribute('data-moving');
      for (const flight of flights) flight.cancel();
    };
  }, [sheet, stage, pivot, index, replays]);
}
