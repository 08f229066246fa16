import type { Arithmetic } from '../arithmetic.ts';
import type { Numeric } from '../numeric.ts';
import { SparseVector, type SparseMatrix } from '../sparse.ts';
import { CountLists } from './count-lists.ts';
import type { Factors } from './factors.ts';
import { SINGULARITY_TOLERANCE, type Pivots } from './pivots.ts';

/** A pivot is at least this share of the largest active entry in its column. */
const THRESHOLD = 0.1;
/** The search settles for the best pivot in this many of the shortest rows and columns. */
const LINES_SEARCHED = 4;

/** A column under elimination. Its first `settled` entries are in the rows of pivots; the rest are active. */
class Column<T extends Numeric> extends SparseVector<T> {
  settled = 0;
  /** The largest active magnitude, or −1 until it is next needed. */
  largest = -1;
  /** Below this, what is left of the column is only rounding error. */
  negligible = 0;

  get active(): number {
    return this.size - this.settled;
  }

  find(row: number): number {
    let k = this.settled;
    while (this.index[k] !== row) k++;
    return k;
  }

  settle(k: number): void {
    const { index, value } = this;
    const front = this.settled++;
    const row = index[k];
    const entry = value[k];
    index[k] = index[front];
    value[k] = value[front];
    index[front] = row;
    value[front] = entry;
  }
}

/** Gaussian elimination by Markowitz's rule, with threshold pivoting in floating point. */
export class Nucleus<T extends Numeric> {
  private readonly arithmetic: Arithmetic<T>;
  private readonly pivots: Pivots<T>;
  private readonly columns: Column<T>[] = [];
  /** For each row, the positions of its active entries. */
  private readonly rows: number[][] = [];
  private readonly columnLists = new CountLists();
  private readonly rowLists = new CountLists();
  /** For each row, where the eta being applied has its multiplier; 0 if it has none. */
  private multiplierAt = new Int32Array(0);
  private best = { row: -1, position: -1, cost: 0 };

  constructor(arithmetic: Arithmetic<T>, pivots: Pivots<T>) {
    this.arithmetic = arithmetic;
    this.pivots = pivots;
  }

  /** Pivots in the rows and columns that have no pivot yet, until none that is usable is left. */
  eliminate(matrix: SparseMatrix<T>, order: number, factors: Factors<T>): void {
    this.load(matrix, order);
    while (this.search(order - this.pivots.count)) this.pivot(this.best.row, this.best.position, factors);
  }

  private load({ start, index, value }: SparseMatrix<T>, order: number): void {
    const { arithmetic, columns, rows } = this;
    const { rowOf, positionOf } = this.pivots;
    if (this.multiplierAt.length < order) this.multiplierAt = new Int32Array(2 * order);
    while (columns.length < order) {
      columns.push(new Column(arithmetic));
      rows.push([]);
    }
    this.columnLists.reset(order);
    this.rowLists.reset(order);
    for (let i = 0; i < order; i++) if (positionOf[i] < 0) rows[i] = [];
    for (let j = order - 1; j >= 0; j--) {
      if (rowOf[j] >= 0) continue;
      const column = columns[j];
      column.size = column.settled = 0;
      for (let k = start[j]; k < start[j + 1]; k++) {
        if (arithmetic.isZero(value[k])) continue;
        column.push(index[k], value[k]);
        if (positionOf[index[k]] < 0) rows[index[k]].push(j);
        else column.settle(column.size - 1);
      }
      column.largest = -1;
      if (!arithmetic.exact) column.negligible = SINGULARITY_TOLERANCE * Math.max(1, this.largestIn(column));
      this.columnLists.add(j, column.active);
    }
    for (let i = order - 1; i >= 0; i--) if (positionOf[i] < 0) this.rowLists.add(i, rows[i].length);
  }

  private largestIn(column: Column<T>): number {
    if (column.largest < 0) {
      column.largest = this.arithmetic.largest(column.value, column.settled, column.active);
    }
    return column.largest;
  }

