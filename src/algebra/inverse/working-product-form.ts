import type { Arithmetic, Vector } from '../arithmetic.ts';
import type { Numeric } from '../numeric.ts';
import type { SparseMatrix } from '../sparse.ts';
import { EtaFile } from './eta-file.ts';
import type { Eta, InverseDescription, Singularity, WorkingInverse } from './inverse.ts';
import { ProductForm } from './product-form.ts';
import type { Workspace } from './workspace.ts';

/**
 * A product form whose order changes (§3.6). The etas act on slots, which are only ever added; B⁻¹ is the
 * part of their product in the slots of the live positions and rows. So a shrink needs no arithmetic: a solve
 * feeds 0 to the dead slots on its way in, and ignores the dead slots on its way out.
 */
export class WorkingProductForm<T extends Numeric> implements WorkingInverse<T> {
  order: number;
  private slots: number;
  private readonly rowSlots: number[] = [];
  private readonly positionSlots: number[] = [];
  private readonly product: ProductForm<T>;
  /** A swap multiplies B⁻¹ on the right, so FTRAN applies these before all others, the newest first. */
  private readonly swaps: EtaFile<T>;
  private readonly arithmetic: Arithmetic<T>;
  private readonly workspace: Workspace<T>;

  constructor(workspace: Workspace<T>, order: number) {
    this.order = this.slots = order;
    this.workspace = workspace;
    this.arithmetic = workspace.arithmetic;
    this.product = new ProductForm(workspace, order);
    this.swaps = new EtaFile(this.arithmetic);
  }

  private get nonzeros(): number {
    return this.product.nonzeros + this.swaps.entries.size;
  }

  get worn(): boolean {
    const { wear } = this.product;
    return wear.inaccurate || wear.outgrown(this.slots + this.nonzeros);
  }

  invert(matrix: SparseMatrix<T>, order: number): Singularity | null {
    const { rowSlots, positionSlots } = this;
    this.order = this.slots = order;
    for (let i = 0; i < order; i++) rowSlots[i] = positionSlots[i] = i;
    rowSlots.length = positionSlots.length = order;
    this.swaps.clear();
    return this.product.invert(matrix, order);
  }

  ftran(x: Vector<T>, at: number): void {
    if (this.slots === this.order) this.ftranSlots(x, at);
    else {
      const spread = this.spread(x, at, this.rowSlots);
      this.ftranSlots(spread, 0);
      for (let i = 0; i < this.order; i++) x[at + i] = spread[this.positionSlots[i]];
    }
  }

  btran(x: Vector<T>, at: number): void {
    if (this.slots === this.order) this.btranSlots(x, at);
    else {
      const spread = this.spread(x, at, this.positionSlots);
      this.btranSlots(spread, 0);
      for (let i = 0; i < this.order; i++) x[at + i] = spread[this.rowSlots[i]];
    }
  }

  replaceColumn(position: number, updated: Vector<T>): void {
    const { wear, updates } = this.product;
    if (!wear.pivot(updated, 0, this.order, position)) return;
    updates.pivotOn(position, updated, 0, this.order, this.positionSlots);
  }

  exchange(position: number, v: Vector<T>): void {
    if (!this.product.wear.pivot(v, 0, this.order, position)) return;
    this.addRowEta(position, this.arithmetic.neg(v[position]), v);
  }

  grow(v: Vector<T>): void {
    this.rowSlots.push(this.slots);
    this.positionSlots.push(this.slots++);
    this.addRowEta(this.order, this.arithmetic.one, v);
    this.order++;
    this.product.wear.updates++;
  }

  shrink(position: number, row: number): void {
    this.positionSlots.splice(position, 1);
    this.rowSlots.splice(row, 1);
    this.order--;
    this.product.wear.updates++;
  }

  swap(row: number, column: Vector<T>): void {
    const { arithmetic, swaps, order, rowSlots } = this;
    if (!this.product.wear.pivot(column, 0, order, row)) return;
    swaps.open('column', rowSlots[row], column[row]);
    for (let i = 0; i < order; i++) {
      if (i !== row && !arithmetic.isZero(column[i])) swaps.entries.push(rowSlots[i], column[i]);
    }
    swaps.close();
  }

  describe(listEtas: boolean): InverseDescription {
    const { factors, updates, wear } = this.product;
    const etas = listEtas
      ? [
          ...renumber([...this.swaps.list('update').reverse(), ...factors.list()], this.rowSlots),
          ...renumber(updates.list('update'), this.positionSlots),
        ]
      : [];
    return { representation: 'product', nonzeros: this.nonzeros, updates: wear.updates, etas };
  }

  private ftranSlots(x: Vector<T>, at: number): void {
    this.swaps.apply(x, at, false, true);
    this.product.ftran(x, at);
  }

  private btranSlots(x: Vector<T>, at: number): void {
    this.product.btran(x, at);
    this.swaps.apply(x, at, true, false);
  }

  private spread(x: Vector<T>, at: number, live: readonly number[]): Vector<T> {
    const spread = this.workspace.vector(this.slots);
    this.arithmetic.clear(spread, 0, this.slots);
    for (let i = 0; i < this.order; i++) spread[live[i]] = x[at + i];
    return spread;
  }

  /** The identity, with the row of a position replaced by −v, and by `diagonal` on the diagonal. */
  private addRowEta(position: number, diagonal: T, v: Vector<T>): void {
    const { arithmetic, positionSlots } = this;
    const { updates } = this.product;
    updates.open('row', positionSlots[position], diagonal);
    for (let i = 0; i < this.order; i++) {
      if (i !== position && !arithmetic.isZero(v[i])) {
        updates.entries.push(positionSlots[i], arithmetic.neg(v[i]));
      }
    }
    updates.close();
  }
}

/** From slots to today's numbering, without the entries in dead slots. */
function renumber(etas: readonly Eta[], live: readonly number[]): Eta[] {
  const local = new Map(live.map((slot, i) => [slot, i]));
  return etas.map((eta) => {
    const entries = new Map<number, Numeric>();
    for (const [slot, value] of eta.entries) {
      const i = local.get(slot);
      if (i !== undefined) entries.set(i, value);
    }
    return { ...eta, position: local.get(eta.position) ?? -1, entries };
  });
}
