import type { Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { SparseVector } from '../algebra/sparse.ts';
import { NONE } from '../factorization/basis.ts';
import { wholePrices } from '../factorization/btran.ts';
import { columnDot, DOWN, UP, wayOf } from '../factorization/system.ts';
import { COUPLING } from '../problem/problem.ts';
import { PRICING, UPDATE } from './meter.ts';
import { goalOf } from './pricing.ts';
import type { Run, Shifts } from './run.ts';
import { finishBtran, startBtran } from './solves.ts';
import type { Purpose, Violation } from './stages.ts';

/**
 * Prices every nonbasic column that is not fixed as given, under the C in `run.btran`, into a vector that is
 * zero elsewhere. Returns the columns that attract.
 */
export function survey<T extends Numeric>(run: Run<T>, purpose: Purpose, into: Vector<T>): number[] {
  const { arithmetic, btran, basis, system, point, observer } = run;
  startBtran(run, btran, purpose);
  finishBtran(run, btran, purpose, 'all');
  const columns = run.groups.columns('all').filter((j) => !basis.isBasic(j));
  arithmetic.clear(into, 0, system.columnCount);
  for (const j of columns) into[j] = arithmetic.neg(columnDot(system, j, btran.pi));
  const attractive = columns.filter((j) => {
    const direction = goalOf(run, purpose) * arithmetic.sign(into[j], run.safeguards.dualTolerance);
    return direction !== 0 && point.freedom[j] & wayOf(direction);
  });
  run.meter.charge(PRICING);
  observer?.add(() => ({
    id: 'pricing',
    purpose,
    goal: goalOf(run, purpose),
    group: 'all',
    priced: observer.choices.priced(columns, btran.pi, purpose),
    attractive,
    entering: null,
    rule: 'survey',
    roundOver: false,
    ...(observer.inspects && { hiddenPriced: observer.choices.everyPrice(purpose) }),
  }));
  return attractive;
}

/**
 * The reduced costs of every column, for the methods that keep them from pivot to pivot. They start dual
 * feasible: a cost that still attracts is shifted until it does not, which takes the place of a bounding row.
 */
export class ReducedCosts<T extends Numeric> {
  /** By column, with the shifts; zero for a basic column. */
  readonly d: Vector<T>;
  readonly shifts: Shifts<T>;
  /** The nonzeros of the last pivot row: α_j, the change of the leaving variable for each unit of x_j. */
  readonly row: SparseVector<T>;
  /** Some cost has been shifted. */
  shifted = false;
  /** The nonzeros of the last pivot row's Π, where the row was summed by rows or steepest edge needs them. */
  readonly rho: SparseVector<T>;
  private readonly run: Run<T>;

  constructor(run: Run<T>) {
    const { arithmetic, system } = run;
    this.run = run;
    this.d = arithmetic.vector(system.columnCount);
    this.row = new SparseVector(arithmetic);
    this.rho = new SparseVector(arithmetic);
    this.shifts = { t: arithmetic.one, costs: arithmetic.vector(system.columnCount), rhs: null };
    run.btran.pick(run.form.objectiveColumn);
    const attractive = survey(run, 'objective', this.d);
    run.shifts = this.shifts;
    for (const j of attractive) this.shiftTo(j, arithmetic.zero);
    run.meter.charge(PRICING);
  }

  /** Tells of the shifts. `violations` are those that a shift of the right-hand side has mended. */
  announce(violations: readonly Violation[] = []): void {
    const { observer, form } = this.run;
    const { costs, rhs } = this.shifts;
    observer?.add(() => ({
      id: 'shift',
      costs: observer.costs(costs),
      rhs: rhs
        ? observer.nonzeros(rhs, rhs.length, (r, x) => observer.rate(x, form.logical[r], NONE))
        : new Map(),
      violations,
    }));
  }

  shiftTo(j: number, reducedCost: T): void {
    const { arithmetic } = this.run;
    const { costs } = this.shifts;
    costs[j] = arithmetic.add(costs[j], arithmetic.sub(reducedCost, this.d[j]));
    this.d[j] = reducedCost;
    this.shifted = true;
    this.run.version++;
  }

  /** Against a stall: moves a reduced cost a little to its harmless side, unless it has none. */
  perturb(j: number, amount: number): void {
    const { arithmetic, point, goal } = this.run;
    if (point.freedom[j] === (UP | DOWN)) return;
    this.shiftTo(j, arithmetic.fromNumber((point.freedom[j] === UP ? -goal : goal) * amount));
  }

  /** BTRAN and pricing for a leaving variable's row. By Lemma 3, a key with v_r = 0 needs its own block only. */
  priceRow(leaving: number): void {
    const { run, row, rho } = this;
    const { rowPricing: byRows, newWeights } = run.dualOptions;
    const { btran, point, observer } = run;
    btran.pick(leaving);
    startBtran(run, btran, 'row');
    const block = btran.blocksOnly ? run.form.columnBlock[leaving] : null;
    if (byRows) btran.narrow();
    finishBtran(run, btran, 'row', block ?? 'all');
    // The other blocks' prices are zero, which the coupling columns must find written there.
    if (block !== null) for (const other of run.groups.blocks(COUPLING)) btran.stage3(other);
    if (byRows || newWeights) btran.nonzeros(rho);
    row.size = 0;
    if (byRows) byRows.price(rho, row);
    else this.priceColumns(this.columnsFor(block));
    run.meter.charge(PRICING);
    observer?.add(() => ({
      id: 'pivot-row',
      leaving,
      priced: observer.choices.priced(
        (byRows?.columns() ?? this.columnsFor(block)).filter((j) => point.freedom[j] !== 0),
        btran.pi,
        'row',
      ),
      lemma3Block: block,
      ...(byRows && { summedRows: [...rho.index.subarray(0, rho.size)].sort((a, b) => a - b) }),
    }));
  }

  private columnsFor(lemma3Block: number | null): readonly number[] {
    const { groups } = this.run;
    if (lemma3Block === null) return groups.columns('all');
    return groups.columns(lemma3Block).concat(groups.columns(COUPLING));
  }

  private priceColumns(columns: readonly number[]): void {
    const { arithmetic, btran, system, point } = this.run;
    for (let i = 0; i < columns.length; i++) {
      const j = columns[i];
      if (point.freedom[j] === 0) continue;
      const product = columnDot(system, j, btran.pi);
      if (!arithmetic.isZero(product)) this.row.push(j, arithmetic.neg(product));
    }
  }

  /** Carries a vector of reduced costs through the pivot on the last row: d ← d − θα, with θ = d_q/α_q. */
  carry(d: Vector<T>, entering: number, leaving: number): void {
    const { arithmetic, meter } = this.run;
    const { row } = this;
    const theta = arithmetic.div(d[entering], row.get(entering));
    if (!arithmetic.isZero(theta))
      arithmetic.sparseAxpy(d, 0, arithmetic.neg(theta), row.index, row.value, 0, row.size);
    d[entering] = arithmetic.zero;
    d[leaving] = theta;
    meter.charge(UPDATE);
  }

  /** Floating point: works d out anew, for the costs weight·c + t·shift. */
  recompute(into: Vector<T>, weight: T, t: T): void {
    const { arithmetic, basis, system, form, factors, groups, meter } = this.run;
    const shift = (j: number): T => arithmetic.mul(t, this.shifts.costs[j]);
    const costs = new SparseVector(arithmetic);
    costs.push(form.objectiveColumn, weight);
    for (const j of basis.basicColumns())
      if (!arithmetic.isZero(this.shifts.costs[j])) costs.push(j, shift(j));
    const pi = wholePrices(factors, costs);
    for (const j of groups.columns('all'))
      into[j] = basis.isBasic(j) ? arithmetic.zero : arithmetic.sub(shift(j), columnDot(system, j, pi));
    meter.charge(PRICING);
  }

  /** Takes the shifts back, and says so if there were any. */
  restore(): void {
    const { run } = this;
    const rhs = this.shifts.rhs !== null;
    run.shifts = null;
    if (!this.shifted && !rhs) return;
    run.version++;
    run.observer?.add(() => ({ id: 'restore', costs: this.shifted, rhs }));
  }
}
