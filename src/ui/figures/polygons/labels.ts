/** Puts labels where they cover no other, and if they can, no line. A label that finds no place is left out. */
import type { Point } from './geometry.ts';

/** The size of type, in a drawing's own units. */
export const TYPE = 12;

/** A rectangle, whose x and y are its centre. */
interface Patch extends Point {
  readonly width: number;
  readonly height: number;
}

/** An upper bound on the text's width in the page's serif face. */
export const widthOf = (text: string): number =>
  [...text].reduce(
    (sum, c) =>
      sum +
      (/[fijlrt.,: ]/.test(c) ? 0.4 : /[\da-ln-vx-z]/.test(c) ? 0.57 : /[A-LN-Vmw−]/.test(c) ? 0.88 : 1.1),
    0,
  ) * TYPE;

const meet = (p: Patch, q: Patch): boolean =>
  2 * Math.abs(p.x - q.x) < p.width + q.width && 2 * Math.abs(p.y - q.y) < p.height + q.height;

function crosses(patch: Patch, [p, q]: readonly Point[]): boolean {
  const [dx, dy] = [q.x - p.x, q.y - p.y];
  const off = Math.abs(dx * (patch.y - p.y) - dy * (patch.x - p.x));
  const around = { x: p.x + dx / 2, y: p.y + dy / 2, width: Math.abs(dx), height: Math.abs(dy) };
  return meet(patch, around) && 2 * off < Math.abs(dx) * (patch.height - 4) + Math.abs(dy) * patch.width;
}

/** Where a label's centre must be to stand clear of a point, in the direction (dx, dy). */
export const beside =
  ({ x, y }: Point, dx: number, dy: number, gap = 2) =>
  (width: number, height: number): Point => {
    const norm = Math.hypot(dx, dy);
    const reach = (gap + (Math.abs(dx) * width + Math.abs(dy) * height) / (2 * norm)) / norm;
    return { x: x + reach * dx, y: y + reach * dy };
  };

export type Placing = ReturnType<typeof beside>;

/** Returns a function that places a text at its best free spot, or returns null. Earlier calls get first choice. */
export function labeller(
  width: number,
  height: number,
  lines: readonly (readonly Point[])[],
  marks: readonly Patch[],
) {
  const taken = [...marks];
  return (text: string, spots: readonly Placing[]): Patch | null => {
    const size = { width: widthOf(text) + 2, height: TYPE + 2 };
    // Spots come in order of preference. Going seven further down the list costs as much as crossing one line.
    const cost = (patch: Patch & { k: number }) =>
      lines.filter((line) => crosses(patch, line)).length + patch.k / 7;
    const best = spots
      .map((spot, k) => ({ ...spot(size.width, size.height), ...size, k }))
      .filter(
        ({ x, y }) =>
          Math.abs(2 * x - width) <= width - size.width && Math.abs(2 * y - height) <= height - size.height,
      )
      .filter((patch) => !taken.some((other) => meet(patch, other)))
      .map((patch) => ({ ...patch, cost: cost(patch) }))
      .sort((p, q) => p.cost - q.cost)
      .at(0);
    if (best) taken.push(best);
    return best ?? null;
  };
}
