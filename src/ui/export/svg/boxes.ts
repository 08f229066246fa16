/** What CSS paints of a box: its background, borders and outline, as far as the figures use them. */
import type { Drawing } from './drawing.ts';
import { boxOf, colorOf, isClear, paint, tag, type Attributes } from './markup.ts';

const lengthOf = (value: string, whole: number): number =>
  (parseFloat(value) || 0) * (value.endsWith('%') ? whole / 100 : 1);

const inset = ({ x, y, width, height }: DOMRect, by: number): DOMRect =>
  new DOMRect(x + by, y + by, Math.max(0, width - 2 * by), Math.max(0, height - 2 * by));

function outline(box: DOMRect, style: CSSStyleDeclaration): Attributes {
  const radius = style.borderTopLeftRadius;
  const most = radius.endsWith('%') ? Infinity : Math.min(box.width, box.height) / 2;
  const [rx, ry] = [box.width, box.height].map((side) => Math.min(most, lengthOf(radius, side)) || null);
  return { ...boxOf(box), rx, ry };
}

function pen(color: string, width: number, line: string): Attributes {
  const dashes = line === 'dashed' ? `${3 * width} ${2 * width}` : line === 'dotted' ? String(width) : null;
  return { fill: 'none', ...paint('stroke', color), 'stroke-width': width, 'stroke-dasharray': dashes };
}

const DIRECTIONS: Readonly<Record<string, number>> = { top: 0, right: 90, bottom: 180, left: 270 };

/** Hatching and dotted lines are linear gradients, in one tile that may be smaller than the box. */
function gradient(drawing: Drawing, box: DOMRect, style: CSSStyleDeclaration): string {
  const match = /^(repeating-)?linear-gradient\((?:to (\w+)|([\d.]+)deg)?(.*)\)$/.exec(style.backgroundImage);
  if (!match) return '';
  const [, repeating, towards, degrees, list] = match;
  const [across, down = 'auto'] = style.backgroundSize.split(' ');
  const [width, height] = [
    lengthOf(across, box.width) || box.width,
    lengthOf(down, box.height) || box.height,
  ];
  const x = box.x + lengthOf(style.backgroundPositionX, box.width - width);
  const y = box.y + lengthOf(style.backgroundPositionY, box.height - height);
  const angle = ((degrees ? Number(degrees) : DIRECTIONS[towards || 'bottom']) * Math.PI) / 180;
  const [dx, dy] = [Math.sin(angle), -Math.cos(angle)];
  const line = Math.abs(width * dx) + Math.abs(height * dy);

  let reached = 0;
  const stops = [...list.matchAll(/(\w+\([^)]*\))((?: [\d.]+(?:px|%))*)/g)].flatMap(([, color, places], k) =>
    (places.trim() || `${k * 100}%`).split(' ').map((place) => ({
      color: colorOf(color),
      at: (reached = Math.max(reached, lengthOf(place, line))),
    })),
  );
  const period = repeating ? reached : line;
  const id = drawing.define(
    'linearGradient',
    {
      gradientUnits: 'userSpaceOnUse',
      x1: 0,
      y1: 0,
      x2: dx * period,
      y2: dy * period,
      spreadMethod: repeating ? 'repeat' : null,
    },
    stops
      .map(({ color, at }) =>
        tag('stop', {
          offset: at / period,
          'stop-color': color?.hex ?? null,
          'stop-opacity': color?.alpha ?? 0,
        }),
      )
      .join(''),
  );
  return tag('rect', { x, y, width, height, fill: `url(${id})` });
}

function borders(box: DOMRect, style: CSSStyleDeclaration): string {
  const sides = (['Top', 'Right', 'Bottom', 'Left'] as const).map((side) => ({
    width: parseFloat(style[`border${side}Width`]),
    color: style[`border${side}Color`],
    line: style[`border${side}Style`],
  }));
  const [top] = sides;
  if (sides.every(({ width, color }) => width > 0 && width === top.width && color === top.color))
    return tag('rect', {
      ...outline(inset(box, top.width / 2), style),
      ...pen(top.color, top.width, top.line),
    });
  const lines = sides.map(({ width, color, line }, k) => {
    if (width === 0 || isClear(color)) return '';
    const inner = inset(box, Math.min(width, k % 2 ? box.width : box.height) / 2);
    const at = [inner.top, inner.right, inner.bottom, inner.left][k];
    const ends =
      k % 2
        ? { x1: at, x2: at, y1: box.top, y2: box.bottom }
        : { x1: box.left, x2: box.right, y1: at, y2: at };
    return tag('line', { ...ends, ...pen(color, width, line) });
  });
  return lines.join('');
}

/** Only the kind that draws a ring inside the box. */
function ring(box: DOMRect, style: CSSStyleDeclaration): string {
  const match = /^(\w+\([^)]*\)) 0px 0px 0px ([\d.]+)px inset$/.exec(style.boxShadow);
  if (!match) return '';
  const width = Number(match[2]);
  return tag('rect', { ...outline(inset(box, width / 2), style), ...pen(match[1], width, 'solid') });
}

export function boxPaint(drawing: Drawing, box: DOMRect, style: CSSStyleDeclaration): string {
  const { backgroundColor, outlineStyle, outlineColor } = style;
  const width = parseFloat(style.outlineWidth);
  const outer = inset(box, -parseFloat(style.outlineOffset) - width / 2);
  // Smoothed edges would show as seams between the cells of a table.
  const edges = { 'shape-rendering': style.display === 'table-cell' ? 'crispEdges' : null };
  const shapes = [
    isClear(backgroundColor)
      ? ''
      : tag('rect', { ...outline(box, style), ...paint('fill', backgroundColor), ...edges }),
    gradient(drawing, box, style),
    borders(box, style),
    ring(box, style),
    outlineStyle === 'none'
      ? ''
      : tag('rect', { ...outline(outer, style), ...pen(outlineColor, width, outlineStyle) }),
  ].join('');
  if (shapes !== '') drawing.cover(box);
  return shapes;
}

/** Under one line of an element's text. */
export function underline(box: DOMRect, style: CSSStyleDeclaration): string {
  const y = box.bottom - 0.5;
  const ends = { x1: box.left, x2: box.right, y1: y, y2: y };
  return tag('line', { ...ends, ...pen(style.textDecorationColor, 1, style.textDecorationStyle) });
}

/** The shape of `clip-path: polygon(…)`, if that is what the box has. */
export function clipPolygon(box: DOMRect, style: CSSStyleDeclaration): string | null {
  const corners = /^polygon\((.*)\)$/.exec(style.clipPath)?.[1].split(', ');
  const points = corners?.map((corner) => {
    const [x, y] = corner.split(' ');
    return `${box.x + lengthOf(x, box.width)},${box.y + lengthOf(y, box.height)}`;
  });
  return points ? tag('polygon', { points: points.join(' ') }) : null;
}
