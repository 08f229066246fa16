/** Paints the part of the matrix that is in view. The cost grows with that part, not with the problem. */
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { range } from '../../moment/look-ups.ts';
import { hueName } from '../../prose/hue.ts';
import { shortened } from '../../prose/name-parts.ts';
import { numberText } from '../../prose/number-text.ts';
import { cached } from '../cached.ts';
import { areaOf, indexAt, type Atlas } from './atlas.ts';

/** A point (u, v) of the unit square is at (x + k·u·width, y + k·v·height), in CSS pixels. */
export interface View {
  readonly width: number;
  readonly height: number;
  readonly x: number;
  readonly y: number;
  readonly k: number;
}

export const screenX = (view: View, u: number): number => view.x + view.k * u * view.width;
export const screenY = (view: View, v: number): number => view.y + view.k * v * view.height;
export const unitX = (view: View, x: number): number => (x - view.x) / (view.k * view.width);
export const unitY = (view: View, y: number): number => (y - view.y) / (view.k * view.height);

const rowsInView = ({ ys }: Atlas, view: View) => [0, view.height].map((y) => indexAt(ys, unitY(view, y)));
const placesInView = ({ xs }: Atlas, view: View) => [0, view.width].map((x) => indexAt(xs, unitX(view, x)));

/** Red, green and blue of a theme's token, such as "ink" or "block-2". */
type Palette = (token: string) => readonly number[];

/** A canvas cannot read custom properties, so the element resolves each in turn. */
export function paletteOf(element: HTMLElement): Palette {
  const known = new Map<string, number[]>();
  return (token) =>
    cached(known, token, () => {
      element.style.color = `var(--${token})`;
      return (getComputedStyle(element).color.match(/[\d.]+/g) ?? []).slice(0, 3).map(Number);
    });
}

/** A cell at least this large, in CSS pixels, shows its number. */
const [NUMBER_WIDTH, NUMBER_HEIGHT] = [26, 13];
const TINT = 0.16;
/** In CSS pixels: the least row height or column width that gets a name, and the room left for the ticks below. */
const [NAME_HEIGHT, TICKS] = [12, 9];

/** `paintMatrix` yields after this many columns, so that a slow painting can be spread over several frames. */
const COLUMNS_AT_A_TIME = 1000;

