import type { Question, Reply } from '../../worker/problem/problem.worker.ts';
import type { Answer } from '../../worker/problem/protocol.ts';
import type { Tasks } from '../../worker/problem/tasks.ts';
import { startWorker, type Connection } from '../../worker/start.ts';

const STOPPED =
  'The part of the page that reads problems has stopped. Your text is safe: try again, or reload.';

export const CANCELLED = 'Reading was cancelled.';

const waiting = new Map<number, (answer: Answer<never>) => void>();
let worker: Connection<Question> | null = null;
let asked = 0;

/** The next question starts a new worker. */
function giveUp(message: string): void {
  worker?.close();
  worker = null;
  for (const resolve of waiting.values()) resolve({ fault: { message } });
  waiting.clear();
}

/** Ends whatever the worker is doing, however long it would take. */
export const cancelReading = (): void => giveUp(CANCELLED);

const start = (): Connection<Question> =>
  startWorker(
    () => new Worker(new URL('../../worker/problem/problem.worker.ts', import.meta.url), { type: 'module' }),
    ({ id, answer }: Reply<never>) => {
      waiting.get(id)?.(answer);
      waiting.delete(id);
    },
    () => giveUp(STOPPED),
  );

/** Has the worker do a task. Never rejects: whatever goes wrong is a fault. */
export function ask<Task extends keyof Tasks>(
  task: Task,
  ...parameters: Parameters<Tasks[Task]>
): Promise<Answer<Awaited<ReturnType<Tasks[Task]>>>> {
  return new Promise((resolve) => {
    waiting.set(++asked, resolve);
    (worker ??= start()).send({ id: asked, task, parameters });
  });
}
