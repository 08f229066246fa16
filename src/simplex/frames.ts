import type { Numeric } from '../algebra/numeric.ts';
import type { Outcome } from './outcome.ts';
import type { Context, Move, Stage, UpdateCase } from './stages.ts';

/** Arithmetic operations really done. */
export interface Operations {
  readonly btran: number;
  readonly pricing: number;
  /** With the ratio test. */
  readonly ftran: number;
  readonly update: number;
  readonly invert: number;
}

export const allOperations = ({ btran, pricing, ftran, update, invert }: Operations): number =>
  btran + pricing + ftran + update + invert;

/** Running totals from the start of the run. */
export interface Totals {
  readonly pivots: number;
  readonly operations: Operations;
  readonly blocksRead: number;
}

/** The light record of a pivot: all that a timeline, a chart or a scoreboard needs. */
export interface PivotSummary {
  readonly entering: number;
  readonly leaving: number;
  readonly updateCase: UpdateCase;
  /** Every move since the pivot before, those between the two included. */
  readonly moves: readonly Move[];
  readonly context: Context;
  /** z after the pivot. */
  readonly objective: Numeric;
  /** Every bound and row holds after the pivot. In a large relaxed problem that is unknown, and this is false. */
  readonly feasible: boolean;
  /** BTRAN 1 had a nonzero C_S that met a nonzero of V. */
  readonly btran1AtWork: boolean;
  /** A bound on the optimum, found just before this pivot: by a relaxed solve, or by a dual feasible solution. */
  readonly boundBefore: Numeric | null;
  /** The student chose the entering column. */
  readonly chosen: boolean;
  /** The earlier pivot that started from the basis to which this one leads, if the run has stalled ever since. */
  readonly repeats: number | null;
  readonly totals: Totals;
  /** Small problems: the file's own columns after the pivot. */
  readonly point?: readonly number[];
}

/** A pivot, with its stages if they were asked for. `totals.pivots` is its number. */
export interface PivotFrame {
  readonly kind: 'pivot';
  readonly summary: PivotSummary;
  readonly stages: readonly Stage[];
}

/** What follows the last pivot: the pricing that finds nothing, and as the last stage the verdict. */
export interface EndFrame {
  readonly kind: 'end';
  readonly outcome: Outcome;
  readonly boundBefore: Numeric | null;
  readonly totals: Totals;
  readonly stages: readonly Stage[];
}

export type Frame = PivotFrame | EndFrame;
