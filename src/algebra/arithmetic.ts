import type { Numeric } from './numeric.ts';
import type { Rational } from './rational.ts';

export type ArithmeticId = 'exact' | 'float';

/** A dense vector: a Float64Array in floating point, an array of fractions in exact arithmetic. */
export interface Vector<T> {
  [index: number]: T;
  readonly length: number;
}

/**
 * All that the engine knows of numbers. Hot loops are whole-vector operations on a range of a vector, so
 * that a block works in place on its own rows.
 *
 * Each addition, subtraction, multiplication and division that is carried out adds 1 to `operations`;
 * comparisons, copies and changes of sign add nothing. An instance therefore belongs to one run.
 */
export interface Arithmetic<T extends Numeric> {
  readonly id: ArithmeticId;
  readonly exact: boolean;
  readonly zero: T;
  readonly one: T;
  operations: number;

  from(a: Rational): T;
  /** Exact for integers and powers of two, which is all that exact arithmetic is given. */
  fromNumber(a: number): T;
  toNumber(a: T): number;

  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  neg(a: T): T;
  abs(a: T): T;

  /** Zero, or in floating point so small that it is only rounding noise. */
  isZero(a: T): boolean;
  /** −1, 0 or 1. Floating point counts anything within `tolerance` as 0; exact arithmetic ignores it. */
  sign(a: T, tolerance: number): number;
  /** The sign of a − b, in the same way. */
  compare(a: T, b: T, tolerance: number): number;

  /** A vector of zeros. */
  vector(length: number): Vector<T>;
  clear(x: Vector<T>, at: number, count: number): void;
  /** y[yAt…] ← x[xAt…]; the ranges may overlap only if yAt ≤ xAt. */
  copy(y: Vector<T>, yAt: number, x: Vector<T>, xAt: number, count: number): void;
  dot(x: Vector<T>, xAt: number, y: Vector<T>, yAt: number, count: number): T;
  /** y[yAt…] += a · x[xAt…] */
  axpy(y: Vector<T>, yAt: number, a: T, x: Vector<T>, xAt: number, count: number): void;
  /** The largest magnitude in x[at…at + count), as a double. */
  largest(x: Vector<T>, at: number, count: number): number;
  /** y[yAt…] ← Mx, for a square M stored column after column. y is not x. */
  matrixVector(y: Vector<T>, yAt: number, matrix: Vector<T>, x: Vector<T>, order: number): void;
  /** y[yAt…] ← xM, in the same way. */
  vectorMatrix(y: Vector<T>, yAt: number, x: Vector<T>, matrix: Vector<T>, order: number): void;
  /** Σ value[k] · x[at + index[k]] over from ≤ k < to. */
  sparseDot(x: Vector<T>, at: number, index: Int32Array, value: Vector<T>, from: number, to: number): T;
  /** x[at + index[k]] += a · value[k] over from ≤ k < to. */
  sparseAxpy(
    x: Vector<T>,
    at: number,
    a: T,
    index: Int32Array,
    value: Vector<T>,
    from: number,
    to: number,
  ): void;
}

export function copyOf<T extends Numeric>(arithmetic: Arithmetic<T>, x: Vector<T>): Vector<T> {
  const copy = arithmetic.vector(x.length);
  arithmetic.copy(copy, 0, x, 0, x.length);
  return copy;
}
