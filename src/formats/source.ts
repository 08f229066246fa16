import { InputError, type Notice } from './input-error.ts';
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

/** In the text as the user has it, counted from 1, in UTF-16 units as an editor counts them. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

interface Warning {
  readonly at: number | null;
  readonly message: string;
}

/** The text being read. Readers name a place by its offset in the cleaned text; lines are counted on demand. */
export class Source {
  readonly text: string;
  private readonly original: string;
  private readonly clean: (text: string) => string;
  private readonly kinds = new Map<string, { count: number; warnings: Warning[] }>();

  /** `clean` must treat each character on its own, but for CR LF. */
  constructor(original: string, clean = cleanText) {
    if (original.length > MAX_FILE_BYTES) throw fileTooLarge();
    this.original = original;
    this.clean = clean;
    this.text = withoutFences(clean(original));
  }

  /** `offsets` must not decrease. */
  positions(offsets: readonly number[]): Position[] {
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

  error(at: number | null, message: string): InputError {
    return new InputError(message, at === null ? {} : this.positions([at])[0]);
  }

  /** Keeps the first few of each kind, so that a habit repeated all through a file hides nothing else. */
  warn(kind: string, at: number | null, message: string): void {
    const seen = this.kinds.get(kind) ?? { count: 0, warnings: [] };
    this.kinds.set(kind, seen);
    if (++seen.count <= NOTICES_OF_A_KIND) seen.warnings.push({ at, message });
  }

  notices(): Notice[] {
    const all = [...this.kinds.values()].flatMap(({ count, warnings }) =>
      warnings.map(({ at, message }, i) => ({
        at,
        message:
          i === NOTICES_OF_A_KIND - 1 && count > i + 1
            ? `${message} (And ${count - i - 1} more like this.)`
            : message,
      })),
    );
    all.sort((a, b) => (a.at ?? -1) - (b.at ?? -1));
    const positions = this.positions(all.map(({ at }) => at ?? 0));
    return all.map(({ at, message }, i) => (at === null ? { message } : { message, ...positions[i] }));
  }
}

/** Calls `visit` with each line and its offset, until it returns false. */
export function eachLine(text: string, visit: (line: string, at: number) => boolean | void): void {
  for (let at = 0; at < text.length;) {
    const found = text.indexOf('\n', at);
    const end = found < 0 ? text.length : found;
    if (end > at && visit(text.slice(at, end), at) === false) return;
    at = end + 1;
  }
}
