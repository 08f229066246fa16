interface Expected {
  readonly frames: number;
  readonly stills: number;
  /** The variables that the line above the figures names. */
  readonly columns: readonly number[];
  readonly answered: boolean;
}

/** Runs in the page: whatever a lesson's page speaks of, and has folded away or left outside the window. */
export function outOfSight({ frames, stills, columns, answered }: Expected): string[] {
  const all = (selector: string) => [...document.querySelectorAll(selector)];
  const boxes = (selector: string) => all(selector).map((each) => each.getBoundingClientRect());
  // On a phone the page scrolls down, but never across.
  const outside = ({ right, bottom }: DOMRect) =>
    right > innerWidth + 1 || (innerWidth >= 1000 && bottom > innerHeight + 1);
  const within = (inner: DOMRect, outer: DOMRect) =>
    inner.left > outer.left - 1 &&
    inner.right < outer.right + 1 &&
    inner.top > outer.top - 1 &&
    inner.bottom < outer.bottom + 1;

  const framed = boxes('.look-frame');
  const folded = boxes('.scene td.folded');
  const checks = {
    'a frame is missing': framed.length !== frames || framed.some(({ width }) => width === 0),
    'a frame is outside': framed.some(outside),
    'a figure is missing':
      all('.bench, .still').length !== stills || all('.scene [data-figure], .still svg').length === 0,
    'a figure is outside': boxes('.bench table, .still table, .still svg').some(outside),
    'something framed is folded':
      all('.look-frame').length > 0 &&
      folded.some((cell) => cell.width > 0 && cell.height > 0 && framed.some((frame) => within(cell, frame))),
    'a variable that is named is folded':
      folded.length > 0 && columns.some((j) => all(`.sheet-part th [data-column="${j}"]`).length === 0),
    'a formula is too wide': all('.lesson-formula .katex-html > *').some(
      (part) => part.getBoundingClientRect().right > boxes('.lesson-premise')[0].right + 1,
    ),
    'the question is outside':
      !answered &&
      innerWidth >= 1000 &&
      boxes('.question-reply').some(({ bottom }) => bottom > boxes('.onward')[0].top),
  };
  return Object.entries(checks).flatMap(([fault, found]) => (found ? fault : []));
}
