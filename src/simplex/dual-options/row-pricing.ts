import type { Vector } from '../../algebra/arithmetic.ts';
import type { Numeric } from '../../algebra/numeric.ts';
import { IndexList, type SparseVector } from '../../algebra/sparse.ts';
import { rowsOf } from '../../factorization/system.ts';
import type { Run } from '../run.ts';

/**
 * A pivot row as a sum of rows, α = −Σ Π_r·(row r), where the usual way is a product Π·a_j for every column. A row
 * of B_T⁻¹ is mostly zeros, and this way neither they nor the columns that meet only them cost anything.
 */
export class RowPricing<T extends Numeric> {
  /** By column; zero and unmarked between calls. */
  private readonly sums: Vector<T>;
  private readonly isMet: Uint8Array;
  private readonly met = new IndexList();
  private readonly run: Run<T>;

  constructor(run: Run<T>) {
    const { arithmetic, columnCount } = run.system;
    this.run = run;
    this.sums = arithmetic.vector(columnCount);
    this.isMet = new Uint8Array(columnCount);
  }

  /** Appends the nonzeros of α among the columns that can move. `pi` holds the nonzeros of Π. */
  price(pi: SparseVector<T>, row: SparseVector<T>): void {
    const { arithmetic, point } = this.run;
    const { sums, isMet, met } = this;
    const { start, index, value } = rowsOf(this.run.system);
    met.size = 0;
    for (let i = 0; i < pi.size; i++) {
      const [from, to] = [start[pi.index[i]], start[pi.index[i] + 1]];
      arithmetic.sparseAxpy(sums, 0, pi.value[i], index, value, from, to);
      for (let k = from; k < to; k++) {
        if (isMet[index[k]]) continue;
        isMet[index[k]] = 1;
        met.push(index[k]);
      }
    }
    for (let i = 0; i < met.size; i++) {
      const j = met.items[i];
      if (point.freedom[j] !== 0 && !arithmetic.isZero(sums[j])) row.push(j, arithmetic.neg(sums[j]));
      sums[j] = arithmetic.zero;
      isMet[j] = 0;
    }
  }

  /** The columns that the last row's sum met, in rising order. */
  columns(): number[] {
    return this.met.toArray().sort((a, b) => a - b);
  }
}
