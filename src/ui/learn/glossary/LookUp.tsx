import { lazy, useEffect } from 'react';
import { Dialog } from '../../controls/Dialog.tsx';
import { lookUp, useLookedUp } from '../../prose/looked-up.ts';

const Definition = lazy(async () => ({ default: (await import('./Definition.tsx')).Definition }));

const close = (): void => lookUp(null);

/** The glossary's entry for the term last clicked, over whatever view is open. */
export function LookUp() {
  const id = useLookedUp();

  useEffect(() => {
    addEventListener('hashchange', close);
    return () => removeEventListener('hashchange', close);
  }, []);

  return (
    id && (
      <Dialog title="Glossary" onClose={close}>
        <Definition id={id} onLeave={close} />
      </Dialog>
    )
  );
}
