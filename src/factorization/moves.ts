import type { Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { SparseVector } from '../algebra/sparse.ts';
import type { Factorization } from './factorization.ts';
import type { Ftran } from './ftran.ts';
import { applyEta } from './stored.ts';

/** The six moves, which are all that any strategy does to the factors. Only the first two change the basis. */
export class Moves<T extends Numeric> {
  private readonly byPosition: Vector<T>;
  private readonly factors: Factorization<T>;
  private readonly eta: SparseVector<T>;
  private readonly spare: SparseVector<T>;

  constructor(factors: Factorization<T>) {
    const { arithmetic, rowCount } = factors.system;
    this.factors = factors;
    this.byPosition = arithmetic.vector(rowCount);
    this.eta = new SparseVector(arithmetic);
    this.spare = new SparseVector(arithmetic);
  }

  /** A row of (Bw; V), by position. The vector is reused, so it holds only until the next row is read. */
  readRow(row: number): Vector<T> {
    this.factors.transformed.row(row, this.byPosition);
    return this.byPosition;
  }

  /** The entering column takes a position of the Working Basis: the column eta d̄_W on Bw⁻¹, and d̂ is stored. */
  replaceWorking(position: number, entering: Ftran<T>): void {
    const { working, transformed, basis } = this.factors;
    working.replaceColumn(position, entering.dBar);
    transformed.set(position, entering.dHat);
    basis.setWorking(position, entering.column);
  }

  /** The entering column becomes the key of a row with v_r = 0, so the eta d̂ changes neither Bw nor V. */
  replaceBlock(row: number, entering: Ftran<T>): void {
    this.factors.blocks.changeKey(row, entering.column, entering.dHat);
  }

  /** The key of a row of S and a Type A working column with v_rs ≠ 0 change places: the row eta −v_r on Bw⁻¹. */
  exchange(row: number, v: Vector<T>, position: number, entering: Ftran<T> | null): void {
    const { working, transformed, basis, system } = this.factors;
    const [key, partner] = [basis.keys[row], basis.workingColumns[position]];
    this.eta.assign(transformed.column(position));
    working.exchange(position, v);
    transformed.set(position, this.unit(row));
    basis.setWorking(position, key);
    this.changeKey(row, partner, this.eta);
    if (!entering) return;
    applyEta(system.arithmetic, this.spare, entering.dHat, row, this.eta);
    entering.dHat.assign(this.spare);
    entering.dBar[position] = entering.updated.get(key);
  }

  /** A row of S joins W, and its key the Working Basis: Bw is bordered by the row (v_r, 1). */
  grow(row: number, v: Vector<T>, entering: Ftran<T> | null): void {
    const { working, transformed, basis } = this.factors;
    const position = basis.order;
    working.grow(v);
    transformed.set(position, this.unit(row));
    basis.addWorking(row, basis.keys[row]);
    if (entering) entering.dBar[position] = entering.updated.get(basis.keys[row]);
  }

  /** A Type A working column becomes the key of a pseudobasic row in which it is not zero, and both leave Bw. */
  shrink(row: number, position: number): void {
    const { working, transformed, basis } = this.factors;
    const j = basis.workingColumns[position];
    this.eta.assign(transformed.column(position));
    working.shrink(position, basis.workingIndex[row]);
    transformed.remove(position);
    basis.removeWorking(row, position);
    if (basis.keys[row] !== j) this.changeKey(row, j, this.eta);
  }

  /** Column j, with d̂_r ≠ 0, becomes the key of pseudobasic row r: column r of Bw⁻¹ becomes Bw⁻¹d̂_W. */
  swapPseudobasic(row: number, j: number, dHat: SparseVector<T>): void {
    const { factors } = this;
    factors.workingPart(dHat, this.byPosition);
    factors.working.swap(factors.basis.workingIndex[row], this.byPosition);
    this.changeKey(row, j, dHat);
  }

  private changeKey(row: number, j: number, eta: SparseVector<T>): void {
    this.factors.blocks.changeKey(row, j, eta);
    this.factors.transformed.changeKey(row, eta);
  }

  /** B_N⁻¹ of a row's own key. */
  private unit(row: number): SparseVector<T> {
    this.spare.size = 0;
    this.spare.push(row, this.factors.system.arithmetic.one);
    return this.spare;
  }
}
