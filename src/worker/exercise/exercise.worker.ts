import { exerciseOf } from './exercise.ts';
import type { ExerciseSpec } from './protocol.ts';

/** Answers with one Exercise for each spec, in order. */
onmessage = ({ data }: MessageEvent<readonly ExerciseSpec[]>) => {
  for (const spec of data) postMessage(exerciseOf(spec));
};
