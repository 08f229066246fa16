/** The stages that one primal strategy or option adds. */
import type { Numeric } from '../../algebra/numeric.ts';
import type { Entries } from '../state.ts';
import type { Violation } from './terms.ts';

/** Rosen and Ritter, Step 2 begins. */
export interface Relax {
  readonly id: 'relax';
  readonly relaxedKeys: readonly number[];
}

/** Rosen and Ritter, Step 3: the keys' values are worked out and held against their bounds. */
export interface Check {
  readonly id: 'check';
  /** The relaxed optimum; null where the relaxed problem has a ray. */
  readonly bound: Numeric | null;
  readonly previousBound: Numeric | null;
  readonly violations: readonly Violation[];
}

/** §4.1-5. Both rates are for a unit move in the column's direction, signed so that below 0 is good. */
export interface RatioPricing {
  readonly id: 'ratio-pricing';
  readonly candidates: readonly {
    readonly column: number;
    readonly set: 'SM' | 'SO' | 'SP';
    readonly d: Numeric;
    readonly c: Numeric;
    /** What its rule compares: d/c in SM, d in SO, and c/d in SP and under Markowitz's rule. */
    readonly score: Numeric;
  }[];
  /** −Π·a_j under the objective's prices, for exactly those columns. */
  readonly priced: Entries;
  readonly rule: 1 | 2 | 3 | 'markowitz';
  readonly entering: number;
}

/** Multiple pricing: the greatest change among the updated candidates. */
export interface Candidates {
  readonly id: 'candidates';
  readonly candidates: readonly {
    readonly column: number;
    readonly reducedCost: Numeric;
    /** Its step and |d_j| times that; null for a ray. */
    readonly length: Numeric | null;
    readonly gain: Numeric | null;
  }[];
  readonly entering: number;
}

/** A basic coupling column is fixed where it is, in a step of length 0. FTRAN and the updates follow. */
export interface Fix {
  readonly id: 'fix';
  readonly leaving: number;
  readonly value: Numeric;
  readonly entering: number;
}

/** gub: a set's first key, chosen without pricing. FTRAN and the update follow, unless the logical stays. */
export interface Key {
  readonly id: 'key';
  readonly block: number;
  /** The columns that alone can make the set feasible: the value that each would take, and the change in z. */
  readonly candidates: readonly {
    readonly column: number;
    readonly value: Numeric;
    readonly change: Numeric;
  }[];
  /** Null where there is none, and Phase 1 takes over. */
  readonly chosen: number | null;
}
