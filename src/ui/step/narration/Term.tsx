import type { ReactNode } from 'react';
import type { TermId } from './terms.ts';

/** A word or a symbol that has an entry in the glossary. */
export function Term({ id, children }: { id: TermId; children: ReactNode }) {
  return (
    <span className="term" data-term={id}>
      {children}
    </span>
  );
}
