import { plainText, SENSE } from './lp/words.ts';
import { cleanText, matchAt, withoutFences } from './source.ts';

export type Format = 'lp' | 'mps' | 'csv';

/** The first line that is not a comment in any of the formats. */
const FIRST_LINE = /^[ \t]*([^\s\\*#/$].{0,200})/m;
const DEC_START =
  /^(?:(?:presolved|incomplete|consdefaultmaster|nblocks|block(?:conss?|vars?)?)(?:\s+\d|\s*(?:\\|$))|masterconss?(?!\S))/i;
const SIGN_CELL = /([\t;,|]) {0,9}["'=]{0,4}(?:[<>≤≥]=?|=[<>=]?)"{0,3} {0,9}\1/;
/** max or min in a cell of its own, with only numbers in the next cells. */
const OBJECTIVE_ROW =
  /^[\t;,|" ]{0,20}(?:max|min)[\p{L} "]{0,80}[\t;,|](?=[^\p{L}\n]{0,200}\d)(?:[^\p{L}\n]{1,200}$|[^\p{L}\n]{200})/imu;

/** A number in a cell of its own, and then a sign in another. */
const SHEET_ROW = /([\t;,|]) ?[-\d.,$"]{1,30} ?\1{1,50} {0,9}["'=]{0,4}(?:[<>≤≥]=?|=[<>=]?)"{0,3} {0,9}\1/;
/** A sum that ends in a sign, as in `x + 2y <=`. */
const ALGEBRA =
  /(?:\+| [-−–] )[ \t&]{0,9}[\d.$]{0,20}[ \t*]{0,3}\p{L}[\w{}]{0,20}[ \t&]{0,9}(?:[<>=≤≥£]|\\[lg]e)/u;

const headOf = (text: string): string => withoutFences(cleanText(text.slice(0, 2 ** 20)));

export const isDec = (text: string): boolean => DEC_START.test(FIRST_LINE.exec(headOf(text))?.[1] ?? '');

/** Decides by the content. For text that fits no format, the file's name chooses which reader reports the error. */
export function formatOf(text: string, fileName: string): Format {
  const head = headOf(text);
  if (head.trim() === '') return 'lp';
  const line = plainText(FIRST_LINE.exec(head)?.[1] ?? '');
  const isMps = /^[ \t]*ROWS[ \t]*$/im.test(head);
  const start = isMps ? '' : plainText(head.slice(0, 2 ** 14));
  if (ALGEBRA.test(start) && !SHEET_ROW.test(start.replace(/^.*\t[-+]\t.*$/gm, ''))) return 'lp';
  // LP text may start like a sheet's objective row, `max<tab>0`, but has no header before it.
  const objectiveRow = OBJECTIVE_ROW.exec(head);
  if (objectiveRow && /[\t;,|]/.test(head.slice(0, objectiveRow.index).replace(/^[\\*].*/gm, '')))
    return 'csv';
  if (matchAt(SENSE, line, 0) || head.trimStart().startsWith('/*'))
    return (objectiveRow && SIGN_CELL.test(head)) ||
      (!ALGEBRA.test(start) && SHEET_ROW.test(start) && !/\t[-+]\t/.test(start))
      ? 'csv'
      : 'lp';
  if (isMps) return 'mps';
  if (SIGN_CELL.test(head) || /^(?:[^\t;,]{0,80}[\t;,]){3}/.test(line)) return 'csv';
  if (/^(?:NAME|OBJSENSE)(?: |$)/.test(line) || /\.mps(?:\.gz)?$/i.test(fileName)) return 'mps';
  return /\.[ct]sv(?:\.gz)?$/i.test(fileName) ? 'csv' : 'lp';
}
