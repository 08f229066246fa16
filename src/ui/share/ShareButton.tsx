import { lazy, useState } from 'react';
import { Dialog } from '../controls/Dialog.tsx';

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
          <SharePanel />
        </Dialog>
      )}
    </>
  );
}
