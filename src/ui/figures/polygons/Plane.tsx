import { ticks } from 'd3-array';
import type { ReactNode } from 'react';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { useHighlight } from '../../prose/highlight.ts';
import { shortened } from '../../prose/name-parts.ts';
import { numberText } from '../../prose/number-text.ts';
import { SvgName } from '../../prose/SvgName.tsx';
import '../drawing.css';
import { boxAround, clip, cornersOf, edgeIn, type Point } from './geometry.ts';
import { beside, labeller, TYPE, widthOf, type Placing } from './labels.ts';
import './polygons.css';
import { titleOf, variablesOf, type Limit, type Region } from './scene.ts';
import { sideOf } from './sides.ts';
import { arrow, line, mix } from './strokes.ts';

/** More common rows than this would hide the polygon. */
const MOST_COMMON = 5;
const EXTENT_WORDS = { empty: 'an empty region', bounded: 'a polygon', unbounded: 'an unbounded region' };

const tickText = (x: number) =>
  Math.abs(x) >= 1e4 ? x.toExponential(0).replace('+', '') : numberText(x, 'decimals');

export type Label = readonly [
  text: string,
  spots: Placing[],
  kind: string,
  side?: string,
  content?: ReactNode,
];

/** What a method draws on the plane, in the drawing's units. */
export interface Overlay {
  readonly shapes: ReactNode;
  /** Labels are placed to avoid these lines and marks. */
  readonly lines: readonly (readonly Point[])[];
  readonly marks: readonly Point[];
  /** `labels` are placed before the rows' names, and `later` after them, so `labels` get the better positions. */
  readonly labels: readonly Label[];
  readonly later?: readonly Label[];
}

interface Props {
  readonly form: StandardForm;
  readonly block: number;
  /** Of one run, or of the left and the right. The common rows nearest to `now` are drawn. */
  readonly scenes: readonly (Region & { readonly now?: Point })[];
  /** What the arrow of improvement is called. */
  readonly aim: string;
  /** What the overlay shows, for a screen reader. */
  readonly told: string;
  readonly overlay: (at: (point: Point) => Point) => Overlay;
  /** In the drawing's units. */
  readonly width: number;
  readonly height: number;
}

/** A block's feasible region in the plane of its two variables, and what the common rows leave of it. */
export function Plane({ form, block, scenes, aim, told, overlay, width, height }: Props) {
  const { formerLimits, extent, gain } = scenes[0];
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

  // A limit that both sides share is drawn once. A common row that differs is drawn only if it is tight or broken.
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
  const edges = scenes.flatMap(({ limits, common, now = { x: 0, y: 0 } }, k) => {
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
  const own = overlay(at);

  // The arrow is square to the objective's level lines as they are drawn, whatever the scales of the axes.
  const norm = Math.hypot(gain.x / sx, gain.y / sy);
  const compass = { x: width - 16, y: 29, width: 26, height: 26 };
  const tip = { x: compass.x + (12 * gain.x) / sx / norm, y: compass.y - (12 * gain.y) / sy / norm };

  const place = labeller(
    width,
    height,
    [...axes, ...edges.map(({ edge }) => edge), ...own.lines],
    [...(norm > 0 ? [compass] : []), ...own.marks.map((mark) => ({ ...mark, width: 7, height: 7 }))],
  );
  const labels: ReactNode[] = [];
  const label = (text: string, spots: Placing[], kind: string, side?: string, content: ReactNode = text) => {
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
        ? [1, -1].map((dy): Placing => (w, h) => ({ x: width - w / 2 - 0.1, y: origin.y + dy * (h / 2 + 1) }))
        : [-1, 1].map((dx): Placing => (w, h) => ({ x: origin.x + dx * (w / 2 + 1), y: h / 2 + 0.1 }));
    label(shortened(form.columnNames[j]), spots, 'axis-name', undefined, <SvgName form={form} column={j} />);
  });
  if (norm > 0) label(aim, [(w) => ({ x: width - w / 2 - 0.1, y: 8 })], 'gain');
  for (const each of own.labels) label(...each);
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
  for (const each of own.later ?? []) label(...each);
  const xTicks = ticks(box.left, box.right, width / 55);
  for (const x of xTicks) label(tickText(x), [beside(at({ x, y: 0 }), 0, 1, 3.5)], 'tick');
  for (const y of yTicks) label(tickText(y), [beside(at({ x: 0, y }), -1, 0, 3.5)], 'tick');

  const [first, second] = variables.map((j) => form.columnNames[j]);
  return (
    <svg
      className="drawing polygon"
      role="img"
      aria-label={`${titleOf(form, block)}: ${EXTENT_WORDS[extent]} in ${first} and ${second}. ${told}`}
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
      {own.shapes}
      {labels}
    </svg>
  );
}
