/** What a user does in a tab, over either driver. Every step waits for what it needs. */
import { eventually, type Driver } from './driver.ts';

/** WebDriver's codes. */
export const KEYS = { control: '\uE009', enter: '\uE007', right: '\uE014' };

/** Runs in the page: notes its faults, adds `all` to find what is laid out, and keeps files in place of saving them. */
function watch(): void {
  const seen = (globalThis.seen = { faults: [], files: [] });
  // A ResizeObserver's notice only says that a change of size waits for the next frame.
  addEventListener(
    'error',
    ({ message }) => /^ResizeObserver loop/.test(message) || seen.faults.push(message),
  );
  addEventListener('unhandledrejection', ({ reason }) => seen.faults.push(String(reason)));
  addEventListener('securitypolicyviolation', (event) => seen.faults.push(`${event.violatedDirective}`));
  // The editor is in a shadow root.
  globalThis.all = (selector) =>
    [document, ...[...document.querySelectorAll('div')].flatMap((each) => each.shadowRoot ?? [])]
      .flatMap((root) => [...root.querySelectorAll(selector)])
      .filter((each) => each.getClientRects().length > 0);
  const blobs = new Map();
  const create = URL.createObjectURL;
  URL.createObjectURL = (blob) => {
    const url = create(blob);
    blobs.set(url, blob);
    return url;
  };
  HTMLAnchorElement.prototype.click = function () {
    const reader = new FileReader();
    reader.onload = () => seen.files.push(reader.result.split(',')[1]);
    reader.readAsDataURL(blobs.get(this.href));
  };
}

/** Runs in the page: the middle of a control, once it is at rest and nothing covers it. */
async function pointOf([name, scope]: string[]) {
  const controls = 'button, a, summary, input, [role="textbox"], [role="switch"]';
  const control = all(`${scope} :is(${controls})`).find(
    (each) =>
      !each.matches(':disabled, [aria-disabled="true"]') &&
      (each.getAttribute('aria-label') ?? each.textContent).trim() === name,
  );
  if (!control) throw new Error('There is none.');
  control.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const middle = () => {
    const { left, top, width, height } = control.getBoundingClientRect();
    return [Math.round(left + width / 2), Math.round(top + height / 2)];
  };
  const [x, y] = middle();
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  if (!control.contains(control.getRootNode().elementFromPoint(x, y))) throw new Error('It is covered.');
  return String(middle()) === String([x, y]) && { x, y };
}

export type Tab = ReturnType<typeof tabOf>;

export function tabOf(driver: Driver, site: string) {
  /** Calls a function in the page. It takes nothing with it but `argument`, as JSON. */
  async function run<A, T>(script: (argument: A) => T, argument?: A): Promise<Awaited<T>> {
    const call = `(${script})(${JSON.stringify(argument)})`;
    return JSON.parse(await driver.evaluate(`(async () => JSON.stringify((await ${call}) ?? null))()`));
  }
  const keys = (actions: object[]) => driver.perform({ type: 'key', id: 'keyboard', actions });
  const down = (value: string) => ({ type: 'keyDown', value });
  const up = (value: string) => ({ type: 'keyUp', value });
  const chord = (key: string) => keys([down(KEYS.control), down(key), up(key), up(KEYS.control)]);
  let visits = 0;

  return {
    run,
    /** Makes a function a global of the page, for another to call. */
    define: (script: () => unknown) =>
      driver.evaluate(`Promise.resolve(String((globalThis.${script.name} = ${script})))`),
    /** Loads the app afresh, with nothing stored. The query makes it a new document. */
    async open(hash: string, [width, height]: readonly number[]): Promise<void> {
      if (visits > 0) await run(() => localStorage.clear());
      await driver.navigate(`${site}?${++visits}${hash && `#${hash}`}`, width, height);
      await run(watch);
    },
    /** Waits for an element that is laid out and has this text, or value, and returns all of it. */
    see: (selector: string, text = /./): Promise<string> =>
      eventually(`${text} in ${selector}`, async () => {
        const texts = await run(
          (wanted) =>
            (document.fonts.status === 'loaded' ? all(wanted) : []).map((each) =>
              (each.value || each.textContent).replace(/\s+/g, ' '),
            ),
          selector,
        );
        return (
          texts.find((each) => text.test(each)) ?? Promise.reject(new Error(`Saw ${JSON.stringify(texts)}.`))
        );
      }),
    /** Waits until a check that runs in the page has no faults to list. */
    passes: (check: () => string[]) =>
      eventually(`${check.name} to find nothing`, async () => {
        const faults = await run(check);
        return faults.length === 0 || Promise.reject(new Error(faults.slice(0, 12).join('; ')));
      }),
    /** Clicks the control of this name with the pointer. */
    async press(name: string, scope = ''): Promise<void> {
      const point = await eventually(`the control “${name}”`, () => run(pointOf, [name, scope]));
      const actions = [
        { type: 'pointerMove', ...point },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      await driver.perform({ type: 'pointer', id: 'mouse', actions });
    },
    /** Replaces a text box's text from the clipboard, after copying it there from a field made for that. */
    async paste(name: string, text: string): Promise<void> {
      await run((value) => {
        const field = document.body.appendChild(Object.assign(document.createElement('textarea'), { value }));
        field.onblur = () => field.remove();
        field.focus({ preventScroll: true });
        field.select();
      }, text);
      await chord('c');
      await this.press(name);
      await chord('a');
      await chord('v');
    },
    type: (text: string) => keys([...text].flatMap((key) => [down(key), up(key)])),
    /** The next file that the page hands out. */
    file: async () => Buffer.from(await eventually('a file', () => run(() => seen.files.shift())), 'base64'),
    /** Uncaught errors and breaches of the policy, since the page loaded. */
    faults: (): Promise<string[]> => run(() => seen.faults),
    screenshot: async () => Buffer.from(await driver.screenshot(), 'base64'),
  };
}
