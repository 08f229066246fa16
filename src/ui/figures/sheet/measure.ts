/** How much room a name or a number takes, in em, and how a number is written in the room that it has. */
import { numericValue, type Numeric } from '../../../algebra/numeric.ts';
import type { Notation } from '../../prose/display.ts';
import { nameParts } from '../../prose/name-parts.ts';
import { MINUS, numberParts, numberText } from '../../prose/number-text.ts';
import { cached } from '../cached.ts';

/** The type in which a sheet is set. It depends on the problem and the window, and never on the stage. */
export interface Typography {
  /** In rem. */
  readonly font: number;
  /** A row's height, in em. */
  readonly line: number;
  /** If set, fractions are written on one line, and long numbers are rounded further to keep columns narrow. */
  readonly tight: boolean;
  /** How many lines of vectors stand beneath the rows. */
  readonly beneath: number;
  readonly notation: Notation;
  /** A row's or a column's name with more characters loses its middle. */
  readonly longest: { readonly row: number; readonly column: number };
}

/** In rem: the least type, and the least for a subscript or a part of a fraction. */
export const [LEAST_TYPE, LEAST_SCRIPT] = [0.75, 0.625];
/** In em: a cell's left and right padding together. */
const padding = ({ font }: Typography): number => (font === LEAST_TYPE ? 0.3 : 0.45);

/** Upper bounds on the width of each class of character. The app ships its fonts, so nothing has to be measured. */
const GLYPHS: readonly (readonly [RegExp, number])[] = [
  [/[\d_/acegosz]/, 0.5],
  [/[.,:'’ ijl[\]]/, 0.29],
  [/[frt()-]/, 0.39],
  [/[MW…]/, 1.05],
  [/[A-Zmw−]/, 0.79],
  [/[ -~]/, 0.56],
  [/[\u0080-\u052f]/, 0.78],
];

const glyphWidths = new Map<string, number>();

export function textWidth(text: string): number {
  let sum = 0;
  for (const glyph of text)
    sum += cached(glyphWidths, glyph, () => GLYPHS.find(([kind]) => kind.test(glyph))?.[1] ?? 1.3);
  return sum;
}

/** The width of a label, which is set in the least type. */
export const labelWidth = (text: string, { font }: Typography): number =>
  (textWidth(text) * LEAST_TYPE) / font;

const scriptScale = ({ font }: Typography): number => Math.max(0.74, LEAST_SCRIPT / font);

/** Names often differ only at the end, so it is the middle that goes. */
export function elided(name: string, longest: number): string {
  const glyphs = [...name];
  const half = (longest - 1) / 2;
  return glyphs.length <= longest
    ? name
    : `${glyphs.slice(0, Math.ceil(half)).join('')}…${glyphs.slice(-Math.floor(half)).join('')}`;
}

export function nameRoom(name: string, type: Typography, of: 'row' | 'column' = 'column'): number {
  const shown = elided(name, type.longest[of]);
  const parts = of === 'column' ? nameParts(shown) : null;
  const width = parts
    ? textWidth(parts.letter) + 0.1 + scriptScale(type) * textWidth(parts.subscript)
    : textWidth(shown);
  return width + padding(type);
}

/** Two digits, for where there is no room for more. */
function terse(value: Numeric): string {
  const x = numericValue(value);
  const size = Math.abs(x);
  if (size === 0 || size === Infinity) return numberText(value, 'brief');
  const plain = size >= 10 ? x.toFixed(0) : x.toFixed(size < 1 ? 2 : 1);
  return (size < 0.005 || size >= 1e5 ? x.toExponential(size < 1 ? 0 : 1) : plain)
    .replace('+', '')
    .replaceAll('-', MINUS);
}

/** A fraction whose denominator has more digits is shown as a decimal, which is easier to read. */
const LONGEST_DENOMINATOR = 3;

/** `text` is null for a stacked fraction. */
interface Writing {
  readonly text: string | null;
  readonly room: number;
}

/** The most exact form of a number that fits in `room`, or else the shortest. Pointing at it shows it in full. */
export function writingOf(value: Numeric, type: Typography, room: number): Writing {
  const { negative, digits, denominator, rounded } = numberParts(value, type.notation);
  const asText = (text: string): Writing => ({ text, room: textWidth(text) + padding(type) });
  if (!rounded && (denominator?.length ?? 0) <= LONGEST_DENOMINATOR) {
    const whole =
      denominator === null || type.tight
        ? asText(numberText(value, type.notation))
        : {
            text: null,
            room:
              scriptScale(type) * textWidth(digits.length > denominator.length ? digits : denominator) +
              (negative ? textWidth(MINUS) : 0) +
              0.3 +
              padding(type),
          };
    if (whole.room <= room) return whole;
  }
  const brief = asText(numberText(value, 'brief'));
  return brief.room <= room ? brief : asText(terse(value));
}

/** Enough for −12, so that the columns of a problem with small numbers keep their width through a run. */
export const LEAST_COLUMN = 2.25;

/** The width of a column that holds these numbers. `extra` is for a sign that may follow one. */
export function columnRoom(
  numbers: Iterable<Numeric | null | undefined>,
  type: Typography,
  extra = 0,
  least = type.tight ? 1.8 : LEAST_COLUMN,
): number {
  const widest = type.tight ? 2.85 : 3.6;
  let room = least;
  for (const value of numbers)
    if (value !== null && value !== undefined)
      room = Math.max(room, writingOf(value, type, widest).room + extra);
  return room;
}
