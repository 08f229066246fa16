import type { Arithmetic, Vector } from '../arithmetic.ts';
import type { Numeric } from '../numeric.ts';
import { SparseVector } from '../sparse.ts';
import type { Eta } from './inverse.ts';

/**
 * A sequence of etas. Eta k is `entries` from start[k] up to start[k + 1]: first the diagonal, under the eta's
 * position (~position for a row eta), then the rest of its column or row.
 */
export class EtaFile<T extends Numeric> {
  count = 0;
  readonly start = [0];
  readonly entries: SparseVector<T>;
  private readonly arithmetic: Arithmetic<T>;

  constructor(arithmetic: Arithmetic<T>) {
    this.arithmetic = arithmetic;
    this.entries = new SparseVector(arithmetic);
  }

  clear(): void {
    this.count = 0;
    this.entries.size = 0;
  }

  /** Begins an eta: push its other entries on `entries`, then `close` it. */
  open(shape: Eta['shape'], position: number, diagonal: T): void {
    const { arithmetic } = this;
    // A unit diagonal is stored as `one` itself, so that the solves can tell it at a glance.
    const isUnit = arithmetic.compare(diagonal, arithmetic.one, 0) === 0;
    this.entries.push(shape === 'row' ? ~position : position, isUnit ? arithmetic.one : diagonal);
  }

  /** Ends the open eta. The identity is not kept. */
  close(): void {
    const { entries } = this;
    const first = this.start[this.count];
    if (entries.size === first + 1 && entries.value[first] === this.arithmetic.one) entries.size = first;
    else this.start[++this.count] = entries.size;
  }

  /** Appends the column eta that turns x[at…at + count) into the unit vector of `position`; `slots` renumbers it. */
  pivotOn(position: number, x: Vector<T>, at: number, count: number, slots?: number[]): void {
    const { arithmetic, entries } = this;
    const reciprocal = arithmetic.div(arithmetic.one, x[at + position]);
    const factor = arithmetic.neg(reciprocal);
    this.open('column', slots ? slots[position] : position, reciprocal);
    for (let i = 0; i < count; i++) {
      const a = x[at + i];
      if (!arithmetic.isZero(a) && i !== position)
        entries.push(slots ? slots[i] : i, arithmetic.mul(factor, a));
    }
    this.close();
  }

  /** x ← Ex for each eta E in turn, or x ← xE if `transposed`; from the oldest, or from the newest if `backward`. */
  apply(x: Vector<T>, at: number, transposed: boolean, backward: boolean): void {
    const { arithmetic, start, count } = this;
    const { index, value } = this.entries;
    for (let step = 0; step < count; step++) {
      const k = backward ? count - 1 - step : step;
      const first = start[k];
      const isRow = index[first] < 0;
      const place = at + (isRow ? ~index[first] : index[first]);
      const diagonal = value[first];
      const old = x[place];
      const isZero = arithmetic.isZero(old);
      if (isRow === transposed && isZero) continue;
      const own = isZero || diagonal === arithmetic.one ? old : arithmetic.mul(diagonal, old);
      x[place] = own;
      if (first + 1 === start[k + 1]) continue;
      if (isRow === transposed) arithmetic.sparseAxpy(x, at, old, index, value, first + 1, start[k + 1]);
      else x[place] = arithmetic.add(own, arithmetic.sparseDot(x, at, index, value, first + 1, start[k + 1]));
    }
  }

  /** Oldest first. */
  list(origin: Eta['origin']): Eta[] {
    const { index, value } = this.entries;
    return Array.from({ length: this.count }, (_, k) => {
      const first = this.start[k];
      const isRow = index[first] < 0;
      const position = isRow ? ~index[first] : index[first];
      const entries = new Map<number, Numeric>([[position, value[first]]]);
      for (let e = first + 1; e < this.start[k + 1]; e++) entries.set(index[e], value[e]);
      return { shape: isRow ? 'row' : 'column', origin, position, entries };
    });
  }
}
