import { LONGEST_WORDS } from '../../worker/link-words.ts';
import { adjust, usePlace } from '../store/place.ts';

/** What is typed here shows on the page at once, as it will for whoever opens the link. */
export function WordFields() {
  const title = usePlace((place) => place.title ?? '');
  const note = usePlace((place) => place.note ?? '');
  return (
    <>
      <label className="field">
        Title
        <input
          value={title}
          maxLength={LONGEST_WORDS.title}
          placeholder="Optional"
          onChange={({ target }) => adjust({ title: target.value || null })}
        />
      </label>
      <label className="field">
        Note
        <textarea
          rows={2}
          value={note}
          maxLength={LONGEST_WORDS.note}
          placeholder={`Such as a question: Why may $x_1$ go below 0? Up to ${LONGEST_WORDS.note} characters.`}
          onChange={({ target }) => adjust({ note: target.value || null })}
        />
      </label>
    </>
  );
}
