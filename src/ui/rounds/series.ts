/** A decomposition and its rival as the chart draws them, by work. */
import { extent } from 'd3-array';
import { numericValue } from '../../algebra/numeric.ts';
import type { Round } from '../../decomposition/rounds.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import { seriesOf, type Point, type Range, type Series } from '../pair/chart/series.ts';
import type { Decomposition } from './decomposition.ts';
import { boundsOf } from './stops.ts';

const MOST_DOTS = 30;

/** The line is what each round has reached, and a round's number stands in a pivot's place. */
export function roundSeries(form: StandardForm, rounds: readonly Round[]): Series {
  const each = rounds.map((round, k) => ({
    pivot: k + 1,
    x: round.work.operations,
    ...boundsOf(form, round),
  }));
  const line = each.flatMap(({ pivot, x, reached }): Point[] =>
    reached === null ? [] : [{ pivot, x, y: numericValue(reached), feasible: true, relaxed: false }],
  );
  const bounds = each.flatMap(({ pivot, x, promised }) =>
    promised === null ? [] : { pivot, x, y: numericValue(promised), value: promised },
  );
  return { line, dots: line.length > MOST_DOTS ? [] : line, bounds, exchanges: [] };
}

export const rivalSeries = (rival: Decomposition['rival']): Series => ({
  ...seriesOf(rival ?? { summaries: [], end: null }, 'work'),
  bounds: [],
  exchanges: [],
});

/** The simplex method starts so far from the optimum that it would flatten the bounds. It gets thrice their span, on either side. */
export function rangeAround(own: Series, rival: Series): Range {
  const values = [...own.line, ...own.bounds];
  const [from = 0, to = 0] = extent(values, ({ y }) => y);
  const [least = 0, most = 0] = extent([...values, ...rival.line], ({ y }) => y);
  const room = 3 * (to - from) || Infinity;
  return { low: Math.max(least, from - room), high: Math.min(most, to + room), cut: false };
}

/** The rival's run up to `work`, from where it comes into the range for good. */
export function shownOf(rival: Series, { low, high }: Range, work: number): Series {
  const from = rival.line.findLast(({ y }) => y < low || y > high)?.pivot ?? 0;
  const kept = (points: readonly Point[]) => points.filter(({ pivot, x }) => pivot > from && x <= work);
  return { ...rival, line: kept(rival.line), dots: kept(rival.dots) };
}
