import { useLayoutEffect, type RefObject } from 'react';

const SMALLEST_WIDTH_SCALE = 0.7;
const HEIGHT_SCALES = [1, 0.94, 0.88, 0.82];
/** Glyphs are rounded to whole pixels, so a width is not quite in proportion to its size. */
const ROUNDING = 0.98;

const linesOf = (panel: HTMLElement): HTMLElement[] => [...panel.querySelectorAll<HTMLElement>('.maths')];

function reset(panel: HTMLElement): void {
  panel.style.removeProperty('--fit');
  for (const line of linesOf(panel)) line.style.removeProperty('font-size');
}

/**
 * Each line of mathematics shrinks to the panel's width, and all the text to its height. To measure after a change
 * lays the panel out again, which is most of a step's time, so each pass reads everything before it writes.
 */
function fit(panel: HTMLElement): void {
  reset(panel);
  const lines = linesOf(panel);
  let sizes = lines.map(() => 1);
  let scale = 1;
  for (;;) {
    const room = panel.clientWidth - 4;
    const narrowed = lines.map(({ offsetWidth }, i) =>
      offsetWidth > room
        ? Math.max(SMALLEST_WIDTH_SCALE, (sizes[i] * ROUNDING * room) / offsetWidth)
        : sizes[i],
    );
    const wanted = (scale * panel.clientHeight) / panel.scrollHeight;
    if (narrowed.every((size, i) => size === sizes[i])) {
      const smaller = HEIGHT_SCALES.find((each) => each <= wanted) ?? Math.min(...HEIGHT_SCALES);
      if (!(wanted < scale && smaller < scale)) return;
      panel.style.setProperty('--fit', String((scale = smaller)));
    }
    sizes = narrowed.map((size) => Math.min(size, scale));
    lines.forEach((line, i) => (line.style.fontSize = `${sizes[i] / scale}em`));
  }
}

/** Keeps a panel of fixed size from clipping. What cannot fit at a legible size is left to scroll. */
export function useFit(panel: RefObject<HTMLElement | null>, content: unknown, notation: string): void {
  useLayoutEffect(() => {
    const node = panel.current;
    if (!node) return undefined;
    // Now, so that the page's own layout is the first pass.
    reset(node);
    const refit = (): void => fit(node);
    // It reports once at the start too, before the paint.
    const observer = new ResizeObserver(refit);
    observer.observe(node, { box: 'border-box' });
    document.fonts.addEventListener('loadingdone', refit);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener('loadingdone', refit);
    };
  }, [panel, content, notation]);
}
