import { expect, test } from 'vitest';
import { plants } from '../../problem/plants.ts';
import { standardForm } from '../../problem/standard-form.ts';
import type { Frame, PivotSummary } from '../../simplex/frames.ts';
import type { Stage } from '../../simplex/stages.ts';
import { startRun, type RunConfig } from '../../strategies/solve.ts';
import { unpackSummaries } from './packed-summaries.ts';
import type { Ending } from './protocol.ts';
import { Streamer, windowRadius } from './streamer.ts';

const form = standardForm(plants(6));
const config: RunConfig = { strategy: 'cca', arithmetic: 'float', options: {} };
const radius = windowRadius(form, config);

/** The run watched from start to end, with no streamer. */
const frames: Frame[] = [];
for (const session = startRun(form, config).withInverses(); frames.at(-1)?.kind !== 'end';)
  frames.push(session.next(true));

/** A streamer that gets three pivots a slice, and what a page would hold of its reports. */
function stream() {
  const page = { summaries: [] as PivotSummary[], end: null as Ending | null, replayed: [] as number[] };
  const stages = new Map<number, readonly Stage[]>();
  const streamer = new Streamer(
    form,
    config,
    (report) => {
      if (report.type === 'pivots') {
        page.summaries.push(...unpackSummaries(report.summaries));
        page.end = report.end;
      } else if (report.type === 'stages') {
        expect(report.pivot).toBeLessThanOrEqual(page.summaries.length + (page.end ? 1 : 0));
        stages.set(report.pivot, report.stages);
      } else if (report.type === 'drop') for (const pivot of report.pivots) stages.delete(pivot);
      else if (report.type === 'replayed') page.replayed.push(report.pivot);
    },
    startRun,
  );
  let asked = 0;
  const slice = (): boolean => streamer.work(() => ++asked % 3 === 0);
  const settle = (): void => {
    while (slice());
  };
  return { streamer, page, stages, slice, settle };
}

test('the summaries are those of a watched run, and only a window of it has stages', () => {
  const { page, stages, settle } = stream();
  settle();
  expect(frames.length).toBeGreaterThan(4 * radius);
  const watched = frames.flatMap((frame) => (frame.kind === 'pivot' ? frame.summary : []));
  const fields = (summary) => Object.fromEntries(Object.keys(watched[0]).map((key) => [key, summary[key]]));
  expect(page.summaries.map(fields)).toEqual(watched);
  expect(page.end?.outcome.status).toBe('optimal');
  expect([...stages.keys()]).toEqual(Array.from({ length: radius + 1 }, (_, k) => k + 1));
});

test('a far jump either way brings the same stages, with progress, and forgets the old window', () => {
  const { streamer, page, stages, settle } = stream();
  settle();
  for (const pivot of [frames.length, 2 * radius + 5, 1]) {
    streamer.focusOn(pivot);
    settle();
    expect(stages.get(pivot)).toEqual(frames[pivot - 1].stages);
    expect([...stages.keys()].filter((held) => Math.abs(held - pivot) > radius + 1)).toEqual([]);
  }
  expect(page.replayed.length).toBeGreaterThan(0);
});

test('the next pivot either way is always there before it is asked for', () => {
  const { streamer, stages, settle } = stream();
  const onwards = frames.map((_, k) => k + 1);
  for (const pivot of [...onwards, ...[...onwards].reverse()]) {
    streamer.focusOn(pivot);
    settle();
    expect(
      [pivot - 1, pivot + 1].filter((next) => next >= 1 && next <= frames.length && !stages.has(next)),
    ).toEqual([]);
  }
});

test('the first pivot can be seen while the run goes on', () => {
  const { page, stages, slice } = stream();
  slice();
  expect(page.end).toBeNull();
  expect(stages.get(1)).toEqual(frames[0].stages);
});

test('a focus beyond the end brings the closing round', () => {
  const { streamer, stages, settle } = stream();
  streamer.focusOn(Infinity);
  settle();
  expect(stages.get(frames.length)?.at(-1)?.id).toBe('verdict');
});

test('a paused run finds no more pivots, shows those that it has, and can go on', () => {
  const { streamer, page, stages, slice, settle } = stream();
  while (page.summaries.length < 3 * radius) slice();
  const found = page.summaries.length;
  streamer.paused = true;
  streamer.focusOn(found);
  settle();
  expect(page.summaries).toHaveLength(found);
  expect(stages.get(found)).toEqual(frames[found - 1].stages);
  streamer.paused = false;
  settle();
  expect(page.summaries).toHaveLength(frames.length - 1);
});
