import { useEffect, useRef, useState } from 'react';
import { counted } from '../../../formats/counts.ts';
import type { TermId } from '../../prose/terms.ts';
import { Article } from '../Article.tsx';
import { findTerms, isSymbol } from './entries.ts';
import { EntryMeaning, EntryName } from './EntryView.tsx';

function Entries({ title, ids, term }: { title: string; ids: readonly TermId[]; term: string | null }) {
  const asked = useRef<HTMLDivElement>(null);
  useEffect(() => {
    asked.current?.scrollIntoView({ block: 'center' });
    asked.current?.focus({ preventScroll: true });
  }, [term]);

  return (
    <section hidden={ids.length === 0}>
      <h3>{title}</h3>
      <dl className="entries">
        {ids.map((id) => (
          <div key={id} {...(id === term && { ref: asked, tabIndex: -1, 'aria-current': true })}>
            <dt>
              <EntryName id={id} />
            </dt>
            <dd>
              <EntryMeaning id={id} />
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

/** Every term and symbol, open at `term`. */
export function Glossary({ term }: { term: string | null }) {
  const [query, setQuery] = useState('');
  const found = findTerms(query);
  return (
    <Article
      title="Glossary"
      lead="Wherever a word or a symbol has a dotted line under it, a click shows its entry."
    >
      <div className="actions glossary-search">
        <input
          type="search"
          aria-label="Find a term"
          placeholder="Find a term"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <span role="status">{query !== '' && counted(found.length, 'entry', 'entries')}</span>
      </div>
      <Entries title="Words" ids={found.filter((id) => !isSymbol(id))} term={term} />
      <Entries title="Symbols" ids={found.filter(isSymbol)} term={term} />
    </Article>
  );
}
