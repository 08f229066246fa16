import { expect } from 'vitest';
import type { Arithmetic, Vector } from '../src/algebra/arithmetic.ts';
import { ExactArithmetic } from '../src/algebra/exact.ts';
import { FloatArithmetic } from '../src/algebra/float.ts';
import type { Eta, Inverse } from '../src/algebra/inverse/inverse.ts';
import { numericValue, type Numeric } from '../src/algebra/numeric.ts';
import * as Q from '../src/algebra/rational.ts';
import type { Rational } from '../src/algebra/rational.ts';
import { Prng } from '../src/problem/prng.ts';
import { dot, inverseOf, times, toSparseMatrix, toVector, unit, type Columns } from './exact-matrix.ts';

export const ARITHMETICS: Record<string, () => Arithmetic<Numeric>> = {
  exact: () => new ExactArithmetic(),
  float: () => new FloatArithmetic(),
};

/** What surrounds a block's rows in the vectors that it is given. */
const GUARD = Q.rational(77);

/** Seeded columns, and checks of an inverse against exact Gaussian elimination. */
export class Trial {
  readonly random: Prng;
  readonly arithmetic: Arithmetic<Numeric>;

  constructor(arithmetic: Arithmetic<Numeric>, seed: number) {
    this.arithmetic = arithmetic;
    this.random = new Prng(seed);
  }

  /** From one to `most` nonzeros; many are ±1, so that sums often cancel. */
  column(order: number, most = order): Rational[] {
    const { random } = this;
    const column = new Array<Rational>(order).fill(Q.ZERO);
    for (const i of random.sample(order, random.integer(1, most))) {
      column[i] = Q.rational(random.pick([1, 1, 1, -1, -1, 2, -3, 5]), random.pick([1, 1, 1, 1, 3]));
    }
    return column;
  }

  /** The position of one of the nonzeros. */
  pivot(x: Rational[]): number {
    return this.random.pick([...x.keys()].filter((i) => x[i].n !== 0n));
  }

  /** x at offset `at`, between guards. */
  guarded(x: Rational[], at: number): Vector<Numeric> {
    return toVector(this.arithmetic, [...new Array<Rational>(at).fill(GUARD), ...x, GUARD]);
  }

  invert(inverse: Inverse<Numeric>, basis: Columns): void {
    expect(inverse.invert(toSparseMatrix(this.arithmetic, basis), basis.length)).toBeNull();
    expect(inverse.worn).toBe(false);
  }

  /** FTRAN and BTRAN of a random vector, at a random offset. */
  expectSolves(inverse: Inverse<Numeric>, expected: Columns): void {
    expect(inverse.order).toBe(expected.length);
    const at = this.random.integer(0, 3);
    const x = this.column(expected.length);
    const [forward, backward] = [this.guarded(x, at), this.guarded(x, at)];
    inverse.ftran(forward, at);
    inverse.btran(backward, at);
    this.expectSame(forward, this.guarded(times(expected, x), at));
    const prices = expected.map((column) => dot(column, x));
    this.expectSame(backward, this.guarded(prices, at));
  }

  expectProduct(etas: readonly Eta[], expected: Columns): void {
    const { arithmetic } = this;
    const x = this.column(expected.length);
    const y = toVector(arithmetic, x);
    for (const { shape, position, entries } of etas) {
      const old = y[position];
      y[position] = arithmetic.zero;
      for (const [i, a] of entries) {
        const target = shape === 'column' ? i : position;
        const source = shape === 'column' || i === position ? old : y[i];
        y[target] = arithmetic.add(y[target], arithmetic.mul(a, source));
      }
    }
    this.expectSame(y, toVector(arithmetic, times(expected, x)));
  }

  /** Inverts a basis that may be singular, and repairs it as told. Returns how many columns that took. */
  expectRepair(inverse: Inverse<Numeric>, basis: Columns): number {
    const order = basis.length;
    const singularity = inverse.invert(toSparseMatrix(this.arithmetic, basis), order);
    expect(singularity === null).toBe(inverseOf(basis) !== null);
    const { positions = [], rows = [] } = singularity ?? {};
    expect(rows.length).toBe(positions.length);
    const repaired = basis.map((column, j) =>
      positions.includes(j) ? unit(order, rows[positions.indexOf(j)]) : column,
    );
    const expected = regularInverse(repaired);
    // No column was given up that could have stayed: each depends on those that did.
    for (const j of positions) {
      const combination = times(expected, basis[j]);
      expect(positions.filter((p) => combination[p].n !== 0n)).toEqual([]);
    }
    if (singularity) this.invert(inverse, repaired);
    this.expectSolves(inverse, expected);
    return positions.length;
  }

  expectSame(actual: Vector<Numeric>, expected: Vector<Numeric>): void {
    if (this.arithmetic.exact) {
      expect(actual).toEqual(expected);
      return;
    }
    const [got, wanted] = [Array.from(actual, numericValue), Array.from(expected, numericValue)];
    const error = Math.max(...wanted.map((a, i) => Math.abs(a - got[i])));
    expect(error).toBeLessThan(1e-10 * Math.max(1, ...wanted.map(Math.abs)));
  }
}

export function regularInverse(basis: Columns): Columns {
  const inverse = inverseOf(basis);
  if (!inverse) throw new Error('The basis is singular');
  return inverse;
}
