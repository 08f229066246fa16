import type { Arithmetic, Vector } from '../arithmetic.ts';
import type { Numeric } from '../numeric.ts';
import type { SparseMatrix, SparseVector } from '../sparse.ts';
import type { BlockInverse, InverseDescription, Singularity } from './inverse.ts';
import { isPivot } from './pivots.ts';

/** A block of one row, as in GUB (§4.4): its basis is its key's one coefficient. */
export class KeyInverse<T extends Numeric> implements BlockInverse<T> {
  readonly order = 1;
  private coefficient: T;
  private updates = 0;
  private readonly arithmetic: Arithmetic<T>;

  constructor(arithmetic: Arithmetic<T>, order: number) {
    if (order !== 1) throw new RangeError(`A key represents a block of one row, not of ${order}`);
    this.arithmetic = arithmetic;
    this.coefficient = arithmetic.one;
  }

  get worn(): boolean {
    return !isPivot(this.arithmetic, this.coefficient);
  }

  invert({ start, value }: SparseMatrix<T>): Singularity | null {
    this.coefficient = start[1] > start[0] ? value[start[0]] : this.arithmetic.zero;
    this.updates = 0;
    return this.worn ? { positions: [0], rows: [0] } : null;
  }

  ftran(x: Vector<T>, at: number): void {
    x[at] = this.arithmetic.div(x[at], this.coefficient);
  }

  btran(x: Vector<T>, at: number): void {
    this.ftran(x, at);
  }

  replaceColumn(_position: number, column: SparseVector<T>): void {
    this.coefficient = column.get(0);
    this.updates++;
  }

  describe(): InverseDescription {
    return { representation: 'key', nonzeros: 1, updates: this.updates, etas: [] };
  }
}
