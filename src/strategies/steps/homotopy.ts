import { copyOf, type Vector } from '../../algebra/arithmetic.ts';
import type { Numeric } from '../../algebra/numeric.ts';
import { NONE } from '../../factorization/basis.ts';
import { wayOf } from '../../factorization/system.ts';
import { noteBound } from '../../simplex/bound.ts';
import { dualRatioTest } from '../../simplex/dual-ratio-test.ts';
import { pivotAgrees } from '../../simplex/dual.ts';
import { FTRAN, PRICING, UPDATE } from '../../simplex/meter.ts';
import type { ReducedCosts } from '../../simplex/reduced-costs.ts';
import type { Run } from '../../simplex/run.ts';
import { PIVOT_TOLERANCE } from '../../simplex/safeguards.ts';
import { ftranColumn } from '../../simplex/solves.ts';
import type { Breakpoint, Direction } from '../../simplex/stages.ts';
import { dualStep, pivot, primalStep, type Step } from '../../simplex/update.ts';
import { correctValues } from '../../simplex/values.ts';

/** `way` is the side that a value reaches, or the direction in which a column turns attractive. */
export interface Limit<T> extends Pick<Breakpoint, 'column' | 'kind'> {
  readonly way: Direction;
  /** How far t can fall until then. */
  readonly room: T;
}

/** Floating point works the slopes and the reduced costs out anew after this many pivots. */
const PIVOTS_BETWEEN_SOLVES = 50;

/** The problems with costs c + t·Δc and right-hand side b + t·Δb, and a basis that is optimal at the present t. */
export class Homotopy<T extends Numeric> {
  /** By column: ∂x_j/∂t, and ∂d_j/∂t. */
  private readonly valueSlopes: Vector<T>;
  private readonly costSlopes: Vector<T>;
  private nextSolve = 0;
  private readonly costs: ReducedCosts<T>;
  private readonly run: Run<T>;

  constructor(run: Run<T>, costs: ReducedCosts<T>) {
    const { arithmetic, system } = run;
    this.run = run;
    this.costs = costs;
    this.valueSlopes = arithmetic.vector(system.columnCount);
    this.costSlopes = copyOf(arithmetic, costs.shifts.costs);
    this.solveValueSlopes();
  }

  /** Takes t down to the first breakpoint, a tie going to the lowest column. Null if t reaches 0. */
  descend(): Limit<T> | null {
    const { run, costs } = this;
    const { arithmetic } = run;
    run.safeguards.check();
    if (!arithmetic.exact && run.pivots >= this.nextSolve) this.solveSlopes();
    const from = costs.shifts.t;
    // The prices do not depend on b, so this basis's objective at t = 0 is a bound.
    noteBound(run, costs, (z) =>
      arithmetic.sub(z, arithmetic.mul(from, this.valueSlopes[run.form.objectiveColumn])),
    );
    const limits = this.limits().filter(({ room }) => arithmetic.compare(room, from, 0) < 0);
    const first = limits.reduce<Limit<T> | null>(
      (best, limit) => (!best || arithmetic.compare(limit.room, best.room, 0) < 0 ? limit : best),
      null,
    );
    this.lower(first ? first.room : from);
    run.safeguards.stepped(first ? first.room : from);
    const shown = ({ column, kind, room }: Limit<T>): Breakpoint => ({
      column,
      kind,
      t: arithmetic.sub(from, room),
    });
    run.observer?.add(() => ({
      id: 'parameter',
      from,
      to: costs.shifts.t,
      breakpoints: limits.map(shown),
      reached: first && shown(first),
    }));
    return first;
  }

  /** A basic value is about to cross its bound. False if no column can take its place. */
  dualPivot({ column: leaving, way: side }: Limit<T>): boolean {
    const { run, costs } = this;
    do {
      costs.priceRow(leaving);
      const entering = dualRatioTest(run, costs, leaving, side, false);
      if (!entering) return false;
      ftranColumn(run, entering.column);
    } while (!pivotAgrees(run, costs, leaving));
    this.pivot(dualStep(run, leaving, side));
    return true;
  }

