import { lazy, useState } from 'react';
import { Dialog } from '../controls/Dialog.tsx';
import { usePageKeys } from '../controls/keys.ts';

const Help = lazy(() => import('./Help.tsx'));

export function HelpButton() {
  const [open, setOpen] = useState(false);
  usePageKeys(({ key }) => {
    if (key === '?') setOpen(true);
    return key === '?';
  });
  return (
    <>
      <button
        className="quiet icon-button"
        aria-label="Help"
        title="Help (?)"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <b aria-hidden="true">?</b>
      </button>
      {open && (
        <Dialog title="Help" onClose={() => setOpen(false)}>
          <Help />
        </Dialog>
      )}
    </>
  );
}
