import type { Vector } from '../algebra/arithmetic.ts';
import { createBlockInverse } from '../algebra/inverse/create.ts';
import type { BlockInverse, BlockRepresentation } from '../algebra/inverse/inverse.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { IndexList, SparseVector } from '../algebra/sparse.ts';
import type { Basis } from './basis.ts';
import type { BlockVector } from './block-vector.ts';
import { MatrixBuilder } from './matrix-builder.ts';
import type { System } from './system.ts';

/** B_N: an inverse for each B_i. The A_i are the keys' own entries in the common rows, so they are not copied. */
export class BlockFactor<T extends Numeric> {
  /** The blocks whose inverses were read since this list was last emptied. */
  readonly reads = new IndexList();
  private readonly inverses: BlockInverse<T>[];
  private readonly system: System<T>;
  private readonly basis: Basis;
  private readonly builder: MatrixBuilder<T>;
  private readonly newKey: SparseVector<T>;
  private readonly denseEta: Vector<T>;

  constructor(system: System<T>, basis: Basis, representations: readonly BlockRepresentation[]) {
    const { arithmetic, form } = system;
    this.system = system;
    this.basis = basis;
    this.builder = new MatrixBuilder(arithmetic);
    this.newKey = new SparseVector(arithmetic);
    this.denseEta = arithmetic.vector(system.rowCount);
    this.inverses = representations.map((representation, i) =>
      createBlockInverse(arithmetic, representation, form.blockStart[i + 2] - form.blockStart[i + 1]),
    );
    for (let block = 1; block <= system.blockCount; block++) this.invert(block);
  }

  inverse(block: number): BlockInverse<T> {
    return this.inverses[block - 1];
  }

  /** x ← B_N⁻¹x: x_i ← B_i⁻¹x_i in each block that x touches, and x₀ ← x₀ − A_i x_i. */
  solve({ values, blocks }: BlockVector<T>): void {
    const { arithmetic, matrix, split, form } = this.system;
    const { keys } = this.basis;
    for (let b = 0; b < blocks.size; b++) {
      const block = blocks.items[b];
      const end = form.blockStart[block + 1];
      this.solveColumn(block, values);
      for (let r = form.blockStart[block]; r < end; r++) {
        if (arithmetic.isZero(values[r])) continue;
        const key = keys[r];
        const weight = arithmetic.neg(values[r]);
        arithmetic.sparseAxpy(values, 0, weight, matrix.index, matrix.value, matrix.start[key], split[key]);
      }
    }
  }

  /** x_i ← B_i⁻¹x_i */
  solveColumn(block: number, x: Vector<T>): void {
    this.inverse(block).ftran(x, this.system.form.blockStart[block]);
    this.reads.push(block);
  }

  /** Π_i ← Π_i − Π₀A_i */
  reduce(block: number, pi: Vector<T>): void {
    const { arithmetic, matrix, split, form } = this.system;
    const { keys } = this.basis;
    for (let r = form.blockStart[block], end = form.blockStart[block + 1]; r < end; r++) {
      const key = keys[r];
      const common = arithmetic.sparseDot(pi, 0, matrix.index, matrix.value, matrix.start[key], split[key]);
      pi[r] = arithmetic.sub(pi[r], common);
    }
  }

  /** Π_i ← Π_i B_i⁻¹ */
  solveRow(block: number, pi: Vector<T>): void {
    this.inverse(block).btran(pi, this.system.form.blockStart[block]);
    this.reads.push(block);
  }

  /** Column j becomes the key of a row; `eta` is B_N⁻¹a_j, sorted by row. */
  changeKey(row: number, j: number, eta: SparseVector<T>): void {
    const { arithmetic, form } = this.system;
    const { newKey, denseEta } = this;
    const block = form.rowBlock[row];
    const first = form.blockStart[block];
    arithmetic.clear(denseEta, first, form.blockStart[block + 1] - first);
    for (let k = eta.rank(first); k < eta.size; k++) denseEta[eta.index[k]] = eta.value[k];
    newKey.size = 0;
    this.pushBlockPart(newKey, j, first);
    this.inverse(block).replaceColumn(row - first, newKey, denseEta, first);
    this.basis.setKey(row, j);
  }

  /** Inverts B_i afresh. Where rounding has made it singular, logicals take over, and the result is false. */
  invert(block: number): boolean {
    const { blockStart, logical } = this.system.form;
    const { builder, basis } = this;
    const first = blockStart[block];
    const order = blockStart[block + 1] - first;
    for (let regular = true; ; regular = false) {
      const matrix = builder.build(order, (i) =>
        this.pushBlockPart(builder.entries, basis.keys[first + i], first),
      );
      const singularity = this.inverse(block).invert(matrix, order);
      if (!singularity) return regular;
      singularity.positions.forEach((i, k) => basis.setKey(first + i, logical[first + singularity.rows[k]]));
    }
  }

  private pushBlockPart(into: SparseVector<T>, j: number, firstRow: number): void {
    const { start, index, value } = this.system.matrix;
    for (let k = this.system.split[j]; k < start[j + 1]; k++) into.push(index[k] - firstRow, value[k]);
  }
}
