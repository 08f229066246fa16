import { labeller, TYPE, widthOf } from '../../figures/polygons/labels.ts';
import { useDisplay } from '../../prose/display.ts';
import { numberText } from '../../prose/number-text.ts';
import { SIDES, type Sides } from '../sides.ts';
import type { Point, Series } from './series.ts';
import type { Scales } from './Trace.tsx';

/** With more bounds than this, only the latest reached has its value beside it. */
const MOST_LABELS = 4;
/** A longer fraction would lie across the paths. */
const LONGEST_LABEL = 5;

interface Props {
  readonly series: Sides<Series>;
  readonly now: Sides<Point | null>;
  readonly maximizing: boolean;
  readonly scales: Scales;
}

/** The bounds' values, where there is room: the latest that each side has reached is placed first. */
export function BoundLabels({ series, now, maximizing, scales: { x, y, em } }: Props) {
  const notation = useDisplay((display) => display.notation);
  const unit = (0.92 * em) / TYPE;
  const at = (point: { x: number; y: number }) => ({ x: x(point.x) / unit, y: y(point.y) / unit });
  const place = labeller(
    x.range()[1] / unit,
    y.range()[0] / unit,
    SIDES.flatMap((side) => series[side].dots.slice(1).map((dot, k) => [at(series[side].dots[k]), at(dot)])),
    SIDES.flatMap((side) => series[side].dots.map((dot) => ({ ...at(dot), width: 10, height: 10 }))),
  );
  const stretches = SIDES.flatMap((side) =>
    series[side].bounds.map((bound, k, all) => ({
      bound,
      ...at(bound),
      to: k + 1 < all.length ? at(all[k + 1]).x : Infinity,
    })),
  );
  return SIDES.flatMap((side) => {
    const { bounds } = series[side];
    const reached = now[side]?.pivot ?? 0;
    const latest = bounds.findLast(({ pivot }) => pivot <= reached) ?? bounds.at(0);
    return bounds
      .filter((bound) => bounds.length <= MOST_LABELS || bound === latest)
      .map((bound) => ({ side, bound, first: bound === latest, later: bound.pivot > reached }));
  })
    .sort((a, b) => Number(b.first) - Number(a.first))
    .map(({ side, bound, later }) => {
      const whole = numberText(bound.value, notation);
      const text = `${maximizing ? '≤' : '≥'} ${whole.length > LONGEST_LABEL ? numberText(bound.value, 'brief') : whole}`;
      const start = at(bound);
      const up = maximizing ? -1 : 1;
      // A label stands on its own stretch of line. It moves aside or under only where no other bound could claim it.
      const isClear = (spot: { x: number; y: number }, width: number) =>
        stretches.every(
          (other) =>
            other.bound === bound ||
            other.to < spot.x - width / 2 ||
            other.x > spot.x + width / 2 ||
            Math.abs(other.y - spot.y) > Math.abs(start.y - spot.y) + TYPE / 2,
        );
      const width = widthOf(text);
      const spots = [1, -1]
        .flatMap((out) =>
          [1, 0, -1].map((along) => ({
            x: start.x + (along * (width + 8)) / 2,
            y: start.y + up * out * (TYPE + 1),
          })),
        )
        .filter((spot) => isClear(spot, width))
        .map((spot) => () => spot);
      const patch = place(text, spots);
      return (
        patch && (
          <text
            key={`${side} ${bound.pivot}`}
            className="chart-bound-label"
            data-side={side}
            data-ahead={later || undefined}
            x={patch.x * unit}
            y={(patch.y + 4) * unit}
          >
            {text}
          </text>
        )
      );
    });
}
