import { useLayoutEffect, useRef, useState } from 'react';

/** An element's size and its font's, in pixels, so that a drawing can fill it without stretching its text. */
export function useBox() {
  const ref = useRef<HTMLDivElement>(null);
  const [box, setBox] = useState<{ width: number; height: number; em: number } | null>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      const em = parseFloat(getComputedStyle(element).fontSize);
      setBox({ width: element.clientWidth, height: element.clientHeight, em });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return { ref, box };
}
