import { expect, test, vi } from 'vitest';
import { startWorker } from './start.ts';

function started(create = (worker) => worker) {
  const worker = { postMessage: vi.fn(structuredClone), terminate: vi.fn() };
  const [hear, fail] = [vi.fn(), vi.fn()];
  return { worker, hear, fail, connection: startWorker(() => create(worker), hear, fail) };
}

test('messages pass both ways until the connection is closed', () => {
  const { worker, hear, fail, connection } = started();
  connection.send('question');
  worker.onmessage({ data: 'answer' });
  connection.close();
  worker.onmessage({ data: 'already on its way' });
  worker.onerror(new Event('error'));
  expect(worker.postMessage.mock.calls).toEqual([['question']]);
  expect(hear.mock.calls).toEqual([['answer']]);
  expect(worker.terminate).toHaveBeenCalled();
  expect(fail).not.toHaveBeenCalled();
});

const thrown = Object.assign(new Event('error'), { message: 'Out of memory.' });

test.each([
  ['its script cannot be fetched', ({ worker }) => worker.onerror(new Event('error')), /not be loaded/],
  ['it throws', ({ worker }) => worker.onerror(thrown), /^Out of memory$/],
  ['its message cannot be read', ({ worker }) => worker.onmessageerror(), /not be read/],
  ['a message cannot be copied to it', ({ connection }) => connection.send(() => 0), /DataCloneError/],
])('a worker is ended, and fails once, if %s', async (_, mishap, cause) => {
  const trial = started();
  mishap(trial);
  mishap(trial);
  await Promise.resolve();
  trial.worker.onmessage({ data: 'late' });
  expect(trial.fail.mock.calls).toEqual([[expect.stringMatching(cause)]]);
  expect(trial.worker.terminate).toHaveBeenCalled();
  expect(trial.hear).not.toHaveBeenCalled();
});

test('a worker that the browser refuses fails only after the caller has its connection', async () => {
  const { fail, connection } = started(() => {
    throw new DOMException('Refused', 'SecurityError');
  });
  connection.send('question');
  expect(fail).not.toHaveBeenCalled();
  await Promise.resolve();
  expect(fail.mock.calls).toEqual([['SecurityError: Refused']]);
});
