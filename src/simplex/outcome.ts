import type { Numeric } from '../algebra/numeric.ts';
import type { Entries } from './state.ts';

export type Status = 'optimal' | 'infeasible' | 'unbounded';

type Certificate =
  | {
      readonly status: 'optimal';
      readonly objective: Numeric;
      /** By column. */
      readonly values: ArrayLike<Numeric>;
      /** Π_r = ∂z/∂b_r, by row. */
      readonly prices: Entries;
    }
  | {
      readonly status: 'infeasible';
      /** By row. Adding the rows with these weights gives Σ rates_j x_j = total. */
      readonly multipliers: Entries;
      readonly rates: Entries;
      readonly total: Numeric;
      /** Within the bounds, the left side is at least (`lower`) or at most (`upper`) this, and misses `total`. */
      readonly reach: { readonly side: 'lower' | 'upper'; readonly value: Numeric };
    }
  | {
      readonly status: 'infeasible';
      /** A column whose lower bound is above its upper. */
      readonly crossed: number;
    }
  | {
      readonly status: 'unbounded';
      /** A feasible point, by column. */
      readonly values: ArrayLike<Numeric>;
      /** By column, z included. */
      readonly ray: Entries;
    };

/** Its certificate has been checked on the problem as given. */
export type Verdict = Certificate & {
  /** The share of its own terms by which a sum in that check may be off; 0 where it was made in fractions. */
  readonly tolerance: number;
};

/** How a run ended. */
export type Outcome =
  | Verdict
  | {
      /** No verdict: floating point could not certify one, or ran out of pivots. */
      readonly status: 'undecided';
      readonly cause: 'uncertified' | 'pivot-limit' | 'overflow';
    };
