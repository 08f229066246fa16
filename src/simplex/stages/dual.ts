/** The stages of the methods that start dual feasible. */
import type { Numeric } from '../../algebra/numeric.ts';
import type { Entries } from '../state.ts';
import type { Side, Violation } from './terms.ts';

/** A dual pivot begins. */
export interface Leaving {
  readonly id: 'leaving';
  readonly violations: readonly Violation[];
  /** Null where nothing is violated any more. */
  readonly leaving: number | null;
  readonly rule: 'largest' | 'cheap' | 'steepest' | 'bland';
  /** Steepest edge, unless the problem is scaled: by violated column, ‖ρ‖² and violation²/‖ρ‖². */
  readonly edges?: ReadonlyMap<number, { readonly weight: Numeric; readonly score: Numeric }>;
}

/** α_j = −Π·a_j: the change of the leaving variable for each unit of x_j. */
export interface PivotRow {
  readonly id: 'pivot-row';
  readonly leaving: number;
  /** By column, zeros included: exactly those priced. */
  readonly priced: Entries;
  /** The row gives the range of a cost, and `leaving` stays in the basis. */
  readonly ranging?: true;
  /** The one block that is priced, where Lemma 3 spares the others. */
  readonly lemma3Block: number | null;
  /** Where it is summed by rows: those with a price. Only the columns that meet them are priced. */
  readonly summedRows?: readonly number[];
}

export interface DualCandidate {
  readonly column: number;
  /** With any cost shift. */
  readonly reducedCost: Numeric;
  readonly rate: Numeric;
  readonly ratio: Numeric;
}

export interface DualRatio {
  readonly id: 'dual-ratio';
  readonly leaving: number;
  /** The bound at which it leaves. */
  readonly side: Side;
  readonly candidates: readonly DualCandidate[];
  /** Null proves the problem infeasible. */
  readonly entering: number | null;
  readonly ties: readonly number[];
  /** The candidates that a long step passes, by rising ratio. */
  readonly flips: readonly number[];
  /** Small problems: the reduced costs that the method keeps, of every nonbasic column that can move. */
  readonly reducedCosts?: Entries;
}

/** The columns that a long step has passed go to their other bounds, and the basic values follow. */
export interface Flips {
  readonly id: 'flips';
  readonly flips: readonly { readonly column: number; readonly side: Side }[];
  /** The leaving variable, with its values before and after. */
  readonly leaving: number;
  readonly from: Numeric;
  readonly to: Numeric;
}

/** Steepest edge: the weights are carried through the pivot. */
export interface Weights {
  readonly id: 'weights';
  readonly entering: number;
  readonly leaving: number;
  /** Those that change, as they are after the pivot. */
  readonly weights: Entries;
  /** They belong to the scaled problem, and match no number on screen. */
  readonly scaled: boolean;
}

/** Costs, and for `parametric` the right-hand side, are shifted. Both empty: none was needed. */
export interface Shift {
  readonly id: 'shift';
  /** What is added to each cost, by column. */
  readonly costs: Entries;
  /** What is added to the right-hand side, by row. */
  readonly rhs: Entries;
  /** The variables that the new right-hand side takes to their bounds, as they were. */
  readonly violations: readonly Violation[];
}

/** The shifts are taken back. */
export interface Restore {
  readonly id: 'restore';
  readonly costs: boolean;
  readonly rhs: boolean;
}

/** A restricted problem begins. */
export interface Restrict {
  readonly id: 'restrict';
  /** The nonbasic columns that may enter. */
  readonly admitted: readonly number[];
  /** primal-dual: the nonzeros of D, in the sense of reduced costs. Those variables are held at a bound. */
  readonly d: Entries | null;
}

/** primal-dual: D moves along the Phase 1 prices. */
export interface DualMove {
  readonly id: 'dual-move';
  /** `rate` is the Phase 1 reduced cost, and `reducedCost` is D_j. */
  readonly candidates: readonly DualCandidate[];
  /** Null: without limit, which proves the problem infeasible. */
  readonly length: Numeric | null;
  /** The columns whose D_j reaches 0. */
  readonly admitted: readonly number[];
  readonly d: Entries;
}

export interface Breakpoint {
  readonly column: number;
  /** A basic value reaches a bound (a dual pivot follows), or a reduced cost reaches 0 (a primal one). */
  readonly kind: 'value' | 'cost';
  readonly t: Numeric;
}

/** parametric: t falls to the next breakpoint. */
export interface Parameter {
  readonly id: 'parameter';
  readonly from: Numeric;
  readonly to: Numeric;
  /** Those with t > 0. */
  readonly breakpoints: readonly Breakpoint[];
  /** Null where t reaches 0. */
  readonly reached: Breakpoint | null;
}
