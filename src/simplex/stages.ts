/**
 * The stages of a pivot, as plain immutable data. `id` is the stage's name in a link.
 *
 * A primal pivot:  btran-1, btran-2, (btran-3, pricing) for each group tried, ftran-1, ftran-2, ftran-3,
 *                  ratio, and an update for each move.
 * A dual pivot:    leaving, btran-1, btran-2, btran-3, pivot-row, dual-ratio, ftran-1, ftran-2, ftran-3,
 *                  and the updates.
 * Whatever happens between two pivots opens the later one, so a pivot may hold several BTRANs.
 */
import type { Numeric } from '../algebra/numeric.ts';
import type { Outcome } from './outcome.ts';
import type { Entries, State } from './state.ts';

export type Move = 'replace-working' | 'replace-block' | 'exchange' | 'grow' | 'shrink' | 'swap-pseudobasic';

/** Cases 1 to 3 of Fig. 2; `grow` is the branch that coupling columns add; `flip` changes no factor. */
export type UpdateCase = 1 | 2 | 3 | 'grow' | 'flip';

/** 1 where a variable rises, −1 where it falls. */
export type Direction = 1 | -1;
export type Side = 'lower' | 'upper';
export const sideName = (side: number): Side => (side > 0 ? 'upper' : 'lower');

/** The columns priced together: a block's number, COMMON (no block), COUPLING, or every group at once. */
export type Group = number | 'all';

/** What C stands for: the objective, the sum of infeasibilities, or a unit vector that picks a pivot row. */
export type Purpose = 'objective' | 'infeasibility' | 'row';

/** A box of a strategy's flow-sheet. */
export type StepId =
  | 'blocks' // each block alone
  | 'keys' // gub: each set's first key
  | 'main' // both phases, for primal, cca, gub and hartman-lasdon; the dual pivots of dual
  | 'ratio-phase-1'
  | 'ratio-phase-2'
  | `general-${1 | 2 | 3 | 4 | 5 | 6}` // Fig. 3; also beale, ratio-pricing, and gass's Phase 1
  | 'fix-after-2'
  | 'fix-after-4'
  | 'relaxed' // rosen, ritter: Step 2
  | 'enforce' // rosen, ritter: Step 3
  | 'shift' // dual, primal-dual, parametric: the dual feasible start
  | 'restricted' // primal-dual and gass: the restricted problem
  | 'dual-move' // primal-dual
  | 'parameter' // parametric: t falls
  | 'swap' // gass: Step 3
  | 'restore' // primal pivots on the problem as given, after a dual start
  | 'cleanup'; // floating point: pivots that mend what rounding or perturbation left

/** Where the strategy stands. */
export interface Context {
  readonly step: StepId;
  /** 1 while infeasibility is being reduced, 2 while the objective is; null in dual pivots and between loops. */
  readonly phase: 1 | 2 | null;
  /** The block that is being solved alone. */
  readonly block: number | null;
  /** Counts from 1 in the strategies that work in rounds, else 0. */
  readonly round: number;
  /** The bounds of the keys of S are not enforced. */
  readonly relaxed: boolean;
  /** Bland's rule is on, after too many steps of length 0. */
  readonly bland: boolean;
  /** Floating point has perturbed bounds or costs against stalling. */
  readonly perturbed: boolean;
}

/** Arithmetic operations done in a stage, and the blocks whose inverses it read. */
export interface Work {
  readonly operations: number;
  readonly blocksRead: readonly number[];
}

export interface Violation {
  readonly column: number;
  readonly value: Numeric;
  readonly side: Side;
  readonly bound: Numeric;
}

/** Ĉ_W = C_W − C_S V */
export interface Btran1 {
  readonly id: 'btran-1';
  readonly purpose: Purpose;
  /** By basic column. */
  readonly c: Entries;
  /** C_S = 0. */
  readonly skipped: boolean;
  /** By position. */
  readonly cHat: Entries;
}

/** Π̂_W = Ĉ_W Bw⁻¹ */
export interface Btran2 {
  readonly id: 'btran-2';
  readonly purpose: Purpose;
  /** Ĉ_W = 0, as in Lemma 3, so Bw⁻¹ is not read. */
  readonly skipped: boolean;
  /** By row: Π̂_W, zeros included, and the nonzeros of Π̂_S = C_S. */
  readonly piHat: Entries;
}

/** Π_i = (Π̂_i − Π₀A_i) B_i⁻¹ */
export interface Btran3 {
  readonly id: 'btran-3';
  readonly purpose: Purpose;
  readonly group: Group;
  /** The blocks whose prices this stage computes. None: the group needs only prices that are known. */
  readonly blocks: readonly number[];
  /** Π̂_i − Π₀A_i, by row. */
  readonly reduced: Entries;
  /** By row, zeros included: exactly the common rows and the blocks that this group needs. */
  readonly pi: Entries;
  /** Small problems: all of Π, for the observer. */
  readonly hiddenPi?: Entries;
}

/** d_j = −Π·a_j */
export interface Pricing {
  readonly id: 'pricing';
  readonly purpose: Purpose;
  readonly group: Group;
  /** By column, zeros included: exactly those priced. Fixed columns never are. */
  readonly priced: Entries;
  /** Those of `priced` that improve the objective in a direction in which they can move. */
  readonly attractive: readonly number[];
  /** Null where none attracts, where a later stage chooses, or where the prices serve another end. */
  readonly entering: { readonly column: number; readonly direction: Direction } | null;
  /** `survey`: every column is priced, for a dual start or for Gass's Step 3, and none enters here. */
  readonly rule: 'largest' | 'bland' | 'student' | 'ratio' | 'multiple' | 'survey';
  /** No group has offered a candidate for a full round, which ends this loop. */
  readonly roundOver: boolean;
  /** Small problems: d_j of every nonbasic column, for the observer. */
  readonly hiddenPriced?: Entries;
  /** Small problems: every attractive column that this loop would let in, in whatever group. */
  readonly choices?: readonly number[];
}

