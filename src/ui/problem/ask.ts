import type { Answer } from '../../worker/problem/protocol.ts';
import type { Tasks } from '../../worker/problem/tasks.ts';

const STOPPED =
  'The part of the page that reads problems has stopped. Your text is safe: try again, or reload.';

const waiting = new Map<number, (answer: Answer<never>) => void>();
let worker: Worker | null = null;
let asked = 0;

/** The next question starts a new worker. */
function giveUp(): void {
  worker?.terminate();
  worker = null;
  for (const resolve of waiting.values()) resolve({ fault: { message: STOPPED } });
  waiting.clear();
}

function start(): Worker {
  const started = new Worker(new URL('../../worker/problem/problem.worker.ts', import.meta.url), {
    type: 'module',
  });
  started.onmessage = ({ data }: MessageEvent<{ id: number; answer: Answer<never> }>) => {
    waiting.get(data.id)?.(data.answer);
    waiting.delete(data.id);
  };
  started.onmessageerror = giveUp;
  started.onerror = (event) => {
    event.preventDefault();
    giveUp();
  };
  return started;
}

/** Has the worker do a task. Never rejects: whatever goes wrong is a fault. */
export function ask<Task extends keyof Tasks>(
  task: Task,
  ...parameters: Parameters<Tasks[Task]>
): Promise<Answer<Awaited<ReturnType<Tasks[Task]>>>> {
  return new Promise((resolve) => {
    waiting.set(++asked, resolve);
    try {
      (worker ??= start()).postMessage({ id: asked, task, parameters });
    } catch {
      giveUp();
    }
  });
}
