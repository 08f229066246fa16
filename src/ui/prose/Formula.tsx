import katex, { type KatexOptions } from 'katex';
import 'katex/dist/katex.css';
import { useLayoutEffect, useRef } from 'react';
import './maths.css';
import { withGlyphs } from './tex.ts';

const OPTIONS: KatexOptions = {
  throwOnError: false,
  // \htmlData marks variables for their hue and highlight. Users' text is escaped, so it cannot call it.
  strict: 'ignore',
  trust: ({ command }) => command === '\\htmlData',
};

/** The formulas used last, oldest first. Each stage's own comes back at every pivot, and a copy is quickly made. */
const recent = new Map<string, HTMLElement>();
const MOST_RECENT = 64;

/** KaTeX builds the nodes itself: as markup, its style attributes would be refused by the Content-Security-Policy. */
export function typeset(tex: string): Node {
  const set = recent.get(tex) ?? document.createElement('span');
  if (!recent.delete(tex)) katex.render(withGlyphs(tex), set, { ...OPTIONS, output: 'html' });
  recent.set(tex, set);
  for (const old of [...recent.keys()].slice(0, -MOST_RECENT)) recent.delete(old);
  return set;
}

function spoken(tex: string): HTMLElement {
  const set = document.createElement('span');
  katex.render(withGlyphs(tex), set, { ...OPTIONS, output: 'mathml' });
  set.className = 'katex-mathml visually-hidden';
  return set;
}

/** MathML doubles the cost of a formula, and nobody can listen to one that is stepped past sooner than this. */
const SPOKEN_AFTER_MS = 250;

/** TeX, set with MathML for screen readers. */
export function Formula({ tex }: { tex: string }) {
  const node = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    node.current?.replaceChildren(typeset(tex).cloneNode(true));
    const timer = setTimeout(() => node.current?.prepend(spoken(tex)), SPOKEN_AFTER_MS);
    return () => clearTimeout(timer);
  }, [tex]);
  return <span ref={node} />;
}
