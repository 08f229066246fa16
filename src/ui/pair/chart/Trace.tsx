import type { ScaleLinear } from 'd3-scale';
import { numberText } from '../../prose/number-text.ts';
import type { SideId } from '../sides.ts';
import type { Point, Series } from './series.ts';

export interface Scales {
  readonly x: ScaleLinear<number, number>;
  readonly y: ScaleLinear<number, number>;
  readonly em: number;
}

interface Props {
  readonly side: SideId;
  readonly series: Series;
  /** The last pivot made, up to the stop on screen. */
  readonly now: Point | null;
  readonly scales: Scales;
}

const CROWDED_DOTS = 20;
/** Through more points than this, a bold line is a blot. */
const DENSE_LINE = 100;

/** Two arrows, ⇄, which not every font has. */
export const EXCHANGE = 'M-5-2.5H5l-3-2.5M5 2.5H-5l3 2.5';

/** One side's path. The left side's marks are the larger, so that both show where the paths are one. */
export function Trace({ side, series: { line, dots, bounds, exchanges }, now, scales }: Props) {
  const { x, y, em } = scales;
  const reached = now?.pivot ?? 0;
  const path = (points: readonly Point[]): string =>
    points
      .map((point, k) => `${k === 0 ? 'M' : 'L'}${x(point.x).toFixed(1)} ${y(point.y).toFixed(1)}`)
      .join('');
  const past = now ? [...line.filter(({ pivot }) => pivot < reached), now] : [];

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
        return (
          <g key={bound.pivot} className="chart-bound" data-later={bound.pivot > reached || undefined}>
            <path d={`M${x(bound.x)} ${y(bound.y)}H${end}${last ? '' : `V${y(bounds[k + 1].y)}`}`} />
          </g>
        );
      })}
      {exchanges.map((point) => (
        <path
          key={point.pivot}
          className="chart-exchange"
          data-later={point.pivot > reached || undefined}
          d={EXCHANGE}
          transform={`translate(${x(point.x)} ${y.range()[1] + (side === 'left' ? -0.35 : 0.55) * em}) scale(${em / 13})`}
        />
      ))}
      {dots.filter(({ pivot }) => pivot !== reached).map(dot)}
      {now && Number.isFinite(now.y) && dot(now)}
    </g>
  );
}
