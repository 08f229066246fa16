/** In a move, a column is seen to travel to its new place, and the old entries give way to the new. */
import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { Stage } from '../../../simplex/stages.ts';
import type { Moment } from '../../moment/moment.ts';
import { isMove } from '../../moment/workings.ts';

const STRIP = 'color-mix(in srgb, var(--accent) 16%, var(--paper))';
const TIMING = { duration: 1300 };
/** The shares of that time at which the column lands, and at which the old entries have gone. */
const [LANDED, FADED] = [0.55, 0.8];

/** Pairs of lanes, from and to. */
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

function animate(sheet: HTMLElement, stage: Stage): Animation[] {
  const cells = (lane: string) => [...sheet.querySelectorAll(`[data-lane="${lane}"]`)];
  const travelling = new Set<Element>();
  const travels = journeys(stage).flatMap(([from, to]) => {
    // A column that enters, or whose position a shrink has deleted, sets out from the sheet's right.
    const origin =
      cells(from).at(0) ?? sheet.querySelector('[data-figure="factors"] thead tr:last-child > :last-child');
    return cells(to).flatMap((cell) => {
      if (!origin) return [];
      travelling.add(cell);
      const across = origin.getBoundingClientRect().left - cell.getBoundingClientRect().left;
      const flying = {
        zIndex: 3,
        position: 'relative',
        background: STRIP,
        boxShadow: `0 0 0 0.3em ${STRIP}`,
      };
      const frames = [
        { translate: `${across}px`, easing: 'cubic-bezier(0.5, 0, 0.2, 1)', ...flying },
        { translate: '0px', offset: LANDED, ...flying },
        { translate: '0px', ...flying, background: 'transparent', boxShadow: 'none' },
      ];
      return cell.firstElementChild ? [() => cell.firstElementChild!.animate(frames, TIMING)] : [];
    });
  });
  const fades = [...sheet.querySelectorAll('.was')].flatMap((old) => {
    const stays = !travelling.has(old.parentElement!);
    const [hold, gone] = stays ? [LANDED, FADED] : [0.25, LANDED];
    return [
      old.animate(
        [0, hold, gone, 1].map((offset) => ({
          offset,
          opacity: Number(offset <= hold),
          visibility: 'visible',
        })),
        TIMING,
      ),
      ...(stays
        ? [
            old.previousElementSibling!.animate(
              { opacity: [0, 0, 1], offset: [0, (hold + gone) / 2, 1] },
              TIMING,
            ),
          ]
        : []),
    ];
  });
  // Every cell is measured before any moves, so that the page is laid out once.
  return [...travels.map((start) => start()), ...fades];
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
    if (!sheet.current || !wanted || !isMove(stage) || matchMedia('(prefers-reduced-motion: reduce)').matches)
      return;
    const running = animate(sheet.current, stage);
    return () => running.forEach((animation) => animation.cancel());
  }, [sheet, stage, pivot, index, replays]);
}
