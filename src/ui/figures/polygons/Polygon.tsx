import { ticks } from 'd3-array';
import type { ReactNode } from 'react';
import type { Moment } from '../../moment/moment.ts';
import { useHighlight } from '../../prose/highlight.ts';
import { shortened } from '../../prose/name-parts.ts';
import { numberText } from '../../prose/number-text.ts';
import { SvgName } from '../../prose/SvgName.tsx';
import '../drawing.css';
import { boxAround, clip, contains, cornersOf, edgeIn, type Point } from './geometry.ts';
import { beside, labeller, TYPE, widthOf, type Spot } from './labels.ts';
import { brokenRows, same, titleOf, variablesOf, type Limit, type Scene, type Stop } from './scene.ts';
import { sideOf } from './sides.ts';

/** More numbered stops than this would hide the path, and more common rows the polygon. */
const [NUMBERED, MOST_COMMON] = [9, 5];
const AROUND = [1, 3, 5, 7, 0, 2, 4, 6].map((k) => [
  Math.cos((k * Math.PI) / 4),
  -Math.sin((k * Math.PI) / 4),
]);
const EXTENT_WORDS = { empty: 'an empty region', bounded: 'a polygon', unbounded: 'an unbounded region' };

const tickText = (x: number) =>
  Math.abs(x) >= 1e4 ? x.toExponential(0).replace('+', '') : numberText(x, 'decimals');
const where = (p: Point) => `(${numberText(p.x, 'decimals')}, ${numberText(p.y, 'decimals')})`;
const line = (points: readonly Point[]) =>
  points.map(({ x, y }, k) => `${k ? 'L' : 'M'}${x.toFixed(1)},${y.toFixed(1)}`).join('');
const mix = (p: Point, q: Point, t: number): Point => ({
  x: p.x + t * (q.x - p.x),
  y: p.y + t * (q.y - p.y),
});
const around = (p: Point, gap: number) => AROUND.map(([dx, dy]) => beside(p, dx, dy, gap));

function arrow(from: Point, to: Point): string {
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  const barb = (turn: number) => ({
    x: to.x - 7 * Math.cos(angle + turn),
    y: to.y - 7 * Math.sin(angle + turn),
  });
  return line([from, to]) + line([barb(0.45), to, barb(-0.45)]);
}

function spoken(moment: Moment, scene: Scene): string {
  const { path, limits } = scene;
  const broken = brokenRows(moment, scene).map((row) => moment.form.rowNames[row]);
  const verdict = !contains(limits, path[path.length - 1])
    ? 'is outside'
    : broken.length > 0
      ? `is inside, but breaks ${broken.join(' and ')}`
      : 'is inside';
  return `The path so far: ${path.slice(-NUMBERED).map(where).join(' to ')}, which ${verdict}.`;
}

interface Props {
  /** One run, or the left and the right, and the scene of each. */
  readonly moments: readonly Moment[];
  readonly scenes: readonly Scene[];
  readonly block: number;
  /** In the drawing's units. */
  readonly width: number;
  readonly height: number;
}

