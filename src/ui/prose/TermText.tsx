import { Fragment } from 'react';
import { markTerms } from './mark-terms.ts';
import { SymbolTerm, Term } from './Term.tsx';
import { SYMBOLS, type WordId } from './terms.ts';

interface Props {
  readonly text: string;
  readonly except?: WordId;
  /** Symbols are left as they are written, as a heading wants. */
  readonly plain?: boolean;
}

/** A text of ours that is about no problem, with its terms leading to the glossary. */
export function TermText({ text, except, plain = false }: Props) {
  return markTerms([text], new Set(except && [except])).map((piece, i) => (
    <Fragment key={i}>
      {typeof piece === 'string' ? (
        piece
      ) : piece.kind === 'word' ? (
        <Term id={piece.id}>{piece.text}</Term>
      ) : (
        piece.kind === 'symbol' && (plain ? SYMBOLS[piece.id].text : <SymbolTerm id={piece.id} />)
      )}
    </Fragment>
  ));
}
