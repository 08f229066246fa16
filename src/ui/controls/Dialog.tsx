import { Suspense, useEffect, useId, useRef, type ReactNode } from 'react';
import { ErrorBoundary } from './ErrorBoundary.tsx';

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  /** It may be `lazy`. */
  readonly children: ReactNode;
}

/** A modal dialog, open for as long as it is mounted. The browser traps the focus and gives it back. */
export function Dialog({ title, onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
  }, []);

  return (
    <dialog ref={dialog} aria-labelledby={titleId} closedby="any" onClose={onClose}>
      <div className="dialog-head">
        <h2 id={titleId}>{title}</h2>
        <button className="quiet" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      <ErrorBoundary resetKey={null}>
        <Suspense fallback={<p className="loading">Loading…</p>}>{children}</Suspense>
      </ErrorBoundary>
    </dialog>
  );
}
