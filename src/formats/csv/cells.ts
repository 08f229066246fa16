import Papa from 'papaparse';
import { MAX_NONZEROS, tooMany } from '../limits.ts';
import type { Relation } from '../model-builder.ts';
import type { Source } from '../source.ts';

const DELIMITERS = ['\t', ';', ',', '|'];

/** A cell's text: trimmed, and without the ' or ="…" that keeps a spreadsheet from taking it for a formula. */
function plainCell(cell: string): string {
  if (cell === '') return cell;
  const text = cell.trim();
  if (text[0] === "'" && /^'[=+\-@<>]/.test(text)) return text.slice(1);
  return /^=?"[^"]*"$/.test(text) ? text.slice(text.indexOf('"') + 1, -1).trim() : text;
}

/** Empty, or the rule under the header of a Markdown table. */
const isBlank = (cells: readonly string[]): boolean =>
  cells.every((cell) => cell === '' || /^(?:-{3,}|:-+:?|-+:)$/.test(cell));

export function relationOf(cell: string): Relation | null {
  if (cell.length === 0 || cell.length > 3) return null;
  if (/^(?:< ?=|=<|[<≤≦⩽])$/.test(cell)) return '<=';
  if (/^(?:> ?=|=>|[>≥≧⩾])$/.test(cell)) return '>=';
  return cell === '=' || cell === '==' ? '=' : null;
}

export const signIn = (cells: readonly string[]): number =>
  cells.findIndex((cell) => relationOf(cell) !== null);

export const isNumeric = (cell: string): boolean =>
  /^[^\p{L}]*\d(?:e[+-]?\d+)?[^\p{L}\d]*$/iu.test(cell.slice(0, 50));

/** A row of the sheet, and the offset at which it starts. */
export interface Line {
  readonly cells: readonly string[];
  readonly at: number;
}

export class Spreadsheet {
  readonly source: Source;
  readonly delimiter: string;

  constructor(source: Source) {
    this.source = source;
    this.delimiter = delimiterOf(source.text);
  }

  /** Calls `visit` with each row that is not empty, until it returns false. Rows are not kept. */
  eachRow(visit: (cells: string[], at: number) => boolean | void): void {
    let start = 0;
    Papa.parse<string[]>(this.source.text, {
      delimiter: this.delimiter,
      newline: '\n',
      fastMode: false,
      step: ({ data, errors, meta }, parser) => {
        const at = start;
        start = meta.cursor;
        if (errors.length > 0)
          throw this.source.error(at, 'A quote (") in this row is not closed, or stands inside a cell.');
        if (data[0].startsWith('\\ @doubt ')) return;
        const cells = data.map(plainCell);
        if (!isBlank(cells) && visit(cells, at) === false) parser.abort();
      },
    });
  }

  /** The offset of cell `index` of the row that starts at `at`. */
  cellAt(at: number, index: number): number {
    const { text } = this.source;
    let quoted = false;
    for (let passed = 0; passed < index && at < text.length && (quoted || text[at] !== '\n'); at++) {
      if (text[at] === '"') quoted = !quoted;
      else if (text[at] === this.delimiter && !quoted) passed++;
    }
    return at;
  }
}

/**
 * The delimiter is the character beside a sign, or after max or min. Taking the most frequent one would go wrong on
 * decimal commas and on titles.
 */
function delimiterOf(text: string): string {
  const beside =
    /([\t;,|]) *["'=]{0,4}(?:[<>≤≥≦≧⩽⩾]=?|=[<>=]?)"{0,3} *\1/.exec(text) ??
    /(?:^|[\t;,|]) *"?(?:max|min)[^\t;,|\n]{0,80}([\t;,|])/im.exec(text);
  return beside?.[1] ?? DELIMITERS.find((delimiter) => text.includes(delimiter)) ?? ',';
}

/** Refuses a sheet with too many nonzeros or columns before it is parsed. Only numbers before a row's sign count. */
export function refuseTooManyCells(text: string): void {
  if (text.length < MAX_NONZEROS) return;
  const delimiter = delimiterOf(text).charCodeAt(0);
  let [nonzeros, inLine, cells] = [0, 0, 0];
  let counted = true;
  for (let at = 0; at < text.length; at++) {
    const c = text.charCodeAt(at);
    if (c === delimiter) {
      if (++cells > MAX_NONZEROS + 10) throw tooMany('columns');
      counted = false;
    } else if (c === 10 || c === 13) {
      inLine = cells = 0;
      counted = true;
    } else if ((c >= 60 && c <= 62) || c === 0x2264 || c === 0x2265) {
      nonzeros += inLine;
      inLine = 0;
      if (nonzeros > MAX_NONZEROS) throw tooMany('nonzeros');
    } else if (!counted && c > 48) {
      if (c <= 57) inLine++;
      counted = true;
    }
  }
}
