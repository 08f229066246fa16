import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';

/** In pixels. `em` is the element's own font size. */
export interface Room {
  readonly width: number;
  readonly height: number;
  readonly em: number;
}

const measuring = new Set<() => void>();
/** A box within a box is known only once the outer one has been drawn. */
const DEEPEST = 3;

/** Paper is laid out with no frame in which an observer could report, so the page first takes the paper's size. */
function onPaper(printing: boolean): void {
  document.documentElement.toggleAttribute('data-paper', printing);
  for (let k = 0; k < DEEPEST; k++) flushSync(() => measuring.forEach((measure) => measure()));
}

addEventListener('beforeprint', () => onPaper(true));
addEventListener('afterprint', () => onPaper(false));

/** An element's size and its font's, so that content can be made to fit it without stretching its text. */
export function useBox<T extends HTMLElement = HTMLDivElement>() {
  const ref = useRef<T>(null);
  const [box, setBox] = useState<Room | null>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = element;
      const em = parseFloat(getComputedStyle(element).fontSize);
      setBox((old) =>
        old?.width === width && old.height === height && old.em === em ? old : { width, height, em },
      );
    };
    measure();
    // Left to React's own time, one frame would be painted at the old size.
    const observer = new ResizeObserver(() => flushSync(measure));
    observer.observe(element);
    measuring.add(measure);
    return () => {
      observer.disconnect();
      measuring.delete(measure);
    };
  }, []);
  return { ref, box };
}

/** In rem. */
export interface Box {
  readonly width: number;
  readonly height: number;
}

/** The same in rem, for an element whose own type is 1rem. */
export function useRemBox<T extends HTMLElement = HTMLDivElement>() {
  const { ref, box } = useBox<T>();
  return {
    ref,
    box: useMemo<Box | null>(() => box && { width: box.width / box.em, height: box.height / box.em }, [box]),
  };
}
