import { quote, visible, type InputError } from '../input-error.ts';
import { REFUSALS } from '../limits.ts';
import { lineEnd, matchAt, type Source } from '../source.ts';
import { HEADING, isUnit, LABEL, NAME, QUOTED } from './words.ts';

/** The block that a mark opens; null for the common rows. */
interface BlockMark {
  readonly block: string | null;
  readonly at: number;
}

const MARK = /[\\*\s]{1,80}@[ \t]?(\w+):?/y;
const LATEX = /\\(?:[lg]eq?|cdot|times|frac)(?![a-z])/y;

/** A cursor in LP text that is always at a token. It skips blanks and comments, and records the block marks. */
export class Scanner {
  readonly source: Source;
  readonly marks: BlockMark[] = [];
  /** Names with a slash and no quotes, which might be quotients. */
  readonly slashed = new Map<string, number>();
  at = 0;
  /** Where the last token ended. */
  end = 0;
  /** Whether this token is the first of its line. */
  newLine = true;
  private readonly text: string;
  /** Comments before this offset have been handled, so that backtracking does not record a mark twice. */
  private noted = 0;

  constructor(source: Source) {
    this.source = source;
    this.text = source.text;
    this.moveTo(0);
  }

  /** The next character; empty at the end. */
  get next(): string {
    return this.text.charAt(this.at);
  }

  moveTo(end: number): void {
    const { text } = this;
    let at = end;
    this.end = end;
    this.newLine = end === 0;
    for (;;) {
      const c = text[at];
      if (c === ' ' || c === '\t') at++;
      else if (c === '\n') {
        this.newLine = true;
        at++;
      } else if (c === '\\' || (c === '/' && text[at + 1] === '/') || (c === '#' && text[at + 1] === ' ')) {
        const stop = lineEnd(text, at);
        if (at >= this.noted) this.noteComment(at, stop);
        at = stop;
      } else if (c === '/' && text[at + 1] === '*') {
        const close = text.indexOf('*/', at + 2);
        if (close < 0) throw this.source.error(at, 'This comment is never closed with */.');
        if (text.slice(at, close).includes('\n')) this.newLine = true;
        at = close + 2;
      } else break;
    }
    this.at = at;
  }

  private noteComment(at: number, stop: number): void {
    this.noted = stop;
    if (!this.newLine && matchAt(LATEX, this.text, at)) {
      throw this.source.error(
        at,
        'This looks like LaTeX, but here \\ starts a comment. Write <=, >=, * and / instead.',
      );
    }
    const comment = this.text.slice(at, stop);
    const mark = matchAt(MARK, comment, 0);
    if (!mark) return;
    const word = mark[1].toLowerCase();
    const name = comment.slice(mark[0].length).replace(/\*\\$/, '').trim();
    if (word === 'common') this.marks.push({ block: null, at });
    else if (word === 'doubt') this.source.warn(`doubt ${Math.min(at, 5000)}`, null, visible(name));
    else if (word !== 'block') {
      const message = `${quote(`@${mark[1]}`)} is not a mark, so it is ignored. The marks are @block NAME and @common.`;
      this.source.warn('mark', at, message);
    } else if (name === '') throw this.source.error(at, 'This mark needs a name, as in \\ @block North.');
    else this.marks.push({ block: name.startsWith('"') ? this.unquote(name, at) : name, at });
  }

  private unquote(quoted: string, at: number): string {
    try {
      return JSON.parse(quoted) as string;
    } catch {
      throw this.source.error(
        at,
        'Inside a name in quotes, write \\\\ for a backslash and \\" for a quote, and close it with ".',
      );
    }
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  /** Consumes and returns what the sticky pattern matches here. */
  take(pattern: RegExp): string | null {
    if (!this.sees(pattern)) return null;
    const word = this.text.slice(this.at, pattern.lastIndex);
    this.moveTo(pattern.lastIndex);
    return word;
  }

  match(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.at);
    if (match) this.moveTo(this.at + match[0].length);
    return match;
  }

  skip(character: string): boolean {
    if (this.text[this.at] !== character) return false;
    this.moveTo(this.at + 1);
    return true;
  }

  name(): string | null {
    const { at } = this;
    if (this.next === '"') {
      const quoted = this.take(QUOTED);
      return quoted && this.unquote(quoted, at);
    }
    const name = this.take(NAME);
    if (name === null) return null;
    if (name.charCodeAt(0) < 65 && isUnit(name)) {
      throw this.source.error(
        at,
        `${quote(name)} is neither a number nor a name. Write plain numbers, with no unit or currency.`,
      );
    }
    if (name.includes('/') && !this.slashed.has(name)) this.slashed.set(name, at);
    return name.includes(' ') ? name.replaceAll(' ', '') : name;
  }

  /**
   * Consumes a row's name and its colon. In the middle of a line the name must be one word, so that in `x <= 2 y c2: …`
   * the variable y does not become part of it.
   */
  label(manyWords = this.newLine): string | null {
    const { end } = this;
    if (this.next !== '"') {
      const match = this.match(LABEL);
      if (!match) return null;
      const name = match[1];
      if (manyWords || !name.includes(' ')) return name;
      this.moveTo(end);
      return null;
    }
    const name = this.name();
    if (name !== null && this.skip(':')) return name;
    this.moveTo(end);
    return null;
  }

  /** Whether a section, or a named row, starts here. */
  startsAnew(): boolean {
    if (this.newLine && this.sees(HEADING)) return true;
    const { end } = this;
    const labelled = this.label() !== null;
    if (labelled) this.moveTo(end);
    return labelled;
  }

  error(message: string, at = this.at): InputError {
    return this.source.error(at, message);
  }

  /** The error for a token that has no place here. */
  unexpected(wanted: string): InputError {
    const word = /^[^\s]{1,20}/u.exec(this.text.slice(this.at, this.at + 40))?.[0] ?? this.next;
    if (word === '') return this.error(`The text ends where ${wanted} should follow.`, this.end);
    const cause = CAUSES.find(([pattern]) => pattern.test(word));
    return this.error(cause ? cause[1] : `Expected ${wanted}, but found ${quote(word)}.`);
  }
}

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^(?:[\^²³¹⁰⁴-⁹]|\*\*)/, 'A power is not linear: quadratic and higher terms cannot be used.'],
  [/^\[/, 'Square brackets hold quadratic terms, which are not linear and cannot be used.'],
  [/^(?:≠|!=)/, REFUSALS.notEqual],
  [/^[∑Σ∀∈]/, 'Sums and “for all” must be written out, term by term and row by row.'],
  [/^[€£¥]/, 'Write plain numbers, with no unit or currency.'],
  [/^[\ue000-\uf8ff\ufffd]/, 'This symbol was lost in copying or saving. Type it again, as <=, >=, + or -.'],
];
