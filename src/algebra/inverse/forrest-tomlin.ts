import type { Arithmetic, Vector } from '../arithmetic.ts';
import type { Numeric } from '../numeric.ts';
import type { SparseMatrix, SparseVector } from '../sparse.ts';
import { Factors } from './factors.ts';
import type { BlockInverse, Eta, InverseDescription, Singularity } from './inverse.ts';
import { Wear } from './wear.ts';
import type { Workspace } from './workspace.ts';

/** How far apart, relatively, the two ways to the new diagonal may be. */
const DIAGONAL_TOLERANCE = 1e-9;

/**
 * LU factors with Forrest–Tomlin updates (§3.6). The spike L⁻¹a replaces a column of U, that column and its
 * pivot row move to the end, and a row eta, kept after L, clears the row so that U is triangular again.
 */
export class ForrestTomlin<T extends Numeric> implements BlockInverse<T> {
  order: number;
  private readonly factors: Factors<T>;
  /** The first this many etas of U are left from the inversion; the rest are spikes. */
  private freshColumns = 0;
  private readonly wear: Wear<T>;
  private readonly arithmetic: Arithmetic<T>;
  private readonly workspace: Workspace<T>;

  constructor(workspace: Workspace<T>, order: number) {
    this.order = order;
    this.workspace = workspace;
    this.arithmetic = workspace.arithmetic;
    this.factors = new Factors(this.arithmetic);
    this.wear = new Wear(this.arithmetic);
  }

  get worn(): boolean {
    return this.wear.inaccurate || this.wear.outgrown(this.order + this.factors.nonzeros);
  }

  invert(matrix: SparseMatrix<T>, order: number): Singularity | null {
    const { factors } = this;
    const singularity = this.workspace.factorizer.factorize(matrix, order, factors);
    this.order = order;
    this.freshColumns = factors.upper.count;
    this.wear.reset(order + factors.nonzeros);
    return singularity;
  }

  ftran(x: Vector<T>, at: number): void {
    this.factors.ftran(x, at);
  }

  btran(x: Vector<T>, at: number): void {
    this.factors.btran(x, at);
  }

  replaceColumn(position: number, column: SparseVector<T>, updated: Vector<T>, at: number): void {
    const { arithmetic, order, wear } = this;
    const { lower, upper } = this.factors;
    if (!wear.pivot(updated, at, order, position)) return;
    const row = this.factors.pivotRow(position);
    // The spike is in work[0…order), and the row eta in work[order…2·order).
    const work = this.workspace.vector(2 * order);
    arithmetic.clear(work, 0, 2 * order);
    for (let k = 0; k < column.size; k++) work[column.index[k]] = column.value[k];
    lower.apply(work, 0, false, false);

    const oldReciprocal = this.removePivot(row, work, order);
    const { entries } = lower;
    lower.open('row', row, arithmetic.one);
    const from = entries.size;
    entries.pack(work, order, order + row, -order);
    entries.pack(work, order + row + 1, 2 * order, -order);
    const cleared = arithmetic.sparseDot(work, 0, entries.index, entries.value, from, entries.size);
    work[row] = arithmetic.add(work[row], cleared);
    lower.close();

    if (arithmetic.isZero(work[row]) || !this.agrees(work[row], oldReciprocal, updated[at + position])) {
      wear.breakDown();
    } else upper.pivotOn(row, work, 0, order);
  }

  describe(listEtas: boolean): InverseDescription {
    const { lower, upper, nonzeros } = this.factors;
    const spikesEnd = lower.count + upper.count - this.freshColumns;
    const etas = (listEtas ? this.factors.list() : []).map((eta, k): Eta =>
      eta.shape === 'row' || (k >= lower.count && k < spikesEnd) ? { ...eta, origin: 'update' } : eta,
    );
    return { representation: 'lu', nonzeros, updates: this.wear.updates, etas };
  }

  /** The determinant changes by the simplex pivot, so the new diagonal must be the old one times that pivot. */
  private agrees(diagonal: T, oldReciprocal: T, pivot: T): boolean {
    const { arithmetic } = this;
    const tolerance = arithmetic.exact ? 0 : DIAGONAL_TOLERANCE * Math.abs(arithmetic.toNumber(pivot));
    return arithmetic.compare(arithmetic.mul(diagonal, oldReciprocal), pivot, tolerance) === 0;
  }

  /**
   * Deletes a pivot's column and row from U, and returns the reciprocal of its diagonal. The same pass leaves in
   * z[at…], zero before, the combination of rows that clears that row: z·U = u·e_row, with z_row = 1.
   */
  private removePivot(row: number, z: Vector<T>, at: number): T {
    const { arithmetic } = this;
    const { upper } = this.factors;
    const { start, count } = upper;
    const { index, value } = upper.entries;
    let own = 0;
    while (own < count && index[start[own]] !== row) own++;
    // A unit column has no eta, and may be thought of as the first of U.
    const hasEta = own < count;
    const reciprocal = hasEta ? value[start[own]] : arithmetic.one;
    if (hasEta && own < this.freshColumns) this.freshColumns--;
    z[at + row] = arithmetic.one;

    let kept = hasEta ? own : 0;
    let size = start[kept];
    let from = hasEta ? start[own + 1] : 0;
    for (let k = hasEta ? own + 1 : 0; k < count; k++) {
      const to = start[k + 1];
      z[at + index[from]] = arithmetic.sparseDot(z, at, index, value, from + 1, to);
      for (; from < to; from++) {
        if (index[from] === row) continue;
        index[size] = index[from];
        value[size++] = value[from];
      }
      const first = start[kept];
      if (size > first + 1 || value[first] !== arithmetic.one) start[++kept] = size;
      else {
        size = first;
        if (kept < this.freshColumns) this.freshColumns--;
      }
    }
    upper.count = kept;
    upper.entries.size = size;
    return reciprocal;
  }
}
