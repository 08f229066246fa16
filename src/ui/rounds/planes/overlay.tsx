import { edgeIn, type Point } from '../../figures/polygons/geometry.ts';
import type { Label, Overlay } from '../../figures/polygons/Plane.tsx';
import { same } from '../../figures/polygons/scene.ts';
import { around, arrow, line } from '../../figures/polygons/strokes.ts';
import type { Sketch } from './sketch.ts';

/** In the drawing's units. */
const RAY = 42;

/** A convex region's points, in order round their middle. */
function inTurn(points: readonly Point[]): Point[] {
  const [x, y] = (['x', 'y'] as const).map(
    (axis) => points.reduce((sum, p) => sum + p[axis], 0) / points.length,
  );
  return points.toSorted((p, q) => Math.atan2(p.y - y, p.x - x) - Math.atan2(q.y - y, q.x - x));
}

/** A proposal goes by the name of its column in the master. */
const weightName = (letter: string, number: number) => (
  <>
    <tspan className="svg-letter">{letter}</tspan>
    <tspan className="svg-subscript" dy="2.5">
      {number}
    </tspan>
  </>
);

/** The proposals and what they span, the blend with a spoke to each of its parts, and the best plan on its level line. */
export function overlayOf(sketch: Sketch, at: (point: Point) => Point): Overlay {
  const { gain, box, best, blend } = sketch;
  const points = sketch.points.map((point) => ({ ...point, ...at(point) }));
  const level = best
    ? edgeIn(box, { a: gain.x, b: gain.y, c: gain.x * best.x + gain.y * best.y })?.map(at)
    : undefined;
  const start = sketch.points.at(0) ?? { x: 0, y: 0 };
  const rays = sketch.rays.map(({ x, y, number }) => {
    const [from, far] = [at(start), at({ x: start.x + x, y: start.y + y })];
    const share = RAY / Math.hypot(far.x - from.x, far.y - from.y);
    return {
      number,
      from,
      to: { x: from.x + share * (far.x - from.x), y: from.y + share * (far.y - from.y) },
    };
  });
  const [middle, top] = [blend && at(blend), best && at(best)];
  const spokes = middle ? points.filter(({ used }) => used).map((point) => [middle, point]) : [];
  const apart = blend && middle && !sketch.points.some((point) => same(point, blend));
  return {
    lines: [...spokes, ...rays.map(({ from, to }) => [from, to]), ...(level ? [level] : [])],
    marks: [...points, ...(middle ? [middle] : []), ...(top ? [top] : [])],
    labels: [
      ...points
        .toReversed()
        .map((point): Label => [
          `λ${point.number}`,
          around(point, 8),
          'proposal',
          undefined,
          weightName('λ', point.number),
        ]),
      ...rays.map(({ number, to }): Label => [
        `ρ${number}`,
        around(to, 3),
        'proposal',
        undefined,
        weightName('ρ', number),
      ]),
      ...(apart ? [['blend', around(middle, 7), 'blend'] satisfies Label] : []),
    ],
    shapes: (
      <>
        {points.length > 1 && <path className="span" d={`${line(inTurn(points))}Z`} />}
        {level && <path className="level" d={line(level)} />}
        <path className="spokes" d={spokes.map(line).join('')} />
        <g className="path">
          {rays.map(({ number, from, to }) => (
            <path key={number} className="trail" d={arrow(from, to)} />
          ))}
          {points.map(({ number, x, y }) => (
            <circle key={number} className="stop" cx={x} cy={y} r={2.8} />
          ))}
        </g>
        {top && <circle className="best" cx={top.x} cy={top.y} r={7} />}
        {middle && <path className="blend" d={`${line([middle])}m0-5.5l5.5 5.5l-5.5 5.5l-5.5-5.5z`} />}
      </>
    ),
  };
}
