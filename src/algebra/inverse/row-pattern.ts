import type { SparseMatrix } from '../sparse.ts';

/** Where a square matrix has entries, by rows: row i has them in `position` from start[i] up to start[i + 1]. */
export class RowPattern {
  start = new Int32Array(0);
  position = new Int32Array(0);

  read(matrix: SparseMatrix<unknown>, order: number): void {
    const { index } = matrix;
    const [from, to] = [matrix.start[0], matrix.start[order]];
    if (this.start.length <= order) this.start = new Int32Array(2 * order + 1);
    if (this.position.length < to - from) this.position = new Int32Array(2 * (to - from));
    const { start, position } = this;
    start.fill(0, 0, order + 1);
    for (let k = from; k < to; k++) start[index[k]]++;
    for (let i = 0; i < order; i++) start[i + 1] += start[i];
    // Each start is now its row's end, and walks back to its place as the row fills.
    for (let j = order - 1; j >= 0; j--) {
      for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++) position[--start[index[k]]] = j;
    }
  }
}
