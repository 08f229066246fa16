/**
 * The long step of the dual ratio test. A column with two bounds need not enter when its reduced cost reaches 0:
 * sent to its other bound, it is dual feasible on the far side of 0 too. Each such flip mends a part of the
 * violation, and the step goes on while some is left.
 */
import type { Numeric } from '../../algebra/numeric.ts';
import { SparseVector } from '../../algebra/sparse.ts';
import { Ftran } from '../../factorization/ftran.ts';
import { DOWN, UP } from '../../factorization/system.ts';
import type { DualCandidate } from '../dual-ratio-test.ts';
import { FTRAN } from '../meter.ts';
import type { Run } from '../run.ts';
import { sideName } from '../stages.ts';

/** In floating point, the step stops short of a pivot that is a smaller share of one that it has passed. */
const WEAKEST_SHARE = 0.01;

/** It is at one of two bounds. */
const canFlip = <T extends Numeric>({ point }: Run<T>, j: number): boolean =>
  point.bounded[j] === (UP | DOWN) && point.freedom[j] !== (UP | DOWN);

/** How many of the candidates, which are sorted by ratio, the step passes. All of them, if the row is infeasible. */
function passedCount<T extends Numeric>(
  run: Run<T>,
  sorted: readonly DualCandidate<T>[],
  leaving: number,
  side: number,
): number {
  const { arithmetic, point, safeguards } = run;
  const sizeOf = (k: number): number => Math.abs(arithmetic.toNumber(sorted[k].rate));
  let left = arithmetic.abs(arithmetic.sub(point.values[leaving], point.bound(leaving, side)));
  let passed = 0;
  for (; passed < sorted.length && canFlip(run, sorted[passed].column); passed++) {
    const { column, rate } = sorted[passed];
    const range = arithmetic.sub(point.upper[column], point.lower[column]);
    left = arithmetic.sub(left, arithmetic.mul(arithmetic.abs(rate), range));
    if (arithmetic.sign(left, safeguards.primalTolerance) <= 0) break;
  }
  if (arithmetic.exact || passed === sorted.length) return passed;
  let largest = 0;
  for (let k = 0; k < passed; k++) largest = Math.max(largest, sizeOf(k));
  while (sizeOf(passed) < WEAKEST_SHARE * largest) passed--;
  return passed;
}

export class LongStep<T extends Numeric> {
  /** Its own, since the run's holds the entering column. */
  private readonly ftran: Ftran<T>;
  private readonly sum: SparseVector<T>;
  private readonly run: Run<T>;

  constructor(run: Run<T>) {
    this.run = run;
    this.ftran = new Ftran(run.factors);
    this.sum = new SparseVector(run.arithmetic);
  }

  /** The candidates that it passes. None can lie beyond the first that cannot flip, so only those up to it are sorted. */
  passed(candidates: readonly DualCandidate<T>[], leaving: number, side: number): DualCandidate<T>[] {
    const { run } = this;
    const order = (a: DualCandidate<T>, b: DualCandidate<T>): number =>
      run.arithmetic.compare(a.ratio, b.ratio, 0) || a.column - b.column;
    let stop: DualCandidate<T> | undefined;
    for (const candidate of candidates)
      if (!canFlip(run, candidate.column) && (!stop || order(candidate, stop) < 0)) stop = candidate;
    const sorted = candidates.filter((candidate) => !stop || order(candidate, stop) <= 0).sort(order);
    return sorted.slice(0, passedCount(run, sorted, leaving, side));
  }

  /** x_B ← x_B − B_T⁻¹·Σ a_j·Δx_j, by one FTRAN for all the columns. Returns that solve. */
  flip(columns: readonly number[], leaving: number): SparseVector<T> {
    const { run, sum } = this;
    const { arithmetic, point, observer } = run;
    const { start, index, value } = run.system.matrix;
    const before = point.values[leaving];
    sum.size = 0;
    for (const j of columns) {
      const side = point.freedom[j] === UP ? 1 : -1;
      const change = arithmetic.sub(point.bound(j, side), point.values[j]);
      for (let k = start[j]; k < start[j + 1]; k++) sum.push(index[k], arithmetic.mul(change, value[k]));
      point.values[j] = point.bound(j, side);
      point.rest(j, side);
    }
    const moved = this.ftran.solveSparse(sum);
    arithmetic.sparseAxpy(
      point.values,
      0,
      arithmetic.neg(arithmetic.one),
      moved.index,
      moved.value,
      0,
      moved.size,
    );
    run.meter.charge(FTRAN);
    run.version++;
    observer?.add(() => ({
      id: 'flips',
      flips: columns.map((column) => ({ column, side: sideName(point.freedom[column] === UP ? -1 : 1) })),
      leaving,
      from: run.units.value(leaving, before),
      to: run.units.value(leaving, point.values[leaving]),
    }));
    return moved;
  }
}
