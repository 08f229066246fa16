/** The update cases that an exercise can be made to show, as a link names them. */
export const EXERCISE_CASES = ['1', '2', '3', 'grow', 'flip'] as const;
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
  readonly optimum: string;
  /** The update case of each pivot, under the problem's default strategy. */
  readonly cases: readonly string[];
}
