import type { Arithmetic, Vector } from '../arithmetic.ts';
import type { Numeric } from '../numeric.ts';

/** Fewer etas than this never pay for an inversion. */
const FEWEST_UPDATES = 16;
const MOST_UPDATES = 100;
/** An inversion takes about as long as this many pivots' passes over fresh factors, times 2. */
const INVERSION_COST = 40;
/** Rounding errors may be magnified this much, which leaves about ten good digits. */
const MOST_GROWTH = 1e6;

/** What the updates since the last inversion have done to one inverse. */
export class Wear<T extends Numeric> {
  updates = 0;
  /** An estimate of how much they have magnified rounding errors; infinite after a breakdown. */
  private growth = 0;
  private freshSize = 0;
  private readonly arithmetic: Arithmetic<T>;

  constructor(arithmetic: Arithmetic<T>) {
    this.arithmetic = arithmetic;
  }

  /** `freshSize` is the order plus the nonzeros of the new factors. */
  reset(freshSize: number): void {
    this.updates = 0;
    this.growth = 0;
    this.freshSize = freshSize;
  }

  /** Counts an update that pivots on x[at + position]; false if that is zero, and the update cannot be made. */
  pivot(x: Vector<T>, at: number, count: number, position: number): boolean {
    const { arithmetic } = this;
    const pivot = x[at + position];
    this.updates++;
    if (arithmetic.isZero(pivot)) {
      this.breakDown();
      return false;
    }
    if (!arithmetic.exact) {
      this.growth += arithmetic.largest(x, at, count) / Math.abs(arithmetic.toNumber(pivot));
    }
    return true;
  }

  breakDown(): void {
    this.growth = Infinity;
  }

  /** Written so that a NaN counts as inaccurate. */
  get inaccurate(): boolean {
    return !(this.growth <= MOST_GROWTH) || (!this.arithmetic.exact && this.updates >= MOST_UPDATES);
  }

  /**
   * Whether an inverse that has come to `size` is due. After k updates that added s numbers, the mean cost of
   * a pivot is inversion/k + fresh + s/2, and with s growing evenly that is least where k·s = 2·inversion.
   */
  outgrown(size: number): boolean {
    const { updates, freshSize } = this;
    if (updates < FEWEST_UPDATES) return false;
    return updates >= MOST_UPDATES || updates * (size - freshSize) >= INVERSION_COST * freshSize;
  }
}
