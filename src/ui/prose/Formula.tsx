import katex, { type KatexOptions } from 'katex';
import 'katex/dist/katex.css';
import { useLayoutEffect, useRef } from 'react';
import './maths.css';
import { withGlyphs } from './tex.ts';

const OPTIONS: KatexOptions = {
  output: 'htmlAndMathml',
  throwOnError: false,
  // \htmlData marks variables for their hue and highlight. Users' text is escaped, so it cannot call it.
  strict: 'ignore',
  trust: ({ command }) => command === '\\htmlData',
};

/** The formulas used last, oldest first. Each stage's own comes back at every pivot, and a copy is quickly made. */
const recent = new Map<string, HTMLElement>();
const MOST_RECENT = 64;

/** KaTeX builds the nodes itself: as markup, its style attributes would be refused by the Content-Security-Policy. */
function typeset(tex: string): NodeListOf<ChildNode> {
  const set = recent.get(tex) ?? document.createElement('span');
  if (!recent.delete(tex)) katex.render(withGlyphs(tex), set, OPTIONS);
  recent.set(tex, set);
  for (const old of [...recent.keys()].slice(0, -MOST_RECENT)) recent.delete(old);
  return set.cloneNode(true).childNodes;
}

/** TeX, set with MathML for screen readers. */
export function Formula({ tex }: { tex: string }) {
  const node = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => node.current?.replaceChildren(...typeset(tex)), [tex]);
  return <span ref={node} />;
}
