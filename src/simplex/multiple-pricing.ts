import type { Numeric } from '../algebra/numeric.ts';
import { SparseVector } from '../algebra/sparse.ts';
import { NONE } from '../factorization/basis.ts';
import { wayOf } from '../factorization/system.ts';
import type { EnteringRule } from './entering.ts';
import { FTRAN } from './meter.ts';
import { costAlong, enteringOf, goalOf, type Entering } from './pricing.ts';
import type { Run } from './run.ts';
import type { Purpose } from './stages.ts';

/** A candidate with its step, and |d_j| times that; both null for a ray. */
export interface Weighed<T> extends Entering<T> {
  readonly length: T | null;
  readonly gain: T | null;
}

/**
 * §3.7: the best few columns of a pricing are all updated, and the one that gains most enters. The others are
 * carried through each pivot, and enter in the same way for as long as one attracts, with no BTRAN or pricing.
 *
 * With no limit on their number it is the rule of greatest improvement, which prices afresh at every pivot.
 */
export class MultiplePricing<T extends Numeric> implements EnteringRule<T> {
  readonly id: 'multiple' | 'greatest';
  /** B_T⁻¹a_j of each candidate, by basic column. */
  private readonly kept = new Map<number, SparseVector<T>>();
  private readonly run: Run<T>;
  private readonly count: number;
  private readonly commonRows: boolean;

  constructor(run: Run<T>, count: number, commonRows: boolean) {
    this.id = count === Infinity ? 'greatest' : 'multiple';
    this.run = run;
    this.count = count;
    this.commonRows = commonRows;
  }

  choose({ size, index, value }: SparseVector<T>, purpose: Purpose): Entering<T> {
    const { run, kept } = this;
    const { arithmetic } = run;
    const best = Array.from({ length: size }, (_, k) => k)
      .sort((a, b) => arithmetic.compare(arithmetic.abs(value[b]), arithmetic.abs(value[a]), 0))
      .slice(0, this.count)
      .sort((a, b) => a - b);
    kept.clear();
    for (const k of best) {
      const updated = new SparseVector(arithmetic);
      updated.assign(run.ftran.solve(index[k]));
      kept.set(index[k], updated);
    }
    const candidates = best.map((k) => enteringOf(run, goalOf(run, purpose), index[k], value[k]));
    const entering = this.greatestChange(candidates, purpose);
    if (this.id === 'greatest') kept.clear();
    return entering;
  }

  resume(purpose: Purpose): Entering<T> | null {
    const { run, kept } = this;
    const candidates = [];
    for (const [j, updated] of kept) {
      const candidate = enteringOf(run, goalOf(run, purpose), j, costAlong(run, purpose, updated));
      const attracts = run.arithmetic.sign(candidate.reducedCost, run.safeguards.dualTolerance) !== 0;
      if (attracts && run.point.freedom[j] & wayOf(candidate.direction)) candidates.push(candidate);
      else kept.delete(j);
    }
    run.meter.charge(FTRAN);
    return candidates.length > 0 ? this.greatestChange(candidates, purpose) : null;
  }

  /** Carries the candidates through the pivot that is about to be made on the column in `run.ftran`. */
  follow(leaving: number): void {
    const { arithmetic, ftran, meter } = this.run;
    const { size, index, value } = ftran.updated;
    this.kept.delete(ftran.column);
    if (leaving === ftran.column) return;
    for (const column of this.kept.values()) {
      const ratio = arithmetic.div(column.get(leaving), ftran.updated.get(leaving));
      if (arithmetic.isZero(ratio)) continue;
      const entries = new Map([[ftran.column, ratio]]);
      for (let k = 0; k < column.size; k++) entries.set(column.index[k], column.value[k]);
      for (let k = 0; k < size; k++) {
        const old = entries.get(index[k]) ?? arithmetic.zero;
        entries.set(index[k], arithmetic.sub(old, arithmetic.mul(ratio, value[k])));
      }
      column.size = 0;
      for (const [j, entry] of entries) if (j !== leaving && !arithmetic.isZero(entry)) column.push(j, entry);
    }
    meter.charge(FTRAN);
  }

  forget(): void {
    this.kept.clear();
  }

  private greatestChange(candidates: readonly Entering<T>[], purpose: Purpose): Entering<T> {
    const { arithmetic, ratioTest, meter } = this.run;
    const weighed = candidates.map((candidate): Weighed<T> => {
      const { column, direction, reducedCost } = candidate;
      ratioTest.test(column, direction, this.kept.get(column)!, this.commonRows);
      const length = ratioTest.leaving === NONE ? null : ratioTest.length;
      return {
        ...candidate,
        length,
        gain: length === null ? null : arithmetic.mul(arithmetic.abs(reducedCost), length),
      };
    });
    const best = weighed.reduce((a, b) =>
      a.gain !== null && (b.gain === null || arithmetic.compare(b.gain, a.gain, 0) > 0) ? b : a,
    );
    meter.charge(FTRAN);
    this.run.observer?.choices.candidates(weighed, best.column, purpose);
    return best;
  }
}