/** d̂ = B_N⁻¹d. The blocks read are in `work`. */
export interface Ftran1 {
  readonly id: 'ftran-1';
  readonly entering: number;
  /** By row. */
  readonly dHat: Entries;
}

/** d̄_W = Bw⁻¹d̂_W */
export interface Ftran2 {
  readonly id: 'ftran-2';
  readonly entering: number;
  /** By position. */
  readonly dBar: Entries;
}

/** d̄_S = d̂_S − V d̄_W */
export interface Ftran3 {
  readonly id: 'ftran-3';
  readonly entering: number;
  /** In a relaxed problem. The entries of S are then the observer's only. */
  readonly skipped: boolean;
  /** By row of S. */
  readonly dBar: Entries;
  /** The whole updated column, by basic column. */
  readonly updated: Entries;
}

export interface RatioCandidate {
  readonly column: number;
  readonly value: Numeric;
  /** Its change for each unit that the entering column moves in its direction. */
  readonly rate: Numeric;
  /** Where and when it stops the step; or why it cannot: no bound that way, or bounds not enforced. */
  readonly limit:
    { readonly side: Side; readonly bound: Numeric; readonly ratio: Numeric } | 'none' | 'relaxed';
}

export interface RatioTest {
  readonly id: 'ratio';
  readonly entering: number;
  readonly direction: Direction;
  /** Each variable that moves, but z: the entering column first. */
  readonly candidates: readonly RatioCandidate[];
  /** The entering column itself for a bound flip; null for a ray. */
  readonly leaving: number | null;
  /** Every candidate at the smallest ratio, `leaving` among them. */
  readonly ties: readonly number[];
  readonly length: Numeric | null;
}

/** One move on the factors. The stage's `state` is the one after it. */
export interface MoveRecord {
  /** Null for a bound flip. */
  readonly move: Move | null;
  readonly before: State;
  /** The block row concerned, if any. */
  readonly row: number | null;
  /** The position concerned, if any: in `before`, except that a grow names the new one. */
  readonly position: number | null;
  /** The column that arrives in the Working Basis or, for replace-block, shrink and swap, in the block. */
  readonly arriving: number;
  /** The column that gives way to it; for an exchange it becomes the key. Null for a grow or a flip. */
  readonly displaced: number | null;
  /** v_r in `before`, by position, where `row` is in S. */
  readonly vRow: Entries;
  /** The column from which the block's eta is made, by row, where a key changes. */
  readonly blockEta: Entries | null;
  /** d̄_W by position, for replace-working. */
  readonly workingEta: Entries | null;
  /** Inverses that were made afresh after this move: blocks, and COMMON for the Working Basis. */
  readonly reinverted: readonly number[];
}

/** A move that belongs to a pivot. The values move with the replace-working, replace-block or flip. */
export interface Update extends MoveRecord {
  readonly id: 'update';
  readonly entering: number;
  readonly leaving: number;
  readonly updateCase: UpdateCase;
}

export type RearrangeReason =
  | 'violated' // rosen, ritter: exchange a violated key
  | 'no-partner' // grow: no Type A column has a nonzero in the key's row of V
  | 'no-progress' // grow: the bound did not improve strictly
  | 'ray' // grow: the relaxed problem has a ray
  | 'minimal' // shrink
  | 'attractive' // gass: swap an attractive column in
  | 'logical'; // hartman-lasdon: swap a pseudobasic key for a logical

/** A move between pivots: the basis stays. */
export interface Rearrange extends MoveRecord {
  readonly id: 'rearrange';
  readonly reason: RearrangeReason;
}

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

/** A dual pivot begins. */
export interface Leaving {
  readonly id: 'leaving';
  readonly violations: readonly Violation[];
  /** Null where nothing is violated any more. */
  readonly leaving: number | null;
  readonly rule: 'largest' | 'cheap' | 'bland';
}

/** α_j = −Π·a_j: the change of the leaving variable for each unit of x_j. */
export interface PivotRow {
  readonly id: 'pivot-row';
  readonly leaving: number;
  /** By column, zeros included: exactly those priced. */
  readonly priced: Entries;
  /** The one block that is priced, where Lemma 3 spares the others. */
  readonly lemma3Block: number | null;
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
  /** Small problems: the reduced costs that the method keeps, of every nonbasic column that can move. */
  readonly reducedCosts?: Entries;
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

export interface Verdict {
  readonly id: 'verdict';
  readonly outcome: Outcome;
}

export type StageData =
  | Btran1
  | Btran2
  | Btran3
  | Pricing
  | Ftran1
  | Ftran2
  | Ftran3
  | RatioTest
  | Update
  | Rearrange
  | Relax
  | Check
  | Leaving
  | PivotRow
  | DualRatio
  | Shift
  | Restore
  | Restrict
  | DualMove
  | Parameter
  | RatioPricing
  | Candidates
  | Fix
  | Key
  | Verdict;

export type StageId = StageData['id'];

/** `state` is as the stage leaves it. Stages share one State object until something changes it. */
export type Stage<Data extends StageData = StageData> = Data & {
  readonly context: Context;
  readonly state: State;
  readonly work: Work;
};
