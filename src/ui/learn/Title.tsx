import { useLayoutEffect, useRef } from 'react';

/** A page's heading. Links change the page in place, so a new heading takes the focus and the scroll. */
export function Title({ children }: { children: string }) {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    // In a frame, taking the focus would pull the host's page along.
    if (document.hasFocus()) heading.current?.focus({ preventScroll: true });
  }, [children]);
  return (
    <h2 ref={heading} className="learn-title" tabIndex={-1}>
      {children}
    </h2>
  );
}
