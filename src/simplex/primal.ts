import type { Numeric } from '../algebra/numeric.ts';
import { NONE } from '../factorization/basis.ts';
import { COMMON } from '../problem/problem.ts';
import { Pricer, type EnteringRule, type PricingScope } from './entering.ts';
import { FTRAN } from './meter.ts';
import { MultiplePricing } from './multiple-pricing.ts';
import { costAlong, pickObjective, type Entering } from './pricing.ts';
import type { Run, Steps } from './run.ts';
import { ftranColumn } from './solves.ts';
import type { Purpose } from './stages.ts';
import { grantLeaving } from './tie-choice.ts';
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
  /** True lets Phase 1 weigh the objective too, where the options ask for that. */
  readonly composite?: boolean;
}

/** A pivot that is a smaller share of its column is passed over while another column attracts. */
const WEAKEST_PIVOT = 1e-7;
/** But some models have huge entries in every updated column. Beside those, a pivot of this size and share will do. */
const SOUND_PIVOT = { size: 1e-4, share: 1e-11 };
/** How far apart BTRAN's and FTRAN's values of the entering column's reduced cost may be. */
const COST_AGREEMENT = 1e-6;

/** A composite Phase 1 halves the objective's weight from the first of these to the last, and then drops it. */
const [FIRST_WEIGHT, LAST_WEIGHT] = [4, 2 ** -20];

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
    const count = run.settings.entering === 'greatest' ? Infinity : Number(run.settings.candidates);
    this.multiple = count > 1 ? new MultiplePricing(run, count, this.commonRows) : undefined;
  }

  /** Both phases. */
  *solve(): Steps {
    return (yield* this.findFeasible()) ? yield* this.optimize() : 'infeasible';
  }

  /**
   * Phase 1. No feasible variable ever turns infeasible, so the list of the others only shrinks.
   *
   * A composite one minimizes the infeasibility plus a weight times the objective's loss, and lowers the weight only
   * when no column attracts. So the cheapest repairs come first, and the first feasible point is nearly optimal.
   */
  *findFeasible(): Steps<boolean> {
    const { run, loop } = this;
    const { arithmetic, goal, form } = run;
    const { violated } = run.point;
    const { costs } = run.btran;
    const minusOne = arithmetic.neg(arithmetic.one);
    let weight =
      loop.composite && !loop.phaseOneRule && run.settings['objective-weight'] === 'falling'
        ? FIRST_WEIGHT
        : 0;
    let infeasible = this.enforced();
    run.note({ phase: 1, weighs: weight > 0 ? 'objective' : null });
    for (;;) {
      infeasible = this.stillInfeasible(infeasible);
      if (infeasible.length === 0) return true;
      costs.size = 0;
      if (weight > 0) costs.push(form.objectiveColumn, arithmetic.fromNumber(-goal * weight));
      for (const j of infeasible) costs.push(j, violated[j] > 0 ? arithmetic.one : minusOne);
      const result = this.iterate('infeasibility', loop.phaseOneRule ?? this.multiple);
      if (result === 'pivot') yield;
      else if (weight === 0) break;
      else {
        // A ray says nothing of feasibility, so the objective is left for Phase 2.
        weight = result === 'ray' || weight <= LAST_WEIGHT ? 0 : weight / 2;
        if (weight === 0) run.note({ weighs: null });
        this.multiple?.forget();
      }
    }
    for (const j of infeasible) violated[j] = 0;
    return false;
  }

  /** Phase 2. */
  *optimize(): Steps<'optimal' | 'unbounded'> {
    const { run } = this;
    run.note({ phase: 2, weighs: run.charges && run.context.block !== null ? 'estimates' : null });
    for (;;) {
      pickObjective(run);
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
      if (run.roles.length > 0) grantLeaving(run, direction, this.commonRows);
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

  /** Floating point: BTRAN and FTRAN agree, the pivot is not weak, and a plain Phase 1 has found no ray. */
  private isTrusted({ reducedCost }: Entering<T>, purpose: Purpose, choosy: boolean): boolean {
    const { run } = this;
    const { arithmetic, ratioTest } = run;
    const priced = arithmetic.toNumber(reducedCost);
    const updated = arithmetic.toNumber(costAlong(run, purpose, run.ftran.updated));
    if (!(priced * updated > 0)) return false;
    if (ratioTest.leaving === NONE && purpose !== 'objective' && run.context.weighs === null) return false;
    if (!choosy) return true;
    const agree = Math.abs(priced - updated) <= COST_AGREEMENT * Math.max(1, Math.abs(priced));
    return agree && (ratioTest.leaving === NONE || !this.isWeak());
  }

  private isWeak(): boolean {
    const { arithmetic, ftran, ratioTest } = this.run;
    if (ratioTest.strength >= WEAKEST_PIVOT) return false;
    const size = Math.abs(arithmetic.toNumber(ftran.updated.get(ratioTest.leaving)));
    return size < SOUND_PIVOT.size || ratioTest.strength < SOUND_PIVOT.share;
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
