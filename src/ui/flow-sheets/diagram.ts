/** A flow-sheet as a graph with coordinates. */

/** The size of a diagram's type, in its own units. */
export const TYPE = 12;
export const WIDTH = 326;

export type Point = readonly [x: number, y: number];

export interface Shape {
  readonly id: string;
  readonly kind: 'box' | 'decision' | 'stop';
  /** Its centre. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** A step's number, at the left. */
  readonly tag?: string;
  /** A first line in bold. */
  readonly heading?: string;
  readonly text: string;
}

export interface Arrow {
  readonly from: string;
  readonly to: string;
  readonly points: readonly Point[];
  readonly label?: { readonly text: string; readonly at: Point; readonly anchor: 'start' | 'middle' | 'end' };
}

export interface Diagram {
  readonly height: number;
  readonly shapes: readonly Shape[];
  readonly arrows: readonly Arrow[];
}

export const left = ({ x, y, width }: Shape): Point => [x - width / 2, y];
export const right = ({ x, y, width }: Shape): Point => [x + width / 2, y];
export const top = ({ x, y, height }: Shape): Point => [x, y - height / 2];
export const bottom = ({ x, y, height }: Shape): Point => [x, y + height / 2];

export const arrow = (from: Shape, to: Shape, points: readonly Point[], label?: Arrow['label']): Arrow => ({
  from: from.id,
  to: to.id,
  points,
  label,
});

/** A label over the start of an arrow that sets out sideways. */
export const over = (text: string, [x, y]: Point, heading: 1 | -1 = 1): Arrow['label'] => ({
  text,
  at: [x + heading / 2, y - 5],
  anchor: heading > 0 ? 'start' : 'end',
});

/** A label beside the start of an arrow that sets out downwards. */
export const beside = (text: string, [x, y]: Point, side: 1 | -1 = 1): Arrow['label'] => ({
  text,
  at: [x + 5 * side, y + 8],
  anchor: side > 0 ? 'start' : 'end',
});

/** The shortest way from a shape to any that is wanted; null where there is none. */
export function route({ arrows }: Diagram, from: string, wanted: (id: string) => boolean): Arrow[] | null {
  const ways = new Map<string, Arrow[]>([[from, []]]);
  // A Map is iterated in the order of insertion, so this is a breadth-first search.
  for (const [id, way] of ways) {
    if (wanted(id)) return way;
    for (const next of arrows) if (next.from === id && !ways.has(next.to)) ways.set(next.to, [...way, next]);
  }
  return null;
}

/** What is lit: the arrows taken, the shape where the run is now, and the one that a screen reader is told of. */
export interface Trail {
  readonly taken: readonly Arrow[];
  readonly here: string | null;
  readonly current: string | null;
}
