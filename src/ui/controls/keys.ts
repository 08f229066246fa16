import { useEffect, useEffectEvent } from 'react';

const OWN_KEYS = 'textarea, select, dialog, [contenteditable], input:not([type="checkbox"])';
const PRESSED_BY_SPACE = 'button, summary, input, [role="button"]';

function belongsToPage(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return false;
  if (document.querySelector('dialog[open], .popover-panel')) return false;
  if (!(event.target instanceof Element)) return true;
  return !event.target.closest(event.key === ' ' ? `${OWN_KEYS}, ${PRESSED_BY_SPACE}` : OWN_KEYS);
}

/** Hears the keys that the focused control has no use for, while no dialog or menu is open. `handle` says whether it took the key. */
export function usePageKeys(handle: (event: KeyboardEvent) => boolean): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (belongsToPage(event) && handle(event)) event.preventDefault();
  });
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
}
