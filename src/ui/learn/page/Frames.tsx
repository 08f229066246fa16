import { useEffect, useState, type RefObject } from 'react';

interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** In pixels, round a whole figure. A table's cells and a drawing have their own margins. */
const MARGIN = 6;

/** The box round all the elements, relative to `origin`. */
function boxOf(elements: readonly Element[], origin: DOMRect): Box | null {
  if (elements.length === 0) return null;
  const boxes = elements.map((element) => element.getBoundingClientRect());
  const margin =
    elements[0] instanceof SVGElement || elements[0] instanceof HTMLTableCellElement ? 0 : MARGIN;
  const [left, top] = (['left', 'top'] as const).map(
    (side) => Math.round(Math.min(...boxes.map((box) => box[side]))) - margin,
  );
  const [right, bottom] = (['right', 'bottom'] as const).map(
    (side) => Math.round(Math.max(...boxes.map((box) => box[side]))) + margin,
  );
  return { left: left - origin.left, top: top - origin.top, width: right - left, height: bottom - top };
}

/** Draws a frame over whatever each selector matches. The figures know nothing of it, so it watches them. */
export function Frames({
  within,
  selectors,
}: {
  within: RefObject<HTMLElement | null>;
  selectors: readonly string[];
}) {
  const [boxes, setBoxes] = useState<readonly Box[]>([]);

  useEffect(() => {
    const root = within.current;
    if (!root) return;
    const seen = new WeakSet<Element>();
    let request = 0;
    const measure = (): void => {
      const groups = selectors.map((selector) => [...root.querySelectorAll(selector)]);
      for (const [first] of groups.filter((group) => group.length > 0 && !seen.has(group[0]))) {
        seen.add(first);
        sizes.observe(first);
      }
      const next = groups.flatMap((group) => boxOf(group, root.getBoundingClientRect()) ?? []);
      setBoxes((old) => (JSON.stringify(old) === JSON.stringify(next) ? old : next));
    };
    const soon = (): void => {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(measure);
    };
    const sizes = new ResizeObserver(soon);
    const changes = new MutationObserver(soon);
    sizes.observe(root);
    changes.observe(root, { subtree: true, childList: true, attributes: true });
    addEventListener('scroll', soon, true);
    // A column that travels between the factors is measured where it lands.
    void Promise.allSettled(root.getAnimations({ subtree: true }).map(({ finished }) => finished)).then(soon);
    return () => {
      cancelAnimationFrame(request);
      sizes.disconnect();
      changes.disconnect();
      removeEventListener('scroll', soon, true);
    };
  }, [within, selectors]);

  return boxes.map((box, k) => <div key={k} className="look-frame" style={box} />);
}
