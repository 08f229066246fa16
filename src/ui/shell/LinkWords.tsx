import { useLayoutEffect, useRef, useState } from 'react';
import { tidied } from '../prose/own-words.ts';
import { OwnWords } from '../prose/OwnWords.tsx';
import { usePlace } from '../store/place.ts';
import './link-words.css';

/** The title and the note that came with the link. They are marked as its words, since anyone can write a link. */
export default function LinkWords() {
  const title = tidied(
    'title',
    usePlace((place) => place.title),
  );
  const note = tidied(
    'note',
    usePlace((place) => place.note),
  );
  const line = useRef<HTMLParagraphElement>(null);
  const [cut, setCut] = useState(false);
  const [open, setOpen] = useState(false);
  useLayoutEffect(() => {
    const element = line.current;
    if (!element) return;
    const observer = new ResizeObserver(() => setCut(element.scrollWidth > element.clientWidth));
    for (const each of [element, ...element.children]) observer.observe(each);
    return () => observer.disconnect();
  }, [title, note, open]);

  if (title + note === '') return null;
  return (
    <aside className="link-words" aria-label="From the link" data-open={open || undefined}>
      <span className="caption" title="Whoever made this link wrote these words. They are not the app’s.">
        The link says
      </span>
      <p ref={line}>
        <span>
          {title && (
            <b>
              <OwnWords text={title} />
            </b>
          )}{' '}
          <OwnWords text={note} />
        </span>
      </p>
      {(cut || open) && (
        <button className="quiet" aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? 'Less' : 'More'}
        </button>
      )}
    </aside>
  );
}
