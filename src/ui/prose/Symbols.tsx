import { type ReactNode } from 'react';
import './type.css';

/** A script, or a letter with perhaps a combining hat or bar, or anything else. */
const TOKEN = /([_^])(?:\{([^}]*)\}|(.))|(\p{L})(\u0302|\u0304)?|[^_^\p{L}]+/gu;

/** KaTeX would do, but a table holds many symbols and has to be redrawn within a key press. */
function symbols(text: string): ReactNode[] {
  return [...text.normalize('NFD').matchAll(TOKEN)].map(([all, script, group, single, letter, accent], k) => {
    if (script === '_') return <sub key={k}>{symbols(group ?? single)}</sub>;
    if (script === '^') return <sup key={k}>{symbols(group ?? single)}</sup>;
    if (!letter) return all;
    const set = /[a-zA-Zαηθλμρ]/.test(letter) ? <i key={k}>{letter}</i> : letter;
    if (!accent) return set;
    const name = accent === '\u0302' ? 'hat' : 'bar';
    return (
      <span key={k} className={`accent accent-${name}`}>
        {set}
        <span className="spoken"> {name} </span>
      </span>
    );
  });
}

/** One of our own strings, with what stands between two $ set as symbols. */
export function Symbols({ children }: { children: string }) {
  return children.split('$').map((piece, k) =>
    k % 2 === 0 ? (
      piece
    ) : (
      <span key={k} className="symbols">
        {symbols(piece)}
      </span>
    ),
  );
}
