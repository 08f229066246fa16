import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import { useFrame } from '../Figure.tsx';

/** What a stage is about, most telling first. */
const INTEREST = ['.pivot', '.leaving', '.entering', 'tbody .written', 'tbody .read'];

/** Scrolls the box alone, never the page, and only if the target is out of sight. */
function reveal(box: HTMLElement): void {
  const [wide, tall] = [box.scrollWidth > box.clientWidth, box.scrollHeight > box.clientHeight];
  const target = (wide || tall) && INTEREST.map((selector) => box.querySelector(selector)).find(Boolean);
  if (!target) return;
  const [outer, inner] = [box.getBoundingClientRect(), target.getBoundingClientRect()];
  const labels = box.querySelector('th[scope=row]')?.clientWidth ?? 0;
  if (inner.left < outer.left + labels || inner.right > outer.right)
    box.scrollLeft += inner.left - outer.left - outer.width / 2;
  if (target.closest('tbody') && (inner.top < outer.top || inner.bottom > outer.bottom))
    box.scrollTop += inner.top - outer.top - outer.height / 2;
}

/** Sets its content, `width` em wide, as large as fits. Below a readable size it scrolls, and follows the stage. */
export function Scroller({ width, children }: { width: number; children: ReactNode }) {
  const { stage } = useFrame().moment;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (box.current) reveal(box.current);
  }, [stage]);
  return (
    <div ref={box} className="scroller" style={{ '--width': width } as CSSProperties}>
      {children}
    </div>
  );
}
