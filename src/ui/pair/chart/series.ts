/** One run as the chart draws it. */
import { extent } from 'd3-array';
import { allOperations } from '../../../simplex/frames.ts';
import { numericValue, type Numeric } from '../../../algebra/numeric.ts';
import type { Place } from '../../store/address.ts';
import type { RunState } from '../../store/run-client.ts';
import { movesBefore } from '../differences.ts';

export type Path = Pick<RunState, 'summaries' | 'end'>;
export type Axis = Place['axis'];

export interface Point {
  /** The verdict's point has the number after the last pivot. */
  readonly pivot: number;
  readonly x: number;
  readonly y: number;
  readonly feasible: boolean;
  readonly relaxed: boolean;
}

/** What the optimum cannot pass, as known after this pivot. */
interface Bound extends Pick<Point, 'pivot' | 'x' | 'y'> {
  readonly value: Numeric;
}

export interface Series {
  readonly line: readonly Point[];
  /** The points that are drawn as such. */
  readonly dots: readonly Point[];
  readonly bounds: readonly Bound[];
  /** The points at which an exchange was made before the next pivot. */
  readonly exchanges: readonly Point[];
}

/** `cut`: some points lie beyond it. */
export interface Range {
  readonly low: number;
  readonly high: number;
  readonly cut: boolean;
}

const MOST_DOTS = 30;
const MOST_BOUNDS = 24;
const MOST_EXCHANGES = 8;
const LINE_BINS = 150;

export function pointAt({ summaries }: Path, pivot: number, axis: Axis): Point {
  const { objective, feasible, totals, context } = summaries[pivot - 1];
  const x = axis === 'pivot' ? pivot : allOperations(totals.operations);
  return { pivot, x, y: numericValue(objective), feasible, relaxed: context.relaxed };
}

/** The optimum, where it adds to the last pivot's point: the work of proving it, or that it is feasible. */
export function verdictPoint({ summaries, end }: Path, axis: Axis): Point | null {
  if (end?.outcome.status !== 'optimal' || (axis === 'pivot' && summaries.at(-1)?.feasible)) return null;
  const x = axis === 'pivot' ? summaries.length : allOperations(end.totals.operations);
  return {
    pivot: summaries.length + 1,
    x,
    y: numericValue(end.outcome.objective),
    feasible: true,
    relaxed: false,
  };
}

/** All of 1…count, or `most` of them evenly spread, with the first and the last. */
const spread = (count: number, most: number): number[] =>
  Array.from({ length: Math.min(count, most) }, (_, k) =>
    count <= most ? k + 1 : 1 + Math.round((k * (count - 1)) / (most - 1)),
  );

/** A long run's line keeps the highest and the lowest pivot of each bin, so that no peak is lost. */
function linePivots({ summaries }: Path): number[] {
  const edges = spread(summaries.length, LINE_BINS);
  const pivots = new Set(edges);
  const y = (pivot: number): number => numericValue(summaries[pivot - 1].objective);
  edges.slice(1).forEach((edge, bin) => {
    let [low, high] = [edge, edge];
    let [least, most] = [y(edge), y(edge)];
    for (let pivot = edges[bin] + 1; pivot < edge; pivot++) {
      const value = y(pivot);
      if (value < least) [low, least] = [pivot, value];
      if (value > most) [high, most] = [pivot, value];
    }
    pivots.add(low).add(high);
  });
  return [...pivots].sort((a, b) => a - b);
}

function boundsOf(path: Path, axis: Axis): Bound[] {
  const bounds: Bound[] = [];
  for (let pivot = 1; pivot <= path.summaries.length; pivot++) {
    const value = (path.summaries.at(pivot) ?? path.end)?.boundBefore ?? null;
    if (value !== null && numericValue(value) !== bounds.at(-1)?.y)
      bounds.push({ pivot, x: pointAt(path, pivot, axis).x, y: numericValue(value), value });
  }
  return spread(bounds.length, MOST_BOUNDS).map((k) => bounds[k - 1]);
}

/**
 * The objective values that the chart has room for. A relaxed problem can stray by orders of magnitude, which would
 * flatten all else, so it gets at most as much again as the other points span, on either side.
 */
export function rangeOf(series: readonly Series[]): Range {
  const points = series.flatMap(({ line }) => line);
  const [least = 0, most = 1] = extent([...points, ...series.flatMap(({ bounds }) => bounds)], ({ y }) => y);
  const [from = 0, to = 0] = extent(points, ({ y, relaxed }) => (relaxed ? undefined : y));
  const room = to - from || Infinity;
  const [low, high] = [Math.max(least, from - room), Math.min(most, to + room)];
  return { low, high, cut: low > least || high < most };
}

export function seriesOf(path: Path, axis: Axis): Series {
  const points = (pivots: number[]): Point[] =>
    pivots
      .map((pivot) => pointAt(path, pivot, axis))
      .concat(verdictPoint(path, axis) ?? [])
      .filter(({ y }) => Number.isFinite(y));
  const exchanges = path.summaries.flatMap((summary, k) =>
    k > 0 && movesBefore(summary).exchanges > 0 ? k : [],
  );
  return {
    exchanges: spread(exchanges.length, MOST_EXCHANGES)
      .map((k) => pointAt(path, exchanges[k - 1], axis))
      .filter(({ y }) => Number.isFinite(y)),
    line: points(linePivots(path)),
    dots: points(spread(path.summaries.length, MOST_DOTS)),
    bounds: boundsOf(path, axis).filter(({ y }) => Number.isFinite(y)),
  };
}
