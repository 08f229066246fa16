import { useEffect, useRef } from 'react';
import { EMPTY, type Pattern } from '../../../worker/problem/pattern.ts';
import { hueOf } from '../../prose/hue.ts';

const SHADE = 0.14;
/** A cell with room for it keeps a margin, so that single nonzeros can be told apart. */
const ROOMY_CELL = 4;

function paint(canvas: HTMLCanvasElement, { width, height, cells, boxes }: Pattern): void {
  const context = canvas.getContext('2d');
  if (!context) return;
  canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
  canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
  const [across, down] = [canvas.width / width, canvas.height / height];

  // A canvas knows no CSS variables, so its element resolves them.
  const colours = new Map<string, string>();
  const dip = (part: number): void => {
    const hue = hueOf(part);
    if (!colours.has(hue)) {
      canvas.style.color = hue;
      colours.set(hue, getComputedStyle(canvas).color);
    }
    context.fillStyle = colours.get(hue) ?? '';
  };

  context.globalAlpha = SHADE;
  for (const box of boxes) {
    dip(box.part);
    context.fillRect(box.x * across, box.y * down, box.width * across, box.height * down);
  }
  context.globalAlpha = 1;
  const [dotWidth, dotHeight] = [across, down].map((side) =>
    side < ROOMY_CELL
      ? Math.max(1, side)
      : 0.7 * Math.min(side, Math.max(ROOMY_CELL, Math.min(across, down))),
  );
  let last = EMPTY;
  cells.forEach((part, i) => {
    if (part === EMPTY) return;
    if (part !== last) dip((last = part));
    const [x, y] = [((i % width) + 0.5) * across, (Math.floor(i / width) + 0.5) * down];
    context.fillRect(
      Math.round(x - dotWidth / 2),
      Math.round(y - dotHeight / 2),
      Math.round(dotWidth),
      Math.round(dotHeight),
    );
  });
}

/** Style sheets must give it its size. It is painted again when that or the theme changes. */
export function PatternCanvas({ pattern }: { pattern: Pattern }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const element = canvas.current;
    if (!element) return undefined;
    const repaint = (): void => paint(element, pattern);
    const [size, theme] = [new ResizeObserver(repaint), new MutationObserver(repaint)];
    const scheme = matchMedia('(prefers-color-scheme: dark)');
    size.observe(element);
    theme.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    scheme.addEventListener('change', repaint);
    return () => {
      size.disconnect();
      theme.disconnect();
      scheme.removeEventListener('change', repaint);
    };
  }, [pattern]);
  return <canvas ref={canvas} aria-hidden />;
}
