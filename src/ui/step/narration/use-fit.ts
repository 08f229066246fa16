import { useLayoutEffect, type RefObject } from 'react';

const SMALLEST_WIDTH_SCALE = 0.7;
const HEIGHT_SCALES = [1, 0.94, 0.88, 0.82];

/** Glyphs are rounded to whole pixels, so a width is not in proportion to its size, and one try may fall short. */
function narrow(line: HTMLElement, width: number, smallest: number): void {
  for (let size = 1; size > smallest && line.offsetWidth > width;) {
    size = Math.max(smallest, size * Math.min(width / line.offsetWidth, 0.97));
    line.style.fontSize = `${size}em`;
  }
}

/** Each line of mathematics shrinks to the panel's width, and then all the text to its height. */
function fit(panel: HTMLElement): void {
  const lines = [...panel.querySelectorAll<HTMLElement>('.maths')];
  for (const scale of HEIGHT_SCALES) {
    panel.style.setProperty('--fit', String(scale));
    for (const line of lines) line.style.removeProperty('font-size');
    for (const line of lines) narrow(line, panel.clientWidth - 4, SMALLEST_WIDTH_SCALE / scale);
    if (panel.scrollHeight <= panel.clientHeight) return;
  }
}

/** Keeps a panel of fixed size from clipping. What cannot fit at a legible size is left to scroll. */
export function useFit(panel: RefObject<HTMLElement | null>, content: unknown, notation: string): void {
  useLayoutEffect(() => {
    const node = panel.current;
    if (!node) return undefined;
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
