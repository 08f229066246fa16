import { range } from '../../moment/look-ups.ts';

/** In em: the least room in which a polygon can be read, a line of text, and the gap between two polygons. */
export const [LEAST, LINE, GAP] = [12, 1.35, 0.5];

/** The first blocks of `order` whose polygons fit in a room, in the grid that makes them largest. */
export function tiling(order: readonly number[], width: number, height: number) {
  const [across, down] = [width + GAP, height].map((length) => Math.max(1, Math.floor(length / LEAST)));
  const blocks = order.slice(0, across * down).sort((a, b) => a - b);
  const sideIn = (columns: number) => Math.min(width / columns, height / Math.ceil(blocks.length / columns));
  const [columns] = range(1, Math.min(across, blocks.length) + 1).sort((a, b) => sideIn(b) - sideIn(a));
  return { blocks, columns, rows: Math.ceil(blocks.length / columns), side: sideIn(columns) };
}
