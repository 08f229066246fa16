import { Fragment } from 'react';
import { markTerms } from './prose.ts';
import { SymbolTerm, Term } from './Term.tsx';
import type { WordId } from './terms.ts';

/** A text of ours that is about no problem, with its terms leading to the glossary. */
export function TermText({ text, except }: { text: string; except?: WordId }) {
  return markTerms([text], new Set(except && [except])).map((piece, i) => (
    <Fragment key={i}>
      {typeof piece === 'string' ? (
        piece
      ) : piece.kind === 'word' ? (
        <Term id={piece.id}>{piece.text}</Term>
      ) : (
        piece.kind === 'symbol' && <SymbolTerm id={piece.id} />
      )}
    </Fragment>
  ));
}
