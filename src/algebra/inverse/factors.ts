import type { Arithmetic, Vector } from '../arithmetic.ts';
import type { Numeric } from '../numeric.ts';
import { EtaFile } from './eta-file.ts';
import type { Eta } from './inverse.ts';

/** B⁻¹ = P·U⁻¹·L⁻¹. The triangular factors work by row; P takes each pivot's row to its column's position. */
export class Factors<T extends Numeric> {
  /** L⁻¹, in the order of the pivots. */
  readonly lower: EtaFile<T>;
  /** U⁻¹, a column eta for each column of U in the order of the pivots, so FTRAN reads it backward. */
  readonly upper: EtaFile<T>;
  /** P, as pairs of places to interchange, so that it works in place. */
  readonly interchanges: number[] = [];
  private readonly arithmetic: Arithmetic<T>;

  constructor(arithmetic: Arithmetic<T>) {
    this.arithmetic = arithmetic;
    this.lower = new EtaFile(arithmetic);
    this.upper = new EtaFile(arithmetic);
  }

  get nonzeros(): number {
    return this.lower.entries.size + this.upper.entries.size;
  }

  clear(): void {
    this.lower.clear();
    this.upper.clear();
    this.interchanges.length = 0;
  }

  ftran(x: Vector<T>, at: number): void {
    const { interchanges } = this;
    this.lower.apply(x, at, false, false);
    this.upper.apply(x, at, false, true);
    for (let k = 0; k < interchanges.length; k += 2) {
      interchange(x, at + interchanges[k], at + interchanges[k + 1]);
    }
  }

  btran(x: Vector<T>, at: number): void {
    const { interchanges } = this;
    for (let k = interchanges.length - 2; k >= 0; k -= 2) {
      interchange(x, at + interchanges[k], at + interchanges[k + 1]);
    }
    this.upper.apply(x, at, true, false);
    this.lower.apply(x, at, true, true);
  }

  /** The row on which the column in a position pivots. */
  pivotRow(position: number): number {
    const { interchanges } = this;
    let place = position;
    for (let k = interchanges.length - 2; k >= 0; k -= 2) {
      if (interchanges[k] === place) place = interchanges[k + 1];
      else if (interchanges[k + 1] === place) place = interchanges[k];
    }
    return place;
  }

  /** Etas whose product is B⁻¹, in FTRAN's order. An interchange is no eta, but it is the product of three. */
  list(): Eta[] {
    const { interchanges } = this;
    const { one } = this.arithmetic;
    const minusOne = this.arithmetic.neg(one);
    const etas = [...this.lower.list('inversion'), ...this.upper.list('inversion').reverse()];
    for (let k = 0; k < interchanges.length; k += 2) {
      const [i, j] = [interchanges[k], interchanges[k + 1]];
      const eta = (position: number, inRowI: T): Eta => {
        const entries = new Map<number, Numeric>().set(i, inRowI).set(j, one);
        return { shape: 'column', origin: 'inversion', position, entries };
      };
      // (a, b) → (a, a + b) → (−b, a + b) → (b, a)
      etas.push(eta(i, one), eta(j, minusOne), eta(i, minusOne));
    }
    return etas;
  }
}

function interchange<T>(x: Vector<T>, i: number, j: number): void {
  const a = x[i];
  x[i] = x[j];
  x[j] = a;
}
