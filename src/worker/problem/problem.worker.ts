import { InputError } from '../../formats/input-error.ts';
import type { Answer } from './protocol.ts';
import { tasks, type Tasks } from './tasks.ts';

export interface Question {
  readonly id: number;
  readonly task: keyof Tasks;
  readonly parameters: unknown[];
}

export interface Reply<T> {
  readonly id: number;
  readonly answer: Answer<T>;
}

async function answer({ task, parameters }: Question): Promise<Answer<unknown>> {
  try {
    return { value: await (tasks[task] as (...parameters: unknown[]) => unknown)(...parameters) };
  } catch (error) {
    if (!(error instanceof InputError)) return { fault: { message: String(error) } };
    const { message, line, column, file, mends } = error;
    return { fault: { message, line, column, file, mends } };
  }
}

onmessage = ({ data }: MessageEvent<Question>) => {
  // A rejection never reaches the page, which would wait for ever. An answer may be too large to copy.
  answer(data)
    .then((answer) => postMessage({ id: data.id, answer } satisfies Reply<unknown>))
    .catch(reportError);
};
