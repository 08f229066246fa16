import type { ScaleLinear } from 'd3-scale';
import { useDisplay } from '../../prose/display.ts';
import { numberText } from '../../prose/number-text.ts';
import type { SideId } from '../sides.ts';
import type { Point, Series } from './series.ts';

interface Scales {
  readonly x: ScaleLinear<number, number>;
  readonly y: ScaleLinear<number, number>;
  readonly em: number;
}

interface Props {
  readonly side: SideId;
  readonly series: Series;
  /** The last pivot made, up to the stop on screen. */
  readonly now: Point | null;
  readonly maximizing: boolean;
  readonly scales: Scales;
}

/** With more bounds than this, only the latest reached has its value beside it. */
const MOST_LABELS = 2;
/** A longer fraction would lie across the paths. */
const LONGEST_LABEL = 7;
const CROWDED_DOTS = 20;
/** Through more points than this, a bold line is a blot. */
const DENSE_LINE = 100;

/** One side's path. The left side's marks are the larger, so that both show where the paths are one. */
export function Trace({ side, series: { line, dots, bounds }, now, maximizing, scales }: Props) {
  const { x, y, em } = scales;
  const notation = useDisplay((display) => display.notation);
  const reached = now?.pivot ?? 0;
  const path = (points: readonly Point[]): string =>
    points
      .map((point, k) => `${k === 0 ? 'M' : 'L'}${x(point.x).toFixed(1)} ${y(point.y).toFixed(1)}`)
      .join('');
  const past = now ? [...line.filter(({ pivot }) => pivot < reached), now] : [];
  const latestBound = bounds.findLast(({ pivot }) => pivot <= reached) ?? bounds.at(0);

  const dot = (point: Point) => {
    const current = point.pivot === reached;
    const size = em * (current ? 1.35 : dots.length > CROWDED_DOTS ? 0.7 : 1);
    const shape = {
      className: 'chart-dot',
      'data-pivot': point.pivot,
      'data-feasible': point.feasible,
      'data-later': point.pivot > reached || undefined,
      'data-now': current || undefined,
      transform: `translate(${x(point.x)} ${y(point.y)})`,
    };
    const half = 0.36 * size;
    const value = <title>{numberText(point.y, 'decimals')}</title>;
    return side === 'left' ? (
      <rect key={point.pivot} {...shape} x={-half} y={-half} width={2 * half} height={2 * half}>
        {value}
      </rect>
    ) : (
      <circle key={point.pivot} {...shape} r={0.26 * size}>
        {value}
      </circle>
    );
  };

  return (
    <g data-side={side} data-dense={line.length > DENSE_LINE || undefined}>
      <path className="chart-line" data-later d={path(line)} />
      <path className="chart-line" d={path(past)} />
      {bounds.map((bound, k) => {
        const end = k + 1 < bounds.length ? x(bounds[k + 1].x) : x.range()[1];
        const last = k + 1 === bounds.length;
        const whole = numberText(bound.value, notation);
        const label = whole.length > LONGEST_LABEL ? numberText(bound.value, 'decimals') : whole;
        const [from, room] = [x(bound.x) + 0.6 * em, x.range()[1] - x(bound.x)];
        const fits = room > (0.5 * label.length + 2) * em;
        return (
          <g key={bound.pivot} className="chart-bound" data-later={bound.pivot > reached || undefined}>
            <path d={`M${x(bound.x)} ${y(bound.y)}H${end}${last ? '' : `V${y(bounds[k + 1].y)}`}`} />
            {(bounds.length <= MOST_LABELS || bound === latestBound) && (
              <text
                x={fits ? from : x.range()[1]}
                y={y(bound.y)}
                dy={maximizing ? '-0.8em' : '1.45em'}
                textAnchor={fits ? 'start' : 'end'}
              >
                {`${maximizing ? '≤' : '≥'} ${label}`}
              </text>
            )}
          </g>
        );
      })}
      {dots.filter(({ pivot }) => pivot !== reached).map(dot)}
      {now && Number.isFinite(now.y) && dot(now)}
    </g>
  );
}
