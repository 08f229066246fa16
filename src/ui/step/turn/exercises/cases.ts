import { EXERCISE_CASES } from '../../../../worker/exercise/protocol.ts';
import { HOME, type ExerciseSource, type Place } from '../../../store/address.ts';
import { CASE_MARKS } from '../../../strategies/cases.ts';

export const EXERCISE_CHOICES = EXERCISE_CASES.flatMap((shows) =>
  CASE_MARKS.filter(({ updateCase }) => String(updateCase) === shows).map((mark) => ({ shows, ...mark })),
);

/** An exercise opens on Predict, with the questions that its link asked for. */
export const exercisePlace = (source: ExerciseSource, { turn, ask }: Place): Place => ({
  ...HOME,
  source,
  turn: turn ?? 'predict',
  ask,
});
