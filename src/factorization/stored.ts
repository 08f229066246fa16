import type { Arithmetic, Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { SparseVector } from '../algebra/sparse.ts';
import { COMMON, COUPLING } from '../problem/problem.ts';
import type { Basis } from './basis.ts';
import type { BlockVector } from './block-vector.ts';
import type { System } from './system.ts';
import type { Transformed } from './transformed.ts';

/** into ← E⁻¹x, where E is the identity with column `row` replaced by `eta`. All are sorted by row. */
export function applyEta<T extends Numeric>(
  arithmetic: Arithmetic<T>,
  into: SparseVector<T>,
  x: SparseVector<T>,
  row: number,
  eta: SparseVector<T>,
): void {
  const at = x.rank(row);
  if (at === x.size || x.index[at] !== row) return into.assign(x);
  const ratio = arithmetic.div(x.value[at], eta.value[eta.rank(row)]);
  into.size = 0;
  let k = 0;
  for (let e = 0; e < eta.size; e++) {
    const r = eta.index[e];
    for (; k < x.size && x.index[k] < r; k++) into.push(x.index[k], x.value[k]);
    const old = k < x.size && x.index[k] === r ? x.value[k++] : arithmetic.zero;
    const entry = r === row ? ratio : arithmetic.sub(old, arithmetic.mul(ratio, eta.value[e]));
    if (!arithmetic.isZero(entry)) into.push(r, entry);
  }
  for (; k < x.size; k++) into.push(x.index[k], x.value[k]);
}

/** Each column of (Bw; V) is kept whole, as FTRAN 1 left it when it entered. */
export class Stored<T extends Numeric> implements Transformed<T> {
  private readonly columns: SparseVector<T>[] = [];
  private spare: SparseVector<T>;
  private readonly system: System<T>;
  private readonly basis: Basis;

  constructor(system: System<T>, basis: Basis) {
    this.system = system;
    this.basis = basis;
    this.spare = new SparseVector(system.arithmetic);
  }

  column(position: number): SparseVector<T> {
    return this.columns[position];
  }

  row(row: number, into: Vector<T>): void {
    const { zero } = this.system.arithmetic;
    for (let s = 0; s < this.columns.length; s++) {
      const k = this.find(s, row);
      into[s] = k < 0 ? zero : this.columns[s].value[k];
    }
  }

  subtractColumns(x: BlockVector<T>, w: Vector<T>): void {
    const { arithmetic, form, commonCount } = this.system;
    const { workingColumns } = this.basis;
    for (let s = 0; s < workingColumns.length; s++) {
      const block = form.columnBlock[workingColumns[s]];
      if (block === COMMON || arithmetic.isZero(w[s])) continue;
      const column = this.columns[s];
      const from = column.rank(commonCount);
      if (block === COUPLING) x.touchRows(column.index, from, column.size);
      else x.touch(block);
      arithmetic.sparseAxpy(x.values, 0, arithmetic.neg(w[s]), column.index, column.value, from, column.size);
    }
  }

  /** A cost of ±1, as all are in Phase 1, takes one addition or subtraction and no multiplication. */
  subtractRows(c: Vector<T>, { values }: BlockVector<T>): boolean {
    const { arithmetic, form, commonCount } = this.system;
    const { workingColumns } = this.basis;
    const minusOne = arithmetic.neg(arithmetic.one);
    let met = false;
    for (let s = 0; s < workingColumns.length; s++) {
      if (form.columnBlock[workingColumns[s]] === COMMON) continue;
      const column = this.columns[s];
      for (let k = column.rank(commonCount); k < column.size; k++) {
        const cost = values[column.index[k]];
        if (arithmetic.isZero(cost)) continue;
        const v = column.value[k];
        if (arithmetic.compare(cost, minusOne, 0) === 0) c[s] = arithmetic.add(c[s], v);
        else c[s] = arithmetic.sub(c[s], cost === arithmetic.one ? v : arithmetic.mul(cost, v));
        met = true;
      }
    }
    return met;
  }

  set(position: number, column: SparseVector<T>): void {
    (this.columns[position] ??= new SparseVector(this.system.arithmetic)).assign(column);
  }

  remove(position: number): void {
    this.columns.splice(position, 1);
  }

  changeKey(row: number, eta: SparseVector<T>): void {
    const { columns } = this;
    for (let s = 0; s < columns.length; s++) {
      if (this.find(s, row) < 0) continue;
      const changed = this.spare;
      applyEta(this.system.arithmetic, changed, columns[s], row, eta);
      this.spare = columns[s];
      columns[s] = changed;
    }
  }

  /** Where a column keeps its entry in a block row, or −1. Only that block's and coupling columns have one. */
  private find(position: number, row: number): number {
    const { columnBlock, rowBlock } = this.system.form;
    const block = columnBlock[this.basis.workingColumns[position]];
    if (block !== COUPLING && block !== rowBlock[row]) return -1;
    const column = this.columns[position];
    const k = column.rank(row);
    return k < column.size && column.index[k] === row ? k : -1;
  }
}
