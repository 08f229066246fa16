import type { Vector } from '../algebra/arithmetic.ts';
import { createWorkingInverse } from '../algebra/inverse/create.ts';
import type { WorkingInverse, WorkingRepresentation } from '../algebra/inverse/inverse.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { SparseVector } from '../algebra/sparse.ts';
import { Basis, NONE, type Split } from './basis.ts';
import { BlockFactor } from './block-factor.ts';
import { BlockVector } from './block-vector.ts';
import { MatrixBuilder } from './matrix-builder.ts';
import { Regenerated } from './regenerated.ts';
import { blockRepresentations, workingRepresentation, type Representations } from './representation.ts';
import { Stored } from './stored.ts';
import type { System } from './system.ts';
import type { Transformed } from './transformed.ts';

/** B_T = B_N · B̂w · V̂. B_T itself is never formed. Btran and Ftran read the factors, and Moves changes them. */
export class Factorization<T extends Numeric> {
  readonly system: System<T>;
  readonly basis: Basis;
  readonly blocks: BlockFactor<T>;
  readonly transformed: Transformed<T>;
  readonly representations: Representations;
  working: WorkingInverse<T>;
  private workingKind: WorkingRepresentation;
  private readonly builder: MatrixBuilder<T>;
  private readonly work: BlockVector<T>;
  private readonly packed: SparseVector<T>;

  constructor(system: System<T>, representations: Representations) {
    const { arithmetic } = system;
    const basis = new Basis(system.form);
    this.system = system;
    this.basis = basis;
    this.representations = representations;
    this.blocks = new BlockFactor(system, basis, blockRepresentations(system, representations.block));
    this.transformed = representations.vStored
      ? new Stored(system, basis)
      : new Regenerated(system, basis, this.blocks);
    this.builder = new MatrixBuilder(arithmetic);
    this.work = new BlockVector(system);
    this.packed = new SparseVector(arithmetic);
    this.workingKind = workingRepresentation(representations.working, arithmetic.exact, basis.order);
    this.working = createWorkingInverse(arithmetic, this.workingKind, basis.order);
    this.invertWorking(true);
  }

  /** Becomes the factors of another basis. Where that is singular, logicals take over, and the result is false. */
  load(split: Split): boolean {
    for (let s = this.basis.order - 1; s >= 0; s--) this.transformed.remove(s);
    this.basis.assign(split);
    let regular = true;
    for (let block = 1; block <= this.system.blockCount; block++)
      regular = this.blocks.invert(block) && regular;
    return this.invertWorking(true) && regular;
  }

  /** into ← B_N⁻¹a_j, sorted by row. */
  transform(j: number, into: SparseVector<T>): void {
    this.work.load(j);
    this.blocks.solve(this.work);
    this.work.pack(into);
  }

  /** Writes the rows W of a column into a dense vector, in the order of W. */
  workingPart(column: SparseVector<T>, into: Vector<T>): void {
    const { workingIndex, order } = this.basis;
    this.system.arithmetic.clear(into, 0, order);
    for (let k = 0; k < column.size; k++) {
      const i = workingIndex[column.index[k]];
      if (i !== NONE) into[i] = column.value[k];
    }
  }

  /**
   * Inverts Bw afresh, from stored columns that are first made anew if `restore` is set. Where rounding has
   * made it singular, logicals and pseudobasic keys take over, and the result is false.
   */
  invertWorking(restore: boolean): boolean {
    const { arithmetic, form, commonCount } = this.system;
    const { basis, builder } = this;
    const kind = workingRepresentation(this.representations.working, arithmetic.exact, basis.order);
    if (kind !== this.workingKind) this.working = createWorkingInverse(arithmetic, kind, basis.order);
    this.workingKind = kind;
    if (restore) for (let s = 0; s < basis.order; s++) this.store(s);
    for (let regular = true; ; regular = false) {
      const matrix = builder.build(basis.order, (s) => {
        const { size, index, value } = this.transformed.column(s);
        for (let k = 0; k < size; k++) {
          const i = basis.workingIndex[index[k]];
          if (i !== NONE) builder.entries.push(i, value[k]);
        }
      });
      const singularity = this.working.invert(matrix, basis.order);
      if (!singularity) return regular;
      singularity.positions.forEach((s, k) => {
        const row = basis.workingRows[singularity.rows[k]];
        basis.setWorking(s, row < commonCount ? form.logical[row] : basis.keys[row]);
        this.store(s);
      });
    }
  }

  private store(position: number): void {
    if (!this.representations.vStored) return;
    this.transform(this.basis.workingColumns[position], this.packed);
    this.transformed.set(position, this.packed);
  }
}