export function* paintMatrix(
  canvas: HTMLCanvasElement,
  form: StandardForm,
  atlas: Atlas,
  view: View,
  palette: Palette,
): Generator<void, void> {
  const context = canvas.getContext('2d');
  const density = Math.min(2, devicePixelRatio);
  const [width, height] = [view.width, view.height].map((size) => Math.round(size * density));
  if (!context || width === 0 || height === 0) return;

  // Hundreds of thousands of fillRect calls would take far longer than a frame; writing pixels does not.
  const image = context.createImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const packed = new Map<string, number>();
  const pack = (hue: string, alpha: number) =>
    new Uint32Array(Uint8Array.of(...palette(hue), 255 * alpha).buffer)[0];
  const colour = (part: number, alpha: number): number =>
    cached(packed, `${hueName(part)} ${alpha}`, () => pack(hueName(part), alpha));
  function fill(left: number, right: number, top: number, bottom: number, value: number): void {
    const x0 = Math.floor(left * density);
    const y0 = Math.floor(top * density);
    const x1 = Math.min(width, Math.max(x0 + 1, Math.floor(right * density)));
    const y1 = Math.min(height, Math.max(y0 + 1, Math.floor(bottom * density)));
    for (let y = Math.max(0, y0); y < y1; y++)
      for (let x = Math.max(0, x0); x < x1; x++) pixels[y * width + x] = value;
  }

  const { xs, ys, order } = atlas;
  const [firstRow, lastRow] = rowsInView(atlas, view);
  const [firstPlace, lastPlace] = placesInView(atlas, view);
  const shade = (block: number) => {
    const { left, right, top, bottom } = areaOf(form, atlas, block);
    if (left < right)
      fill(
        screenX(view, left),
        screenX(view, right),
        screenY(view, top),
        screenY(view, bottom),
        colour(block, TINT),
      );
  };
  for (let block = form.rowBlock[firstRow]; block <= form.rowBlock[lastRow]; block++) shade(block);
  shade(COUPLING);

  const { start, index, value } = form.matrix;
  const numbers: { entry: number; x: number; y: number; room: number }[] = [];
  const common = colour(COMMON, 0.75);
  let [block, own] = [COMMON, common];
  for (let place = firstPlace; place <= lastPlace; place++) {
    if (place % COLUMNS_AT_A_TIME === 0) yield;
    const j = order[place];
    if (form.columnBlock[j] !== block) own = colour((block = form.columnBlock[j]), 1);
    const left = screenX(view, xs[place]);
    const right = screenX(view, xs[place + 1]);
    const gapX = (right - left) * 0.12;
    for (let entry = start[j]; entry < start[j + 1] && index[entry] <= lastRow; entry++) {
      const row = index[entry];
      if (row < firstRow) continue;
      const top = screenY(view, ys[row]);
      const bottom = screenY(view, ys[row + 1]);
      const gapY = (bottom - top) * 0.12;
      if (right - left >= NUMBER_WIDTH && bottom - top >= NUMBER_HEIGHT)
        numbers.push({ entry, x: (left + right) / 2, y: (top + bottom) / 2, room: right - left - 2 });
      else
        fill(
          left + gapX,
          right - gapX,
          top + gapY,
          bottom - gapY,
          form.rowBlock[row] === COMMON ? common : own,
        );
    }
  }
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.putImageData(image, 0, 0);

  context.setTransform(density, 0, 0, density, 0, 0);
  context.font = `13px ${getComputedStyle(canvas).fontFamily}`;
  context.fillStyle = `rgb(${palette('ink').join(' ')})`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  for (const { entry, x, y, room } of numbers)
    context.fillText(numberText(value[entry], 'decimals'), x, y, room);
  // With everything in view, names would only lie over the borders.
  if (view.k > 1) paintNames(context, form, atlas, view, palette);
}

/** The names of the rows at the left and of the columns at the foot, where there is room for them. */
function paintNames(
  context: CanvasRenderingContext2D,
  form: StandardForm,
  atlas: Atlas,
  view: View,
  palette: Palette,
): void {
  const { xs, ys, order } = atlas;
  Object.assign(context, { font: context.font.replace('13px', '12px'), textAlign: 'left' });
  function band(
    edges: Float64Array,
    [first, last]: number[],
    toScreen: typeof screenX,
    start: number,
    label: (k: number) => [string, number],
  ): void {
    const roomy = (k: number) => toScreen(view, edges[k + 1]) - toScreen(view, edges[k]) >= NAME_HEIGHT;
    if (![first, (first + last) >> 1, last].every(roomy)) return;
    const names = range(first, last + 1).map((k) => shortened(label(k)[0]));
    context.fillStyle = `rgb(${palette('paper').join(' ')} / 92%)`;
    const width = Math.max(...names.map((name) => context.measureText(name).width));
    context.fillRect(start - TICKS, 0, width + TICKS + 3, Math.max(view.width, view.height));
    names.forEach((name, n) => {
      const k = first + n;
      context.fillStyle = `rgb(${palette(hueName(label(k)[1])).join(' ')})`;
      context.fillText(name, start, toScreen(view, (edges[k] + edges[k + 1]) / 2));
    });
  }
  band(ys, rowsInView(atlas, view), screenY, 3, (row) => [form.rowNames[row], form.rowBlock[row]]);
  context.rotate(-Math.PI / 2);
  band(xs, placesInView(atlas, view), screenX, TICKS - view.height, (place) => [
    form.columnNames[order[place]],
    form.columnBlock[order[place]],
  ]);
}
