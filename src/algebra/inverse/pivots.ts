import type { Arithmetic, Vector } from '../arithmetic.ts';
import type { Numeric } from '../numeric.ts';
import type { Factors } from './factors.ts';
import type { Singularity } from './inverse.ts';

/** In floating point, an inversion takes no smaller pivot. */
export const SINGULARITY_TOLERANCE = 1e-11;

export const isPivot = <T extends Numeric>(arithmetic: Arithmetic<T>, a: T): boolean =>
  arithmetic.sign(a, SINGULARITY_TOLERANCE) !== 0;

/** The pivots that a factorization has taken so far. */
export class Pivots<T extends Numeric> {
  count = 0;
  /** By position, and by row; −1 until it has a pivot. */
  rowOf = new Int32Array(0);
  positionOf = new Int32Array(0);
  private order = 0;
  private readonly arithmetic: Arithmetic<T>;

  constructor(arithmetic: Arithmetic<T>) {
    this.arithmetic = arithmetic;
  }

  reset(order: number): void {
    if (this.rowOf.length < order) {
      this.rowOf = new Int32Array(2 * order);
      this.positionOf = new Int32Array(2 * order);
    }
    this.rowOf.fill(-1, 0, order);
    this.positionOf.fill(-1, 0, order);
    this.order = order;
    this.count = 0;
  }

  /**
   * Pivots on entry `pivot` of the column in a position, which is `index` and `value` over from…to, as
   * elimination has left it. Its entries in the rows of earlier pivots go to U, and the others to L.
   */
  take(
    { lower, upper }: Factors<T>,
    position: number,
    index: Int32Array,
    value: Vector<T>,
    from: number,
    to: number,
    pivot: number,
  ): void {
    const { arithmetic, positionOf } = this;
    const row = index[pivot];
    const reciprocal = arithmetic.div(arithmetic.one, value[pivot]);
    const factor = arithmetic.neg(reciprocal);
    lower.open('column', row, arithmetic.one);
    upper.open('column', row, reciprocal);
    for (let k = from; k < to; k++) {
      if (k === pivot || arithmetic.isZero(value[k])) continue;
      const file = positionOf[index[k]] < 0 ? lower : upper;
      file.entries.push(index[k], arithmetic.mul(factor, value[k]));
    }
    lower.close();
    upper.close();
    positionOf[row] = position;
    this.rowOf[position] = row;
    this.count++;
  }

  /** Gives the factors their permutation, or else names what found no pivot. Uses up `rowOf` and `positionOf`. */
  finish(factors: Factors<T>): Singularity | null {
    const { order, rowOf, positionOf } = this;
    if (this.count < order) return { positions: unmatched(rowOf, order), rows: unmatched(positionOf, order) };
    for (let position = 0; position < order; position++) {
      const place = rowOf[position];
      if (place === position) continue;
      factors.interchanges.push(position, place);
      const displaced = positionOf[position];
      rowOf[displaced] = place;
      positionOf[place] = displaced;
    }
    return null;
  }
}

function unmatched(partner: Int32Array, order: number): number[] {
  const found = [];
  for (let i = 0; i < order; i++) if (partner[i] < 0) found.push(i);
  return found;
}
