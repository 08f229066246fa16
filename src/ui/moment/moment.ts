import type { StandardForm } from '../../problem/standard-form.ts';
import type { PivotSummary } from '../../simplex/frames.ts';
import type { Stage } from '../../simplex/stages.ts';
import type { RunConfig } from '../../strategies/solve.ts';
import type { Pace } from './pace.ts';

/** One stop of a run: all that a figure or a sentence is drawn from. */
export interface Moment {
  readonly form: StandardForm;
  readonly config: RunConfig;
  /** Counts from 1. The stages after the last pivot have the number after it, and `atEnd`. */
  readonly pivot: number;
  readonly atEnd: boolean;
  /** Every stage of this pivot. Those after `index` are not computed yet, and no figure shows their numbers. */
  readonly stages: readonly Stage[];
  readonly index: number;
  /** stages[index] */
  readonly stage: Stage;
  /** The pivots known so far; pivot p is summaries[p − 1]. */
  readonly summaries: readonly PivotSummary[];
  /** Small problems: the file's own columns at the start of the run. */
  readonly startPoint: readonly number[] | null;
  /** The block in play, where the reader has chosen it and the stages have not. */
  readonly block?: number;
  /** How the reader steps, where that is not through every stage. */
  readonly pace?: Pace;
  /** The stop that another step the same way would show, once its stages are known. */
  readonly ahead?: () => Moment | null;
}
