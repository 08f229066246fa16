import { Symbols } from '../../prose/Symbols.tsx';
import { SYMBOLS, type TermId } from '../../prose/terms.ts';
import { TermText } from '../../prose/TermText.tsx';
import { learnHref } from '../../store/href.ts';
import { titleOf } from '../lessons/list.ts';
import { ENTRIES, isSymbol } from './entries.ts';
import './glossary.css';

export function EntryName({ id }: { id: TermId }) {
  return (
    <>
      {isSymbol(id) && (
        <span className="entry-symbol">
          <Symbols>{SYMBOLS[id].set}</Symbols>{' '}
        </span>
      )}
      {ENTRIES[id].name}
    </>
  );
}

export function EntryMeaning({ id, onLeave }: { id: TermId; onLeave?: () => void }) {
  const { meaning, lesson } = ENTRIES[id];
  return (
    <>
      <p className="entry-meaning">
        <TermText text={meaning} except={isSymbol(id) ? undefined : id} />
      </p>
      {lesson && (
        <p className="entry-lesson">
          <a href={learnHref({ lesson })} onClick={onLeave}>
            {titleOf(lesson)}
          </a>
        </p>
      )}
    </>
  );
}
