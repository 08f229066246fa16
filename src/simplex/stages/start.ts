/** The stage with which a run from a given basis opens. */
import type { Rational } from '../../algebra/rational.ts';
import type { Violation } from './terms.ts';

/** A number of the problem that can be ranged or changed: the cost of a column, or the right side of a row. */
export interface Datum {
  readonly kind: 'cost' | 'rhs';
  readonly index: number;
}

export interface Change extends Datum {
  readonly value: Rational;
}

/** Why a basic column is in the Working Basis. */
export type WorkingReason =
  | 'no-block' // it has entries in the common rows alone, as z has
  | 'coupling' // a column of several blocks can be no key
  | 'block-full' // every row of its block has a key already
  | 'dependent'; // within its block it is a combination of the keys

/** How the given basis splits. The stage's state has the factors that follow, and the basic values. */
export interface GivenBasis {
  readonly id: 'basis';
  /** The keys of S, by rising row. `named`: the user asked for it, and it went before the lower columns. */
  readonly keys: readonly { readonly row: number; readonly column: number; readonly named: boolean }[];
  /** The block rows for which no basic column was left. Each keeps its logical as key, and joins W. */
  readonly pseudobasicRows: readonly number[];
  /** By position. */
  readonly working: readonly { readonly column: number; readonly reason: WorkingReason }[];
  /** The nonbasic columns that were told where to rest: at an upper bound, or at y₀. */
  readonly placed: readonly number[];
  /** None where the basic solution is feasible. */
  readonly violations: readonly Violation[];
  /** What this run's problem has in place of the file's numbers. */
  readonly changes: readonly Change[];
}
