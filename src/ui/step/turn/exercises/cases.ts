import { EXERCISE_CASES } from '../../../../worker/exercise/protocol.ts';
import { HOME, type ExerciseSource, type Place } from '../../../store/address.ts';
import { CASE_MARKS } from '../../../strategies/cases.ts';

const ON_THE_FACTORS = {
  name: 'The factors',
  meaning: 'Cases 1, 2 and 3, unannounced, from a basis at which V is not zero',
};

export const EXERCISE_CHOICES = EXERCISE_CASES.map((shows) => ({
  shows,
  ...(CASE_MARKS.find(({ updateCase }) => String(updateCase) === shows) ?? ON_THE_FACTORS),
}));

/** An exercise opens on Predict, with the questions that its link asked for. */
export const exercisePlace = (source: ExerciseSource, { turn, ask }: Place): Place => ({
  ...HOME,
  source,
  turn: turn ?? 'predict',
  ask,
});
