import { useEffect, useRef, useState, type RefObject } from 'react';

/**
 * The control that was pressed is often gone after the press. `focus()` hands the focus to the element marked
 * `data-focus` within `root`, as soon as there is one.
 */
export function useFocus(root: RefObject<HTMLElement | null>): () => void {
  const [asked, setAsked] = useState(0);
  const served = useRef(0);
  useEffect(() => {
    const target = root.current?.querySelector<HTMLElement>('[data-focus]');
    if (served.current === asked || !target) return;
    served.current = asked;
    target.focus();
  });
  return () => setAsked((count) => count + 1);
}
