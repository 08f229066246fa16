import { useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';

/** In pixels. `em` is the element's own font size. */
export interface Room {
  readonly width: number;
  readonly height: number;
  readonly em: number;
}

/** An element's size and its font's, so that a drawing can fill it without stretching its text. */
export function useBox() {
  const ref = useRef<HTMLDivElement>(null);
  const [box, setBox] = useState<Room | null>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      const em = parseFloat(getComputedStyle(element).fontSize);
      // Left to React's own time, one frame would be painted at the old size.
      flushSync(() => setBox({ width: element.clientWidth, height: element.clientHeight, em }));
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return { ref, box };
}
