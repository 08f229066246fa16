/** The build cuts KaTeX down to the app's own commands. A stranger may write any, so this is a second, whole copy. */
import katex, { type KatexOptions } from 'katex/dist/katex.mjs?whole';

const OPTIONS: KatexOptions = {
  trust: false,
  strict: 'ignore',
  maxSize: 3,
  maxExpand: 100,
  throwOnError: true,
};

/** Sets a formula in a node. False, with the node left empty, if it is no TeX that KaTeX knows. */
export function setUntrusted(tex: string, node: HTMLElement): boolean {
  try {
    katex.render(tex, node, OPTIONS);
    return true;
  } catch {
    return false;
  }
}

export function isWellFormed(tex: string): boolean {
  try {
    return katex.renderToString(tex, OPTIONS) !== '';
  } catch {
    return false;
  }
}
