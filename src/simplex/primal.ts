import type { Numeric } from '../algebra/numeric.ts';
import { NONE } from '../factorization/basis.ts';
import { COMMON } from '../problem/problem.ts';
import { Pricer, type EnteringRule, type PricingScope } from './entering.ts';
import { FTRAN } from './meter.ts';
import { MultiplePricing } from './multiple-pricing.ts';
import { costAlong, type Entering } from './pricing.ts';
import type { Run, Steps } from './run.ts';
import { ftranColumn } from './solves.ts';
import type { Purpose } from './stages.ts';
import { pivot, primalStep } from './update.ts';

/**
 * Every primal strategy is this one loop. Its parameters are the objective (the method that is called), the bounds
 * that are enforced, the columns that may enter, and the pricing rule. `run.context` narrows the bounds further:
 * to one block's, while it is solved alone, or to the Working Basis's, in a relaxed problem.
 */
export interface Loop<T extends Numeric> extends PricingScope {
  /** False leaves the common rows out of account. */
  readonly commonRows?: boolean;
  /** False leaves the Working Basis as large as it has grown. */
  readonly minimal?: boolean;
  readonly phaseOneRule?: EnteringRule<T>;
}

/** A pivot that is a smaller share of its column is passed over while another column attracts. */
const WEAKEST_PIVOT = 1e-7;
/** How far apart BTRAN's and FTRAN's values of the entering column's reduced cost may be. */
const COST_AGREEMENT = 1e-6;

export class PrimalLoop<T extends Numeric> {
  private readonly run: Run<T>;
  private readonly loop: Loop<T>;
  private readonly commonRows: boolean;
  private readonly pricer: Pricer<T>;
  private readonly multiple: MultiplePricing<T> | undefined;
  /** Columns that floating point has passed over for this pivot, with the ways in which they could move. */
  private readonly rejected = new Map<number, number>();

  constructor(run: Run<T>, loop: Loop<T>) {
    this.run = run;
    this.loop = loop;
    this.commonRows = loop.commonRows ?? true;
    this.pricer = new Pricer(run, loop);
    const count = Number(run.settings.candidates);
    this.multiple = count > 1 ? new MultiplePricing(run, count, this.commonRows) : undefined;
  }

  /** Both phases. */
  *solve(): Steps {
    return (yield* this.findFeasible()) ? yield* this.optimize() : 'infeasible';
  }

  /** Phase 1. No feasible variable ever turns infeasible, so the list of the others only shrinks. */
  *findFeasible(): Steps<boolean> {
    const { run } = this;
    const { violated } = run.point;
    const { costs } = run.btran;
    const { one } = run.arithmetic;
    const minusOne = run.arithmetic.neg(one);
    let infeasible = this.enforced();
    run.note({ phase: 1 });
    for (;;) {
      infeasible = this.stillInfeasible(infeasible);
      if (infeasible.length === 0) return true;
      costs.size = 0;
      for (const j of infeasible) costs.push(j, violated[j] > 0 ? one : minusOne);
      if (this.iterate('infeasibility', this.loop.phaseOneRule ?? this.multiple) !== 'pivot') break;
      yield;
    }
    for (const j of infeasible) violated[j] = 0;
    return false;
  }

  /** Phase 2. */
  *optimize(): Steps<'optimal' | 'unbounded'> {
    const { run } = this;
    run.note({ phase: 2 });
    for (;;) {
      run.btran.pick(run.form.objectiveColumn);
      const result = this.iterate('objective', this.multiple);
      if (result !== 'pivot') return result === 'ray' ? 'unbounded' : 'optimal';
      yield;
    }
  }

  /** The basic columns whose bounds count. */
  private enforced(): readonly number[] {
    const { basis, form, context } = this.run;
    const { block } = context;
    if (block !== null) return basis.basicKeys(form.blockStart[block], form.blockStart[block + 1]);
    const columns = context.relaxed ? basis.workingColumns : basis.basicColumns();
    return this.commonRows ? columns : columns.filter((j) => form.columnBlock[j] !== COMMON);
  }

  private stillInfeasible(columns: readonly number[]): number[] {
    const { point, basis, safeguards } = this.run;
    return columns.filter((j) => {
      point.violated[j] = basis.isBasic(j) ? point.violation(j, safeguards.primalTolerance) : 0;
      return point.violated[j] !== 0;
    });
  }

  /** One pivot: BTRAN and pricing, FTRAN, the ratio test, the update. */
  private iterate(purpose: Purpose, rule: EnteringRule<T> | undefined): 'pivot' | 'ray' | 'none' {
    const { run } = this;
    const { ratioTest, ftran, arithmetic } = run;
    run.safeguards.check();
    for (let choosy = true; ;) {
      const entering = this.pricer.choose(purpose, rule);
      if (!entering) {
        if (!this.readmit() || !choosy) return 'none';
        choosy = false;
        continue;
      }
      const { column, direction } = entering;
      ftranColumn(run, column);
      ratioTest.test(column, direction, ftran.updated, this.commonRows);
      const trusted = arithmetic.exact || this.isTrusted(entering, purpose, choosy);
      run.meter.charge(FTRAN);
      if (!trusted) {
        this.multiple?.forget();
        if (!run.safeguards.reinvert()) this.reject(column);
        continue;
      }
      run.observer?.choices.ratio(direction, this.commonRows);
      this.readmit();
      const { leaving, length } = ratioTest;
      if (leaving === NONE) {
        run.ray = entering;
        return 'ray';
      }
      this.multiple?.follow(leaving);
      pivot(run, primalStep(run, direction), this.loop.minimal ?? true);
      run.safeguards.stepped(length);
      return 'pivot';
    }
  }

  /** Floating point: BTRAN and FTRAN agree, the pivot is not weak, and Phase 1 has found no ray. */
  private isTrusted({ reducedCost }: Entering<T>, purpose: Purpose, choosy: boolean): boolean {
    const { run } = this;
    const { arithmetic, ratioTest } = run;
    const priced = arithmetic.toNumber(reducedCost);
    const updated = arithmetic.toNumber(costAlong(run, purpose, run.ftran.updated));
    if (!(priced * updated > 0)) return false;
    if (ratioTest.leaving === NONE && purpose !== 'objective') return false;
    if (!choosy) return true;
    const agree = Math.abs(priced - updated) <= COST_AGREEMENT * Math.max(1, Math.abs(priced));
    return agree && (ratioTest.leaving === NONE || ratioTest.strength >= WEAKEST_PIVOT);
  }

  private reject(column: number): void {
    const { freedom } = this.run.point;
    this.rejected.set(column, freedom[column]);
    freedom[column] = 0;
  }

  /** False if no column was passed over. */
  private readmit(): boolean {
    if (this.rejected.size === 0) return false;
    for (const [column, freedom] of this.rejected) this.run.point.freedom[column] = freedom;
    this.rejected.clear();
    return true;
  }
}
