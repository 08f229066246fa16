import type { Notice } from '../../formats/input-error.ts';
import { visit } from '../store/place.ts';
import './reading-notices.css';

/** What the reader changed or doubted, in one line that opens to all of it. Whoever opens a link has not seen it. */
export function ReadingNotices({ notices }: { notices: readonly Notice[] }) {
  const messages = [...new Set(notices.map(({ message }) => message))];
  if (messages.length === 0) return null;
  return (
    <div className="reading-notices" role="note">
      <details>
        <summary>
          <strong>Check how the problem was read{messages.length > 1 && ` (${messages.length})`}</strong>{' '}
          <span>{messages[0]}</span>
        </summary>
        <ul tabIndex={0}>
          {messages.map((message) => (
            <li key={message}>{message}</li>
          ))}
        </ul>
        <button onClick={() => visit({ view: 'problem' })}>See it as it was read</button>
      </details>
    </div>
  );
}
