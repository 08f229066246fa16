import { extent, range } from 'd3-array';
import { scaleLog } from 'd3-scale';
import { countText } from '../../../formats/counts.ts';
import type { Effort, Rung } from '../../../worker/compare/growth-plan.ts';
import { useBox } from '../../controls/use-box.ts';
import { SIDES, type Sides } from '../sides.ts';
import { labelCrossings } from './crossings.ts';

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

interface Props {
  readonly title: string;
  readonly measure: (effort: Effort) => number;
  readonly sizes: readonly number[];
  readonly rungs: readonly Rung[];
  readonly names: Sides<string>;
  /** For each side, the size to mark. */
  readonly crossings?: readonly (number | null)[];
}

/** One measure against the number of blocks, both in logarithms, so that a steeper line is a higher power. */
export function GrowthPlot({ title, measure, sizes, rungs, names, crossings = [] }: Props) {
  const { ref, box } = useBox();
  const { width = 0, height = 0, em = 16 } = box ?? {};
  const lines = [
    { side: 'plain', name: 'The plain method', effortIn: ({ plain }: Rung) => plain },
    ...SIDES.map((side, k) => ({ side, name: names[side], effortIn: ({ entrants }: Rung) => entrants[k] })),
  ].map(({ effortIn, ...line }) => ({
    ...line,
    points: rungs.flatMap((rung) => {
      const effort = effortIn(rung);
      return effort && effort.pivots > 0 ? { blocks: rung.blocks, work: measure(effort) } : [];
    }),
  }));
  const [least = 100, most = 1000] = extent(
    lines.flatMap(({ points }) => points),
    ({ work }) => work,
  );
  const x = scaleLog([sizes[0] / 1.2, sizes[sizes.length - 1] * 1.2], [2.8 * em, width]);
  const y = scaleLog([least / 1.6, most * 1.3], [height - 1.5 * em, 0.5 * em]);
  const decade = y(1) - y(10);
  const digits = decade > 7 * em ? [1, 2, 5] : decade > 3.5 * em ? [1, 3] : [1];
  const ticks = range(0, 12, decade > 1.1 * em ? 1 : 2)
    .flatMap((power) => digits.map((digit) => digit * 10 ** power))
    .filter((tick) => tick >= y.domain()[0] && tick <= y.domain()[1]);
  const crowded = x(4) - x(2) < 1.9 * em;
  const spoken = lines.map(
    ({ name, points }) =>
      `${name}: ${points.map(({ blocks, work }) => `${countText(Math.round(work))} at ${blocks}`).join('; ')}.`,
  );
  const marked = labelCrossings(
    crossings.flatMap((blocks, k) =>
      blocks === null
        ? []
        : { side: SIDES[k], name: names[SIDES[k]].replace(/ \(.*/, ''), x: x(blocks) / em },
    ),
    width / em,
  );

  return (
    <div className="chart">
      <p className="chart-title">{title}</p>
      <div ref={ref} className="chart-box">
        {box && (
          <svg
            width={width}
            height={height}
            viewBox={`0 0 ${width} ${height}`}
            role="img"
            aria-label={`${title}, by blocks. ${spoken.join(' ')}`}
          >
            {ticks.map((tick) => (
              <g key={tick} className="chart-tick" transform={`translate(0 ${y(tick)})`}>
                <path d={`M${x.range()[0]} 0H${width}`} />
                <text x={x.range()[0] - 0.4 * em} dy="0.33em" textAnchor="end">
                  {COMPACT.format(tick)}
                </text>
              </g>
            ))}
            <path className="chart-axis" d={`M${x.range()[0]} ${y.range()[0]}H${width}`} />
            <g transform={`translate(0 ${y.range()[0] + 1.15 * em})`}>
              <text fontStyle="italic">blocks</text>
              {sizes.map(
                (blocks, k) =>
                  (!crowded || k % 2 === 1) && (
                    <text key={blocks} x={x(blocks)} textAnchor="middle">
                      {blocks}
                    </text>
                  ),
              )}
            </g>
            {marked.map(({ side, x: at, text, leftward, level }) => {
              const foot = y.range()[0] - 1.3 * level * em;
              const isShared = marked.some((other) => other.x === at && other.level < level);
              return (
                <g key={side}>
                  {!isShared && (
                    <path className="growth-crossing" d={`M${at * em} ${y.range()[1]}V${foot - 0.3 * em}`} />
                  )}
                  <text
                    className="growth-ahead"
                    data-side={side}
                    x={at * em}
                    y={foot - 0.4 * em}
                    dx={leftward ? '-0.3em' : '0.3em'}
                    textAnchor={leftward ? 'end' : 'start'}
                  >
                    {text}
                  </text>
                </g>
              );
            })}
            {lines.map(({ side, points }) => (
              <g key={side} data-side={side}>
                <path
                  className="chart-line"
                  d={points.map(({ blocks, work }, k) => `${k ? 'L' : 'M'}${x(blocks)} ${y(work)}`).join('')}
                />
                {points.map(({ blocks, work }) => (
                  <rect
                    key={blocks}
                    className="chart-dot"
                    x={x(blocks) - 0.25 * em}
                    y={y(work) - 0.25 * em}
                    width={0.5 * em}
                    height={0.5 * em}
                    rx={side === 'left' ? 0 : em}
                  >
                    <title>{countText(Math.round(work))}</title>
                  </rect>
                ))}
              </g>
            ))}
          </svg>
        )}
      </div>
    </div>
  );
}
