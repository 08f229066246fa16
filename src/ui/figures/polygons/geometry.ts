/** Plane geometry for drawing a block's feasible region. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** a·x + b·y ≤ c */
export interface HalfPlane {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

const EPSILON = 1e-9;

/**
 * a·x + b·y − c, or 0 if that is within rounding error. Otherwise rounding could empty the region of an equation, which
 * is two opposite half-planes, or of a row with a = b = 0.
 */
function excess({ a, b, c }: HalfPlane, { x, y }: Point): number {
  const over = a * x + b * y - c;
  return Math.abs(over) <=
    EPSILON * (Math.abs(a * x) + Math.abs(b * y) + Math.abs(c) + (Math.hypot(a, b) || 1))
    ? 0
    : over;
}

export const contains = (planes: readonly HalfPlane[], point: Point): boolean =>
  planes.every((plane) => excess(plane, point) <= 0);

/** Sutherland–Hodgman. The result may be a segment or a point, and is empty if nothing is left. */
export function clip(polygon: readonly Point[], planes: readonly HalfPlane[]): readonly Point[] {
  return planes.reduce(
    (points, plane) =>
      points.flatMap((p, k) => {
        const q = points[(k + 1) % points.length];
        const [from, to] = [excess(plane, p), excess(plane, q)];
        const t = from / (from - to);
        const crossing = from * to < 0 ? [{ x: p.x + t * (q.x - p.x), y: p.y + t * (q.y - p.y) }] : [];
        return from <= 0 ? [p, ...crossing] : crossing;
      }),
    polygon,
  );
}

export const cornersOf = ({ left, right, bottom, top }: Box): Point[] => [
  { x: left, y: bottom },
  { x: right, y: bottom },
  { x: right, y: top },
  { x: left, y: top },
];

/** The part of a half-plane's edge that is in the box. */
export function edgeIn(box: Box, plane: HalfPlane): readonly [Point, Point] | null {
  const { a, b, c } = plane;
  if (a === 0 && b === 0) return null;
  const along = ({ x, y }: Point) => a * y - b * x;
  const points = clip(cornersOf(box), [plane, { a: -a, b: -b, c: -c }]).toSorted(
    (p, q) => along(p) - along(q),
  );
  return points.length < 2 ? null : [points[0], points[points.length - 1]];
}

/** The edges' crossings, their points nearest to the origin, and the origin. A nonempty region contains one of them. */
function landmarks(planes: readonly HalfPlane[]): Point[] {
  const edges = planes.filter(({ a, b }) => a !== 0 || b !== 0);
  const crossings = edges.flatMap((p, k) =>
    edges.slice(0, k).flatMap((q) => {
      const det = p.a * q.b - p.b * q.a;
      if (Math.abs(det) <= EPSILON * Math.hypot(p.a, p.b) * Math.hypot(q.a, q.b)) return [];
      return [{ x: (p.c * q.b - p.b * q.c) / det, y: (p.a * q.c - p.c * q.a) / det }];
    }),
  );
  const feet = edges.map(({ a, b, c }) => ({ x: (a * c) / (a * a + b * b), y: (b * c) / (a * a + b * b) }));
  return [...crossings, ...feet, { x: 0, y: 0 }];
}

export type Extent = 'empty' | 'bounded' | 'unbounded';

/** A region is unbounded if it contains a ray. In the plane it is enough to try the directions of its edges. */
export function extentOf(planes: readonly HalfPlane[]): Extent {
  if (!landmarks(planes).some((point) => contains(planes, point))) return 'empty';
  const cone = planes.map((plane) => ({ ...plane, c: 0 }));
  const directions = planes
    .filter(({ a, b }) => a !== 0 || b !== 0)
    .flatMap(({ a, b }) =>
      [1, -1].map((sign) => ({ x: (sign * b) / Math.hypot(a, b), y: (-sign * a) / Math.hypot(a, b) })),
    );
  return directions.length === 0 || directions.some((direction) => contains(cone, direction))
    ? 'unbounded'
    : 'bounded';
}

/** The points that a picture must include: the landmarks in the region, or all of them if the region is empty. */
export function sights(planes: readonly HalfPlane[]): Point[] {
  const all = landmarks(planes);
  const inside = all.filter((point) => contains(planes, point));
  return inside.length > 0 ? inside : all;
}

/** A box around the points and the origin, with a margin that is a share of its size. */
export function boxAround(points: readonly Point[], margin: number): Box {
  const span = (values: number[]): [number, number] => {
    const finite = values.filter(Number.isFinite);
    const [low, high] = [Math.min(0, ...finite), Math.max(0, ...finite)];
    const size = high - low > EPSILON ? high - low : 1;
    return [low - size * Math.min(margin, 0.1), low + size * (1 + margin)];
  };
  const [left, right] = span(points.map((p) => p.x));
  const [bottom, top] = span(points.map((p) => p.y));
  return { left, right, bottom, top };
}
