/** A table of numbers as plain data, so that what a figure shows can be tested without a page. */
import type { Numeric } from '../../../algebra/numeric.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Explanation, Spot } from '../explain/explanation.ts';
import type { Part } from '../hue.ts';
import { nameParts } from '../name-parts.ts';
import { numberParts } from '../number-text.ts';
import type { Notation } from '../display.ts';
import type { Phrase } from '../phrase.ts';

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

export type Mark = keyof typeof MARK_WORDS;

/** Classes that only shape a cell, or carry a mark along a column or a row. */
type Trim =
  | ('in-entering' | 'in-leaving' | 'across-leaving' | 'key' | 'working' | 'pseudobasic')
  | ('dimmed' | 'regenerated' | 'after')
  | ('rule-above' | 'rule-left' | 'group' | 'label' | 'faint' | 'open' | 'close' | 'top' | 'bottom');

export type Style = Mark | Trim | false;

export interface Cell {
  readonly head?: 'col' | 'colgroup' | 'row';
  readonly span?: number;
  readonly text?: Phrase;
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

export const styled = (cell: Cell, ...styles: Style[]): Cell => ({
  ...cell,
  styles: [...(cell.styles ?? []), ...styles],
});

export const sheetWidth = ({ widths }: Sheet): number => widths.reduce((sum, width) => sum + width, 0);

/** The width of a digit, and about that of a letter, in em. */
const DIGIT = 0.5;
export const PADDING = 0.35;

export function nameWidth(name: string): number {
  const parts = nameParts(name);
  return parts ? 0.55 + 0.35 * parts.subscript.length : DIGIT * name.length;
}

export function numberWidth(value: Numeric, notation: Notation): number {
  const { negative, digits, denominator, exponent, rounded } = numberParts(value, notation);
  const body = denominator ? 0.3 + 0.38 * Math.max(digits.length, denominator.length) : DIGIT * digits.length;
  return body + (negative ? 0.78 : 0) + (rounded ? 0.78 : 0) + (exponent === null ? 0 : 2.8);
}

/** Room for the problem's own numbers, and at least for a sign and three digits. Longer results are set smaller. */
export function numberRoom(form: StandardForm, exact: boolean): number {
  const data = [...Array.from(form.matrix.value), ...form.rhs].map((value) =>
    numberWidth(value, 'fractions'),
  );
  return Math.min(4, Math.max(exact ? 2.4 : 3.1, ...data.map((width) => width + PADDING)));
}

export const nameRoom = (names: readonly string[], least: number, most: number): number =>
  Math.min(most, Math.max(least, ...names.map((name) => nameWidth(name) + PADDING)));
