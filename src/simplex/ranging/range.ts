/** The range of a cost or a right side: the interval in which the final basis stays optimal, all else being fixed. */
import type { Numeric } from '../../algebra/numeric.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Datum, Direction, Stage } from '../stages.ts';

/** Every number that has a range: the right sides, and then the costs. */
export const dataOf = (form: StandardForm): Datum[] => [
  ...Array.from({ length: form.shape.rows }, (_, r): Datum => ({ kind: 'rhs', index: r + 1 })),
  ...Array.from({ length: form.objectiveColumn }, (_, j): Datum => ({ kind: 'cost', index: j })),
];

/** A variable that would object to the change at some point. */
export interface Objection {
  readonly column: number;
  /** 1 where it stops the datum from rising, −1 from falling. */
  readonly end: Direction;
  /** For a right side: a basic value and the bound that it meets. For a cost: a reduced cost, and 0. */
  readonly from: Numeric;
  readonly to: Numeric;
  /** Its change for each unit of the datum. */
  readonly rate: Numeric;
  /** The datum's value when it gets there. */
  readonly at: Numeric;
}

/** Past an end, its column leaves the basis (for a right side) or enters it (for a cost). */
export interface RangeEnd extends Objection {
  readonly objective: Numeric;
}

export interface Range extends Datum {
  readonly value: Numeric;
  /** The change of z for each unit, within the range: the row's price, or the column's value. */
  readonly slope: Numeric;
  /** Null where there is no limit. */
  readonly lowest: RangeEnd | null;
  readonly highest: RangeEnd | null;
}

export interface Ranges {
  /** By column of the file, unless only some were asked for. */
  readonly costs: readonly Range[];
  /** For the rows from 1 on. */
  readonly rhs: readonly Range[];
  /**
   * Basic columns at a bound. With any, other bases give the same plan: it may stay optimal past the end of a
   * cost's range, and a price may hold on one side only.
   */
  readonly degenerate: readonly number[];
  /** Nonbasic columns that can move with d_j = 0. With any, the prices may hold past the end of a right side's range. */
  readonly indifferent: readonly number[];
}

/** How one range is worked out. */
export interface RangeWorkings {
  readonly range: Range;
  /**
   * A right side's FTRAN, of its row's logical, which is ±e_r. A basic cost's BTRAN and pivot row. A nonbasic cost
   * needs neither, since no other reduced cost depends on it.
   */
  readonly stages: readonly Stage[];
  /** By column, for each unit of the datum: the change of each basic value, z included, or of each reduced cost. */
  readonly rates: ReadonlyMap<number, Numeric>;
  /** In the order of the columns. The nearest on each side ends the range, and a tie goes to the lowest. */
  readonly objections: readonly Objection[];
}
