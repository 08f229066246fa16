/** Any part of the page as an SVG of plain shapes, which needs no browser, style sheet or font to be seen. */
import { boxPaint, clipPolygon, underline } from './boxes.ts';
import { Drawing, type Picture } from './drawing.ts';
import { loadFaces } from './fonts.ts';
import { boxOf, tag } from './markup.ts';
import { svgPaint } from './shapes.ts';
import { withStandIn } from './stand-in.ts';
import { htmlText } from './text.ts';

/** Pixels of a PNG to one of the screen, and the most along a side that every browser's canvas allows. */
const [PNG_SCALE, LONGEST_SIDE] = [3, 4096];

function inside(drawing: Drawing, element: Element, style: CSSStyleDeclaration): string {
  if (element instanceof HTMLCanvasElement) {
    const box = element.getBoundingClientRect();
    drawing.cover(box);
    return tag('image', { ...boxOf(box), preserveAspectRatio: 'none', 'xlink:href': element.toDataURL() });
  }
  const parts = [...element.childNodes].map((node) =>
    node instanceof Element
      ? drawn(drawing, node)
      : node instanceof Text
        ? htmlText(drawing, node, style)
        : '',
  );
  return parts.filter(Boolean).join('\n');
}

function underlines(element: Element, style: CSSStyleDeclaration): string {
  if (style.textDecorationLine !== 'underline') return '';
  const range = new Range();
  // A plain cell's number is a bare text, and its marks may span the cell.
  const bare = element.matches('.plain')
    ? [...element.childNodes].find((node) => node instanceof Text)
    : null;
  range.selectNodeContents(bare ?? element.querySelector('.num') ?? element);
  return underline(range.getBoundingClientRect(), style);
}

function htmlPaint(drawing: Drawing, element: Element, style: CSSStyleDeclaration): string {
  const box = element.getBoundingClientRect();
  const polygon = clipPolygon(box, style);
  const own = [...element.getClientRects()].map((line) => boxPaint(drawing, line, style)).join('');
  if (polygon) return drawing.clipped(polygon, own);
  const content = inside(drawing, element, style);
  const cut =
    style.overflowX === 'hidden' || (style.overflowX === 'clip' && element.scrollWidth > box.width + 1);
  return (
    own + (cut ? drawing.clipped(tag('rect', boxOf(box)), content) : content) + underlines(element, style)
  );
}

function drawn(drawing: Drawing, element: Element): string {
  const style = getComputedStyle(element);
  if (style.display === 'none' || style.visibility !== 'visible') return '';
  let content = '';
  if (element instanceof SVGGElement) content = inside(drawing, element, style);
  else if (element instanceof HTMLElement || element instanceof SVGSVGElement)
    content = htmlPaint(drawing, element, style);
  else if (element instanceof SVGGraphicsElement) content = svgPaint(drawing, element, style);
  return content && style.opacity !== '1' ? tag('g', { opacity: style.opacity }, content) : content;
}

export async function pictureOf(figure: HTMLElement, title: string): Promise<Picture> {
  const drawing = new Drawing(await loadFaces());
  if (!figure.isConnected) throw new Error('The figure is no longer on the page.');
  return withStandIn(figure, (copy) => {
    const style = getComputedStyle(copy);
    return drawing.finish(
      title,
      style.backgroundColor,
      copy.getBoundingClientRect(),
      inside(drawing, copy, style),
    );
  });
}

export const svgFile = ({ svg }: Picture): Blob => new Blob([svg], { type: 'image/svg+xml' });

export async function pngFile(picture: Picture): Promise<Blob> {
  const scale = Math.min(PNG_SCALE, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const canvas = new OffscreenCanvas(Math.round(picture.width * scale), Math.round(picture.height * scale));
  const image = new Image();
  image.src = URL.createObjectURL(svgFile(picture));
  try {
    await image.decode();
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  } finally {
    URL.revokeObjectURL(image.src);
  }
  return canvas.convertToBlob();
}
