import 'katex/dist/katex.css';
import { useEffect, useRef } from 'react';
import { piecesOf } from './own-words.ts';

/** It stays as it was typed until it is set, and for good if it cannot be. */
function OwnFormula({ tex, text }: { tex: string; text: string }) {
  const node = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    const element = node.current;
    if (!element) return;
    element.textContent = text;
    const set = document.createElement('span');
    import('./untrusted-tex.ts').then(
      ({ setUntrusted }) => setUntrusted(tex, set) && element.replaceChildren(set),
      () => undefined,
    );
  }, [tex, text]);
  return <span ref={node} />;
}

export const OwnWords = ({ text }: { text: string }) =>
  piecesOf(text).map((piece, k) =>
    piece.tex === null ? (
      piece.text
    ) : (
      <OwnFormula key={`${k} ${piece.tex}`} tex={piece.tex} text={piece.text} />
    ),
  );
