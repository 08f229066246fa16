import { useLayoutEffect, type RefObject } from 'react';

const SMALLEST_WIDTH_SCALE = 0.7;
const HEIGHT_SCALES = [1, 0.94, 0.88, 0.82];

/** Each line of mathematics shrinks to the panel's width, and then all the text to its height. */
function fit(panel: HTMLElement): void {
  const lines = [...panel.querySelectorAll<HTMLElement>('.maths')];
  for (const scale of HEIGHT_SCALES) {
    panel.style.setProperty('--fit', String(scale));
    for (const line of lines) line.style.removeProperty('font-size');
    const shares = lines.map((line) => (panel.clientWidth - 4) / line.offsetWidth);
    lines.forEach((line, i) => {
      if (shares[i] < 1) line.style.fontSize = `${Math.max(shares[i], SMALLEST_WIDTH_SCALE / scale)}em`;
    });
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
