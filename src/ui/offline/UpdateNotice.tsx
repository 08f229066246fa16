import { useEffect } from 'react';
import { keepOffline, useRelease } from './release.ts';
import './update-notice.css';

/** Keeps the app for use offline, and offers a newer release. It never reloads the page unasked. */
export function UpdateNotice() {
  const reload = useRelease((release) => release.reload);
  useEffect(() => void keepOffline(), []);
  return (
    <div aria-live="polite">
      {reload && (
        <aside className="update-notice" aria-label="New version">
          <p>A new version is ready. Your place and your draft are kept.</p>
          <button type="button" className="primary" onClick={reload}>
            Reload
          </button>
          <button type="button" className="quiet" onClick={() => useRelease.setState({ reload: null })}>
            Later
          </button>
        </aside>
      )}
    </div>
  );
}
