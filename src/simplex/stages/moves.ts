/** The stages that change the factors. */
import type { Comparison, Entries, State } from '../state.ts';
import type { Move, UpdateCase } from './terms.ts';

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

/** Why a leaving key has no successor in its row, so that a pivot grows the Working Basis. */
export type Obstacle =
  | 'coupling-enters' // v_r = 0, but a coupling column can be no key
  | 'coupling-partners' // only coupling columns are nonzero in v_r
  | 'weak-partner' // floating point: the Type A entries of v_r are too small to pivot on
  | 'weak-entering'; // floating point: v_r = 0, and d̂_r is lost in rounding

/** A move that belongs to a pivot. The values move with the replace-working, replace-block or flip. */
export interface Update extends MoveRecord {
  readonly id: 'update';
  readonly entering: number;
  readonly leaving: number;
  readonly updateCase: UpdateCase;
  /** Only for the grow itself. */
  readonly obstacle: Obstacle | null;
  /** As in the pivot's summary. */
  readonly repeats: number | null;
  /** Of this pivot's moves so far, from the one that changes the basis on. */
  readonly comparison: Comparison | null;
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
