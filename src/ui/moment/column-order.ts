import { COUPLING } from '../../problem/problem.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import { columnGroups } from './look-ups.ts';

/** The columns in block-angular order. Block i starts at start[i], and the coupling columns follow the last. */
export interface ColumnOrder {
  readonly order: readonly number[];
  readonly place: Int32Array;
  readonly start: readonly number[];
}

const orders = new WeakMap<StandardForm, ColumnOrder>();

export function columnOrder(form: StandardForm): ColumnOrder {
  const known = orders.get(form);
  if (known) return known;
  const groups = columnGroups(form);
  const order = groups.flatMap(({ columns }) => columns);
  const place = new Int32Array(order.length);
  order.forEach((j, k) => (place[j] = k));
  const start = [0];
  for (const { block, columns } of groups)
    if (block !== COUPLING) start.push(start[start.length - 1] + columns.length);
  orders.set(form, { order, place, start });
  return { order, place, start };
}
