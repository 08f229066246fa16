/** SVG paths, in a drawing's own units. */
import { beside, type Placing } from './labels.ts';
import type { Point } from './geometry.ts';

export const line = (points: readonly Point[]): string =>
  points.map(({ x, y }, k) => `${k ? 'L' : 'M'}${x.toFixed(1)},${y.toFixed(1)}`).join('');

export const mix = (p: Point, q: Point, t: number): Point => ({
  x: p.x + t * (q.x - p.x),
  y: p.y + t * (q.y - p.y),
});

export function arrow(from: Point, to: Point): string {
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  const barb = (turn: number) => ({
    x: to.x - 7 * Math.cos(angle + turn),
    y: to.y - 7 * Math.sin(angle + turn),
  });
  return line([from, to]) + line([barb(0.45), to, barb(-0.45)]);
}

const AROUND = [1, 3, 5, 7, 0, 2, 4, 6].map((k) => [
  Math.cos((k * Math.PI) / 4),
  -Math.sin((k * Math.PI) / 4),
]);

/** Spots for a point's label, the diagonal ones first. */
export const around = (p: Point, gap: number): Placing[] => AROUND.map(([dx, dy]) => beside(p, dx, dy, gap));
