export interface PageFigure {
  readonly name: string;
  readonly element: HTMLElement;
}

/** Pictures that are not a <figure>, by selector. */
const OTHERS = { '.stage-panel': 'This stage', '.structure-pattern, .structure-table': 'The structure' };

function nameOf(element: HTMLElement): string {
  const own =
    Object.entries(OTHERS).find(([selector]) => element.matches(selector))?.[1] ??
    element.ariaLabel ??
    element.querySelector('figcaption')?.textContent.split('. ')[0] ??
    'Figure';
  const side = element.closest('[data-side]')?.getAttribute('data-side');
  return side ? `${own}, ${side}` : own;
}

/** Whatever view is open, the figures that it shows now. */
export const figuresOnPage = (): PageFigure[] =>
  [...document.querySelectorAll<HTMLElement>(`main :is(figure, ${Object.keys(OTHERS).join()})`)]
    .filter((element) => element.offsetHeight > 0)
    .map((element) => ({ name: nameOf(element), element }));
