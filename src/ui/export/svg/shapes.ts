/** A drawing within the page, with what the style sheets said of each shape written onto it. */
import type { Drawing } from './drawing.ts';
import { boxOf, paint, tag, type Attributes } from './markup.ts';
import { svgText } from './text.ts';

const GEOMETRY = [
  'd',
  'points',
  'x',
  'y',
  'width',
  'height',
  'rx',
  'ry',
  'cx',
  'cy',
  'r',
  'x1',
  'y1',
  'x2',
  'y2',
];

const placed = ({ a, b, c, d, e, f }: DOMMatrix): Attributes => ({
  transform: `matrix(${[a, b, c, d, e, f].map((x) => Number(x.toFixed(4))).join(' ')})`,
});

const attributesOf = (element: Element, names: readonly string[]): Attributes =>
  Object.fromEntries(names.map((name) => [name, element.getAttribute(name)]));

function inkOf(style: CSSStyleDeclaration): Attributes {
  const fill = paint('fill', style.fill, Number(style.fillOpacity));
  if (style.stroke === 'none') return fill;
  return {
    ...fill,
    ...paint('stroke', style.stroke, Number(style.strokeOpacity)),
    'stroke-width': parseFloat(style.strokeWidth),
    'stroke-dasharray': style.strokeDasharray === 'none' ? null : style.strokeDasharray.replaceAll('px', ''),
    'stroke-linecap': style.strokeLinecap,
    'stroke-linejoin': style.strokeLinejoin,
  };
}

function markerOf(drawing: Drawing, reference: string): string | null {
  const marker = document.getElementById(/#([^"]+)/.exec(reference)?.[1] ?? '');
  if (!marker) return null;
  const names = marker.getAttributeNames().filter((name) => name !== 'id');
  const shapes = [...marker.children].map((child) =>
    tag(child.localName, { ...attributesOf(child, GEOMETRY), ...inkOf(getComputedStyle(child)) }),
  );
  return `url(${drawing.define('marker', attributesOf(marker, names), shapes.join(''))})`;
}

function shape(
  drawing: Drawing,
  element: SVGGeometryElement,
  style: CSSStyleDeclaration,
  matrix: DOMMatrix,
): string {
  const ink = inkOf(style);
  if (style.vectorEffect !== 'none' && element instanceof SVGRectElement) {
    // Few programs keep a stroke from scaling, so the rectangle is given in the window's pixels.
    const { x, y, width, height } = element.getBBox();
    const corner = matrix.transformPoint({ x, y });
    return tag('rect', {
      ...boxOf(new DOMRect(corner.x, corner.y, width * matrix.a, height * matrix.d)),
      ...ink,
    });
  }
  const marker = markerOf(drawing, style.markerEnd);
  return tag(element.localName, {
    ...attributesOf(element, GEOMETRY),
    ...ink,
    'marker-end': marker,
    ...placed(matrix),
  });
}

/** A shape or a text; nothing for a group, whose children carry its transform in theirs. */
export function svgPaint(drawing: Drawing, element: SVGGraphicsElement, style: CSSStyleDeclaration): string {
  const screen = element.getScreenCTM();
  if (!screen || !(element instanceof SVGGeometryElement || element instanceof SVGTextElement)) return '';
  const matrix = DOMMatrix.fromMatrix(screen);
  drawing.cover(element.getBoundingClientRect());
  return element instanceof SVGTextElement
    ? tag('g', placed(matrix), svgText(drawing, element))
    : shape(drawing, element, style, matrix);
}
