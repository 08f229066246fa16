/** Text, with each character where the browser put it. */
import type { Drawing } from './drawing.ts';
import { outlineOf } from './fonts.ts';
import { escaped, paint, rounded, tag } from './markup.ts';

interface Placed {
  readonly character: string;
  readonly x: number;
  /** The baseline. */
  readonly y: number;
}

const segmenter = new Intl.Segmenter();
const ruler = new OffscreenCanvas(1, 1).getContext('2d');

/** Whole characters, so that an accent stays with its letter. */
const inked = (text: string): Intl.SegmentData[] =>
  [...segmenter.segment(text)].filter(({ segment }) => /[^\s\u200b]/.test(segment));

function ascentOf({ fontStyle, fontWeight, fontSize, fontFamily }: CSSStyleDeclaration): number {
  if (!ruler) throw new Error('This browser cannot measure text.');
  ruler.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  return ruler.measureText('x').fontBoundingBoxAscent;
}

/** A character that the page's own fonts lack stays text, for the viewer to find a font for. */
function glyphs(drawing: Drawing, style: CSSStyleDeclaration, placed: readonly Placed[]): string {
  const size = parseFloat(style.fontSize);
  const each = placed.map(({ character, x, y }) => {
    const d = outlineOf(drawing.faces, style, character);
    const font = { 'font-family': 'serif', 'font-size': size, 'font-style': style.fontStyle };
    if (d === null || character.length > 1) return tag('text', { x, y, ...font }, escaped(character));
    const transform = `translate(${rounded(x)} ${rounded(y)})scale(${rounded(size) / 1000})`;
    return tag('use', { 'xlink:href': drawing.define('path', { d }), transform });
  });
  return each.join('');
}

export function htmlText(drawing: Drawing, node: Text, style: CSSStyleDeclaration): string {
  const [range, ascent] = [new Range(), ascentOf(style)];
  const placed = inked(node.data).flatMap(({ segment, index }): Placed[] => {
    range.setStart(node, index);
    range.setEnd(node, index + segment.length);
    // At the start of a line, the first is an empty box on the line before.
    const box = [...range.getClientRects()].at(-1);
    if (!box) return [];
    drawing.cover(box);
    const character = style.textTransform === 'uppercase' ? segment.toUpperCase() : segment;
    return [{ character, x: box.left, y: box.top + ascent }];
  });
  if (placed.length === 0) return '';
  return tag('g', { 'aria-label': node.data, ...paint('fill', style.color) }, glyphs(drawing, style, placed));
}

/** In the text element's own coordinates. A halo goes under all of it, since paint-order is not widely read. */
export function svgText(drawing: Drawing, text: SVGTextElement): string {
  const [halos, fills]: string[][] = [[], []];
  const walker = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
  let count = 0;
  let afterSpace = true;
  while (walker.nextNode()) {
    const { textContent, parentElement } = walker.currentNode;
    if (!(parentElement instanceof SVGTextContentElement)) continue;
    // The browser counts characters once white space has collapsed.
    const data: string = (textContent ?? '').replace(/[ \t\n]+/g, ' ').replace(afterSpace ? /^ / : /^$/, '');
    const style = getComputedStyle(parentElement);
    const placed = inked(data).map(({ segment, index }): Placed => {
      const { x, y } = text.getStartPositionOfChar(count + index);
      return { character: segment, x, y };
    });
    count += data.length;
    if (data !== '') afterSpace = data.endsWith(' ');
    const shapes = glyphs(drawing, style, placed);
    fills.push(tag('g', { 'aria-label': data, ...paint('fill', style.fill) }, shapes));
    if (style.stroke === 'none') continue;
    const width = (parseFloat(style.strokeWidth) * 1000) / parseFloat(style.fontSize);
    const outlines = shapes.replace(/<text .*?<\/text>/g, '');
    const pen = { ...paint('stroke', style.stroke), 'stroke-width': width, 'stroke-linejoin': 'round' };
    halos.push(tag('g', { fill: 'none', ...pen }, outlines));
  }
  return [...halos, ...fills].join('');
}
