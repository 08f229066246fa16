import type { StandardForm } from '../problem/standard-form.ts';

export const NONE = -1;

/** A basis as its factors divide it, in the terms of the class below. */
export interface Split {
  readonly keys: ArrayLike<number>;
  readonly workingRows: readonly number[];
  readonly workingColumns: readonly number[];
}

/** Where every column lives. The basic columns are those of the Working Basis and the keys of S. */
export class Basis {
  /** By row: its column in B_N; NONE for a common row. */
  readonly keys: Int32Array;
  /** By column: the row whose key it is, or NONE. */
  readonly keyRow: Int32Array;
  /** W: the common rows, then the pseudobasic rows in the order in which they joined. */
  readonly workingRows: number[] = [];
  /** By row: its index in W, or NONE for a row of S. */
  readonly workingIndex: Int32Array;
  /** B_w0. z is the first, and never leaves. */
  readonly workingColumns: number[] = [];
  /** By column: its position in the Working Basis, or NONE. */
  readonly position: Int32Array;

  /** The basis of the logicals. */
  constructor({ logical, blockStart, columnNames }: StandardForm) {
    this.keys = new Int32Array(logical.length).fill(NONE);
    this.workingIndex = this.keys.slice();
    this.keyRow = new Int32Array(columnNames.length).fill(NONE);
    this.position = this.keyRow.slice();
    logical.forEach((j, r) => (r < blockStart[1] ? this.addWorking(r, j) : this.setKey(r, j)));
  }

  assign({ keys, workingRows, workingColumns }: Split): void {
    for (const places of [this.keys, this.keyRow, this.workingIndex, this.position]) places.fill(NONE);
    this.workingRows.length = this.workingColumns.length = 0;
    for (let r = 0; r < keys.length; r++) if (keys[r] !== NONE) this.setKey(r, keys[r]);
    workingRows.forEach((row, i) => this.addWorking(row, workingColumns[i]));
  }

  get order(): number {
    return this.workingColumns.length;
  }

  isBasic(j: number): boolean {
    const row = this.keyRow[j];
    return this.position[j] !== NONE || (row !== NONE && this.workingIndex[row] === NONE);
  }

  /** The keys of S among the rows from…to. */
  basicKeys(from = 0, to = this.keys.length): number[] {
    const columns = [];
    for (let r = from; r < to; r++) if (this.workingIndex[r] === NONE) columns.push(this.keys[r]);
    return columns;
  }

  basicColumns(): number[] {
    return this.workingColumns.concat(this.basicKeys());
  }

  setKey(row: number, j: number): void {
    if (this.keys[row] !== NONE && this.keyRow[this.keys[row]] === row) this.keyRow[this.keys[row]] = NONE;
    this.keys[row] = j;
    this.keyRow[j] = row;
  }

  setWorking(position: number, j: number): void {
    const old = this.workingColumns[position];
    if (this.position[old] === position) this.position[old] = NONE;
    this.workingColumns[position] = j;
    this.position[j] = position;
  }

  addWorking(row: number, j: number): void {
    this.workingIndex[row] = this.workingRows.push(row) - 1;
    this.position[j] = this.workingColumns.push(j) - 1;
  }

  removeWorking(row: number, position: number): void {
    const { workingRows, workingColumns } = this;
    const index = this.workingIndex[row];
    this.workingIndex[row] = this.position[workingColumns[position]] = NONE;
    workingRows.splice(index, 1);
    workingColumns.splice(position, 1);
    for (let i = index; i < workingRows.length; i++) this.workingIndex[workingRows[i]] = i;
    for (let s = position; s < workingColumns.length; s++) this.position[workingColumns[s]] = s;
  }
}
