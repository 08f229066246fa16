/** An .xlsx workbook as the CSV of the sheet that holds its problem. Loaded only for such a file. */
import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { relationOf } from './csv/cells.ts';
import { InputError, quote } from './input-error.ts';
import { fileTooLarge, MAX_FILE_BYTES } from './limits.ts';
import { doubtMark } from './source.ts';

/** The library keeps every cell of a sheet's rectangle, the empty ones too. */
const MAX_CELLS = 20_000_000;

const damaged = (): InputError =>
  new InputError(
    'This workbook is damaged, or cannot be read. If it opens elsewhere, save the sheet as CSV, or copy and paste its cells.',
  );

/** fflate never unpacks more than an entry declares, so the declared sizes bound the memory. */
function partsOf(file: Uint8Array): Unzipped {
  let size = 0;
  const parts = unzipSync(file, {
    filter: ({ name, originalSize, size: packed }) => {
      if (!/\.(?:xml|rels)$/.test(name)) return false;
      if ((size += Math.max(originalSize, packed)) > MAX_FILE_BYTES) throw fileTooLarge();
      return true;
    },
  });
  if ('xl/workbook.xml' in parts) return parts;
  throw new InputError(
    'This is a zip archive or an Office file, but no .xlsx workbook. Unpack it, or save the sheet as CSV, or copy and paste its cells.',
  );
}

function cellsSpanned(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, digits] of xml.matchAll(/\sr\s*=\s*["']([^"'\d]*)([^"']*)/g)) {
    rows = Math.max(rows, Number(digits) || 0);
    columns = Math.max(
      columns,
      [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

/**
 * The library reads an error such as #REF!, or a formula with no saved value, as an empty cell, which would count as
 * zero. Turning them into text makes the CSV reader refuse them.
 */
const withFaultsAsText = (xml: string): string =>
  xml
    .replaceAll(' t="e"', ' t="str"')
    .replace(
      /<c (r="\w+")[^<>]*><f[^<>]*(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      (cell, place: string) => (cell.includes(' t="str"') ? cell : `<c ${place} t="str"><v>#FORMULA</v></c>`),
    );

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toDateString();
  // A spreadsheet shows 15 digits, and stores 0.07 as 0.070000000000000007.
  const text =
    typeof cell === 'number'
      ? String(Number(cell.toPrecision(15)))
      : typeof cell === 'string' || typeof cell === 'boolean'
        ? String(cell).replace(/\s+/g, ' ')
        : '';
  return /[",;|]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

async function sheetsOf(file: Uint8Array): Promise<{ sheet: string; data: unknown[][] }[]> {
  const parts = partsOf(file);
  let cells = 0;
  for (const [name, bytes] of Object.entries(parts)) {
    const xml = strFromU8(bytes);
    if (!xml.includes('sheetData')) continue;
    if ((cells += cellsSpanned(xml)) > MAX_CELLS)
      throw new InputError(
        "The workbook's sheets span more than the limit of 20,000,000 cells, counting the empty ones.",
      );
    parts[name] = strToU8(withFaultsAsText(xml));
  }
  return readXlsxFile(zipSync(parts, { level: 0 }).buffer);
}

export async function workbookText(file: Uint8Array): Promise<string> {
  const sheets = await sheetsOf(file).catch((error: unknown) => {
    throw error instanceof InputError ? error : damaged();
  });
  const filled = sheets.filter(({ data }) => data.length > 0);
  const signed = filled.filter(({ data }) =>
    data.some((row) => row.some((cell) => typeof cell === 'string' && relationOf(cell))),
  );
  const chosen = signed.at(0) ?? filled.at(0);
  if (!chosen) throw new InputError('This workbook is empty.');
  const doubt =
    signed.length > 1
      ? doubtMark(
          `Only the sheet ${quote(chosen.sheet)} is read, although ${quote(signed[1].sheet)} also has constraints.`,
        )
      : '';
  return doubt + chosen.data.map((row) => `${row.map(cellText).join(',')}\n`).join('');
}
