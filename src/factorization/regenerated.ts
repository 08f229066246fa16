import type { Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { SparseVector } from '../algebra/sparse.ts';
import { COMMON } from '../problem/problem.ts';
import type { Basis } from './basis.ts';
import type { BlockFactor } from './block-factor.ts';
import { BlockVector } from './block-vector.ts';
import type { System } from './system.ts';
import type { Transformed } from './transformed.ts';

/** Nothing is kept: each use of (Bw; V) goes back to the block inverses and the columns as given. */
export class Regenerated<T extends Numeric> implements Transformed<T> {
  private readonly system: System<T>;
  private readonly basis: Basis;
  private readonly blocks: BlockFactor<T>;
  private readonly work: BlockVector<T>;
  private readonly packed: SparseVector<T>;

  constructor(system: System<T>, basis: Basis, blocks: BlockFactor<T>) {
    this.system = system;
    this.basis = basis;
    this.blocks = blocks;
    this.work = new BlockVector(system);
    this.packed = new SparseVector(system.arithmetic);
  }

  column(position: number): SparseVector<T> {
    this.work.load(this.basis.workingColumns[position]);
    this.blocks.solve(this.work);
    this.work.pack(this.packed);
    return this.packed;
  }

  /** v_r = (e_r B_i⁻¹) B_w0 */
  row(row: number, into: Vector<T>): void {
    const { arithmetic, form } = this.system;
    const { work } = this;
    work.clear();
    work.touch(form.rowBlock[row]);
    work.values[row] = arithmetic.one;
    this.blocks.solveRow(form.rowBlock[row], work.values);
    for (let s = 0; s < this.basis.order; s++) into[s] = this.price(s);
  }

  /** V·w = B_N⁻¹(B_w0·w), which reads the inverse of every block that has a working column in play. */
  subtractColumns(x: BlockVector<T>, w: Vector<T>): void {
    const { arithmetic, form, matrix, split } = this.system;
    const { work } = this;
    work.clear();
    this.basis.workingColumns.forEach((j, s) => {
      if (arithmetic.isZero(w[s])) return;
      work.touchRows(matrix.index, split[j], matrix.start[j + 1]);
      arithmetic.sparseAxpy(work.values, 0, w[s], matrix.index, matrix.value, split[j], matrix.start[j + 1]);
    });
    this.blocks.solve(work);
    for (let b = 0; b < work.blocks.size; b++) {
      const block = work.blocks.items[b];
      x.touch(block);
      for (let r = form.blockStart[block]; r < form.blockStart[block + 1]; r++)
        x.values[r] = arithmetic.sub(x.values[r], work.values[r]);
    }
  }

  /** C_S·V = (C_S B_N⁻¹) B_w0 */
  subtractRows(c: Vector<T>, keyCosts: BlockVector<T>): boolean {
    const { arithmetic, form } = this.system;
    const { work } = this;
    work.clear();
    for (let b = 0; b < keyCosts.blocks.size; b++) {
      const block = keyCosts.blocks.items[b];
      const first = form.blockStart[block];
      work.touch(block);
      arithmetic.copy(work.values, first, keyCosts.values, first, form.blockStart[block + 1] - first);
      this.blocks.solveRow(block, work.values);
    }
    let met = false;
    for (let s = 0; s < this.basis.order; s++) {
      const term = this.price(s);
      if (arithmetic.isZero(term)) continue;
      c[s] = arithmetic.sub(c[s], term);
      met = true;
    }
    return met;
  }

  set(): void {}
  remove(): void {}
  changeKey(): void {}

  private price(position: number): T {
    const { arithmetic, form, matrix, split } = this.system;
    const j = this.basis.workingColumns[position];
    if (form.columnBlock[j] === COMMON) return arithmetic.zero;
    const { start, index, value } = matrix;
    const price = arithmetic.sparseDot(this.work.values, 0, index, value, split[j], start[j + 1]);
    return arithmetic.isZero(price) ? arithmetic.zero : price;
  }
}
