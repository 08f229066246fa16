import type { Arithmetic } from '../arithmetic.ts';
import type { Numeric } from '../numeric.ts';
import type { SparseMatrix } from '../sparse.ts';
import type { Factors } from './factors.ts';
import type { Singularity } from './inverse.ts';
import { Nucleus } from './nucleus.ts';
import { isPivot, Pivots } from './pivots.ts';
import type { RowPattern } from './row-pattern.ts';

/**
 * Sparse LU factorization. Most of a basis is triangular, and singletons take that part in linear time with no
 * fill; Markowitz elimination takes the nucleus that is left.
 */
export class Factorizer<T extends Numeric> {
  private readonly arithmetic: Arithmetic<T>;
  private readonly pivots: Pivots<T>;
  private readonly nucleus: Nucleus<T>;
  private readonly pattern: RowPattern;
  /** The entries that each column, or later each row, still has among those without a pivot. */
  private counts = new Int32Array(0);
  private queue = new Int32Array(0);

  constructor(arithmetic: Arithmetic<T>, pattern: RowPattern) {
    this.pattern = pattern;
    this.arithmetic = arithmetic;
    this.pivots = new Pivots(arithmetic);
    this.nucleus = new Nucleus(arithmetic, this.pivots);
  }

  factorize(matrix: SparseMatrix<T>, order: number, factors: Factors<T>): Singularity | null {
    const { pivots } = this;
    if (this.counts.length < order) {
      this.counts = new Int32Array(2 * order);
      this.queue = new Int32Array(2 * order);
    }
    factors.clear();
    pivots.reset(order);
    this.pattern.read(matrix, order);
    this.takeColumnSingletons(matrix, order, factors);
    // A row singleton leaves every other column as it was, so it makes no new column singleton.
    if (pivots.count < order) this.takeRowSingletons(matrix, order, factors);
    if (pivots.count < order) this.nucleus.eliminate(matrix, order, factors);
    return pivots.finish(factors);
  }

  private takeColumnSingletons(matrix: SparseMatrix<T>, order: number, factors: Factors<T>): void {
    const { start, index, value } = matrix;
    const { pivots, pattern, counts, queue } = this;
    let queued = 0;
    for (let j = 0; j < order; j++) {
      counts[j] = start[j + 1] - start[j];
      if (counts[j] === 1) queue[queued++] = j;
    }
    for (let next = 0; next < queued; next++) {
      const j = queue[next];
      if (counts[j] !== 1) continue;
      let pivot = start[j];
      while (pivots.positionOf[index[pivot]] >= 0) pivot++;
      if (!isPivot(this.arithmetic, value[pivot])) continue;
      pivots.take(factors, j, index, value, start[j], start[j + 1], pivot);
      const row = index[pivot];
      for (let k = pattern.start[row]; k < pattern.start[row + 1]; k++) {
        if (--counts[pattern.position[k]] === 1) queue[queued++] = pattern.position[k];
      }
    }
  }

  private takeRowSingletons(matrix: SparseMatrix<T>, order: number, factors: Factors<T>): void {
    const { start, index, value } = matrix;
    const { pivots, pattern, counts, queue } = this;
    let queued = 0;
    for (let i = 0; i < order; i++) {
      // No column singleton has an entry in a row that is still without a pivot.
      counts[i] = pivots.positionOf[i] < 0 ? pattern.start[i + 1] - pattern.start[i] : 0;
      if (counts[i] === 1) queue[queued++] = i;
    }
    for (let next = 0; next < queued; next++) {
      const row = queue[next];
      if (counts[row] !== 1) continue;
      let entry = pattern.start[row];
      while (pivots.rowOf[pattern.position[entry]] >= 0) entry++;
      const j = pattern.position[entry];
      let pivot = start[j];
      while (index[pivot] !== row) pivot++;
      if (!isPivot(this.arithmetic, value[pivot])) continue;
      pivots.take(factors, j, index, value, start[j], start[j + 1], pivot);
      for (let k = start[j]; k < start[j + 1]; k++) if (--counts[index[k]] === 1) queue[queued++] = index[k];
    }
  }
}
