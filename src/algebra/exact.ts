import type { Arithmetic, Vector } from './arithmetic.ts';
import * as Q from './rational.ts';
import type { Rational } from './rational.ts';

/** Fractions of BigInts. A term with a zero in it is never worked out, so it is not counted either. */
export class ExactArithmetic implements Arithmetic<Rational> {
  readonly id = 'exact';
  readonly exact = true;
  readonly zero = Q.ZERO;
  readonly one = Q.ONE;
  operations = 0;

  from(a: Rational): Rational {
    return a;
  }
  fromNumber(a: number): Rational {
    return Number.isInteger(a) ? Q.rational(a) : Q.rational(1, 1 / a);
  }
  toNumber(a: Rational): number {
    return Q.toNumber(a);
  }

  add(a: Rational, b: Rational): Rational {
    if (a.n !== 0n && b.n !== 0n) this.operations++;
    return Q.add(a, b);
  }
  sub(a: Rational, b: Rational): Rational {
    return this.add(a, Q.neg(b));
  }
  mul(a: Rational, b: Rational): Rational {
    if (a.n !== 0n && b.n !== 0n) this.operations++;
    return Q.mul(a, b);
  }
  div(a: Rational, b: Rational): Rational {
    if (a.n !== 0n) this.operations++;
    return Q.div(a, b);
  }
  neg(a: Rational): Rational {
    return Q.neg(a);
  }
  abs(a: Rational): Rational {
    return Q.abs(a);
  }

  isZero(a: Rational): boolean {
    return a.n === 0n;
  }
  sign(a: Rational): number {
    return Q.sign(a);
  }
  compare(a: Rational, b: Rational): number {
    return Q.compare(a, b);
  }

  vector(length: number): Vector<Rational> {
    return new Array<Rational>(length).fill(Q.ZERO);
  }

  clear(x: Vector<Rational>, at: number, count: number): void {
    for (let i = 0; i < count; i++) x[at + i] = Q.ZERO;
  }

  copy(y: Vector<Rational>, yAt: number, x: Vector<Rational>, xAt: number, count: number): void {
    for (let i = 0; i < count; i++) y[yAt + i] = x[xAt + i];
  }

  dot(x: Vector<Rational>, xAt: number, y: Vector<Rational>, yAt: number, count: number): Rational {
    let sum = Q.ZERO;
    for (let i = 0; i < count; i++) sum = this.add(sum, this.mul(x[xAt + i], y[yAt + i]));
    return sum;
  }

  axpy(y: Vector<Rational>, yAt: number, a: Rational, x: Vector<Rational>, xAt: number, count: number): void {
    for (let i = 0; i < count; i++) y[yAt + i] = this.add(y[yAt + i], this.mul(a, x[xAt + i]));
  }

  largest(x: Vector<Rational>, at: number, count: number): number {
    let largest = 0;
    for (let i = 0; i < count; i++) largest = Math.max(largest, Math.abs(Q.toNumber(x[at + i])));
    return largest;
  }

  matrixVector(
    y: Vector<Rational>,
    yAt: number,
    matrix: Vector<Rational>,
    x: Vector<Rational>,
    order: number,
  ): void {
    this.clear(y, yAt, order);
    for (let j = 0; j < order; j++) if (x[j].n !== 0n) this.axpy(y, yAt, x[j], matrix, j * order, order);
  }

  vectorMatrix(
    y: Vector<Rational>,
    yAt: number,
    x: Vector<Rational>,
    matrix: Vector<Rational>,
    order: number,
  ): void {
    for (let j = 0; j < order; j++) y[yAt + j] = this.dot(x, 0, matrix, j * order, order);
  }

  sparseDot(
    x: Vector<Rational>,
    at: number,
    index: Int32Array,
    value: Vector<Rational>,
    from: number,
    to: number,
  ): Rational {
    let sum = Q.ZERO;
    for (let k = from; k < to; k++) sum = this.add(sum, this.mul(value[k], x[at + index[k]]));
    return sum;
  }

  sparseAxpy(
    x: Vector<Rational>,
    at: number,
    a: Rational,
    index: Int32Array,
    value: Vector<Rational>,
    from: number,
    to: number,
  ): void {
    for (let k = from; k < to; k++) x[at + index[k]] = this.add(x[at + index[k]], this.mul(a, value[k]));
  }
}
