/** A table of numbers as plain data, so that what a figure shows can be tested without a page. */
import type { Numeric } from '../../../algebra/numeric.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Part } from '../../prose/hue.ts';
import { nameParts } from '../../prose/name-parts.ts';
import { numberParts, type NumberForm } from '../../prose/number-text.ts';
import type { Prose } from '../../prose/prose.ts';
import type { Explanation, Spot } from '../explain/explanation.ts';

/** What a mark means, as a screen reader says it. Each is also a class in marks.css. */
export const MARK_WORDS = {
  entering: 'enters',
  leaving: 'leaves',
  attractive: 'attractive',
  read: 'read',
  written: 'written',
  violated: 'out of bounds',
  ghost: 'not computed by the method',
  computed: 'computed by GBBF',
  pivot: 'pivot',
} as const;

export type CellMark = keyof typeof MARK_WORDS;

/** Classes that only shape a cell, or carry a mark along a column or a row. */
type Trim =
  | ('in-entering' | 'in-leaving' | 'across-leaving' | 'key' | 'working' | 'pseudobasic')
  | ('dimmed' | 'regenerated' | 'after' | 'corner' | 'pinned' | 'last-pinned')
  | ('rule-above' | 'rule-left' | 'group' | 'label' | 'faint' | 'open' | 'close' | 'top' | 'bottom');

export type Style = CellMark | Trim | false;

export interface Cell {
  readonly head?: 'col' | 'colgroup' | 'row';
  readonly span?: number;
  readonly text?: Prose;
  readonly value?: Numeric;
  readonly spot?: Spot;
  /** The part of the problem whose tint it has. */
  readonly part?: Part;
  /** The variable to which it belongs. */
  readonly column?: number;
  /** Names the column of a factor that it is in, for a move to animate. */
  readonly lane?: string;
  readonly styles?: readonly Style[];
  readonly explain?: () => Explanation;
}

export interface Sheet {
  readonly label: string;
  /** In em. They depend on the problem alone, so nothing shifts between stages. */
  readonly widths: readonly number[];
  readonly head: readonly (readonly Cell[])[];
  readonly body: readonly (readonly Cell[])[];
}

export const styled = (cell: Cell, ...styles: Style[]): Cell =>
  styles.some(Boolean) ? { ...cell, styles: cell.styles?.concat(styles) ?? styles } : cell;

export const sheetWidth = ({ widths }: Sheet): number => widths.reduce((sum, width) => sum + width, 0);

/** The width of a digit, and about that of a letter, in em. */
const DIGIT = 0.5;
export const PADDING = 0.35;

export function nameWidth(name: string): number {
  const parts = nameParts(name);
  const letters = (text: string) => DIGIT * (text.length + 0.5 * (text.match(/[A-Z_mw]/g)?.length ?? 0));
  return parts ? 0.55 + 0.74 * letters(parts.subscript) : letters(name);
}

export function numberWidth(value: Numeric, notation: NumberForm): number {
  const { negative, digits, denominator, exponent } = numberParts(value, notation);
  const body = denominator
    ? 0.3 + 0.38 * Math.max(digits.length, denominator.length)
    : DIGIT * (digits.length - (digits.includes('.') ? 0.45 : 0));
  return body + (negative ? 0.78 : 0) + (exponent === null ? 0 : 2.8);
}

/** A number is set no smaller than this to keep all its digits, and a longer denominator says little. */
const [SMALLEST_WHOLE, LONGEST_DENOMINATOR] = [0.8, 3];

/** How a number is written in a cell of this width. Its explanation always has it whole. */
export function notationWithin(width: number, value: Numeric, notation: NumberForm): NumberForm {
  const { denominator, rounded } = numberParts(value, notation);
  const fits = numberWidth(value, notation) * SMALLEST_WHOLE <= width - PADDING;
  const plain = notation !== 'fractions' || (!rounded && (denominator?.length ?? 0) <= LONGEST_DENOMINATOR);
  return fits && plain ? notation : 'brief';
}

const widestOf = new WeakMap<StandardForm, number>();

/** Columns give up a digit's room to stay within this width, in em, past which the matrix may have to scroll. */
const ALL_COLUMNS = 31;

/** Room for the problem's own numbers, and at least for a sign and two or three digits. Longer results are set smaller. */
export function numberRoom(form: StandardForm, exact: boolean): number {
  let widest = widestOf.get(form);
  if (widest === undefined) {
    const data = [...Array.from(form.matrix.value), ...form.rhs];
    widestOf.set(form, (widest = Math.max(...data.map((value) => numberWidth(value, 'fractions')))));
  }
  const least = exact ? Math.min(2.4, Math.max(1.9, ALL_COLUMNS / form.columnNames.length)) : 3;
  return Math.min(4, Math.max(least, widest + PADDING));
}

export const nameRoom = (names: readonly string[], least: number, most: number): number =>
  Math.min(most, Math.max(least, ...names.map((name) => nameWidth(name) + PADDING)));
