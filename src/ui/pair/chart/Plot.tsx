import { least } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { MouseEvent } from 'react';
import { MINUS } from '../../prose/number-text.ts';
import { SIDES, type SideId, type Sides } from '../sides.ts';
import { BoundLabels } from './BoundLabels.tsx';
import type { Axis, Point, Range, Series } from './series.ts';
import { Trace } from './Trace.tsx';

interface Props {
  readonly box: { readonly width: number; readonly height: number; readonly em: number };
  readonly series: Sides<Series>;
  readonly now: Sides<Point | null>;
  readonly axis: Axis;
  /** The values that the chart has room for. */
  readonly range: Range;
  /** How far the axis reaches at least. */
  readonly reach?: number;
  readonly maximizing: boolean;
  /** Where along the axis the paths part. */
  readonly parting: number | null;
  readonly description: string;
  readonly onPick: (side: SideId, pivot: number) => void;
}

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 6 });

/** How to write the ticks of an axis that reaches this far from 0. */
const tickWriter =
  (reach: number) =>
  (value: number): string => {
    const plain = reach < 10_000 || reach >= 1e15;
    return (plain ? String(Number(value.toPrecision(8))) : COMPACT.format(value)).replace('-', MINUS);
  };

export function Plot({
  box,
  series,
  now,
  axis,
  range,
  reach = 1,
  maximizing,
  parting,
  description,
  onPick,
}: Props) {
  const { width, height, em } = box;
  const points = SIDES.flatMap((side) => series[side].line.map((point) => ({ ...point, side })));
  const { low, high, cut } = range;
  const margin = 0.08 * (high - low || Math.abs(high) || 1);
  const y = scaleLinear([low - margin, high + 1.5 * margin], [height - 1.6 * em, 0.9 * em]).clamp(true);
  const yText = tickWriter(Math.max(-low, high));
  const yTicks = y.ticks(height / (2.8 * em));
  const left = em * (0.7 + 0.5 * Math.max(2, ...yTicks.map((tick) => yText(tick).length)));

  const far = Math.max(reach, ...points.map((point) => point.x));
  const x = scaleLinear(
    [axis === 'pivot' && points.every((point) => point.x > 0) ? 0.5 : 0, far * 1.03 + 0.3],
    [left, width - 0.4 * em],
  );
  const xText = tickWriter(far);
  const xTicks = x
    .ticks(width / (em * (1.4 + 0.8 * Math.min(4, String(far).length))))
    .filter(Number.isInteger);

  const pick = ({ currentTarget, clientX, clientY }: MouseEvent<SVGElement>): void => {
    const corner = currentTarget.getBoundingClientRect();
    const distance = (point: Point): number =>
      Math.hypot(x(point.x) - clientX + corner.left, y(point.y) - clientY + corner.top);
    const nearest = least(points, distance);
    if (nearest) onPick(nearest.side, nearest.pivot);
  };

  return (
    <svg
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={description}
      onClick={pick}
    >
      {yTicks.map((tick) => (
        <g key={tick} className="chart-tick" transform={`translate(0 ${y(tick)})`}>
          <path d={`M${left} 0H${x.range()[1]}`} />
          <text x={left - 0.4 * em} dy="0.33em" textAnchor="end">
            {yText(tick)}
          </text>
        </g>
      ))}
      <path className="chart-axis" d={`M${left} ${y.range()[0]}H${x.range()[1]}`} />
      {xTicks.map((tick) => (
        <g key={tick} className="chart-tick">
          <text x={x(tick)} y={y.range()[0]} dy="1.25em" textAnchor="middle">
            {xText(tick)}
          </text>
        </g>
      ))}
      {cut && (
        <text x={x.range()[1]} y={0.6 * em} textAnchor="end" fontStyle="italic">
          peaks are cut off
        </text>
      )}
      {parting !== null && (
        <g className="chart-parting" transform={`translate(${x(parting)} 0)`}>
          <path d={`M0 ${y.range()[0]}V${y.range()[1]}`} />
          <text
            y={y.range()[0]}
            dy="-0.45em"
            dx={x(parting) < width / 2 ? '0.4em' : '-0.4em'}
            textAnchor={x(parting) < width / 2 ? 'start' : 'end'}
          >
            the paths part
          </text>
        </g>
      )}
      {SIDES.map((side) => (
        <Trace key={side} side={side} series={series[side]} now={now[side]} scales={{ x, y, em }} />
      ))}
      <BoundLabels series={series} now={now} maximizing={maximizing} scales={{ x, y, em }} />
    </svg>
  );
}
