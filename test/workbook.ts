import { strToU8, zipSync } from 'fflate';

type Cell = string | number | { xml: string };

/** An .xlsx file. A cell is text, a number, or its own XML after the address. */
export function workbook(sheets: Record<string, Cell[][]>, more = {}): Uint8Array {
  const names = Object.keys(sheets);
  const content = (value: Cell): string =>
    typeof value === 'object'
      ? value.xml
      : typeof value === 'number'
        ? `><v>${value}</v>`
        : ` t="inlineStr"><is><t>${value.replace('<', '&lt;')}</t></is>`;
  const cell = (value: Cell, place: string): string => `<c r="${place}"${content(value)}</c>`;
  const parts = {
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet${i}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet><sheetData>${sheets[name].map((row, r) => `<row r="${r + 1}">${row.map((value, c) => cell(value, `${'ABCDEF'[c]}${r + 1}`)).join('')}</row>`).join('')}</sheetData></worksheet>`,
      ]),
    ),
    ...more,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), {
    level: 1,
  });
}
