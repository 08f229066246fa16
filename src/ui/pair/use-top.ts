import { useLayoutEffect, useRef } from 'react';

/** Keeps an element's `--top` at its distance from the top of the page, so that it can take the rest of the window. */
export function useTop() {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    let frame = 0;
    const measure = (): void =>
      element.style.setProperty('--top', `${element.getBoundingClientRect().top + scrollY}px`);
    // Not in the observer's own turn, which must not resize what it observes.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(measure);
    });
    measure();
    observer.observe(document.body);
    if (element.parentElement) observer.observe(element.parentElement);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, []);
  return ref;
}
