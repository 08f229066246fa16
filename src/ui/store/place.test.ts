import { afterEach, expect, test, vi } from 'vitest';
import { atPivot } from './position.ts';

/** A browser that takes `limit` changes of its history in any 10 seconds, and calls `refuse` after that. */
async function inBrowser(limit: number, refuse: () => void) {
  vi.useFakeTimers();
  vi.resetModules();
  const location = { hash: '' };
  const times: number[] = [];
  const entries = [''];
  const change = (replaces: number) => (_state, _title, hash: string) => {
    if (times.filter((time) => time > Date.now() - 10_000).length >= limit) return refuse();
    times.push(Date.now());
    entries.splice(entries.length - replaces, replaces, hash);
    location.hash = hash;
  };
  vi.stubGlobal('location', location);
  vi.stubGlobal('history', { pushState: change(0), replaceState: change(1) });
  return { ...(await import('./place.ts')), entries };
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a key that is held down stays within Safari’s limit, and the last step is written', async () => {
  const refuse = vi.fn();
  const { adjust } = await inBrowser(100, refuse);
  for (let pivot = 1; pivot <= 1000; pivot++) {
    adjust({ position: atPivot(pivot) });
    vi.advanceTimersByTime(30);
  }
  vi.advanceTimersByTime(200);
  expect(refuse).not.toHaveBeenCalled();
  expect(location.hash).toContain('pivot=1000');
});

const throwing = () => {
  throw new DOMException('Too many calls', 'SecurityError');
};

test.each([
  ['throws', throwing],
  ['silently does nothing', () => undefined],
])(
  'where a browser past its limit %s, the history catches up later, and loses no entry',
  async (_, refuse) => {
    const { adjust, visit, entries } = await inBrowser(3, refuse);
    for (let pivot = 2; pivot <= 6; pivot++) visit({ position: atPivot(pivot) });
    adjust({ position: atPivot(7) });
    expect(location.hash).toContain('pivot=4');
    vi.advanceTimersByTime(11_000);
    expect(entries.slice(1).map((hash) => /pivot=(\d)/.exec(hash)![1])).toEqual(['2', '3', '4', '5', '7']);
    expect(vi.getTimerCount()).toBe(0);
  },
);

test.each([
  ['a pause', false],
  ['another step', true],
])('a new address is not written over by %s that comes before its hashchange', async (_, steps) => {
  const { adjust, currentPlace, followAddress } = await inBrowser(100, vi.fn());
  const events = new EventTarget();
  vi.stubGlobal('addEventListener', events.addEventListener.bind(events));
  followAddress();
  adjust({ source: { kind: 'payload', payload: 'A'.repeat(steps ? 100 : 100_000) } });

  location.hash = '#example=shared-overtime&pivot=3';
  if (steps) adjust({ position: atPivot(2) });
  vi.runAllTimers();
  events.dispatchEvent(new Event('hashchange'));
  expect(currentPlace().position.pivot).toBe(3);
  expect(currentPlace().source).toEqual({ kind: 'example', id: 'shared-overtime' });

  adjust({ position: atPivot(4) });
  expect(location.hash).toBe('#example=shared-overtime&pivot=4');
});
