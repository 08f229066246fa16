import type { Numeric } from '../algebra/numeric.ts';
import { SparseVector } from '../algebra/sparse.ts';
import { NONE } from '../factorization/basis.ts';
import { COMMON } from '../problem/problem.ts';
import type { Run } from './run.ts';
import { PIVOT_TOLERANCE } from './safeguards.ts';
import type { Direction } from './stages.ts';

/**
 * The primal ratio test, in Harris's two passes. The first finds the longest step that breaks no bound by more
 * than the tolerance, and the second the largest pivot that blocks within that step. Exact arithmetic has no
 * tolerance and no use for a large pivot, so there it is the textbook's test, with ties to the lowest column.
 */
export class RatioTest<T extends Numeric> {
  /** The entering column itself for a bound flip; NONE for a ray. */
  leaving = NONE;
  /** The bound that it reaches. */
  side = 0;
  length: T;
  /** The size of the pivot, as a share of the updated column's largest entry, or of 1 if that is more. */
  strength = 1;
  /** The ratios that were within the step when they were met, by index into the updated column. */
  private readonly near: SparseVector<T>;
  private readonly run: Run<T>;

  constructor(run: Run<T>) {
    this.run = run;
    this.length = run.arithmetic.zero;
    this.near = new SparseVector(run.arithmetic);
  }

  /** With `commonRows` false, the logicals of the common rows do not block. */
  test(entering: number, direction: Direction, updated: SparseVector<T>, commonRows: boolean): void {
    const { arithmetic, point, form } = this.run;
    const { near } = this;
    const { values } = point;
    const { index, value } = updated;
    const tolerance = arithmetic.exact ? 0 : this.run.safeguards.primalTolerance;
    const slack = arithmetic.fromNumber(tolerance);
    const { perturbed } = this.run.context;

    const flips = point.has(entering, direction);
    const range = flips
      ? arithmetic.abs(arithmetic.sub(point.bound(entering, direction), values[entering]))
      : arithmetic.zero;
    let limited = flips;
    let limit = range;
    near.size = 0;
    for (let k = 0; k < updated.size; k++) {
      const j = index[k];
      const way = -direction * arithmetic.sign(value[k], PIVOT_TOLERANCE);
      const side = way === 0 ? 0 : point.blockingSide(j, way);
      if (side === 0 || (!commonRows && form.columnBlock[j] === COMMON)) continue;
      let room = this.room(j, side, way);
      if (perturbed && arithmetic.sign(room, tolerance) <= 0 && !point.fixed[j])
        room = this.makeRoom(j, side, way);
      const size = arithmetic.abs(value[k]);
      const ratio = arithmetic.div(room, size);
      if (limited && arithmetic.compare(ratio, limit, 0) > 0) continue;
      near.push(k, ratio);
      const reach = arithmetic.exact ? ratio : arithmetic.add(ratio, arithmetic.div(slack, size));
      if (!limited || arithmetic.compare(reach, limit, 0) < 0) limit = this.atLeastZero(reach);
      limited = true;
    }

    const flipFits = flips && arithmetic.compare(range, limit, 0) <= 0;
    this.leaving = flipFits ? entering : NONE;
    this.side = direction;
    this.length = range;
    this.strength = 1;
    if (!flipFits || arithmetic.exact) this.chooseWithin(limit, direction, updated);
  }

  private chooseWithin(limit: T, direction: Direction, updated: SparseVector<T>): void {
    const { arithmetic, point } = this.run;
    const { near } = this;
    let largest = 0;
    for (let i = 0; i < near.size; i++) {
      if (arithmetic.compare(near.value[i], limit, 0) > 0) continue;
      const j = updated.index[near.index[i]];
      const entry = updated.value[near.index[i]];
      const size = arithmetic.exact ? 0 : Math.abs(arithmetic.toNumber(entry));
      if (this.leaving !== NONE && (size < largest || (size === largest && j > this.leaving))) continue;
      largest = size;
      this.leaving = j;
      this.side = point.blockingSide(j, -direction * arithmetic.sign(entry, 0));
      this.length = this.atLeastZero(near.value[i]);
    }
    if (!arithmetic.exact)
      this.strength = largest / Math.max(1, arithmetic.largest(updated.value, 0, updated.size));
  }

  private room(j: number, side: number, way: number): T {
    const { arithmetic, point } = this.run;
    const distance = arithmetic.sub(point.bound(j, side), point.values[j]);
    return way > 0 ? distance : arithmetic.neg(distance);
  }

  /** Against a stall: a bound that would stop the step at once gives way by a small random amount. */
  private makeRoom(j: number, side: number, way: number): T {
    const { point, safeguards } = this.run;
    if (side === way) point.perturb(j, side, safeguards.perturbation());
    return this.room(j, side, way);
  }

  /** A value that is out of bounds within the tolerance has a ratio below 0, and no step goes backwards. */
  private atLeastZero(x: T): T {
    return this.run.arithmetic.sign(x, 0) < 0 ? this.run.arithmetic.zero : x;
  }
}
