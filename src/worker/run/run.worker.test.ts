import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test('the worker does one slice for each return of the baton, and goes on to the verdict', async () => {
  const reports = [];
  const scope = Object.assign(new EventTarget(), { postMessage: (report) => reports.push(report) });
  vi.stubGlobal('self', scope);
  vi.stubGlobal(
    'MessageChannel',
    class {
      port1 = {};
      port2 = { postMessage: () => queueMicrotask(() => this.port1.onmessage()) };
    },
  );
  await import('./run.worker.ts');
  // Every slice is over after its first pivot.
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  const send = async (data) => {
    scope.dispatchEvent(new MessageEvent('message', { data }));
    await new Promise((resume) => setImmediate(resume));
  };
  const slices = () => reports.filter(({ type }) => type === 'pivots');

  const text = readFileSync('public/examples/two-plants.lp', 'utf8');
  await send({ type: 'run', request: { text, strategy: 'cca', arithmetic: null, options: {}, choices: [] } });
  await send({ type: 'focus', pivot: 2 });
  expect(slices()).toHaveLength(1);
  await send({ type: 'baton' });
  expect(slices()).toHaveLength(2);

  while (reports.at(-1).type === 'baton') {
    reports.pop();
    await send({ type: 'baton' });
  }
  expect(slices()).toHaveLength(10);
  expect(slices().at(-1).end.outcome.status).toBe('optimal');
});
