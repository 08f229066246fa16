import type { Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { DOWN, UP, wayOf, type System } from '../factorization/system.ts';

/**
 * The value of every column, and the bounds in force. A side is 1 for the upper bound and −1 for the lower.
 * The bounds are the system's, but for those that are perturbed or held.
 */
export class Point<T extends Numeric> {
  readonly values: Vector<T>;
  readonly lower: Vector<T>;
  readonly upper: Vector<T>;
  readonly bounded: Uint8Array;
  /** The ways in which a column may enter: UP, DOWN or both; none if it is basic, fixed or held. */
  readonly freedom: Uint8Array;
  /** Phase 1's C: the side on which a basic column is out of bounds, for those that the running loop counts. */
  readonly violated: Int8Array;
  /** 1 where the two bounds are equal, as given or because the column is held. */
  readonly fixed: Uint8Array;
  private readonly system: System<T>;

  /** Every column at its lower bound, else its upper, else 0. */
  constructor(system: System<T>) {
    const { arithmetic, columnCount } = system;
    this.system = system;
    this.values = arithmetic.vector(columnCount);
    this.lower = arithmetic.vector(columnCount);
    this.upper = arithmetic.vector(columnCount);
    this.bounded = new Uint8Array(columnCount);
    this.freedom = new Uint8Array(columnCount);
    this.violated = new Int8Array(columnCount);
    this.fixed = new Uint8Array(columnCount);
    for (let j = 0; j < columnCount; j++) {
      this.restoreBounds(j);
      const side = this.has(j, -1) ? -1 : this.has(j, 1) ? 1 : 0;
      if (side !== 0) this.values[j] = this.bound(j, side);
      this.rest(j, side);
    }
  }

  has(j: number, side: number): boolean {
    return (this.bounded[j] & wayOf(side)) !== 0;
  }

  bound(j: number, side: number): T {
    return side > 0 ? this.upper[j] : this.lower[j];
  }

  /** The side on which a column is out of bounds, or 0. */
  violation(j: number, tolerance: number): number {
    const { arithmetic } = this.system;
    if (this.bounded[j] & DOWN && arithmetic.compare(this.values[j], this.lower[j], tolerance) < 0) return -1;
    if (this.bounded[j] & UP && arithmetic.compare(this.values[j], this.upper[j], tolerance) > 0) return 1;
    return 0;
  }

  /** The side at which a column is, or 0. */
  location(j: number, tolerance: number): number {
    const isAt = (side: number): boolean =>
      this.has(j, side) &&
      this.system.arithmetic.compare(this.values[j], this.bound(j, side), tolerance) === 0;
    return isAt(-1) ? -1 : isAt(1) ? 1 : 0;
  }

  /** The bound that stops a basic column on its way, or 0. An infeasible one stops at the bound that it violates. */
  blockingSide(j: number, way: number): number {
    const violated = this.violated[j];
    if (violated !== 0) return violated === way ? 0 : violated;
    return this.has(j, way) ? way : 0;
  }

  /** A column is nonbasic from now on: at one of its bounds, or for side 0 between them. */
  rest(j: number, side: number): void {
    this.freedom[j] = this.fixed[j] ? 0 : side === 0 ? UP | DOWN : wayOf(-side);
  }

  /** Puts a nonbasic column exactly on its nearest bound, unless it rests between its bounds. */
  settle(j: number): void {
    if (this.freedom[j] === (UP | DOWN)) return;
    const { arithmetic } = this.system;
    const distance = (side: number): number =>
      this.has(j, side)
        ? Math.abs(arithmetic.toNumber(this.values[j]) - arithmetic.toNumber(this.bound(j, side)))
        : Infinity;
    const side = this.location(j, 0) || (this.bounded[j] === 0 ? 0 : distance(1) < distance(-1) ? 1 : -1);
    if (side !== 0) this.values[j] = this.bound(j, side);
    this.rest(j, side);
  }

  /** Moves a bound outwards. */
  perturb(j: number, side: number, amount: number): void {
    const { arithmetic } = this.system;
    const bounds = side > 0 ? this.upper : this.lower;
    const bound = arithmetic.toNumber(bounds[j]);
    bounds[j] = arithmetic.fromNumber(bound + side * amount * (1 + Math.abs(bound)));
  }

  /** Until `restoreBounds`, both of a column's bounds are the one on this side. */
  hold(j: number, side: number): void {
    this.lower[j] = this.upper[j] = this.bound(j, side);
    this.bounded[j] = UP | DOWN;
    this.fixed[j] = 1;
    this.freedom[j] = 0;
  }

  restoreBounds(j: number): void {
    const { arithmetic, lower, upper, bounded } = this.system;
    this.lower[j] = lower[j];
    this.upper[j] = upper[j];
    this.bounded[j] = bounded[j];
    this.fixed[j] = bounded[j] === (UP | DOWN) && arithmetic.compare(lower[j], upper[j], 0) === 0 ? 1 : 0;
  }
}
