import type { Exercise, ExerciseSpec } from '../../../worker/exercise/protocol.ts';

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
    const worker = new Worker(new URL('../../../worker/exercise/exercise.worker.ts', import.meta.url), {
      type: 'module',
    });
    const made: Exercise[] = [];
    const fail = (why: string): void => {
      worker.terminate();
      reject(new Error(`The exercise could not be made. ${why}`));
    };
    worker.onmessage = ({ data }: MessageEvent<Exercise>) => {
      made.push(data);
      onProgress?.(made.length);
      if (made.length < specs.length) return;
      worker.terminate();
      resolve(made);
    };
    // A script that cannot be fetched gives a plain Event, with no message.
    worker.onerror = (event: Event) => {
      event.preventDefault();
      fail(event instanceof ErrorEvent ? event.message : 'Check the connection, and try again.');
    };
    signal?.addEventListener('abort', () => fail('It was cancelled.'));
    worker.postMessage(specs);
  });
}

let last: { readonly key: string; readonly text: string } | null = null;

/** Each of a student's choices runs the problem again, and need not search for it again. */
export async function exerciseText(spec: ExerciseSpec): Promise<string> {
  const key = JSON.stringify(spec);
  if (last?.key !== key) last = { key, text: (await makeExercises([spec]))[0].text };
  return last.text;
}
