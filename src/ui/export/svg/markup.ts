/** SVG as text. Every value passes through `escaped`, so a user's name cannot become markup. */

export type Attributes = Readonly<Record<string, string | number | null>>;

/** XML has no way to write most control characters, or half of a surrogate pair. */
const UNWRITABLE = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const escaped = (text: string): string =>
  text.replace(UNWRITABLE, '\ufffd').replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const rounded = (x: number): number => Number(x.toFixed(2));

/** `content` is markup already. A null attribute is left out. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === null ? '' : ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`,
  );
  return `<${name}${written.join('')}${content === '' ? '/>' : `>${content}</${name}>`}`;
}

/** A computed colour as hex and opacity, since few programs read color() or rgba(). Null for anything else. */
export function colorOf(computed: string): { hex: string; alpha: number } | null {
  const match = /^(rgba?\(|color\(srgb )([^)]*)\)$/.exec(computed);
  if (!match) return null;
  const [red, green, blue, alpha = 1] = match[2].split(/[\s,/]+/).map(Number);
  const scale = match[1].startsWith('rgb') ? 1 : 255;
  const byte = (x: number): string =>
    Math.round(x * scale)
      .toString(16)
      .padStart(2, '0');
  return { hex: `#${[red, green, blue].map(byte).join('')}`, alpha };
}

export function paint(property: 'fill' | 'stroke', computed: string, opacity = 1): Attributes {
  const color = colorOf(computed);
  const alpha = (color?.alpha ?? 0) * opacity;
  if (!color || alpha === 0) return { [property]: 'none' };
  return { [property]: color.hex, [`${property}-opacity`]: alpha < 1 ? alpha : null };
}

export const isClear = (computed: string): boolean => (colorOf(computed)?.alpha ?? 0) === 0;

export const boxOf = ({ x, y, width, height }: DOMRect): Attributes => ({ x, y, width, height });
