import { useEffect, useRef, useState } from 'react';
import { lookUp } from '../../prose/looked-up.ts';
import type { TermId } from '../../prose/terms.ts';
import { learnHref } from '../../store/href.ts';
import { ENTRIES } from './entries.ts';
import { EntryMeaning, EntryName } from './EntryView.tsx';

/** One entry. Its own terms lead on to theirs, and the way back is kept. */
export function Definition({ id, onLeave }: { id: TermId; onLeave: () => void }) {
  const [trail, setTrail] = useState([id]);
  if (trail.at(-1) !== id)
    setTrail(trail.includes(id) ? trail.slice(0, trail.indexOf(id) + 1) : [...trail, id]);
  const before = trail.at(-2);

  // The link that led here is gone, and the focus would go with it.
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [id]);

  return (
    <div className="definition">
      <h3 ref={heading} tabIndex={-1}>
        <EntryName id={id} />
      </h3>
      <EntryMeaning id={id} onLeave={onLeave} />
      <div className="actions">
        {before && <button onClick={() => lookUp(before)}>Back to “{ENTRIES[before].name}”</button>}
        <a href={learnHref({ lesson: 'glossary', term: id })} onClick={onLeave}>
          All terms and symbols
        </a>
      </div>
    </div>
  );
}
