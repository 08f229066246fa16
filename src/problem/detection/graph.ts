import { equals, toNumber } from '../../algebra/rational.ts';
import { scramble } from '../prng.ts';
import type { Bound, Model } from '../problem.ts';
import { searchFor, type Search } from './search.ts';

/**
 * The nonzeros as a bipartite graph. Vertices below `rows` are rows and the rest are columns; the neighbours
 * of v are `neighbour` from start[v] up to start[v + 1]. Empty rows are left out, and so are columns with
 * fewer than two entries, which join nothing.
 */
export interface Graph {
  readonly rows: number;
  readonly size: number;
  readonly start: Int32Array;
  readonly neighbour: Int32Array;
  /** Each row vertex's index in the model. */
  readonly modelRow: Int32Array;
  readonly isEquation: Uint8Array;
  /** What each vertex costs in the border. */
  readonly price: Float32Array;
  readonly search: Search;
}

export const degree = ({ start }: Graph, v: number): number => start[v + 1] - start[v];

/**
 * A coupling column rules out most strategies, so it costs more than a common row. A column that only adds
 * capacity is the exception: to couple is its purpose, and making its rows common instead would hide that.
 */
const PRICE = { row: 1, column: 1.25, capacityColumn: 0.5 };

function columnPrices({ rows, columns }: Model): Float32Array {
  const prices = new Float32Array(columns.length).fill(PRICE.capacityColumn);
  for (const { lower, upper, columns: entries, coefficients } of rows)
    entries.forEach((j, k) => {
      if (coefficients[k].n > 0n ? upper : lower) prices[j] = PRICE.column;
    });
  return prices;
}

const REFINEMENTS = 3;

const hashOf = (value: Bound): number => (value ? scramble(Math.round(toNumber(value) * 4099) | 0) : 1);

/** Colour refinement: a hash of each row's and column's numbers and surroundings, blind to names and order. */
function colours({ rows, columns }: Model): { row: Int32Array; column: Int32Array } {
  const row = Int32Array.from(rows, ({ lower, upper, coefficients }) =>
    coefficients.reduce((sum, value) => (sum + hashOf(value)) | 0, hashOf(lower) + 3 * hashOf(upper)),
  );
  const column = Int32Array.from(columns, ({ cost, upper }) => hashOf(cost) + 3 * hashOf(upper));
  for (let round = 0; round < REFINEMENTS; round++) {
    rows.forEach((entries, r) => {
      const colour = scramble(row[r]);
      for (const j of entries.columns) column[j] += colour;
    });
    for (let j = 0; j < column.length; j++) column[j] = scramble(column[j]);
    rows.forEach((entries, r) => {
      for (const j of entries.columns) row[r] += column[j];
    });
  }
  return { row, column };
}

/** Rows, and columns, are numbered by rising degree and then by colour, so that the file's order decides nothing. */
export function graphOf(model: Model): Graph {
  const colour = colours(model);
  const columnDegree = new Int32Array(model.columns.length);
  for (const row of model.rows) for (const j of row.columns) columnDegree[j]++;
  const rowDegree = Int32Array.from(model.rows, (row) =>
    row.columns.reduce((count, j) => count + (columnDegree[j] > 1 ? 1 : 0), 0),
  );
  const modelRow = Int32Array.from(model.rows.keys())
    .filter((r) => model.rows[r].columns.length > 0)
    .sort((a, b) => rowDegree[a] - rowDegree[b] || colour.row[a] - colour.row[b]);
  const modelColumn = Int32Array.from(model.columns.keys())
    .filter((j) => columnDegree[j] > 1)
    .sort((a, b) => columnDegree[a] - columnDegree[b] || colour.column[a] - colour.column[b]);

  const rows = modelRow.length;
  const size = rows + modelColumn.length;
  const start = new Int32Array(size + 1);
  const vertexOf = new Int32Array(model.columns.length).fill(-1);
  modelRow.forEach((r, v) => (start[v + 1] = start[v] + rowDegree[r]));
  modelColumn.forEach((j, c) => {
    vertexOf[j] = rows + c;
    start[rows + c + 1] = start[rows + c] + columnDegree[j];
  });

  // Filling each side from the other leaves every list in rising order.
  const neighbour = new Int32Array(start[size]);
  const next = start.slice();
  modelRow.forEach((r, v) => {
    for (const j of model.rows[r].columns) if (vertexOf[j] >= 0) neighbour[next[vertexOf[j]]++] = v;
  });
  for (let v = rows; v < size; v++)
    for (let k = start[v]; k < start[v + 1]; k++) neighbour[next[neighbour[k]]++] = v;

  const isEquation = Uint8Array.from(modelRow, (r) => {
    const { lower, upper } = model.rows[r];
    return lower && upper && equals(lower, upper) ? 1 : 0;
  });
  const prices = columnPrices(model);
  const price = new Float32Array(size).fill(PRICE.row);
  modelColumn.forEach((j, c) => (price[rows + c] = prices[j]));
  return { rows, size, start, neighbour, modelRow, isEquation, price, search: searchFor(model.rows.length) };
}
