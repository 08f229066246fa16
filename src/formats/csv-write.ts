/** A spreadsheet runs a cell that starts like this as a formula, even one in quotes. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const NUMBER = /^[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;

function cellText(cell: string | number | null): string {
  const text = `${cell ?? ''}`;
  const inert = FORMULA.test(text) && !NUMBER.test(text) ? `'${text}` : text;
  // Semicolons and tabs separate cells in some locales, and what follows one could be a formula.
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** CSV by RFC 4180, with ' before any text that looks like a formula. Excel needs the byte-order mark for “José”. */
export const csvText = (rows: readonly (readonly (string | number | null)[])[]): string =>
  `\ufeff${rows.map((row) => `${row.map(cellText).join(',')}\r\n`).join('')}`;
