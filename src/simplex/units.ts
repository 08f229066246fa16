import type { Arithmetic, Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { NONE } from '../factorization/basis.ts';
import type { Scaling } from '../factorization/scaling.ts';

/** What cancellation may leave of a value that should be 0, as a share of the largest, or of 1 if that is less. */
const RESIDUE = 1e-12;

/**
 * From the scaled problem back to the user's. Every number of the method is so much of one column per unit of
 * another: a price is z per unit of a row's logical, a reduced cost is z per unit of x_j. NONE has no unit.
 */
export class Units<T extends Numeric> {
  private readonly arithmetic: Arithmetic<T>;
  private readonly scale: Float64Array | null;

  constructor(arithmetic: Arithmetic<T>, scaling: Scaling | null) {
    this.arithmetic = arithmetic;
    this.scale = scaling && scaling.column;
  }

  get scaled(): boolean {
    return this.scale !== null;
  }

  rate(x: T, of: number, per: number): T {
    const { arithmetic, scale } = this;
    if (!scale) return x;
    const factor = (of === NONE ? 1 : scale[of]) / (per === NONE ? 1 : scale[per]);
    return arithmetic.fromNumber(arithmetic.toNumber(x) * factor);
  }

  value(j: number, x: T): T {
    return this.rate(x, j, NONE);
  }

  /** A new vector, by column. */
  values(x: Vector<T>): Vector<T> {
    const values = this.arithmetic.vector(x.length);
    for (let j = 0; j < x.length; j++) values[j] = this.value(j, x[j]);
    return values;
  }

  /** As `values`, for a reader: a value that is only rounding noise is 0. */
  cleanValues(x: Vector<T>): Vector<T> {
    const { arithmetic } = this;
    const values = this.values(x);
    if (arithmetic.exact) return values;
    const noise = RESIDUE * Math.min(1, arithmetic.largest(x, 0, x.length));
    for (let j = 0; j < x.length; j++)
      if (Math.abs(arithmetic.toNumber(x[j])) < noise) values[j] = arithmetic.zero;
    return values;
  }

  scaledValue(j: number, x: T): T {
    return this.rate(x, NONE, j);
  }
}
