/** In a move, a column is seen to travel to its new place. */
import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { Stage } from '../../../simplex/stages.ts';
import type { Moment } from '../../moment/moment.ts';
import { isMove } from '../../moment/workings.ts';

const STRIP = 'color-mix(in srgb, var(--accent) 16%, var(--paper))';
const TIMING = { duration: 750, easing: 'cubic-bezier(0.5, 0, 0.2, 1)' };

/** Pairs of lanes, from and to. A column of the Working Basis is in two: that of Bw, and that of V. */
function journeys(stage: Stage): (readonly [string, string])[] {
  if (!isMove(stage)) return [];
  const [key, working] = [`key:${stage.row}`, `working:${stage.position}`];
  const toWorking = (from: string) => [[from, working] as const, [from, `v:${stage.position}`] as const];
  switch (stage.move) {
    case 'exchange':
      return [...toWorking(key), [working, key]];
    case 'grow':
      return toWorking(key);
    case 'shrink':
      return [[working, key]];
    case 'replace-working':
      return toWorking('before-working');
    case 'replace-block':
    case 'swap-pseudobasic':
      return [['before-blocks', key]];
    case null:
      return [];
  }
}

function travel(box: HTMLElement, from: string, to: string): Animation[] {
  const cells = (lane: string) => [...box.querySelectorAll(`[data-lane="${lane}"]`)];
  // A shrink may have deleted the position from which its column sets out.
  const origin = cells(from)[0] ?? cells('working:0')[0];
  const arriving = cells(to);
  if (!origin || arriving.length === 0) return [];
  const corner = (cell: Element) => ({
    x: cell.getBoundingClientRect().left,
    y: cell.closest('table')?.getBoundingClientRect().top ?? 0,
  });
  const [start, end] = [corner(origin), corner(arriving[0])];
  // The shadow fills the gaps between the cells, so that they fly as one strip.
  const flying = { position: 'relative', zIndex: 3, background: STRIP, boxShadow: `0 0 0 0.26em ${STRIP}` };
  const keyframes = [`${start.x - end.x}px ${start.y - end.y}px`, '0 0'].map((translate) => ({
    translate,
    ...flying,
  }));
  return arriving.flatMap((cell) => cell.firstElementChild?.animate(keyframes, TIMING) ?? []);
}

/** Stepping back shows the earlier picture at once, and so does every step under reduced motion. */
export function useTravel(box: RefObject<HTMLElement | null>, { stage, pivot, index }: Moment): void {
  const last = useRef({ pivot, index });
  useLayoutEffect(() => {
    const forwards = (pivot - last.current.pivot || index - last.current.index) > 0;
    last.current = { pivot, index };
    const element = box.current;
    if (!element || !forwards || matchMedia('(prefers-reduced-motion: reduce)').matches) return undefined;
    const running = journeys(stage).flatMap(([from, to]) => travel(element, from, to));
    return () => running.forEach((animation) => animation.cancel());
  }, [box, stage, pivot, index]);
}
