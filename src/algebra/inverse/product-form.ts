import type { Vector } from '../arithmetic.ts';
import type { Numeric } from '../numeric.ts';
import type { SparseMatrix, SparseVector } from '../sparse.ts';
import { EtaFile } from './eta-file.ts';
import { Factors } from './factors.ts';
import type { BlockInverse, InverseDescription, Singularity } from './inverse.ts';
import { Wear } from './wear.ts';
import type { Workspace } from './workspace.ts';

/** The LU factors of the last inversion, followed by one eta for each update. */
export class ProductForm<T extends Numeric> implements BlockInverse<T> {
  order: number;
  readonly factors: Factors<T>;
  readonly updates: EtaFile<T>;
  readonly wear: Wear<T>;
  private readonly workspace: Workspace<T>;

  constructor(workspace: Workspace<T>, order: number) {
    this.order = order;
    this.workspace = workspace;
    this.factors = new Factors(workspace.arithmetic);
    this.updates = new EtaFile(workspace.arithmetic);
    this.wear = new Wear(workspace.arithmetic);
  }

  get nonzeros(): number {
    return this.factors.nonzeros + this.updates.entries.size;
  }

  get worn(): boolean {
    return this.wear.inaccurate || this.wear.outgrown(this.order + this.nonzeros);
  }

  invert(matrix: SparseMatrix<T>, order: number): Singularity | null {
    const singularity = this.workspace.factorizer.factorize(matrix, order, this.factors);
    this.order = order;
    this.updates.clear();
    this.wear.reset(order + this.nonzeros);
    return singularity;
  }

  ftran(x: Vector<T>, at: number): void {
    this.factors.ftran(x, at);
    this.updates.apply(x, at, false, false);
  }

  btran(x: Vector<T>, at: number): void {
    this.updates.apply(x, at, true, true);
    this.factors.btran(x, at);
  }

  replaceColumn(position: number, _column: SparseVector<T>, updated: Vector<T>, at: number): void {
    const { order } = this;
    if (this.wear.pivot(updated, at, order, position)) this.updates.pivotOn(position, updated, at, order);
  }

  describe(listEtas: boolean): InverseDescription {
    const etas = listEtas ? [...this.factors.list(), ...this.updates.list('update')] : [];
    return { representation: 'product', nonzeros: this.nonzeros, updates: this.wear.updates, etas };
  }
}
