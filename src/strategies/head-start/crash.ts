/**
 * A crash basis: better first keys than the logicals, found with no pivot. A row is open while its logical is fixed
 * or out of bounds, and would have to leave. A column with just one entry in an open row can close it, and keys that
 * are chosen in that way make B_i triangular, and so regular. Each key fixes its row's price, so the cheapest column
 * can be taken first. On a network that is Dijkstra's algorithm, and the basis is a tree of shortest paths.
 */
import type { Vector } from '../../algebra/arithmetic.ts';
import { Heap } from '../../algebra/heap.ts';
import type { Numeric } from '../../algebra/numeric.ts';
import { columnDot, DOWN, rowsOf } from '../../factorization/system.ts';
import { COMMON } from '../../problem/problem.ts';
import type { Run } from '../../simplex/run.ts';

/** Small pivots in a chain multiply up. A key is refused if entries of B_i⁻¹ could then be larger than this. */
const MOST_GROWTH = 1000;

interface Offer<T> {
  readonly column: number;
  readonly row: number;
  /** The sign of what the column adds to its row as it moves off its bound. */
  readonly push: number;
  /** In how many rows that goes the wrong way. */
  readonly misfits: number;
  /** Its row's price, if it becomes the key. */
  readonly price: T;
  /** What z loses for each unit that it adds to its row. */
  readonly loss: number;
  readonly growth: number;
}

const isBetter = <T>(a: Offer<T>, b: Offer<T>): boolean =>
  (a.misfits - b.misfits || a.loss - b.loss || a.column - b.column) < 0;

class Crash<T extends Numeric> {
  readonly keys: Int32Array;
  private readonly isOpen: Uint8Array;
  /** By row: the sign of b − Ax at the start, which its key has to make up. */
  private readonly need: Int8Array;
  /** By closed row: the `push` of its key, or 0 where that has room both ways. */
  private readonly push: Int8Array;
  /** By column: its entries in open rows. */
  private readonly openEntries: Int32Array;
  /** By closed row: a bound on the entries of its column of B_i⁻¹. */
  private readonly growth: Float64Array;
  private readonly pi: Vector<T>;
  private readonly offers = new Heap<Offer<T>>(isBetter);
  private readonly run: Run<T>;

  /** The run is at the basis of the logicals. */
  constructor(run: Run<T>) {
    const { arithmetic, system, form, point } = run;
    this.run = run;
    this.keys = run.basis.keys.slice();
    this.isOpen = new Uint8Array(system.rowCount);
    this.need = new Int8Array(system.rowCount);
    this.push = new Int8Array(system.rowCount);
    this.openEntries = new Int32Array(system.columnCount);
    this.growth = new Float64Array(system.rowCount).fill(1);
    this.pi = arithmetic.vector(system.rowCount);
    this.pi[0] = arithmetic.one;
    for (let r = system.commonCount; r < system.rowCount; r++) {
      const j = form.logical[r];
      const sign = arithmetic.sign(system.matrix.value[system.matrix.start[j]], 0);
      this.need[r] = sign * arithmetic.sign(point.values[j], 0);
      this.push[r] = -sign * point.location(j, 0);
      this.isOpen[r] = Number(point.fixed[j] === 1 || point.violation(j, 0) !== 0);
    }
  }

  /** Returns the rows that were open at first. */
  choose(): number[] {
    const { form, arithmetic, point } = this.run;
    const sizeOf = (r: number): number => Math.abs(arithmetic.toNumber(point.values[form.logical[r]]));
    const open: number[] = [];
    for (let r = 0; r < this.isOpen.length; r++) if (this.isOpen[r]) open.push(r);
    for (const row of open) this.count(row, 1);
    for (let j = 0; j < form.objectiveColumn; j++) if (this.openEntries[j] === 1) this.offer(j);
    this.takeOffers();
    // Where no column can close a row, one keeps its logical: the one with most to give or take, as the root of a tree.
    for (const row of open.filter((r) => this.isOpen[r]).sort((a, b) => sizeOf(b) - sizeOf(a))) {
      if (!this.isOpen[row]) continue;
      this.close(row, -this.need[row]);
      this.takeOffers();
    }
    return open;
  }

  private takeOffers(): void {
    for (let offer = this.offers.pop(); offer; offer = this.offers.pop()) {
      if (!this.isOpen[offer.row]) continue;
      this.keys[offer.row] = offer.column;
      this.pi[offer.row] = offer.price;
      this.growth[offer.row] = offer.growth;
      this.close(offer.row, offer.push);
    }
  }

  private close(row: number, push: number): void {
    this.isOpen[row] = 0;
    this.push[row] = push;
    this.count(row, -1);
  }

  private count(row: number, change: 1 | -1): void {
    const { start, index } = rowsOf(this.run.system);
    for (let k = start[row]; k < start[row + 1]; k++)
      if ((this.openEntries[index[k]] += change) === 1 && change < 0) this.offer(index[k]);
  }

  private offer(column: number): void {
    const { arithmetic, system, form, point, goal } = this.run;
    if (form.columnBlock[column] <= COMMON || point.freedom[column] === 0) return;
    const { start, index, value } = system.matrix;
    const [from, to] = [system.split[column], start[column + 1]];
    const way = point.freedom[column] === DOWN ? -1 : 1;
    let own = from;
    let misfits = 0;
    let carried = 0;
    for (let k = from; k < to; k++) {
      const row = index[k];
      if (this.isOpen[row]) own = k;
      else carried += this.growth[row] * Math.abs(arithmetic.toNumber(value[k]));
      const wrong = this.isOpen[row] ? -this.need[row] : this.push[row];
      if (way * arithmetic.sign(value[k], 0) === wrong) misfits++;
    }
    const entry = arithmetic.toNumber(value[own]);
    const growth = Math.max(1, carried) / Math.abs(entry);
    if (growth > MOST_GROWTH) return;
    const push = way * Math.sign(entry);
    const price = arithmetic.neg(arithmetic.div(columnDot(system, column, this.pi), value[own]));
    const loss = -goal * push * arithmetic.toNumber(price);
    this.offers.push({ column, row: index[own], push, misfits, price, loss, growth });
  }
}

/** `keys` is by row, as in a Basis. */
export function crashKeys<T extends Numeric>(run: Run<T>): { keys: Int32Array; openRows: number[] } {
  const crash = new Crash(run);
  return { keys: crash.keys, openRows: crash.choose() };
}
