/** Numbers and tables as plain text. */
import { numericText, numericValue, type Numeric } from '../algebra/numeric.ts';
import { counted, countText } from '../formats/counts.ts';

/** Ten digits: beyond them, floating point shows only its rounding. */
export const decimal = (x: number): string => String(Number(x.toPrecision(10)));

export const milliseconds = (ms: number): string => (ms < 100 ? ms.toFixed(1) : countText(Math.round(ms)));

export const workText = (pivots: number, operations: number, ms: number): string =>
  `${counted(pivots, 'pivot')}, ${counted(operations, 'operation')}, ${milliseconds(ms)} ms`;

/** A fraction is followed by its decimal. */
export function numberText(x: Numeric): string {
  if (typeof x === 'number') return decimal(x);
  return x.d === 1n ? numericText(x) : `${numericText(x)} (${decimal(numericValue(x))})`;
}

/** One fraction of many digits must not push the whole column aside. */
const WIDEST = 40;

/** The first `words` columns are set to the left, and the numbers after them to the right. */
export function table(rows: readonly (readonly string[])[], words: number): string {
  const widths = rows[0].map((_, c) =>
    rows.reduce((width, row) => (row[c].length > WIDEST ? width : Math.max(width, row[c].length)), 0),
  );
  const padded = (cell: string, c: number): string =>
    c < words ? cell.padEnd(widths[c]) : cell.padStart(widths[c]);
  return rows.map((row) => row.map(padded).join('  ').trimEnd()).join('\n');
}
