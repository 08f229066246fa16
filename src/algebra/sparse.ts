import type { Arithmetic, Vector } from './arithmetic.ts';
import type { Numeric } from './numeric.ts';

/** A matrix by columns: column j is `index` and `value` from start[j] up to start[j + 1]. */
export interface SparseMatrix<T> {
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Vector<T>;
}

/** Row r of the matrix becomes column r, with its entries in rising order. */
export function transposed<T extends Numeric>(
  arithmetic: Arithmetic<T>,
  matrix: SparseMatrix<T>,
  rowCount: number,
): SparseMatrix<T> {
  const start = new Int32Array(rowCount + 1);
  for (let k = 0; k < matrix.index.length; k++) start[matrix.index[k] + 1]++;
  for (let r = 0; r < rowCount; r++) start[r + 1] += start[r];
  const next = start.slice();
  const index = new Int32Array(matrix.index.length);
  const value = arithmetic.vector(index.length);
  for (let j = 0; j + 1 < matrix.start.length; j++)
    for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
      const place = next[matrix.index[k]]++;
      index[place] = j;
      value[place] = matrix.value[k];
    }
  return { start, index, value };
}

/** The first `size` pairs of `index` and `value`. The buffers grow and are reused, so a pivot allocates nothing. */
export class SparseVector<T extends Numeric> {
  size = 0;
  index: Int32Array;
  value: Vector<T>;
  private readonly arithmetic: Arithmetic<T>;

  constructor(arithmetic: Arithmetic<T>, capacity = 8) {
    this.arithmetic = arithmetic;
    this.index = new Int32Array(capacity);
    this.value = arithmetic.vector(capacity);
  }

  push(index: number, value: T): void {
    if (this.size === this.index.length) this.reserve(this.size + 1);
    this.index[this.size] = index;
    this.value[this.size++] = value;
  }

  reserve(capacity: number): void {
    if (capacity <= this.index.length) return;
    const index = new Int32Array(2 * capacity);
    const value = this.arithmetic.vector(2 * capacity);
    index.set(this.index);
    this.arithmetic.copy(value, 0, this.value, 0, this.size);
    this.index = index;
    this.value = value;
  }

  /** Appends the nonzeros of x[from…to), each under its index plus `shift`. */
  pack(x: Vector<T>, from: number, to: number, shift = 0): void {
    this.reserve(this.size + to - from);
    const { arithmetic, index, value } = this;
    let size = this.size;
    for (let i = from; i < to; i++) {
      if (arithmetic.isZero(x[i])) continue;
      index[size] = i + shift;
      value[size++] = x[i];
    }
    this.size = size;
  }

  assign(other: SparseVector<T>): void {
    this.reserve(other.size);
    this.size = other.size;
    for (let k = 0; k < other.size; k++) this.index[k] = other.index[k];
    this.arithmetic.copy(this.value, 0, other.value, 0, other.size);
  }

  /** In a vector sorted by index: how many entries come before this index. */
  rank(index: number): number {
    let low = 0;
    for (let high = this.size; low < high;) {
      const middle = (low + high) >> 1;
      if (this.index[middle] < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The entry at an index, by a linear search. */
  get(index: number): T {
    for (let k = 0; k < this.size; k++) if (this.index[k] === index) return this.value[k];
    return this.arithmetic.zero;
  }
}

/** A list of indices that is emptied by setting `size`, and keeps its buffer. */
export class IndexList {
  size = 0;
  items = new Int32Array(8);

  push(index: number): void {
    if (this.size === this.items.length) {
      const items = new Int32Array(2 * this.size);
      items.set(this.items);
      this.items = items;
    }
    this.items[this.size++] = index;
  }

  toArray(): number[] {
    return [...this.items.subarray(0, this.size)];
  }
}
