import { Forest, tightForm, type Form } from './forest.ts';
import { degree, type Graph } from './graph.ts';

const CUTS = 3;
const FAMILIES = 6;

const vertices = (from: number, to: number): Int32Array => new Int32Array(to - from).map((_, i) => from + i);

/** With `fixed` in the border throughout, finds the tail of `order` that is best added to it. One pass tries them all. */
function sweep(graph: Graph, order: Int32Array, fixed: Int32Array): Form | null {
  const border = new Uint8Array(graph.size);
  for (const v of fixed) border[v] = 1;
  for (const v of order) border[v] = 1;
  const forest = new Forest(graph, border);
  let [least, inserted] = [forest.cost(), 0];
  order.forEach((v, i) => {
    forest.insert(v);
    if (forest.cost() < least) [least, inserted] = [forest.cost(), i + 1];
  });
  if (least === Infinity) return null;
  for (const v of order.subarray(0, inserted)) border[v] = 0;
  return tightForm(graph, border);
}

/** The tails of a list by rising degree that start at its steepest steps, and are short enough for a border. */
function longest(graph: Graph, order: Int32Array): Int32Array[] {
  const step = (i: number): number => degree(graph, order[i]) / (degree(graph, order[i - 1]) + 1);
  return [...order.keys()]
    .filter(
      (i) =>
        i > 0 && order.length - i <= graph.rows / 2 && degree(graph, order[i]) > degree(graph, order[i - 1]),
    )
    .map((i) => ({ i, promise: step(i) + 1 / (order.length - i + 1) ** 0.25 }))
    .sort((a, b) => b.promise - a.promise)
    .slice(0, CUTS)
    .map(({ i }) => order.subarray(i));
}

function withLast(order: Int32Array, isLast: (v: number) => boolean): Int32Array {
  const result = new Int32Array(order.length);
  const last = order.filter(isLast);
  result.set(order.filter((v) => !isLast(v)));
  result.set(last, order.length - last.length);
  return result;
}

/** Rows of one length and relation mostly come from one line of a modeller's text, and are common together or not at all. */
function* familyOrders(graph: Graph, rows: Int32Array): Generator<Int32Array> {
  if (graph.isEquation.includes(0) && graph.isEquation.includes(1))
    for (const kind of [0, 1]) yield withLast(rows, (v) => graph.isEquation[v] === kind);
  const familyOf = (v: number): number => 2 * degree(graph, v) + graph.isEquation[v];
  const sizes = new Map<number, number>();
  for (const v of rows) sizes.set(familyOf(v), (sizes.get(familyOf(v)) ?? 0) + 1);
  const largest = [...sizes].filter(([, size]) => size <= graph.rows / 2).sort((a, b) => b[1] - a[1]);
  for (const [family] of largest.slice(0, FAMILIES)) yield withLast(rows, (v) => familyOf(v) === family);
}

/** Forms whose border is the longest rows, the longest columns, both, or a family of rows; the likeliest first. */
export function* sweptForms(graph: Graph): Generator<Form | null> {
  const none = new Int32Array(0);
  const rows = vertices(0, graph.rows);
  const columns = vertices(graph.rows, graph.size);
  yield sweep(graph, rows, none);
  yield sweep(graph, columns, none);
  const [longRows, longColumns] = [longest(graph, rows), longest(graph, columns)];
  for (let i = 0; i < CUTS; i++) {
    if (i < longColumns.length) yield sweep(graph, rows, longColumns[i]);
    if (i < longRows.length) yield sweep(graph, columns, longRows[i]);
  }
  for (const order of familyOrders(graph, rows)) {
    yield sweep(graph, order, none);
    if (longColumns.length > 0) yield sweep(graph, order, longColumns[0]);
  }
}
