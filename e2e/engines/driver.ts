/** What the tests ask of a browser that Playwright cannot drive, and what starting one takes. */
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';

export interface Driver {
  readonly version: string;
  /** The size is the page's, not that of the window around it. */
  navigate(url: string, width: number, height: number): Promise<void>;
  /** `expression` is run in the page, and must give a promise of a string. */
  evaluate(expression: string): Promise<string>;
  /** One source of WebDriver actions, which both protocols write alike. */
  perform(source: object): Promise<void>;
  /** A PNG, in base64. */
  screenshot(): Promise<string>;
}

/** Takes what must be undone at the end, so that a start that fails halfway leaves nothing running. */
export type Defer = (undo: () => unknown) => void;

/** Only a hang should reach this, however busy the machine is. */
export const PATIENCE_MS = 60_000;

/** Asks until `look` neither throws nor gives something falsy. */
export async function eventually<T>(what: string, look: () => Promise<T>): Promise<NonNullable<T>> {
  const deadline = Date.now() + PATIENCE_MS;
  let last = '';
  do {
    const found = await look().catch((error) => void (last = ` ${error.message}`));
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 30));
  } while (Date.now() < deadline);
  throw new Error(`Waited in vain for ${what}.${last}`);
}

/** Resolves once the program has started, and sees to its end. */
export async function running<T extends ChildProcess>(child: T, defer: Defer): Promise<T> {
  await once(child, 'spawn');
  const ended = once(child, 'exit');
  defer(() => (child.kill(), ended));
  return child;
}

/** The first group of `pattern`, once a program has printed it. */
export function printed(output: Readable, pattern: RegExp): Promise<string> {
  return new Promise((resolve, reject) => {
    let text = '';
    output.on('data', (chunk) => {
      const match = pattern.exec((text += chunk));
      if (match) resolve(match[1]);
    });
    output.on('close', () => reject(new Error(`The program ended before it printed ${pattern}: ${text}`)));
  });
}
