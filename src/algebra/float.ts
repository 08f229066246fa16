import type { Arithmetic, Vector } from './arithmetic.ts';
import { toNumber, type Rational } from './rational.ts';

/** On a scaled problem, anything smaller is what cancellation left behind. */
const NOISE = 1e-13;

export class FloatArithmetic implements Arithmetic<number> {
  readonly id = 'float';
  readonly exact = false;
  readonly zero = 0;
  readonly one = 1;
  operations = 0;

  from(a: Rational): number {
    return toNumber(a);
  }
  fromNumber(a: number): number {
    return a;
  }
  toNumber(a: number): number {
    return a;
  }

  add(a: number, b: number): number {
    this.operations++;
    return a + b;
  }
  sub(a: number, b: number): number {
    this.operations++;
    return a - b;
  }
  mul(a: number, b: number): number {
    this.operations++;
    return a * b;
  }
  div(a: number, b: number): number {
    this.operations++;
    return a / b;
  }
  neg(a: number): number {
    return 0 - a;
  }
  abs(a: number): number {
    return Math.abs(a);
  }

  isZero(a: number): boolean {
    return Math.abs(a) <= NOISE;
  }
  sign(a: number, tolerance: number): number {
    return a > tolerance ? 1 : a < -tolerance ? -1 : 0;
  }
  compare(a: number, b: number, tolerance: number): number {
    return a - b > tolerance ? 1 : b - a > tolerance ? -1 : 0;
  }

  vector(length: number): Vector<number> {
    return new Float64Array(length);
  }

  clear(x: Vector<number>, at: number, count: number): void {
    for (let i = at, end = at + count; i < end; i++) x[i] = 0;
  }

  copy(y: Vector<number>, yAt: number, x: Vector<number>, xAt: number, count: number): void {
    for (let i = 0; i < count; i++) y[yAt + i] = x[xAt + i];
  }

  dot(x: Vector<number>, xAt: number, y: Vector<number>, yAt: number, count: number): number {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += x[xAt + i] * y[yAt + i];
    this.operations += 2 * count;
    return sum;
  }

  axpy(y: Vector<number>, yAt: number, a: number, x: Vector<number>, xAt: number, count: number): void {
    for (let i = 0; i < count; i++) y[yAt + i] += a * x[xAt + i];
    this.operations += 2 * count;
  }

  largest(x: Vector<number>, at: number, count: number): number {
    let largest = 0;
    for (let i = at, end = at + count; i < end; i++) {
      const size = Math.abs(x[i]);
      if (size > largest) largest = size;
    }
    return largest;
  }

  matrixVector(
    y: Vector<number>,
    yAt: number,
    matrix: Vector<number>,
    x: Vector<number>,
    order: number,
  ): void {
    this.clear(y, yAt, order);
    for (let j = 0; j < order; j++) if (x[j] !== 0) this.axpy(y, yAt, x[j], matrix, j * order, order);
  }

  vectorMatrix(
    y: Vector<number>,
    yAt: number,
    x: Vector<number>,
    matrix: Vector<number>,
    order: number,
  ): void {
    // Row by row of M, since x is mostly zeros: in Phase 2 it is a unit vector.
    this.clear(y, yAt, order);
    for (let i = 0; i < order; i++) {
      const a = x[i];
      if (a === 0) continue;
      for (let j = 0; j < order; j++) y[yAt + j] += a * matrix[j * order + i];
      this.operations += 2 * order;
    }
  }

  sparseDot(
    x: Vector<number>,
    at: number,
    index: Int32Array,
    value: Vector<number>,
    from: number,
    to: number,
  ): number {
    let sum = 0;
    for (let k = from; k < to; k++) sum += value[k] * x[at + index[k]];
    this.operations += 2 * (to - from);
    return sum;
  }

  sparseAxpy(
    x: Vector<number>,
    at: number,
    a: number,
    index: Int32Array,
    value: Vector<number>,
    from: number,
    to: number,
  ): void {
    for (let k = from; k < to; k++) x[at + index[k]] += a * value[k];
    this.operations += 2 * (to - from);
  }
}
