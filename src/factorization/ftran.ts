import type { Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { SparseVector } from '../algebra/sparse.ts';
import { NONE } from './basis.ts';
import { BlockVector } from './block-vector.ts';
import type { Factorization } from './factorization.ts';

/** Solves B_T·d̄ = d in three stages (§3.2). */
export class Ftran<T extends Numeric> {
  /** The column that d is. */
  column = NONE;
  /** d̂, sorted by row. */
  readonly dHat: SparseVector<T>;
  /** d̄_W, by position. */
  readonly dBar: Vector<T>;
  /** d̄ by basic column: the working columns after stage 2, and then the keys of S. */
  readonly updated: SparseVector<T>;
  private readonly work: BlockVector<T>;
  private readonly factors: Factorization<T>;

  constructor(factors: Factorization<T>) {
    const { system } = factors;
    this.factors = factors;
    this.dHat = new SparseVector(system.arithmetic);
    this.dBar = system.arithmetic.vector(system.rowCount);
    this.updated = new SparseVector(system.arithmetic);
    this.work = new BlockVector(system);
  }

  /** d̂ = B_N⁻¹d, which reads the inverses of the blocks in which d has entries. */
  stage1(j: number): void {
    this.column = j;
    this.work.load(j);
    this.transform();
  }

  /** d̄_W = Bw⁻¹d̂_W */
  stage2(): void {
    const { system, basis, working } = this.factors;
    const { arithmetic } = system;
    const { dBar, updated } = this;
    const { order, workingColumns } = basis;
    this.factors.workingPart(this.dHat, dBar);
    working.ftran(dBar, 0);
    updated.size = 0;
    for (let s = 0; s < order; s++) if (!arithmetic.isZero(dBar[s])) updated.push(workingColumns[s], dBar[s]);
  }

  /** d̄_S = d̂_S − V·d̄_W */
  stage3(): void {
    const { system, basis, transformed } = this.factors;
    const { arithmetic, form } = system;
    const { workingIndex, keys } = basis;
    const { work, updated } = this;
    const { values, blocks } = work;
    transformed.subtractColumns(work, this.dBar);
    for (let b = 0; b < blocks.size; b++) {
      const block = blocks.items[b];
      for (let r = form.blockStart[block], end = form.blockStart[block + 1]; r < end; r++)
        if (!arithmetic.isZero(values[r]) && workingIndex[r] === NONE) updated.push(keys[r], values[r]);
    }
  }

  /** B_T⁻¹a_j */
  solve(j: number): SparseVector<T> {
    this.stage1(j);
    this.stage2();
    this.stage3();
    return this.updated;
  }

  /** B_T⁻¹b, for any b by row. */
  solveFor(b: Vector<T>): SparseVector<T> {
    const { arithmetic, rowCount, blockCount } = this.factors.system;
    this.column = NONE;
    this.work.clear();
    arithmetic.copy(this.work.values, 0, b, 0, rowCount);
    for (let block = 1; block <= blockCount; block++) this.work.touch(block);
    this.transform();
    this.stage2();
    this.stage3();
    return this.updated;
  }

  /** B_T⁻¹b, reading only the blocks that b touches. A row may be listed more than once, and its entries add up. */
  solveSparse({ size, index, value }: SparseVector<T>): SparseVector<T> {
    const { arithmetic, form, commonCount } = this.factors.system;
    const { work } = this;
    this.column = NONE;
    work.clear();
    for (let k = 0; k < size; k++) {
      const row = index[k];
      if (row >= commonCount) work.touch(form.rowBlock[row]);
      work.values[row] = arithmetic.isZero(work.values[row])
        ? value[k]
        : arithmetic.add(work.values[row], value[k]);
    }
    this.transform();
    this.stage2();
    this.stage3();
    return this.updated;
  }

  private transform(): void {
    this.factors.blocks.solve(this.work);
    this.work.pack(this.dHat);
  }
}
