import type { Vector } from '../../algebra/arithmetic.ts';
import type { Numeric } from '../../algebra/numeric.ts';
import { NONE } from '../../factorization/basis.ts';
import { wayOf } from '../../factorization/system.ts';
import { PRICING } from '../../simplex/meter.ts';
import { survey } from '../../simplex/reduced-costs.ts';
import type { Run } from '../../simplex/run.ts';

/**
 * The primal-dual method's D: reduced costs that are dual feasible, but belong to no basis. Complementary
 * slackness asks each variable with D_j ≠ 0 to be at one of its bounds, and it is held there, basic or not.
 */
export class DualSolution<T extends Numeric> {
  /** D's own objective. It starts as z, and each move trades its length for the infeasibility that is left. */
  objective: T;
  /** By column: the side at which it is held, or 0. */
  private readonly held: Int8Array;
  /** By column: −Π·a_j under the Phase 1 prices. */
  private readonly rates: Vector<T>;
  private readonly d: Vector<T>;
  private readonly run: Run<T>;

  constructor(run: Run<T>, d: Vector<T>) {
    const { arithmetic, goal, safeguards } = run;
    this.run = run;
    this.d = d;
    this.objective = run.point.values[run.form.objectiveColumn];
    this.held = new Int8Array(d.length);
    this.rates = arithmetic.vector(d.length);
    for (const j of run.groups.columns('all')) {
      const side = goal * arithmetic.sign(d[j], safeguards.dualTolerance);
      if (side !== 0) this.hold(j, side);
      else d[j] = arithmetic.zero;
    }
  }

  announce(): void {
    const { observer, groups, point } = this.run;
    observer?.add(() => ({
      id: 'restrict',
      admitted: groups.columns('all').filter((j) => point.freedom[j] !== 0),
      d: observer.costs(this.d),
    }));
  }

  /**
   * After a restricted primal that ended infeasible: D moves along its prices until some held D_j reaches 0.
   * False if none ever does, and those prices prove the problem infeasible.
   */
  move(): boolean {
    const { run, d, rates, held } = this;
    const { arithmetic, observer, btran, safeguards } = run;
    survey(run, 'infeasibility', rates);
    for (let k = 0; k < btran.costs.size; k++)
      rates[btran.costs.index[k]] = arithmetic.neg(btran.costs.value[k]);

    const wanted = (j: number): number => -arithmetic.sign(rates[j], safeguards.dualTolerance);
    const moving = run.groups.columns('all').filter((j) => wanted(j) !== 0);
    const limits = moving
      .filter((j) => held[j] === -wanted(j))
      .map((j) => ({ column: j, reducedCost: d[j], ratio: arithmetic.abs(arithmetic.div(d[j], rates[j])) }));
    const length = limits.reduce<T | null>(
      (least, { ratio }) => (least === null || arithmetic.compare(ratio, least, 0) < 0 ? ratio : least),
      null,
    );
    if (length !== null) {
      const step = run.goal > 0 ? arithmetic.neg(length) : length;
      this.objective = run.meter.uncounted(() =>
        arithmetic.add(this.objective, arithmetic.mul(step, this.infeasibility())),
      );
      for (const j of moving) {
        if (held[j] === 0 && this.canHold(j, wanted(j))) this.hold(j, wanted(j));
        if (held[j] !== 0) d[j] = arithmetic.add(d[j], arithmetic.mul(step, rates[j]));
      }
    }
    const reached = (j: number): boolean =>
      held[j] * run.goal * arithmetic.sign(d[j], safeguards.dualTolerance) <= 0;
    const admitted = limits
      .filter(({ column, ratio }) => ratio === length || reached(column))
      .map(({ column }) => column);
    for (const j of admitted) this.release(j);
    run.meter.charge(PRICING);

    const z = run.form.objectiveColumn;
    observer?.add(() => ({
      id: 'dual-move',
      candidates: limits.map(({ column, reducedCost, ratio }) => ({
        column,
        reducedCost: observer.rate(reducedCost, z, column),
        rate: observer.rate(rates[column], NONE, column),
        ratio: observer.rate(ratio, z, NONE),
      })),
      length: length === null ? null : observer.rate(length, z, NONE),
      admitted,
      d: observer.costs(d),
    }));
    return length !== null;
  }

  releaseAll(): void {
    this.held.forEach((side, j) => side !== 0 && this.release(j));
  }

  private infeasibility(): T {
    const { arithmetic, btran, point } = this.run;
    let sum = arithmetic.zero;
    for (let k = 0; k < btran.costs.size; k++) {
      const j = btran.costs.index[k];
      sum = arithmetic.add(
        sum,
        arithmetic.abs(arithmetic.sub(point.values[j], point.bound(j, point.violation(j, 0)))),
      );
    }
    return sum;
  }

  /** Always so in exact arithmetic. Floating point may have passed over a column that still attracts. */
  private canHold(j: number, side: number): boolean {
    const { point } = this.run;
    return point.has(j, side) && !(point.freedom[j] & wayOf(side));
  }

  private hold(j: number, side: number): void {
    this.run.point.hold(j, side);
    this.held[j] = side;
  }

  private release(j: number): void {
    const { point, basis, arithmetic } = this.run;
    point.restoreBounds(j);
    if (!basis.isBasic(j)) point.rest(j, this.held[j]);
    this.held[j] = 0;
    this.d[j] = arithmetic.zero;
  }
}
