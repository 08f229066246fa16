import katex, { type KatexOptions } from 'katex';
import 'katex/dist/katex.css';
import { useLayoutEffect, useRef } from 'react';
import { withGlyphs } from './tex.ts';

const OPTIONS: KatexOptions = {
  output: 'htmlAndMathml',
  throwOnError: false,
  // \htmlData marks variables for their hue and highlight. Users' text is escaped, so it cannot call it.
  strict: 'ignore',
  trust: ({ command }) => command === '\\htmlData',
};

/**
 * TeX, set with MathML for screen readers. KaTeX builds the nodes itself: as markup, its style attributes
 * would be refused by the Content-Security-Policy.
 */
export function Formula({ tex, display = false }: { tex: string; display?: boolean }) {
  const node = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (node.current) katex.render(withGlyphs(tex), node.current, { ...OPTIONS, displayMode: display });
  }, [tex, display]);
  return <span ref={node} />;
}