  /** Looks for the entry with the least (row count − 1)(column count − 1), which bounds its fill. */
  private search(remaining: number): boolean {
    const { columns, rows, columnLists, rowLists, best } = this;
    best.cost = Infinity;
    let lines = 0;
    for (let count = 1; count <= remaining; count++) {
      // Every shorter line has been searched, so nothing that is yet to come costs less than this.
      const least = (count - 1) * (count - 1);
      for (let j = columnLists.first[count]; j >= 0; j = columnLists.next[j]) {
        const { index, settled, size } = columns[j];
        for (let k = settled; k < size; k++) this.consider(index[k], j, k);
        if (best.cost < Infinity && (++lines >= LINES_SEARCHED || best.cost <= least)) return true;
      }
      for (let i = rowLists.first[count]; i >= 0; i = rowLists.next[i]) {
        for (const j of rows[i]) this.consider(i, j, -1);
        if (best.cost < Infinity && (++lines >= LINES_SEARCHED || best.cost <= least)) return true;
      }
    }
    return best.cost < Infinity;
  }

  /** `entry` is where the column holds that row, or −1 if the caller does not know. */
  private consider(row: number, position: number, entry: number): void {
    const { arithmetic, best } = this;
    const column = this.columns[position];
    // Among equals the diagonal wins, since it needs no interchange.
    const cost = (this.rows[row].length - 1) * (column.active - 1) - (row === position ? 0.5 : 0);
    if (cost >= best.cost) return;
    if (!arithmetic.exact) {
      const size = Math.abs(arithmetic.toNumber(column.value[entry < 0 ? column.find(row) : entry]));
      if (!(size > column.negligible && size >= THRESHOLD * this.largestIn(column))) return;
    }
    best.row = row;
    best.position = position;
    best.cost = cost;
  }

  private pivot(row: number, position: number, factors: Factors<T>): void {
    const { columns, rows, multiplierAt } = this;
    const { index, value, settled, size } = columns[position];
    const multipliers = factors.lower.entries;
    const from = multipliers.size + 1;
    this.pivots.take(factors, position, index, value, 0, size, columns[position].find(row));
    for (let k = settled; k < size; k++) removeFrom(rows[index[k]], position);
    this.columnLists.remove(position);
    this.rowLists.remove(row);

    for (let k = from; k < multipliers.size; k++) multiplierAt[multipliers.index[k]] = k;
    for (const j of rows[row]) {
      const column = columns[j];
      column.settle(column.find(row));
      column.largest = -1;
      if (from < multipliers.size) this.subtractPivotRow(j, multipliers, from);
      this.columnLists.move(j, column.active);
    }
    for (let k = settled; k < size; k++) {
      multiplierAt[index[k]] = 0;
      if (index[k] !== row) this.rowLists.move(index[k], rows[index[k]].length);
    }
  }

  /** Applies the newest eta of L, multipliers[from…], to a column whose entry in the pivot row has just settled. */
  private subtractPivotRow(position: number, multipliers: SparseVector<T>, from: number): void {
    const { arithmetic, rows, multiplierAt } = this;
    const column = this.columns[position];
    const { index, value } = column;
    const a = value[column.settled - 1];
    for (let k = column.size - 1; k >= column.settled; k--) {
      const row = index[k];
      const at = multiplierAt[row];
      if (at === 0) continue;
      // Clearing the mark tells the loop below that this row is no fill.
      multiplierAt[row] = 0;
      value[k] = arithmetic.add(value[k], arithmetic.mul(a, multipliers.value[at]));
      if (!arithmetic.isZero(value[k])) continue;
      index[k] = index[--column.size];
      value[k] = value[column.size];
      removeFrom(rows[row], position);
    }
    for (let at = from; at < multipliers.size; at++) {
      const row = multipliers.index[at];
      if (multiplierAt[row] === 0) {
        multiplierAt[row] = at;
        continue;
      }
      const fill = arithmetic.mul(a, multipliers.value[at]);
      if (arithmetic.isZero(fill)) continue;
      column.push(row, fill);
      rows[row].push(position);
    }
  }
}

function removeFrom(list: number[], item: number): void {
  list[list.indexOf(item)] = list[list.length - 1];
  list.pop();
}