  /** A column is about to attract. False if nothing blocks it. */
  primalPivot({ column: entering, way: direction }: Limit<T>): boolean {
    const { run, costs } = this;
    const { ratioTest, ftran } = run;
    do {
      ftranColumn(run, entering);
      ratioTest.test(entering, direction, ftran.updated, true);
      run.meter.charge(FTRAN);
      run.observer?.choices.ratio(direction, true);
      if (ratioTest.leaving === NONE) return false;
      // The slopes of the reduced costs need the pivot row, in a primal pivot too.
      if (ratioTest.leaving !== entering) costs.priceRow(ratioTest.leaving);
    } while (ratioTest.leaving !== entering && !pivotAgrees(run, costs, ratioTest.leaving));
    this.pivot(primalStep(run, direction));
    return true;
  }

  /** Goes back to the problem as given, at whatever t. */
  restore(): void {
    const { run, costs } = this;
    const arrived = run.arithmetic.sign(costs.shifts.t, 0) === 0;
    this.lower(costs.shifts.t);
    if (arrived) run.shifts = null;
    else costs.restore();
  }

  private limits(): Limit<T>[] {
    const { arithmetic, point, basis, goal, system } = this.run;
    const limits: Limit<T>[] = [];
    for (let column = 0; column < system.columnCount; column++) {
      const basic = basis.isBasic(column);
      const slope = (basic ? this.valueSlopes : this.costSlopes)[column];
      const way = (basic ? -1 : -goal) * arithmetic.sign(slope, PIVOT_TOLERANCE);
      if (way === 0 || !(basic ? point.has(column, way) : point.freedom[column] & wayOf(way))) continue;
      const distance = basic
        ? arithmetic.sub(point.values[column], point.bound(column, way))
        : this.costs.d[column];
      const room = arithmetic.div(distance, slope);
      limits.push({
        column,
        kind: basic ? 'value' : 'cost',
        way: way > 0 ? 1 : -1,
        room: arithmetic.sign(room, 0) < 0 ? arithmetic.zero : room,
      });
    }
    return limits;
  }

  private lower(by: T): void {
    const { run, costs } = this;
    const { arithmetic, system } = run;
    if (arithmetic.sign(by, 0) !== 0) {
      const change = arithmetic.neg(by);
      arithmetic.axpy(run.point.values, 0, change, this.valueSlopes, 0, system.columnCount);
      arithmetic.axpy(costs.d, 0, change, this.costSlopes, 0, system.columnCount);
      costs.shifts.t = arithmetic.sub(costs.shifts.t, by);
      run.version++;
    }
    run.meter.charge(PRICING);
  }

  /** The slopes go through a pivot as the values and the reduced costs themselves do. */
  private pivot(step: Step<T>): void {
    const { run, costs, valueSlopes } = this;
    const { arithmetic } = run;
    const { column, updated } = run.ftran;
    if (step.leaving !== column) {
      costs.carry(costs.d, column, step.leaving);
      costs.carry(this.costSlopes, column, step.leaving);
      const slope = arithmetic.div(valueSlopes[step.leaving], updated.get(step.leaving));
      arithmetic.sparseAxpy(
        valueSlopes,
        0,
        arithmetic.neg(slope),
        updated.index,
        updated.value,
        0,
        updated.size,
      );
      valueSlopes[step.leaving] = arithmetic.zero;
      valueSlopes[column] = slope;
      run.meter.charge(UPDATE);
    }
    pivot(run, step, true);
  }

  /** B_T⁻¹Δb */
  private solveValueSlopes(): void {
    const { arithmetic, ftran, meter, pivots } = this.run;
    const { rhs } = this.costs.shifts;
    this.nextSolve = pivots + PIVOTS_BETWEEN_SOLVES;
    if (!rhs) return;
    const { size, index, value } = ftran.solveFor(rhs);
    arithmetic.clear(this.valueSlopes, 0, this.valueSlopes.length);
    for (let k = 0; k < size; k++) this.valueSlopes[index[k]] = value[k];
    meter.charge(FTRAN);
  }

  private solveSlopes(): void {
    const { run, costs } = this;
    const { zero, one } = run.arithmetic;
    correctValues(run);
    this.solveValueSlopes();
    costs.recompute(costs.d, one, costs.shifts.t);
    costs.recompute(this.costSlopes, zero, one);
  }
}
