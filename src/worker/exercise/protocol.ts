import type { Options } from '../../simplex/options.ts';

/** What an exercise can be made to show, as a link names it: an update case, or a mix of them from a given basis. */
export const EXERCISE_CASES = ['1', '2', '3', 'grow', 'flip', 'factors'] as const;
export type ExerciseCase = (typeof EXERCISE_CASES)[number];

export interface ExerciseSpec {
  readonly shows: ExerciseCase;
  /** The assignment's name, so that the same student gets another problem next week. */
  readonly set: string;
  readonly seed: string;
}

/** A problem, with the answers that an instructor marks by. */
export interface Exercise {
  readonly text: string;
  /** Where the run starts, if not from the logicals. */
  readonly start: Pick<Options, 'basis' | 'keys'>;
  readonly optimum: string;
  /** The update case of each pivot, under the problem's default strategy. */
  readonly cases: readonly string[];
}
