/** The whole matrix laid out in a unit square, in block-angular order. */
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { columnOrder, type ColumnOrder } from '../../moment/column-order.ts';

/** Ten common rows among ten thousand would be invisible, so a border gets at least this share of its axis. */
const BORDER_SHARE = 0.08;

export interface Area {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Atlas extends ColumnOrder {
  /** The left edge of each column in drawing order, and the top edge of each row. Both lists end with 1. */
  readonly xs: Float64Array;
  readonly ys: Float64Array;
}

function edges(count: number, borderFrom: number, borderTo: number): Float64Array {
  const border = borderTo - borderFrom;
  const stretch =
    border === 0 ? 1 : Math.max(1, (BORDER_SHARE * (count - border)) / ((1 - BORDER_SHARE) * border));
  const result = new Float64Array(count + 1);
  for (let k = 0; k < count; k++) result[k + 1] = result[k] + (k >= borderFrom && k < borderTo ? stretch : 1);
  for (let k = 1; k <= count; k++) result[k] /= result[count];
  return result;
}

export function atlasOf(form: StandardForm): Atlas {
  const { order, place, start } = columnOrder(form);
  const xs = edges(order.length, start[start.length - 1], order.length);
  return { order, place, start, xs, ys: edges(form.rowNames.length, 0, form.blockStart[1]) };
}

/** The index whose interval holds a coordinate, or the nearest. */
export function indexAt(edges: Float64Array, coordinate: number): number {
  let [low, high] = [0, edges.length - 2];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (edges[middle] <= coordinate) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Where a block, the common rows or the coupling columns are. */
export function areaOf(form: StandardForm, { xs, ys, start }: Atlas, block: number): Area {
  if (block === COUPLING) return { left: xs[start[start.length - 1]], right: 1, top: 0, bottom: 1 };
  const [top, bottom] = [ys[form.blockStart[block]], ys[form.blockStart[block + 1]]];
  return block === COMMON
    ? { left: 0, right: 1, top, bottom }
    : { left: xs[start[block]], right: xs[start[block + 1]], top, bottom };
}
