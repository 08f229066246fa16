/** What the two methods record. Rows and columns have their numbers in the whole problem's standard form. */
import type { Numeric } from '../algebra/numeric.ts';
import type { Outcome } from '../simplex/outcome.ts';
import type { Entries } from '../simplex/state.ts';

/** A plan that a block offers to Dantzig–Wolfe's master, where it is one column. */
export interface Proposal {
  readonly block: number;
  /** Counts that block's proposals, from 1. */
  readonly number: number;
  readonly kind: 'point' | 'ray';
  /** By column. */
  readonly values: Entries;
  /** c_i·x, and A_i x by common row. */
  readonly cost: Numeric;
  readonly uses: Entries;
}

/** A row that a block adds to Benders's master: θ_i + rates·y, or rates·y alone, against `limit`. */
export interface Cut {
  readonly block: number;
  /** Counts that block's cuts, from 1. */
  readonly number: number;
  readonly kind: 'optimality' | 'feasibility';
  /** The cut is the block's rows, added with these weights. */
  readonly weights: Entries;
  /** By coupling column. */
  readonly rates: Entries;
  readonly relation: '<=' | '>=';
  readonly limit: Numeric;
}

/** A round is one solve of the master, and the blocks' answers to it. */
interface Shared {
  /** The bounds on the optimum that this round gives. */
  readonly lower: Numeric | null;
  readonly upper: Numeric | null;
  /** From the start to the end of this round. */
  readonly work: Work;
}

export interface Work {
  readonly pivots: number;
  readonly operations: number;
}

export interface Offer {
  readonly block: number;
  /** c_i − Π₀A_i, by column. */
  readonly costs: Entries;
  /** The block's best plan at those costs, and its worth. With a ray there is no worth, and the ray starts at the plan. */
  readonly values: Entries;
  readonly worth: Numeric | null;
  /** By how much the worth beats μ_i. */
  readonly gain: Numeric | null;
  readonly proposal: Proposal | null;
}

export interface PricesRound extends Shared {
  readonly method: 'dantzig-wolfe';
  readonly phase: 1 | 2;
  /** The proposals that have joined the master since the round before. In the first, those it starts from. */
  readonly joined: readonly Proposal[];
  /** In Phase 1, the shortfall. Null where the master is unbounded, and then no block is asked. */
  readonly value: Numeric | null;
  /** Of every proposal so far, in the order in which they joined. */
  readonly weights: readonly Numeric[];
  /** The blend of the proposals, and the columns of no block. */
  readonly values: Entries;
  /** By common row: Π₀, and in Phase 1 how far the blend misses the row. */
  readonly prices: Entries;
  readonly shortfalls: Entries;
  /** μ_i, by block. */
  readonly blockPrices: Entries;
  readonly answers: readonly Offer[];
}

export interface Reply {
  readonly block: number;
  readonly status: 'optimal' | 'infeasible' | 'unbounded';
  /** The block's right sides with y moved over, by row. */
  readonly rhs: Entries;
  /** Its plan, by column, and where that is optimal its worth. */
  readonly values: Entries;
  readonly worth: Numeric | null;
  readonly cut: Cut | null;
}

export interface CutsRound extends Shared {
  readonly method: 'benders';
  /** The cuts that have joined the master since the round before. */
  readonly joined: readonly Cut[];
  /** A ray of the whole problem is known, and the master only looks for a y that suits every block. */
  readonly seeking: boolean;
  /** What the master sends out. If it is infeasible, no block is asked. */
  readonly sends: 'point' | 'ray' | 'nothing';
  readonly value: Numeric | null;
  /** The point or the ray: the master's own columns, and θ_i for each block that has one. */
  readonly values: Entries;
  readonly estimates: Entries;
  readonly answers: readonly Reply[];
}

export type Round = PricesRound | CutsRound;

/** A method yields each round, and returns a verdict that was checked on the whole problem. */
export type Rounds<R extends Round = Round> = Generator<R, Outcome, void>;