/** A block's feasible region in the plane of its two variables, what the common rows leave of it, and the paths. */
export function Polygon({ moments, scenes, block, width, height }: Props) {
  const [{ form }, { formerLimits, extent, gain }] = [moments[0], scenes[0]];
  const highlight = useHighlight();
  const variables = variablesOf(form, block);
  const box = boxAround(
    scenes.flatMap((scene) => cornersOf(scene.box)),
    0,
  );
  const yTicks = ticks(box.bottom, box.top, height / 45).filter((y) => y !== 0);
  const [left, bottom] = [Math.max(0, ...yTicks.map((y) => widthOf(tickText(y)))), height - TYPE];
  const [sx, sy] = [(width - left) / (box.right - box.left), bottom / (box.top - box.bottom)];
  const at = ({ x, y }: Point): Point => ({
    x: left + (x - box.left) * sx,
    y: bottom - (y - box.bottom) * sy,
  });
  const outline = (planes: readonly Limit[]) =>
    line(clip(cornersOf(box), planes).map(at)).replace(/.+/, '$&Z');
  const origin = at({ x: 0, y: 0 });
  const axes = [
    [
      { ...origin, x: left },
      { ...origin, x: width },
    ],
    [
      { ...origin, y: bottom },
      { ...origin, y: 0 },
    ],
  ];

  // A limit that both sides share is drawn once. Where they differ, an idle common row would only crowd them.
  const shared = (limit: Limit) =>
    scenes.every(({ limits, common }) =>
      [...limits, ...common].some(
        ({ row, a, b, c }) =>
          row === limit.row &&
          a === limit.a &&
          b === limit.b &&
          Math.abs(c - limit.c) < 1e-9 * (1 + Math.abs(c)),
      ),
    );
  const edges = scenes.flatMap(({ limits, common, path }, k) => {
    const now = path[path.length - 1];
    const slack = ({ a, b, c }: Limit) => (c - a * now.x - b * now.y) / Math.hypot(a / sx, b / sy);
    const nearest = common.toSorted((p, q) => slack(p) - slack(q)).slice(0, MOST_COMMON);
    return [...nearest.filter((limit) => shared(limit) || slack(limit) < 0.5), ...limits].flatMap((limit) => {
      const edge = edgeIn(box, limit);
      if (!edge || (k > 0 && shared(limit))) return [];
      const side = shared(limit) ? undefined : sideOf(scenes, k);
      const kind = !common.includes(limit) ? 'own' : slack(limit) < -1e-6 ? 'broken' : 'common';
      return [{ ...limit, kind, side, edge: edge.map(at), part: clip(edge, limits).map(at) }];
    });
  });
  const paths = scenes.map(({ path }) => path.map((stop) => ({ ...stop, ...at(stop) })));
  const ends = paths.map((path) => path[path.length - 1]);
  /** The stops before this one are on every path, and are drawn once. */
  const fork = [...paths[0], null].findIndex(
    (stop, n) => !stop || paths.some((path) => n >= path.length || !same(path[n], stop)),
  );

  // The arrow is square to the objective's level lines as they are drawn, whatever the scales of the axes.
  const norm = Math.hypot(gain.x / sx, gain.y / sy);
  const compass = { x: width - 16, y: 29, width: 26, height: 26 };
  const tip = { x: compass.x + (12 * gain.x) / sx / norm, y: compass.y - (12 * gain.y) / sy / norm };

  const place = labeller(
    width,
    height,
    [
      ...axes,
      ...edges.map(({ edge }) => edge),
      ...paths.flatMap((path) => path.slice(1).map((stop, k) => [path[k], stop])),
    ],
    [...(norm > 0 ? [compass] : []), ...paths.flat().map((stop) => ({ ...stop, width: 7, height: 7 }))],
  );
  const labels: ReactNode[] = [];
  const label = (text: string, spots: Spot[], kind: string, side?: string, content: ReactNode = text) => {
    const patch = place(text, spots);
    if (patch)
      labels.push(
        <text key={labels.length} className={kind} data-side={side} x={patch.x} y={patch.y + 4}>
          {content}
        </text>,
      );
  };
  variables.forEach((j, k) => {
    const spots =
      k === 0
        ? [1, -1].map((dy): Spot => (w, h) => ({ x: width - w / 2 - 0.1, y: origin.y + dy * (h / 2 + 1) }))
        : [-1, 1].map((dx): Spot => (w, h) => ({ x: origin.x + dx * (w / 2 + 1), y: h / 2 + 0.1 }));
    label(shortened(form.columnNames[j]), spots, 'axis-name', undefined, <SvgName form={form} column={j} />);
  });
  if (norm > 0)
    label(
      `${form.sense === 'max' ? 'more' : 'less'} ${shortened(form.rowNames[0])}`,
      [(w) => ({ x: width - w / 2 - 0.1, y: 8 })],
      'gain',
    );
  const onBoth = (stop: Stop) =>
    paths.every((path) => path.some((other) => other.pivot === stop.pivot && same(other, stop)));
  const number = (k: number, stop: Stop) => {
    if (stop.pivot > 0 && !(onBoth(stop) && k > 0))
      label(String(stop.pivot), around(stop, 6), 'stop-number', onBoth(stop) ? undefined : sideOf(scenes, k));
  };
  ends.forEach((stop, k) => number(k, stop));
  for (const { row, a, b, kind, side, edge, part } of edges) {
    const stretches =
      kind === 'own' && part.length > 1
        ? [part.toSorted((p, q) => p.x + p.y / 7 - q.x - q.y / 7), edge]
        : [edge];
    const spots = stretches.flatMap((points) =>
      [1, -1].flatMap((out) =>
        [0.5, 0.3, 0.7, 0.15, 0.85, 0.05, 0.95].map((t) =>
          beside(mix(points[0], points[points.length - 1], t), (out * a) / sx, (-out * b) / sy, 0),
        ),
      ),
    );
    if (row !== null) label(shortened(form.rowNames[row]), spots, kind, side);
  }
  paths.forEach((path, k) =>
    path
      .slice(-NUMBERED, -1)
      .toReversed()
      .forEach((stop) => number(k, stop)),
  );
  const xTicks = ticks(box.left, box.right, width / 55);
  for (const x of xTicks) label(tickText(x), [beside(at({ x, y: 0 }), 0, 1, 3.5)], 'tick');
  for (const y of yTicks) label(tickText(y), [beside(at({ x: 0, y }), -1, 0, 3.5)], 'tick');

  const [first, second] = variables.map((j) => form.columnNames[j]);
  const told = moments.map(
    (moment, k) => `${scenes.length > 1 ? `On the ${sideOf(scenes, k)}. ` : ''}${spoken(moment, scenes[k])}`,
  );
  return (
    <svg
      className="drawing polygon"
      role="img"
      aria-label={`${titleOf(form, block)}: ${EXTENT_WORDS[extent]} in ${first} and ${second}. ${told.join(' ')}`}
      viewBox={`0 0 ${width} ${height}`}
    >
      {scenes.map(({ limits }, k) => (
        <path key={k} className="region" d={outline(limits)} />
      ))}
      {scenes.length === 1 && (
        <path className="region-allowed" d={outline([...scenes[0].limits, ...scenes[0].common])} />
      )}
      <path
        className="axis"
        d={[
          ...axes.map(line),
          ...xTicks.map((x) => `${line([at({ x, y: 0 })])}v3`),
          ...yTicks.map((y) => `${line([at({ x: 0, y })])}h-3`),
        ].join('')}
      />
      {formerLimits && <path className="former-region" d={outline(formerLimits)} />}
      {edges.map(({ row, kind, side, edge, part }, k) => (
        <g
          key={k}
          className={`limit ${kind}`}
          data-side={side}
          data-lit={
            (row !== null && (highlight.row === row || highlight.column === form.logical[row])) || undefined
          }
        >
          {row !== null && <path className="limit-line" d={line(edge)} />}
          {kind === 'own' && <path d={line(part)} />}
        </g>
      ))}
      {norm > 0 && <path className="gain" d={arrow(mix(tip, compass, 2), tip)} />}
      <g className="path">
        <path className="trail" d={line(paths[0].slice(0, fork))} />
      </g>
      {scenes.map(({ ahead, limits, path, formerLimits }, k) => (
        <g key={k} className="path" data-side={sideOf(scenes, k)}>
          <path className="trail" d={line(paths[k].slice(Math.max(0, fork - 1)))} />
          {ahead && <path className="ahead" d={arrow(ends[k], at(ahead))} />}
          {paths[k].map(({ x, y }, n) => {
            const last = n === path.length - 1;
            const outside = (last || !formerLimits) && !contains(limits, path[n]);
            const sided = last || n >= fork;
            const square = sided && sideOf(scenes, k) === 'left';
            const r = (last ? 4 : 2.4) + 1.4 * Number(square);
            return (
              <rect
                key={n}
                className={last ? 'stop stop-now' : sided ? 'stop' : 'stop stop-shared'}
                data-outside={outside || undefined}
                x={x - r}
                y={y - r}
                width={2 * r}
                height={2 * r}
                rx={square ? 0 : r}
              />
            );
          })}
        </g>
      ))}
      {labels}
    </svg>
  );
}
