import { equals, MINUS_ONE, neg, ONE, sub, ZERO, type Rational } from '../algebra/rational.ts';
import type { SparseMatrix } from '../algebra/sparse.ts';
import { columnBlocks, COMMON, shapeOf } from './problem.ts';
import type { Bound, Problem, Row, Sense, Shape } from './problem.ts';

type Relation = '<=' | '>=' | '=' | 'range' | 'free';

/**
 * The problem as equations, A x = rhs, with a logical column for every row and z − c·x = c₀ as row 0.
 *
 * Rows are sorted by block, the common ones first, and otherwise keep the file's order. Columns are the
 * file's, then z, then the logicals in the file's row order: the order that breaks every tie. Each column
 * lists its rows in rising order. Kept as parallel arrays, which cross a worker's boundary quickly.
 */
export interface StandardForm {
  readonly sense: Sense;
  readonly shape: Shape;
  /** The name of block i is blockNames[i − 1]. */
  readonly blockNames: readonly string[];
  /** Block i has the rows from blockStart[i] up to blockStart[i + 1]; block 0 is the common rows. */
  readonly blockStart: Int32Array;

  readonly rowNames: readonly string[];
  readonly rowBlock: Int32Array;
  readonly relation: readonly Relation[];
  readonly rhs: readonly Rational[];
  /** Each row's logical column; z for row 0. */
  readonly logical: Int32Array;

  readonly columnNames: readonly string[];
  /** A block, COMMON or COUPLING. */
  readonly columnBlock: Int32Array;
  readonly lower: readonly Bound[];
  readonly upper: readonly Bound[];
  /** The index of z, which is also the number of the file's own columns. */
  readonly objectiveColumn: number;

  readonly matrix: SparseMatrix<Rational>;
}

interface Equation {
  readonly relation: Relation;
  readonly rhs: Rational;
  readonly coefficient: Rational;
  readonly lower: Bound;
  readonly upper: Bound;
}

function equationOf({ lower, upper }: Row): Equation {
  if (upper === null) {
    return lower === null
      ? { relation: 'free', rhs: ZERO, coefficient: ONE, lower: null, upper: null }
      : { relation: '>=', rhs: lower, coefficient: MINUS_ONE, lower: ZERO, upper: null };
  }
  const relation = lower === null ? '<=' : equals(lower, upper) ? '=' : 'range';
  return { relation, rhs: upper, coefficient: ONE, lower: ZERO, upper: lower && sub(upper, lower) };
}

/** Names for z and the logicals. A generated name gives way to the user's. */
function generatedNames(problem: Problem): string[] {
  const taken = new Set<string>();
  for (const { name } of problem.columns) if (name.startsWith('z') || name.startsWith('s_')) taken.add(name);
  const names = ['z', ...problem.rows.map((row) => `s_${row.name}`)];
  if (taken.size === 0) return names;
  return names.map((wanted) => {
    let name = wanted;
    while (taken.has(name)) name += '_';
    taken.add(name);
    return name;
  });
}

export function standardForm(problem: Problem): StandardForm {
  const { rows, columns, blockNames } = problem;
  const z = columns.length;
  const columnCount = z + 1 + rows.length;
  const equations = rows.map(equationOf);
  const order = rows.map((_, r) => r).sort((a, b) => problem.rowBlock[a] - problem.rowBlock[b]);
  const rowBlock = Int32Array.from([COMMON, ...order.map((r) => problem.rowBlock[r])]);

  const blockStart = new Int32Array(blockNames.length + 2);
  rowBlock.forEach((block, r) => (blockStart[block + 1] = r + 1));

  const columnBlock = new Int32Array(columnCount);
  columnBlock.set(columnBlocks(problem));
  columnBlock.set(problem.rowBlock, z + 1);

  const start = new Int32Array(columnCount + 1).fill(1, z + 1);
  columns.forEach((column, j) => (start[j + 1] = column.cost.n === 0n ? 0 : 1));
  for (const row of rows) for (const j of row.columns) start[j + 1]++;
  for (let j = 0; j < columnCount; j++) start[j + 1] += start[j];

  const index = new Int32Array(start[columnCount]);
  const value = new Array<Rational>(index.length).fill(ZERO);
  const next = start.slice();
  const put = (r: number, j: number, entry: Rational): void => {
    index[next[j]] = r;
    value[next[j]++] = entry;
  };
  columns.forEach((column, j) => {
    if (column.cost.n !== 0n) put(0, j, neg(column.cost));
  });
  put(0, z, ONE);
  order.forEach((r, sorted) => {
    const row = rows[r];
    for (let k = 0; k < row.columns.length; k++) put(sorted + 1, row.columns[k], row.coefficients[k]);
    put(sorted + 1, z + 1 + r, equations[r].coefficient);
  });

  return {
    sense: problem.sense,
    shape: shapeOf(problem),
    blockNames,
    blockStart,
    rowNames: [problem.objectiveName, ...order.map((r) => rows[r].name)],
    rowBlock,
    relation: ['=', ...order.map((r) => equations[r].relation)],
    rhs: [problem.objectiveConstant, ...order.map((r) => equations[r].rhs)],
    logical: Int32Array.from([z, ...order.map((r) => z + 1 + r)]),
    columnNames: [...columns.map((column) => column.name), ...generatedNames(problem)],
    columnBlock,
    lower: [...columns.map((column) => column.lower), null, ...equations.map((e) => e.lower)],
    upper: [...columns.map((column) => column.upper), null, ...equations.map((e) => e.upper)],
    objectiveColumn: z,
    matrix: { start, index, value },
  };
}

/** A column's nonzeros, by row. */
export function columnEntries({ matrix }: StandardForm, j: number): Map<number, Rational> {
  const entries = new Map<number, Rational>();
  for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++) entries.set(matrix.index[k], matrix.value[k]);
  return entries;
}
