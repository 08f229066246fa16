import { InputError, type Mend, type Notice, type TextPosition } from './input-error.ts';
import { fileTooLarge, MAX_FILE_BYTES } from './limits.ts';

const NOTICES_OF_A_KIND = 3;

/** Text with one kind of line end and of space, and no byte-order mark or other invisible sign. */
export function cleanText(text: string): string {
  const lines = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  if (!/[^\t\n -~]/.test(lines)) return lines;
  return lines
    .replaceAll('\x1a', '')
    .replace(/[\v\f\u0085\u2028\u2029]/g, '\n')
    .replace(/[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/g, ' ')
    .replace(/[\u00ad\u200b\u200e\u200f\u2060-\u2063\ufeff]/g, '');
}

/** Blanks the ``` lines that text copied from a chat or a Markdown page has around it. Offsets stay as they are. */
export const withoutFences = (text: string): string =>
  text.includes('```') ? text.replace(/^```\w*[ \t]*$/gm, (fence) => ' '.repeat(fence.length)) : text;

/** A comment that the readers report as a warning. It keeps a warning with generated text, such as a workbook's CSV. */
export const doubtMark = (message: string): string => `\\ @doubt ${message.replace(/\s+/g, ' ')}\n`;

/** A mend that replaces the text between `from` and `to`. Without `to`, it only inserts. */
export const mend = (label: string, insert: string, from: number, to = from): Mend<number> => ({
  label,
  edits: [{ from, to, insert }],
});

interface Warning {
  readonly at: number | null;
  readonly message: string;
  readonly mends: readonly Mend<number>[];
}

/** The text being read. Readers name a place by its offset in `text`; lines are counted on demand. */
export class Source {
  text: string;
  /** Maps each offset in `text` to one in the cleaned text. Null until `Undressing` has rewritten `text`. */
  origin: Int32Array | null = null;
  private readonly original: string;
  private readonly clean: (text: string) => string;
  private readonly kinds = new Map<string, { count: number; warnings: Warning[] }>();

  /** `clean` must map each character independently, except for CR LF, since `walk` relies on that to find positions. */
  constructor(original: string, clean = cleanText) {
    if (original.length > MAX_FILE_BYTES) throw fileTooLarge();
    this.original = original;
    this.clean = clean;
    this.text = withoutFences(clean(original));
  }

  /** The lines and columns of these offsets in the user's text. While `origin` is null, they must be in order. */
  positions(offsets: readonly number[]): TextPosition[] {
    const { origin } = this;
    if (!origin) return this.walk(offsets);
    const cleaned = offsets.map((at) => origin[at]);
    return cleaned.map(this.locator(cleaned));
  }

  private locator(offsets: readonly number[]): (at: number) => TextPosition {
    const sorted = offsets.toSorted((a, b) => a - b);
    const places = new Map(this.walk(sorted).map((position, i) => [sorted[i], position]));
    return (at) => places.get(at) ?? { line: 1, column: 1 };
  }

  private walk(offsets: readonly number[]): TextPosition[] {
    const { original } = this;
    const widths = new Map<number, number>();
    let [i, cleaned, line, start] = [0, 0, 1, 0];
    return offsets.map((offset) => {
      while (cleaned < offset && i < original.length) {
        const c = original.codePointAt(i) ?? 0;
        i += c > 0xffff || (c === 13 && original[i + 1] === '\n') ? 2 : 1;
        if (c === 10 || c === 13) [line, start] = [line + 1, i];
        if (c >= 32 && c < 127) cleaned++;
        else {
          if (!widths.has(c)) widths.set(c, this.clean(String.fromCodePoint(c)).length);
          cleaned += widths.get(c) ?? 0;
        }
      }
      return { line, column: i - start + 1 };
    });
  }

  /** Stores offsets in the cleaned text, so that they stay valid when `text` is rewritten later. */
  private warning(at: number | null, message: string, mends: readonly Mend<number>[]): Warning {
    const cleaned = (offset: number): number => this.origin?.[offset] ?? offset;
    return { at: at === null ? at : cleaned(at), message, mends: mends.map((one) => moved(one, cleaned)) };
  }

  private placed(warnings: readonly Warning[]): Notice[] {
    const locate = this.locator(
      warnings.flatMap(({ at, mends }) => [
        at ?? 0,
        ...mends.flatMap(({ edits }) => edits.flatMap(({ from, to }) => [from, to])),
      ]),
    );
    return warnings.map(({ at, message, mends }) => ({
      message,
      ...(at !== null && locate(at)),
      ...(mends.length > 0 && { mends: mends.map((one) => moved(one, locate)) }),
    }));
  }

  error(at: number | null, message: string, ...mends: Mend<number>[]): InputError {
    return new InputError(message, this.placed([this.warning(at, message, mends)])[0]);
  }

  /** Keeps only the first few warnings of each kind, so that one repeated fault does not bury the others. */
  warn(kind: string, at: number | null, message: string, ...mends: Mend<number>[]): void {
    const seen = this.kinds.get(kind) ?? { count: 0, warnings: [] };
    this.kinds.set(kind, seen);
    if (++seen.count <= NOTICES_OF_A_KIND) seen.warnings.push(this.warning(at, message, mends));
  }

  notices(): Notice[] {
    const all = [...this.kinds.values()].flatMap(({ count, warnings }) =>
      warnings.map((warning, i) =>
        i === NOTICES_OF_A_KIND - 1 && count > i + 1
          ? { ...warning, message: `${warning.message} (And ${count - i - 1} more like this.)` }
          : warning,
      ),
    );
    return this.placed(all.sort((a, b) => (a.at ?? -1) - (b.at ?? -1)));
  }
}

const moved = <At>({ label, edits }: Mend<number>, place: (at: number) => At): Mend<At> => ({
  label,
  edits: edits.map(({ from, to, insert }) => ({ from: place(from), to: place(to), insert })),
});

/** What a sticky pattern matches at `at`. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

/** Calls `visit` with each line and its offset, until it returns false. */
export function eachLine(text: string, visit: (line: string, at: number) => boolean | void): void {
  for (let at = 0; at < text.length;) {
    const end = lineEnd(text, at);
    if (end > at && visit(text.slice(at, end), at) === false) return;
    at = end + 1;
  }
}
