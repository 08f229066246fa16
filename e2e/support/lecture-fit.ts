/** Runs in the page: whatever in the lecture is outside the window or its own panel, or has to be scrolled. */
export function lectureMisfits(): string[] {
  const { scrollWidth, scrollHeight } = document.documentElement;
  const presented = document.documentElement.hasAttribute('data-presenter');
  const faults =
    scrollWidth > innerWidth || (presented && scrollHeight > innerHeight + 1) ? ['the page scrolls'] : [];
  const parts =
    ':is(.sheet-part table, .polygon, .shares, .chart, .told, .scoreboard, .standings, .growth, .all)';
  for (const part of document.querySelectorAll(`.lecture ${parts}`)) {
    const [box, panel] = [part, part.closest('[data-panel]')].map((each) => each.getBoundingClientRect());
    const name = part.getAttribute('class') ?? 'a sheet';
    if (box.bottom > Math.min(innerHeight, panel.bottom) + 2 || box.right > panel.right + 2)
      faults.push(`${name} is cut`);
    const scrolls = part.scrollHeight > part.clientHeight + 2 || part.scrollWidth > part.clientWidth + 2;
    if (scrolls && getComputedStyle(part).overflowX === 'auto') faults.push(`${name} scrolls`);
  }
  return faults;
}
