/** The terms in which every stage is told. */
import type { Numeric } from '../../algebra/numeric.ts';

export type Move = 'replace-working' | 'replace-block' | 'exchange' | 'grow' | 'shrink' | 'swap-pseudobasic';

/** Cases 1 to 3 of Fig. 2; `grow` is the branch that coupling columns add; `flip` changes no factor. */
export type UpdateCase = 1 | 2 | 3 | 'grow' | 'flip';

/** 1 where a variable rises, −1 where it falls. */
export type Direction = 1 | -1;
export type Side = 'lower' | 'upper';
export const sideName = (side: number): Side => (side > 0 ? 'upper' : 'lower');

/** The columns priced together: a block's number, COMMON (no block), COUPLING, several blocks, or every group. */
export type Group = number | readonly number[] | 'all';

/** What C stands for: the objective, the sum of infeasibilities, or a unit vector that picks a pivot row. */
export type Purpose = 'objective' | 'infeasibility' | 'row';

/** A box of a strategy's flow-sheet. */
export type StepId =
  | 'start' // a given basis is split
  | 'head-start' // a crash basis, and estimates from a sample
  | 'blocks' // each block alone
  | 'keys' // gub: each set's first key
  | 'main' // both phases, for primal, cca, gub and hartman-lasdon; the dual pivots of dual
  | 'y-held' // hartman-lasdon: a Phase 1 without the coupling columns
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
  | 'cleanup' // floating point: pivots that mend what rounding or perturbation left
  | 'proof'; // floating point: its last basis fails in fractions, and exact pivots go on from it

/** Where the strategy stands. */
export interface Context {
  readonly step: StepId;
  /** 1 while infeasibility is being reduced, 2 while the objective is; null in dual pivots and between loops. */
  readonly phase: 1 | 2 | null;
  /** What else C holds: in a composite Phase 1 the objective, and for a block alone the common rows' estimated prices. */
  readonly weighs: 'objective' | 'estimates' | null;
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
