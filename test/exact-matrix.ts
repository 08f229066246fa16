import type { Arithmetic, Vector } from '../src/algebra/arithmetic.ts';
import type { Numeric } from '../src/algebra/numeric.ts';
import * as Q from '../src/algebra/rational.ts';
import type { Rational } from '../src/algebra/rational.ts';
import { SparseVector, type SparseMatrix } from '../src/algebra/sparse.ts';

/** A square matrix as a list of its columns. Plain and slow: it is what the inverses are checked against. */
export type Columns = Rational[][];

export const unit = (order: number, i: number): Rational[] =>
  Array.from({ length: order }, (_, k) => (k === i ? Q.ONE : Q.ZERO));
export const identity = (order: number): Columns => Array.from({ length: order }, (_, j) => unit(order, j));
export const dot = (x: Rational[], y: Rational[]): Rational =>
  x.reduce((sum, a, i) => Q.add(sum, Q.mul(a, y[i])), Q.ZERO);
const transpose = (matrix: Columns): Columns => matrix.map((_, i) => matrix.map((column) => column[i]));
export const times = (matrix: Columns, x: Rational[]): Rational[] =>
  transpose(matrix).map((row) => dot(row, x));

/** Gauss–Jordan elimination by columns; null if the matrix is singular. */
export function inverseOf(matrix: Columns): Columns | null {
  const order = matrix.length;
  let stacked = matrix.map((column, j) => [...column, ...unit(order, j)]);
  for (let i = 0; i < order; i++) {
    const found = stacked.findIndex((column, j) => j >= i && column[i].n !== 0n);
    if (found < 0) return null;
    const pivot = stacked[found].map((a) => Q.div(a, stacked[found][i]));
    stacked[found] = stacked[i];
    stacked = stacked.map((column, j) =>
      j === i ? pivot : column.map((a, k) => Q.sub(a, Q.mul(column[i], pivot[k]))),
    );
  }
  return stacked.map((column) => column.slice(order));
}

export function toVector<T extends Numeric>(arithmetic: Arithmetic<T>, x: Rational[]): Vector<T> {
  const vector = arithmetic.vector(x.length);
  x.forEach((a, i) => (vector[i] = arithmetic.from(a)));
  return vector;
}

export function toSparseVector<T extends Numeric>(arithmetic: Arithmetic<T>, x: Rational[]): SparseVector<T> {
  const vector = new SparseVector(arithmetic);
  vector.pack(toVector(arithmetic, x), 0, x.length);
  return vector;
}

export function toSparseMatrix<T extends Numeric>(
  arithmetic: Arithmetic<T>,
  matrix: Columns,
): SparseMatrix<T> {
  const entries = new SparseVector(arithmetic);
  const start = new Int32Array(matrix.length + 1);
  matrix.forEach((column, j) => {
    entries.pack(toVector(arithmetic, column), 0, column.length);
    start[j + 1] = entries.size;
  });
  return { start, index: entries.index, value: entries.value };
}
