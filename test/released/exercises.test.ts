/** Each kind in exercises.json was written by the first release that had it. A class may be halfway through them, so none is written again. */
import { expect, test } from 'vitest';
import { exerciseOf } from '../../src/worker/exercise/exercise.ts';
import { EXERCISE_CASES } from '../../src/worker/exercise/protocol.ts';
import released from './exercises.json';
import { lineOf } from './exercises.ts';

test.each(Object.entries(released))('exercise=%s gives each seed its released problem', (kind, seeds) => {
  const shows = EXERCISE_CASES.find((each) => each === kind)!;
  const found = Object.keys(seeds).map((key) => {
    const [set, seed] = key.split('/');
    return [key, lineOf(exerciseOf({ shows, set, seed }))];
  });
  expect(Object.fromEntries(found)).toEqual(seeds);
});
