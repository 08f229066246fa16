import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import { useFrame } from '../Figure.tsx';

/** What a stage is about, most telling first. */
const INTEREST = [
  '[data-activity=read], [data-activity=written]',
  '.pivot',
  'th.leaving',
  'th.entering',
  'tbody .written:not(.last-pinned)',
  'tbody .read:not(.last-pinned)',
];

/** Scrolls the box alone, never the page, and only if the target is out of sight. */
function reveal(box: HTMLElement): void {
  const [wide, tall] = [box.scrollWidth > box.clientWidth, box.scrollHeight > box.clientHeight];
  const target = (wide || tall) && INTEREST.map((selector) => box.querySelector(selector)).find(Boolean);
  if (!target) return;
  const [outer, inner] = [box.getBoundingClientRect(), target.getBoundingClientRect()];
  const [left, right] = [':scope > .sheet th[scope=row]', 'th.last-pinned'].map(
    (selector) => box.querySelector(selector)?.clientWidth ?? 0,
  );
  if (inner.left < outer.left + left || inner.right > outer.right - 2 * right)
    box.scrollLeft += inner.left - outer.left - Math.max(0, outer.width - inner.width) / 2;
  if (target.closest('tbody') && (inner.top < outer.top || inner.bottom > outer.bottom))
    box.scrollTop += inner.top - outer.top - outer.height / 2;
}

/** Many systems hide their scroll bars, so the style sheet shades each side on which there is more. */
function markSides(box: HTMLElement): void {
  box.toggleAttribute('data-more-left', box.scrollLeft > 1);
  box.toggleAttribute('data-more-right', box.scrollLeft + box.clientWidth < box.scrollWidth - 1);
}

interface ScrollerProps {
  readonly width: number;
  readonly style?: CSSProperties;
  readonly children: ReactNode;
}

/** Sets its content, `width` em wide, as large as fits. Below a readable size it scrolls, and follows the stage. */
export function Scroller({ width, style, children }: ScrollerProps) {
  const { stage } = useFrame().moment;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    // An observer also reports at once, after layout, so a key press forces none.
    const observer = new ResizeObserver(() => {
      reveal(element);
      markSides(element);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [stage, width]);
  return (
    <div
      ref={box}
      className="scroller"
      style={{ ...style, '--width': width } as CSSProperties}
      onScroll={({ currentTarget }) => markSides(currentTarget)}
    >
      {children}
    </div>
  );
}
