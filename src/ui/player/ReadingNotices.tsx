import type { Notice } from '../../formats/input-error.ts';

const MOST_SHOWN = 2;

/** What the reader changed or doubted. Whoever opens a link has not seen it in the Problem view. */
export function ReadingNotices({ notices }: { notices: readonly Notice[] }) {
  if (notices.length === 0) return null;
  const shown = notices.slice(0, MOST_SHOWN).map(({ message }) => message);
  const more = notices.length - shown.length;
  return (
    <p className="notice" role="note">
      {shown.join(' ')} {more > 0 && `The Problem view lists ${more} more.`}
    </p>
  );
}
