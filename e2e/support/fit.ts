/** Runs in the page: everything in Step or Decompose that is cut, overlaps, scrolls or is too small to read. */
export function misfits(): string[] {
  const faults: string[] = [];
  const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
  const box = (element: Element) => element.getBoundingClientRect();
  const name = (element: Element) =>
    `${element.className || element.localName} “${element.textContent.slice(0, 30)}”`;
  const beyond = (inner: DOMRect, outer: DOMRect, slack: number, down = true) =>
    inner.left < outer.left - slack ||
    inner.right > outer.right + slack ||
    (down && (inner.top < outer.top - slack || inner.bottom > outer.bottom + slack));
  const within = (selector: string, parent: string, slack = 1.5, down = true) => {
    for (const element of all(selector).filter((each) => each.offsetWidth > 0))
      if (beyond(box(element), box(element.parentElement!.closest(parent)!), slack, down))
        faults.push(`${name(element)} is not within ${parent}`);
  };

  const { scrollWidth, scrollHeight } = document.documentElement;
  if (scrollWidth > innerWidth || scrollHeight > innerHeight) faults.push('the page scrolls');
  const rounds = all('.rounds').length > 0;
  const figures = rounds
    ? ['[data-figure="master"] table', '.round-blocks figure', '.messages', '.chart']
    : ['[data-figure="matrix"] table', '[data-figure="factors"] table'];
  for (const part of [...figures, '.stage-sentence']) if (all(part).length !== 1) faults.push(`no ${part}`);
  within('.sheet-part table, .sheet-line > *', '.sheet');
  within(
    '.sheet-part tr > :not([data-shares] tr > :first-child, .label, .region) > .entry',
    'td, th',
    1.5,
    false,
  );
  for (const cell of all('.sheet-part .plain'))
    if (cell.scrollWidth > cell.offsetWidth + 1) faults.push(`${name(cell)} is not within td, th`);
  within('.stage-words > *, .stage-sums > *', '.stage-panel, .what-if');
  within('.stage-bar > li', '.stage-bar');
  within('.way li, .way li > :last-child', '.way');
  within('.planes, .chart-legend', '.round-blocks, .round-band');
  for (const selector of [
    '.sheet-part',
    '.sheet-line > *',
    '.sheet-place, [data-panel="stage"], .pictures',
    '.step-bar > *, .controls, .position',
  ]) {
    const boxes = all(selector).filter((each) => each.offsetWidth > 0);
    boxes.forEach((a, k) => {
      for (const b of boxes.slice(k + 1)) {
        const [p, q] = [box(a), box(b)];
        if (
          Math.min(p.right, q.right) - Math.max(p.left, q.left) > 1 &&
          Math.min(p.bottom, q.bottom) - Math.max(p.top, q.top) > 1
        )
          faults.push(`${name(a)} overlaps ${name(b)}`);
      }
    });
  }
  for (const element of all('.position > span:not(.visually-hidden)'))
    if (element.scrollWidth > element.clientWidth) faults.push(`${name(element)} is cut`);

  const walker = document.createTreeWalker(document.querySelector('.step')!, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const parent = walker.currentNode.parentElement!;
    if (
      !/[^\s\u200b]/.test(walker.currentNode.textContent!) ||
      parent.closest('.visually-hidden, .spoken, .katex-mathml, title, [hidden]')
    )
      continue;
    const least = parent.closest('sub, sup, .num-fraction, .katex-sizing, .svg-subscript') ? 10 : 12;
    const size = parseFloat(getComputedStyle(parent).fontSize);
    if (size < least - 0.01) faults.push(`${name(parent)} is set at ${size}px`);
  }

  for (const { dataset, textContent } of rounds ? [] : all('.stage-sentence [data-column]'))
    if (all(`.sheet-part th [data-column="${dataset.column}"]`).length === 0)
      faults.push(`${textContent} is named, but folded`);
  return faults;
}

/** Runs in the page: steps on with the arrow key, and gives each fault that `check` finds, with where it was. */
export async function walk([check, most]: readonly [string, number]): Promise<{
  stops: number;
  faults: string[];
}> {
  const find = (globalThis as unknown as Record<string, () => string[]>)[check];
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const where = () => document.querySelector('[aria-label="Position"]')!.textContent;
  const here = () => `${where()} ${document.querySelector('.stage-bar [aria-current]')?.ariaLabel}`;
  const faults: string[] = [];
  for (let stops = 1; ; stops++) {
    do await frame();
    while (!document.querySelector('.stage-sentence') || document.fonts.status !== 'loaded');
    faults.push(...find().map((fault) => `${here()}: ${fault}`));
    if (stops === most || document.querySelector('[aria-label="Next stage"]')!.ariaDisabled === 'true')
      return { stops, faults };
    const before = here();
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
    do await Promise.resolve().then(() => (here() === before ? frame() : undefined));
    while (here() === before || where().startsWith('Going'));
  }
}
