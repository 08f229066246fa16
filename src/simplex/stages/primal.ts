/** The stages of a primal pivot up to its update. BTRAN and FTRAN also serve a dual pivot. */
import type { Numeric } from '../../algebra/numeric.ts';
import type { Comparison, Entries } from '../state.ts';
import type { Direction, Group, Purpose, Side } from './terms.ts';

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
  /** Of this BTRAN so far, for all the prices that it has given. */
  readonly comparison: Comparison | null;
  /** Small problems: all of Π, for the observer. */
  readonly hiddenPi?: Entries;
}

/** d_j = −Π·a_j */
export interface Pricing {
  readonly id: 'pricing';
  readonly purpose: Purpose;
  readonly group: Group;
  /** The sign of d_j with which a rising column attracts. */
  readonly goal: Direction;
  /** By column, zeros included: exactly those priced. Fixed columns never are. */
  readonly priced: Entries;
  /** Those of `priced` that improve the objective in a direction in which they can move. */
  readonly attractive: readonly number[];
  /** Null where none attracts, where a later stage chooses, or where the prices serve another end. */
  readonly entering: { readonly column: number; readonly direction: Direction } | null;
  /** `survey`: every column is priced, for a dual start or for Gass's Step 3, and none enters here. */
  readonly rule: 'largest' | 'bland' | 'student' | 'ratio' | 'multiple' | 'greatest' | 'survey';
  /** No group has offered a candidate for a full round, which ends this loop. */
  readonly roundOver: boolean;
  /** Small problems: d_j of every nonbasic column, for the observer. */
  readonly hiddenPriced?: Entries;
  /** Small problems: every attractive column that this loop would let in, in whatever group. */
  readonly choices?: readonly number[];
}

/** d̂ = B_N⁻¹a_q. The blocks read are in `work`. */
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
  /** Of all three stages. */
  readonly comparison: Comparison | null;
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
