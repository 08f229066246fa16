import { expect, test } from 'vitest';
import { exampleForm } from '../../../../test/moments.ts';
import { startRun } from '../../../strategies/solve.ts';
import { rangeOf, seriesOf } from './series.ts';

function pathOf(strategy) {
  const session = startRun(exampleForm('two-plants'), { strategy, arithmetic: 'exact', options: {} });
  const summaries = [];
  for (;;) {
    const frame = session.next(false);
    if (frame.kind === 'end') return { summaries, end: frame };
    summaries.push(frame.summary);
  }
}

test('Rosen’s bounds stand at the pivots that reached them', () => {
  const { dots, bounds } = seriesOf(pathOf('rosen'), 'pivot');
  expect(dots.map(({ y }) => y)).toEqual([25, 31, 71, 83, 81, 54, 72, 64]);
  expect(dots.filter(({ feasible }) => feasible).map(({ pivot }) => pivot)).toEqual([1, 2, 8]);
  expect(bounds.map(({ x, y }) => [x, y])).toEqual([
    [7, 72],
    [8, 64],
  ]);
});

test('a line ends at the optimum, also where the last pivot was on a shifted problem', () => {
  expect(seriesOf(pathOf('parametric'), 'pivot').line.at(-1)).toMatchObject({ y: 64, feasible: true });
});

test('by work, a line ends at all the operations of the run', () => {
  const path = pathOf('cca');
  const total = Object.values(path.end.totals.operations).reduce((a, b) => a + b);
  expect(seriesOf(path, 'work').line.at(-1)).toMatchObject({ x: total, y: 64 });
});

test('a long run is thinned, and keeps its ends and its peaks', () => {
  const peaks = { 31_415: 9, 27_182: -9 };
  const summaries = Array.from({ length: 100_000 }, (_, k) => ({
    objective: peaks[k + 1] ?? Math.sin(k),
    moves: [],
    boundBefore: null,
    context: {},
  }));
  const { line, dots } = seriesOf({ summaries, end: null }, 'pivot');
  expect(line.length + dots.length).toBeLessThan(500);
  expect(line.map(({ pivot }) => pivot)).toEqual(expect.arrayContaining([1, 27_182, 31_415, 100_000]));
});

test('a relaxed problem that strays far is cut off, and one that stays near is not', () => {
  const rosen = seriesOf(pathOf('rosen'), 'pivot');
  expect(rangeOf([rosen])).toEqual({ low: 25, high: 83, cut: false });
  const stray = { line: [{ y: 1e9, relaxed: true }], bounds: [] };
  expect(rangeOf([rosen, stray])).toEqual({ low: 25, high: 83 + 58, cut: true });
});
