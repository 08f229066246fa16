import { useLayoutEffect, useState, type RefObject } from 'react';

/** What has no room is hidden, the highest `data-rank` first. True if anything is. */
function foldAway(panel: HTMLElement): boolean {
  const items = [...panel.querySelectorAll<HTMLElement>('[data-rank]')];
  for (const item of items) item.hidden = false;
  const tooWide = items.filter((item) => item.offsetWidth > item.closest('[data-folds]')!.clientWidth + 1);
  for (const item of tooWide) item.hidden = true;
  items.sort((a, b) => Number(b.dataset.rank) - Number(a.dataset.rank));
  for (const box of panel.querySelectorAll('[data-folds]'))
    for (const item of items.filter((each) => box.contains(each))) {
      if (box.scrollHeight <= box.clientHeight + 1) break;
      item.hidden = true;
    }
  return items.some(({ hidden }) => hidden);
}

/** Keeps each `data-folds` box of a panel from overflowing, by showing less and never by smaller type. */
export function useFoldAway(panel: RefObject<HTMLElement | null>, content: unknown): boolean {
  const [folded, setFolded] = useState(false);
  useLayoutEffect(() => {
    const node = panel.current;
    if (!node) return;
    const refold = (): void => setFolded(foldAway(node));
    // It also reports once at the start, after the page's own layout and before the paint.
    const observer = new ResizeObserver(refold);
    observer.observe(node);
    document.fonts.addEventListener('loadingdone', refold);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener('loadingdone', refold);
    };
  }, [panel, content]);
  return folded;
}
