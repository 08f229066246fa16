import type { Arithmetic } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { IndexList, SparseVector, type SparseMatrix } from '../algebra/sparse.ts';

/** Gathers a matrix to be inverted, column by column, in buffers that are used again. */
export class MatrixBuilder<T extends Numeric> {
  readonly entries: SparseVector<T>;
  private readonly starts = new IndexList();

  constructor(arithmetic: Arithmetic<T>) {
    this.entries = new SparseVector(arithmetic);
  }

  /** `addColumn` pushes the entries of one column. The matrix holds until the next call. */
  build(order: number, addColumn: (position: number) => void): SparseMatrix<T> {
    const { entries, starts } = this;
    entries.size = starts.size = 0;
    for (let position = 0; position < order; position++) {
      starts.push(entries.size);
      addColumn(position);
    }
    starts.push(entries.size);
    return { start: starts.items, index: entries.index, value: entries.value };
  }
}
