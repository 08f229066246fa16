import { InputError } from '../../formats/input-error.ts';
import type { Answer } from './protocol.ts';
import { tasks, type Tasks } from './tasks.ts';

async function answer(task: keyof Tasks, parameters: unknown[]): Promise<Answer<unknown>> {
  try {
    return { value: await (tasks[task] as (...parameters: unknown[]) => unknown)(...parameters) };
  } catch (error) {
    if (!(error instanceof InputError)) return { fault: { message: String(error) } };
    const { message, line, column, file } = error;
    return { fault: { message, line, column, file } };
  }
}

onmessage = async ({ data }: MessageEvent<{ id: number; task: keyof Tasks; parameters: unknown[] }>) => {
  postMessage({ id: data.id, answer: await answer(data.task, data.parameters) });
};
