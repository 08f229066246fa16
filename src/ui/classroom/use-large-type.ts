import { useLayoutEffect } from 'react';

/** The smallest page, in rem, on which the controls and a panel or two keep their layout. */
const PAGE = { width: 50, height: 29 };
const SMALLEST_PX = 16;
const SHRINK = 0.97;

const root = document.documentElement;
const setSize = (pixels: number): void => root.style.setProperty('font-size', `${pixels.toFixed(2)}px`);
/** The figures fold to whatever room they get, so only the room that the page insists on counts. */
const overflows = (): boolean =>
  document.body.offsetHeight > innerHeight + 1 || document.body.offsetWidth > innerWidth;

/**
 * Sets the page in the largest type at which it needs no scrolling, times `zoom`. While `scene` and the window
 * stay the same the type only ever shrinks, so that it does not pump from one stage to the next.
 */
export function useLargeType(scene: string, zoom: number): void {
  useLayoutEffect(() => {
    let size = 0;
    let frame = 0;
    const shrink = (): void => {
      setSize(size);
      while (size > SMALLEST_PX && overflows()) setSize((size = Math.max(SMALLEST_PX, size * SHRINK)));
      setSize(size * zoom);
    };
    const refit = (): void => {
      size = Math.max(SMALLEST_PX, Math.min(innerWidth / PAGE.width, innerHeight / PAGE.height));
      shrink();
    };
    // Not in the observer's own turn, which must not resize what it observes.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(shrink);
    });
    refit();
    observer.observe(document.body);
    addEventListener('resize', refit);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
      removeEventListener('resize', refit);
      root.style.removeProperty('font-size');
    };
  }, [scene, zoom]);
}
