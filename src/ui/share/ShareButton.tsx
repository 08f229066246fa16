import { lazy, Suspense, useState } from 'react';
import { Dialog } from '../shell/Dialog.tsx';
import { ErrorBoundary } from '../shell/ErrorBoundary.tsx';

const SharePanel = lazy(async () => ({ default: (await import('./SharePanel.tsx')).SharePanel }));

export function ShareButton() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Share
      </button>
      {open && (
        <Dialog title="Share this moment" onClose={() => setOpen(false)}>
          <ErrorBoundary resetKey={null}>
            <Suspense fallback={<p className="loading">Loading…</p>}>
              <SharePanel />
            </Suspense>
          </ErrorBoundary>
        </Dialog>
      )}
    </>
  );
}
