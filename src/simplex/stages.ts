/**
 * The stages of a pivot, as plain immutable data. `id` is the stage's name in a link.
 *
 * A primal pivot:  btran-1, btran-2, (btran-3, pricing) for each group tried, ftran-1, ftran-2, ftran-3,
 *                  ratio, and an update for each move.
 * A dual pivot:    leaving, btran-1, btran-2, btran-3, pivot-row, dual-ratio, ftran-1, ftran-2, ftran-3,
 *                  flips and weights under those options, and the updates.
 * Whatever happens between two pivots opens the later one, so a pivot may hold several BTRANs.
 */
import type { Outcome } from './outcome.ts';
import type {
  DualMove,
  DualRatio,
  Flips,
  Leaving,
  Parameter,
  PivotRow,
  Restore,
  Restrict,
  Shift,
  Weights,
} from './stages/dual.ts';
import type { Automatic, Crash, Estimate } from './stages/head-start.ts';
import type { Rearrange, Update } from './stages/moves.ts';
import type { Btran1, Btran2, Btran3, Ftran1, Ftran2, Ftran3, Pricing, RatioTest } from './stages/primal.ts';
import type { GivenBasis } from './stages/start.ts';
import type { Candidates, Check, Fix, Key, RatioPricing, Relax } from './stages/strategies.ts';
import type { Context, Work } from './stages/terms.ts';
import type { State } from './state.ts';

export type * from './stages/dual.ts';
export type * from './stages/head-start.ts';
export type * from './stages/moves.ts';
export type * from './stages/primal.ts';
export type * from './stages/start.ts';
export type * from './stages/strategies.ts';
export * from './stages/terms.ts';

interface Verdict {
  readonly id: 'verdict';
  readonly outcome: Outcome;
}

export type StageData =
  | GivenBasis
  | Automatic
  | Estimate
  | Crash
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
  | Flips
  | Weights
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
