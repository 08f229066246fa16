import type { Arithmetic, Vector } from '../arithmetic.ts';
import type { Numeric } from '../numeric.ts';
import type { SparseMatrix, SparseVector } from '../sparse.ts';
import type { BlockInverse, InverseDescription, Singularity, WorkingInverse } from './inverse.ts';
import { isPivot } from './pivots.ts';
import { Wear } from './wear.ts';
import type { Workspace } from './workspace.ts';

/** B⁻¹ itself, column after column with no gaps: the entry for a position and a row is at row · order + position. */
abstract class StoredInverse<T extends Numeric> {
  order: number;
  protected entries: Vector<T>;
  protected readonly arithmetic: Arithmetic<T>;
  protected readonly workspace: Workspace<T>;
  protected readonly wear: Wear<T>;
  protected abstract readonly representation: 'dense' | 'explicit';

  constructor(workspace: Workspace<T>, order: number) {
    this.order = order;
    this.workspace = workspace;
    this.arithmetic = workspace.arithmetic;
    this.entries = this.arithmetic.vector(order * order);
    this.wear = new Wear(this.arithmetic);
  }

  get worn(): boolean {
    return this.wear.inaccurate;
  }

  invert(matrix: SparseMatrix<T>, order: number): Singularity | null {
    this.reserve(order);
    this.order = order;
    this.wear.reset(0);
    const { arithmetic, entries } = this;
    const { factorizer, factors } = this.workspace;
    arithmetic.clear(entries, 0, order * order);
    if (this.isDiagonal(matrix)) {
      for (let j = 0; j < order; j++)
        entries[j * order + j] = arithmetic.div(arithmetic.one, matrix.value[j]);
      return null;
    }
    const singularity = factorizer.factorize(matrix, order, factors);
    if (singularity) return singularity;
    for (let row = 0; row < order; row++) {
      entries[row * order + row] = arithmetic.one;
      factors.ftran(entries, row * order);
    }
    return null;
  }

  ftran(x: Vector<T>, at: number): void {
    const { arithmetic, order } = this;
    const given = this.workspace.vector(order);
    arithmetic.copy(given, 0, x, at, order);
    arithmetic.matrixVector(x, at, this.entries, given, order);
  }

  btran(x: Vector<T>, at: number): void {
    const { arithmetic, order } = this;
    const given = this.workspace.vector(order);
    arithmetic.copy(given, 0, x, at, order);
    arithmetic.vectorMatrix(x, at, given, this.entries, order);
  }

  describe(): InverseDescription {
    let nonzeros = 0;
    for (let k = 0; k < this.order * this.order; k++)
      if (!this.arithmetic.isZero(this.entries[k])) nonzeros++;
    return { representation: this.representation, nonzeros, updates: this.wear.updates, etas: [] };
  }

  /** Multiplies by the column eta that turns updated[at…] into the unit vector of `position`. */
  protected pivotOn(position: number, updated: Vector<T>, at: number): void {
    const { arithmetic, entries, order } = this;
    if (!this.wear.pivot(updated, at, order, position)) return;
    const pivot = updated[at + position];
    for (let column = 0; column < order * order; column += order) {
      if (arithmetic.isZero(entries[column + position])) {
        entries[column + position] = arithmetic.zero;
        continue;
      }
      const ratio = arithmetic.div(entries[column + position], pivot);
      arithmetic.axpy(entries, column, arithmetic.neg(ratio), updated, at, order);
      entries[column + position] = ratio;
    }
  }

  protected reserve(order: number): void {
    if (order * order <= this.entries.length) return;
    const entries = this.arithmetic.vector(2 * order * order);
    this.arithmetic.copy(entries, 0, this.entries, 0, this.entries.length);
    this.entries = entries;
  }

  private isDiagonal({ start, index, value }: SparseMatrix<T>): boolean {
    for (let j = 0; j < this.order; j++) {
      if (start[j] !== j || start[j + 1] !== j + 1) return false;
      if (index[j] !== j || !isPivot(this.arithmetic, value[j])) return false;
    }
    return true;
  }
}

/** For a block so small that sparsity costs more than it saves. */
export class DenseInverse<T extends Numeric> extends StoredInverse<T> implements BlockInverse<T> {
  protected readonly representation = 'dense';

  replaceColumn(position: number, _column: SparseVector<T>, updated: Vector<T>, at: number): void {
    this.pivotOn(position, updated, at);
  }
}

/** For a small or dense Working Basis (§3.6). */
export class ExplicitInverse<T extends Numeric> extends StoredInverse<T> implements WorkingInverse<T> {
  protected readonly representation = 'explicit';

  replaceColumn(position: number, updated: Vector<T>): void {
    this.pivotOn(position, updated, 0);
  }

  exchange(position: number, v: Vector<T>): void {
    const { arithmetic, entries, order } = this;
    if (!this.wear.pivot(v, 0, order, position)) return;
    const product = this.workspace.vector(order);
    arithmetic.vectorMatrix(product, 0, v, entries, order);
    for (let row = 0; row < order; row++) entries[row * order + position] = arithmetic.neg(product[row]);
  }

  /** The inverse is bordered by the row (−vB⁻¹, 1). */
  grow(v: Vector<T>): void {
    const { arithmetic, order } = this;
    const grown = order + 1;
    this.reserve(grown);
    const { entries } = this;
    const product = this.workspace.vector(order);
    arithmetic.vectorMatrix(product, 0, v, entries, order);
    for (let row = order - 1; row >= 0; row--) {
      for (let i = order - 1; i >= 0; i--) entries[row * grown + i] = entries[row * order + i];
      entries[row * grown + order] = arithmetic.neg(product[row]);
    }
    arithmetic.clear(entries, order * grown, order);
    entries[order * grown + order] = arithmetic.one;
    this.order = grown;
    this.wear.updates++;
  }

  shrink(position: number, row: number): void {
    const { arithmetic, entries, order } = this;
    const shrunk = order - 1;
    for (let kept = 0; kept < shrunk; kept++) {
      const from = (kept < row ? kept : kept + 1) * order;
      arithmetic.copy(entries, kept * shrunk, entries, from, position);
      arithmetic.copy(entries, kept * shrunk + position, entries, from + position + 1, shrunk - position);
    }
    this.order = shrunk;
    this.wear.updates++;
  }

  swap(row: number, column: Vector<T>): void {
    const { arithmetic, entries, order } = this;
    if (!this.wear.pivot(column, 0, order, row)) return;
    const product = this.workspace.vector(order);
    arithmetic.matrixVector(product, 0, entries, column, order);
    arithmetic.copy(entries, row * order, product, 0, order);
  }
}
