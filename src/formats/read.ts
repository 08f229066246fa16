import { readCsv } from './csv/read-csv.ts';
import { isDecKeyword } from './dec.ts';
import { InputError } from './input-error.ts';
import { fileTooLarge, MAX_FILE_BYTES } from './limits.ts';
import { readLp } from './lp/read-lp.ts';
import { plainText, SENSE } from './lp/words.ts';
import type { Reading } from './model-builder.ts';
import { readMps } from './mps/read-mps.ts';
import { cleanText } from './source.ts';

export type Format = 'lp' | 'mps' | 'csv';

const READERS: Record<Format, (text: string) => Reading> = { lp: readLp, mps: readMps, csv: readCsv };

/** The first line that is not a comment in any of the formats. */
const FIRST_LINE = /^[ \t]*([^\s\\*#/$].{0,200})/m;
const SIGN_CELL = /([\t;,|]) {0,9}["'=]{0,4}(?:[<>≤≥]=?|=[<>=]?)"{0,3} {0,9}\1/;
/** max or min in a cell of its own, with only numbers in the next cells. */
const OBJECTIVE_ROW =
  /^[\t;,|" ]{0,20}(?:max|min)[\p{L} "]{0,80}([\t;,|])(?=[^\p{L}\n]{0,200}\d)(?:[^\p{L}\n]{1,200}$|[^\p{L}\n]{200})/imu;

const headOf = (text: string): string => cleanText(text.slice(0, 2 ** 20));

export function isDec(text: string): boolean {
  const line = FIRST_LINE.exec(headOf(text))?.[1] ?? '';
  return isDecKeyword(line.split(/[\s\\]/, 1)[0]) && !/[,;|]|\t\D/.test(line.split('\\', 1)[0].trim());
}

/** By the content. The file's name only chooses whose error to show for text that is none of the three. */
function formatOf(text: string, fileName: string): Format {
  const head = headOf(text);
  const line = plainText(FIRST_LINE.exec(head)?.[1] ?? '');
  SENSE.lastIndex = 0;
  if (OBJECTIVE_ROW.test(head)) return 'csv';
  if (SENSE.test(line) || head.trimStart().startsWith('/*')) return 'lp';
  if (/^[ \t]*ROWS[ \t]*$/im.test(head)) return 'mps';
  if (SIGN_CELL.test(head) || /^(?:[^\n\t;,]{0,80}[\t;,]){5}/.test(line)) return 'csv';
  if (/^(?:NAME|OBJSENSE)(?: |$)/.test(line) || /\.mps(?:\.gz)?$/i.test(fileName)) return 'mps';
  return /\.[ct]sv(?:\.gz)?$/i.test(fileName) ? 'csv' : 'lp';
}

export function readModel(text: string, fileName?: string): Reading & { format: Format } {
  try {
    if (text.length > MAX_FILE_BYTES) throw fileTooLarge();
    if (isDec(text))
      throw new InputError(
        'This is a .dec file, which gives only the blocks. It needs its model too, as LP or MPS.',
      );
    const format = formatOf(text, fileName ?? '');
    return { ...READERS[format](text), format };
  } catch (error) {
    if (error instanceof InputError) error.file = fileName;
    throw error;
  }
}
