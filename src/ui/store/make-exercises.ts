import type { Exercise, ExerciseSpec } from '../../worker/exercise/protocol.ts';
import { startWorker } from '../../worker/start.ts';

interface Watch {
  readonly signal?: AbortSignal;
  readonly onProgress?: (made: number) => void;
}

/** Makes one or more exercises in a worker of their own. Rejects with a message for the user. */
export function makeExercises(
  specs: readonly ExerciseSpec[],
  { signal, onProgress }: Watch = {},
): Promise<Exercise[]> {
  return new Promise((resolve, reject) => {
    const made: Exercise[] = [];
    const fail = (cause: string): void => reject(new Error(`The exercise could not be made. ${cause}.`));
    const worker = startWorker(
      () =>
        new Worker(new URL('../../worker/exercise/exercise.worker.ts', import.meta.url), {
          type: 'module',
        }),
      (exercise: Exercise) => {
        made.push(exercise);
        onProgress?.(made.length);
        if (made.length < specs.length) return;
        worker.close();
        resolve(made);
      },
      fail,
    );
    signal?.addEventListener('abort', () => {
      worker.close();
      fail('It was cancelled');
    });
    worker.send(specs);
  });
}

let last: { readonly key: string; readonly exercise: Exercise } | null = null;

/** Each of a student's choices runs the problem again, and need not search for it again. */
export async function madeExercise(spec: ExerciseSpec): Promise<Exercise> {
  const key = JSON.stringify(spec);
  if (last?.key !== key) last = { key, exercise: (await makeExercises([spec]))[0] };
  return last.exercise;
}
