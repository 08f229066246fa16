import { ticks } from 'd3-array';
import { useId } from 'react';
import type { Moment } from '../../moment/moment.ts';
import { useHighlight } from '../../prose/highlight.ts';
import { shortened } from '../../prose/name-parts.ts';
import { numberText } from '../../prose/number-text.ts';
import { SvgName } from '../../prose/SvgName.tsx';
import '../drawing.css';
import { clip, contains, cornersOf, edgeIn, type Point } from './geometry.ts';
import { titleOf, variablesOf, type Limit, type Scene } from './scene.ts';

const [WIDTH, HEIGHT] = [168, 190];
const [LEFT, RIGHT, TOP, BOTTOM] = [21, WIDTH - 5, 15, HEIGHT - 16];

/** More numbered stops than this would hide the path. */
const NUMBERED = 9;
const SHORT_NAME = 3;

const EXTENT_WORDS = { empty: 'an empty region', bounded: 'a polygon', unbounded: 'an unbounded region' };

const tickText = (x: number) =>
  Math.abs(x) >= 1e4 ? x.toExponential(0).replace('+', '') : numberText(x, 'decimals');

/** A block's feasible region in the plane of its two variables, and the path so far. */
export function Polygon({ moment, block, scene }: { moment: Moment; block: number; scene: Scene }) {
  const { form } = moment;
  const { limits, formerLimits, extent, box, path, ahead } = scene;
  const arrow = useId();
  const highlight = useHighlight();
  const [first, second] = variablesOf(form, block);
  // A long name would cover the ticks, so it gets a line of its own.
  const nameLine = form.columnNames[first].length > SHORT_NAME ? 13 : 0;
  const X = (x: number) => LEFT + ((x - box.left) / (box.right - box.left)) * (RIGHT - LEFT);
  const Y = (y: number) => BOTTOM - ((y - box.bottom) / (box.top - box.bottom)) * (BOTTOM - TOP);
  const line = (points: readonly Point[]) =>
    points.map((p, k) => `${k ? 'L' : 'M'}${X(p.x).toFixed(1)},${Y(p.y).toFixed(1)}`).join('');
  const outline = (planes: readonly Limit[]) => {
    const corners = clip(cornersOf(box), planes);
    return corners.length > 0 ? `${line(corners)}Z` : '';
  };
  const region = clip(cornersOf(box), limits);
  const now = path[path.length - 1];
  const inside = contains(limits, now);
  const where = (p: Point) => `(${numberText(p.x, 'decimals')}, ${numberText(p.y, 'decimals')})`;
  const label =
    `${titleOf(form, block)}: ${EXTENT_WORDS[extent]} in ${form.columnNames[first]} and ${form.columnNames[second]}. ` +
    `The path so far: ${path.slice(-NUMBERED).map(where).join(' to ')}, which is ${inside ? 'inside' : 'outside'}.`;
  const centre = {
    x: region.reduce((sum, p) => sum + X(p.x), 0) / region.length || WIDTH / 2,
    y: region.reduce((sum, p) => sum + Y(p.y), 0) / region.length || HEIGHT / 2,
  };

  function limitView(limit: Limit, k: number) {
    const edge = edgeIn(box, limit);
    if (!edge) return null;
    const { row } = limit;
    const side = clip(edge, limits);
    const lit = row !== null && (highlight.row === row || highlight.column === form.logical[row]);
    // The name stands just outside the middle of the side, or of the whole line if the region misses it.
    const ends = side.length > 1 && line([side[0]]) !== line([side[1]]) ? side : edge;
    const [xs, ys] = [ends.map((p) => X(p.x)), ends.map((p) => Y(p.y))];
    const out = { x: limit.a * (box.right - box.left), y: -limit.b * (box.top - box.bottom) };
    const size = Math.hypot(out.x, out.y);
    const x = (Math.min(...xs) + Math.max(...xs)) / 2 + (10 * out.x) / size;
    const y = (Math.min(...ys) + Math.max(...ys)) / 2 + (8 * out.y) / size + 4;
    const named = row !== null && limits.findIndex((other) => other.row === row) === k;
    return (
      <g key={k} className={lit ? 'limit limit-lit' : 'limit'}>
        {row !== null && <path className="limit-line" d={line(edge)} />}
        <path className="limit-side" d={line(side)} />
        {named && (
          <text x={Math.min(x, RIGHT - 6)} y={y} textAnchor="middle">
            {shortened(form.rowNames[row])}
          </text>
        )}
      </g>
    );
  }

  return (
    <svg
      className="drawing polygon"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${WIDTH} ${HEIGHT + nameLine}`}
      data-inside={inside}
    >
      <marker
        id={arrow}
        viewBox="0 0 8 8"
        refX="7"
        refY="4"
        markerWidth="4.5"
        markerHeight="4.5"
        orient="auto"
      >
        <path className="ahead-head" d="M0,0L8,4L0,8Z" />
      </marker>
      <path className="region" d={outline(limits)} />
      <path className="axis" d={`M${LEFT},${Y(0)}H${RIGHT}M${X(0)},${BOTTOM}V${TOP}`} />
      {ticks(box.left, box.right, 3)
        .filter((x) => nameLine > 0 || X(x) < RIGHT - 20)
        .map((x) => (
          <g key={x} className="tick">
            <path d={`M${X(x)},${Y(0)}v3`} />
            <text x={X(x)} y={Y(0) + 17} textAnchor="middle">
              {tickText(x)}
            </text>
          </g>
        ))}
      {ticks(box.bottom, box.top, 4)
        .filter((y) => y !== 0)
        .map((y) => (
          <g key={y} className="tick">
            <path d={`M${X(0)},${Y(y)}h-3`} />
            <text x={X(0) - 7} y={Y(y) + 4} textAnchor="end">
              {tickText(y)}
            </text>
          </g>
        ))}
      {formerLimits && <path className="former-region" d={outline(formerLimits)} />}
      {limits.map(limitView)}
      <text x={WIDTH - 1} y={nameLine ? HEIGHT + nameLine - 4 : Y(0) + 16} textAnchor="end">
        <SvgName form={form} column={first} />
      </text>
      <text x={X(0) - 6} y={TOP - 5} textAnchor={X(0) > WIDTH / 2 ? 'end' : 'start'}>
        <SvgName form={form} column={second} />
      </text>
      <path className="trail" d={line(path)} />
      {ahead && <path className="ahead" d={line([now, ahead])} markerEnd={`url(#${arrow})`} />}
      {path.map((stop, k) => {
        const [x, y] = [X(stop.x), Y(stop.y)];
        const last = k === path.length - 1;
        const outside = last ? !inside : !formerLimits && !contains(limits, stop);
        const covered = path.slice(k + 1).some((later) => Math.hypot(X(later.x) - x, Y(later.y) - y) < 9);
        const numbered = stop.pivot > 0 && !covered && k >= path.length - NUMBERED;
        const away = Math.hypot(centre.x - x, centre.y - y) || 1;
        const [dx, dy] = [(centre.x - x) / away, (centre.y - y) / away];
        return (
          <g
            key={k}
            className={['stop', last && 'stop-now', outside && 'stop-outside'].filter(Boolean).join(' ')}
          >
            <circle cx={x} cy={y} r={last ? 4.5 : 2.4} />
            {numbered && (
              <text x={x + (outside ? 10 : 13 * dx)} y={y + (outside ? -5 : 13 * dy + 4)} textAnchor="middle">
                {stop.pivot}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}
