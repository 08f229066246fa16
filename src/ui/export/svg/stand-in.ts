/** A copy of a figure, laid out for export: nothing scrolled away, and nothing that is only for operating it. */
import './stand-in.css';

const MOST_WIDENINGS = 4;

const everything = (root: Element): Element[] => [root, ...root.querySelectorAll('*')];

/** A pseudo-element cannot be measured, so a span with its style takes its place. */
function replacePseudoElements(copy: HTMLElement): void {
  const insertions = everything(copy).flatMap((element) =>
    (['::before', '::after'] as const).flatMap((which) => {
      const style = getComputedStyle(element, which);
      const text = /^"(.*?)"/.exec(style.content)?.[1];
      if (text === undefined || !(element instanceof HTMLElement)) return [];
      const span = document.createElement('gbbf-mark');
      for (const name of style)
        if (name !== 'content') span.style.setProperty(name, style.getPropertyValue(name));
      span.textContent = text;
      return () => (which === '::before' ? element.prepend(span) : element.append(span));
    }),
  );
  copy.dataset.marksReplaced = '';
  for (const insert of insertions) insert();
}

function hiddenWidth(copy: HTMLElement): number {
  const scrolling = everything(copy).filter((element) => getComputedStyle(element).overflowX === 'auto');
  return Math.max(0, ...scrolling.map((element) => element.scrollWidth - element.clientWidth));
}

/** The copy stands beside the figure, under the same style rules, and is gone before anything is painted. */
export function withStandIn<T>(figure: HTMLElement, draw: (copy: HTMLElement) => T): T {
  const copy = figure.cloneNode(true) as HTMLElement;
  const canvases = figure.querySelectorAll('canvas');
  copy.querySelectorAll('canvas').forEach((canvas, k) => {
    if (canvas.width * canvas.height > 0) canvas.getContext('2d')?.drawImage(canvases[k], 0, 0);
  });
  let width = figure.offsetWidth;
  copy.dataset.standIn = '';
  copy.style.width = `${width}px`;
  copy.style.setProperty('--height', `${figure.offsetHeight}px`);
  figure.after(copy);
  if (copy.dataset.shares) copy.style.width = 'max-content';
  try {
    for (let k = 0; k < MOST_WIDENINGS && hiddenWidth(copy) > 0; k++)
      copy.style.width = `${(width += hiddenWidth(copy) + 2)}px`;
    replacePseudoElements(copy);
    return draw(copy);
  } finally {
    copy.remove();
  }
}
