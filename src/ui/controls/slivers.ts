/** A menu lies over the page, and may leave a sliver of a control showing. A click there means to close the menu. */

const CONTROLS = 'a[href], button, input, select, summary, [tabindex]';
/** The least that a target may measure each way, by WCAG 2.5.8. */
const LEAST_TARGET = 24;

function isSliver(control: DOMRect, panel: DOMRect): boolean {
  const across = Math.max(panel.left - control.left, control.right - panel.right);
  const down = Math.max(panel.top - control.top, control.bottom - panel.bottom);
  const covered = across < control.width && down < control.height;
  const showing = Math.max(across, down) > 0;
  const usable = Math.max(Math.min(across, control.height), Math.min(down, control.width)) >= LEAST_TARGET;
  return covered && showing && !usable;
}

/** Makes those controls inert until `signal` aborts. While a key is down they are not, so that Tab skips none. */
export function disableSlivers(panel: HTMLElement, signal: AbortSignal): void {
  let slivers: HTMLElement[] = [];
  const release = (): void => {
    for (const control of slivers.splice(0)) control.inert = false;
  };
  const disable = (): void => {
    release();
    const box = panel.getBoundingClientRect();
    slivers = [...document.querySelectorAll<HTMLElement>(CONTROLS)].filter(
      (control) =>
        !control.inert &&
        !control.contains(panel) &&
        !panel.parentElement?.contains(control) &&
        isSliver(control.getBoundingClientRect(), box),
    );
    for (const control of slivers) control.inert = true;
  };
  const resizes = new ResizeObserver(disable);
  for (const element of [panel, document.body]) resizes.observe(element);
  addEventListener('keydown', release, { signal });
  for (const type of ['keyup', 'scroll']) addEventListener(type, disable, { signal });
  signal.addEventListener('abort', () => {
    resizes.disconnect();
    release();
  });
}
