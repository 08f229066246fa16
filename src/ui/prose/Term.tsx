import type { MouseEvent, ReactNode } from 'react';
import { lookUp } from './looked-up.ts';
import { Symbols } from './Symbols.tsx';
import './term.css';
import { SYMBOLS, type SymbolId, type TermId } from './terms.ts';

interface Props {
  readonly id: TermId;
  readonly label?: string;
  readonly children: ReactNode;
}

/** A word or a symbol. A click shows its entry over the page; as a link it leads to the glossary's own page. */
export function Term({ id, label, children }: Props) {
  const open = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    lookUp(id);
  };
  return (
    <a
      className="term"
      data-term={id}
      href={`#view=learn&lesson=glossary&term=${id}`}
      aria-label={label}
      aria-haspopup="dialog"
      onClick={open}
    >
      {children}
    </a>
  );
}

export function SymbolTerm({ id }: { id: SymbolId }) {
  return (
    <Term id={id} label={SYMBOLS[id].text}>
      <Symbols>{SYMBOLS[id].set}</Symbols>
    </Term>
  );
}
