import type { Arithmetic, Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import type { Rational } from '../algebra/rational.ts';
import { transposed, type SparseMatrix } from '../algebra/sparse.ts';
import type { StandardForm } from '../problem/standard-form.ts';

/** Bits for the two ways in which a variable can move, or the two sides on which it has a bound. */
export const UP = 1;
export const DOWN = 2;
export const wayOf = (direction: number): number => (direction > 0 ? UP : DOWN);

/** A standard form in the numbers of one arithmetic. */
export interface System<T extends Numeric> {
  readonly arithmetic: Arithmetic<T>;
  readonly form: StandardForm;
  readonly rowCount: number;
  readonly columnCount: number;
  /** m₀: the common rows, the objective among them. */
  readonly commonCount: number;
  readonly blockCount: number;
  readonly matrix: SparseMatrix<T>;
  /** Where each column's entries in the common rows end, and those in blocks begin. */
  readonly split: Int32Array;
  readonly rhs: Vector<T>;
  /** UP where a column has an upper bound, DOWN where it has a lower one. A missing bound is stored as 0. */
  readonly bounded: Uint8Array;
  readonly lower: Vector<T>;
  readonly upper: Vector<T>;
}

export function systemOf<T extends Numeric>(form: StandardForm, arithmetic: Arithmetic<T>): System<T> {
  const convert = (numbers: Vector<Rational | null>): Vector<T> => {
    const vector = arithmetic.vector(numbers.length);
    for (let k = 0; k < numbers.length; k++) {
      const number = numbers[k];
      if (number) vector[k] = arithmetic.from(number);
    }
    return vector;
  };
  const { start, index, value } = form.matrix;
  const columnCount = form.columnNames.length;
  const commonCount = form.blockStart[1];
  const split = start.slice(0, columnCount);
  const bounded = new Uint8Array(columnCount);
  for (let j = 0; j < columnCount; j++) {
    while (split[j] < start[j + 1] && index[split[j]] < commonCount) split[j]++;
    bounded[j] = (form.upper[j] ? UP : 0) | (form.lower[j] ? DOWN : 0);
  }
  return {
    arithmetic,
    form,
    rowCount: form.rowNames.length,
    columnCount,
    commonCount,
    blockCount: form.blockNames.length,
    matrix: { start, index, value: convert(value) },
    split,
    rhs: convert(form.rhs),
    bounded,
    lower: convert(form.lower),
    upper: convert(form.upper),
  };
}

const rowCopies = new WeakMap<object, unknown>();

/** The matrix with each row kept as a column is. Most runs never ask for it, so it is made on first use. */
export function rowsOf<T extends Numeric>({ arithmetic, matrix, rowCount }: System<T>): SparseMatrix<T> {
  if (!rowCopies.has(matrix)) rowCopies.set(matrix, transposed(arithmetic, matrix, rowCount));
  return rowCopies.get(matrix) as SparseMatrix<T>;
}

/** Π·a_j */
export function columnDot<T extends Numeric>({ arithmetic, matrix }: System<T>, j: number, pi: Vector<T>): T {
  return arithmetic.sparseDot(pi, 0, matrix.index, matrix.value, matrix.start[j], matrix.start[j + 1]);
}

/** x += weight · a_j */
export function addColumn<T extends Numeric>(system: System<T>, x: Vector<T>, weight: T, j: number): void {
  const { start, index, value } = system.matrix;
  system.arithmetic.sparseAxpy(x, 0, weight, index, value, start[j], start[j + 1]);
}

/** The size of the largest right-hand side or finite bound, each in its own unit. 0 if all are 0. */
export function largestLimit<T extends Numeric>(
  { arithmetic, form, rhs, lower, upper }: System<T>,
  unitOf: (column: number) => number = () => 1,
): number {
  let largest = 0;
  const meet = (limit: T, j: number): void => {
    largest = Math.max(largest, Math.abs(arithmetic.toNumber(limit)) / unitOf(j));
  };
  // Row 0's is the objective's constant, which limits nothing.
  for (let r = 1; r < rhs.length; r++) meet(rhs[r], form.logical[r]);
  for (const bounds of [lower, upper]) for (let j = 0; j < bounds.length; j++) meet(bounds[j], j);
  return largest;
}
