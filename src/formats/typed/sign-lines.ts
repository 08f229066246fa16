/** Parses sign lines, which give variables' signs or types: `x1, x2 >= 0 and integer`, `xj urs, j = 3, 4`, `FREE Y`. */
import { NAME } from '../lp/words.ts';
import { matchAt } from '../source.ts';
import { isWord, type Known } from './algebra.ts';
import { sticky } from './undressing.ts';
import { ALL, AND, FOR_ALL, IS, SIGN_WORDS, WORD_END } from './vocabulary.ts';

export type Quality = keyof typeof SIGN_WORDS;

/** One statement of a sign line: some variables, and their qualities or limits. */
export interface Clause {
  readonly at: number;
  /** Names, with '…' between the ends of a range. A generic name, xj, stands for x1, x2, …. Empty means all. */
  readonly subjects: readonly string[];
  readonly qualities: Quality[];
  lower?: string;
  upper?: string;
  /** The values that an index takes, by its letter, as they were written. */
  readonly ranges: Map<string, string>;
}

export const ELLIPSIS = '…';

const token = (pattern: string): RegExp => sticky(` *(?:${pattern})`);
const word = (pattern: string): RegExp => token(`(?:${pattern})${WORD_END}`);

const VALUE = String.raw`[-+]? ?(?:\d+(?:\.\d+)?(?:/\d+)?|∞|inf(?:inity)?)`;
/** Nothing follows that would make the number a part of something longer. */
const ALONE = String.raw`(?![\p{L}\d_]|[.,]\d| *(?:[+*/<>=^]|-(?!-| *\()))`;
const INDEX = String.raw`(?:\d+|[a-z](?![\p{L}\d])(?! *[=∈<>]))`;
const RANGE = String.raw`([a-z]) *(?:=|∈|in ) *[{[(]? *(${INDEX}(?:(?: *(?:,|\.{2,}|[…⋯:-]|to|and) *){1,3}${INDEX}){0,50}) *[}\])]?`;

const T = {
  all: word(ALL),
  name: token(`(${NAME.source})`),
  ellipsis: token(String.raw`,? *(?:\.{2,}|[…⋯]|(?:\. ){2}\.) *,?`),
  comma: token(`,(?: *${AND} )?|${AND} `),
  is: token(`(?:${IS}(?: +(?:all|an?|both))?)${WORD_END}|:`),
  before: token(`(${VALUE}) *(<=?|>=?)`),
  after: token(`(<=?|>=?) *(${VALUE})${ALONE}`),
  set: token(
    String.raw`(?:∈|in ) *(?:([ℝRℤZℕN])((?:[\^_]?\{?(?:[+⁺₊ⁿ²³⁴\dnm-]|>= ?0)\}?){0,3})${WORD_END}|(\{ ?0 ?[,;] ?1 ?\})(?:\^\w+)?|[[(] ?(${VALUE}) ?[,;] ?(${VALUE}) ?[\])])`,
  ),
  forAll: token(
    String.raw`[,;]? *\(? *${FOR_ALL}(?![\p{L}]{2})(?: *[a-z]${WORD_END}(?! *[=∈])(?: *(?:,|and) *[a-z]${WORD_END}(?! *[=∈<>]))*)? *\)?`,
  ),
  range: token(String.raw`(?:[,;]|and)? *\(? *${RANGE}`),
  between: token(String.raw`[,;]? *\(? *(\d+) *<= *([i-nt]) *<= *(\d+|[a-z])${WORD_END}`),
  joint: token(`(?:[,;(]|${AND} |but |with |where |while ){1,3}`),
  alone: new RegExp(ALONE, 'uy'),
  close: token(String.raw`\)`),
  command: token(String.raw`@?(free|gin|int|bin|sub|slb)(?: +|(?=\())\(? *`),
  bnd: token(String.raw`@bnd *\( *(${VALUE}) *, *(${NAME.source}) *, *(${VALUE}) *\)`),
  value: token(`(${VALUE})`),
  ampl: token(`var +(${NAME.source})(?=[^;\\n]{0,80};)`),
  end: token(String.raw`(?=[;\\]|$)`),
};
const QUALITIES = Object.entries(SIGN_WORDS).map(
  ([quality, words]) => [quality as Quality, word(words)] as const,
);

/** For a generic name such as xj, x_{ij} or x: its index letters, and each name that it stands for with its index. */
export function familyOf(
  name: string,
  names: Iterable<string>,
): { letters: string; members: Map<string, string> } {
  const bare = name.replace(/[_{}()[\],]/g, '');
  for (let length = bare.length; length > 0 && /^[i-nt]{0,3}$/i.test(bare.slice(length)); length--) {
    const stem = bare.slice(0, length).toLowerCase();
    const members = new Map<string, string>();
    for (const other of names) {
      const index = other.slice(length);
      if (other.slice(0, length).toLowerCase() === stem && /^(?:[\d_{([]|\p{Lu}\d?$)/u.test(index))
        members.set(other, index);
    }
    if (members.size > 0 && !/\d/.test(stem)) return { letters: bare.slice(length).toLowerCase(), members };
  }
  return { letters: '', members: new Map() };
}

export class SignLines {
  readonly clauses: Clause[] = [];
  private readonly text: string;
  private readonly known: Known;
  private readonly generic = new Map<string, boolean>();
  private at = 0;

  constructor(text: string, known: Known) {
    this.text = text;
    this.known = known;
  }

  /** Reads the clauses that start at `start`, and returns where they end: `start` if there are none. */
  read(start: number): number {
    let end = (this.at = start);
    for (let clause = this.clause(null); clause; clause = this.clause(clause)) {
      this.clauses.push(clause);
      this.take(T.close);
      end = this.at;
      this.take(T.joint);
    }
    return end;
  }

  sees(start: number): boolean {
    this.at = start;
    return this.clause(null) !== null;
  }

  /** LINDO's `FREE X` and `SUB X 4`, LINGO's `@GIN(X)` and AMPL's `var x >= 0`. After End, `INT` is LINDO's binary. */
  command(start: number, ended: boolean): number {
    this.at = start;
    const clause = (subjects: string[], ...qualities: Quality[]): Clause => ({
      at: start,
      subjects,
      qualities,
      ranges: new Map(),
    });
    const found = (done: Clause): number => (this.clauses.push(done), this.at);
    const bnd = this.take(T.bnd);
    if (bnd) return found({ ...clause([bnd[2]]), lower: bnd[1], upper: bnd[3] });
    const declared = this.take(T.ampl);
    if (declared) {
      const variable = clause([declared[1]], 'real');
      while (this.predicate(variable)) this.take(T.comma);
      return this.take(T.end) ? found(variable) : start;
    }
    const verb = this.take(T.command)?.[1].toLowerCase();
    const subjects = verb && this.subjects();
    if (!subjects) return start;
    const value = verb.startsWith('s') ? this.take(T.value)?.[1] : '';
    this.take(T.close);
    if (value === undefined || !this.take(T.end)) return start;
    if (value) return found({ ...clause(subjects), [verb === 'sub' ? 'upper' : 'lower']: value });
    const binary = verb === 'bin' || (verb === 'int' && ended);
    return found(clause(subjects, verb === 'free' ? 'free' : binary ? 'binary' : 'integer'));
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.at);
    if (match) this.at += match[0].length;
    return match;
  }

  private isGeneric(name: string): boolean {
    if (this.known.has(name)) return false;
    // Each test scans all known names, so the number of tests is capped to avoid quadratic time.
    if (!this.generic.has(name) && this.generic.size < 100)
      this.generic.set(name, familyOf(name, this.known).members.size > 0);
    return this.generic.get(name) === true;
  }

  private subjects(): string[] | null {
    const subjects: string[] = [];
    let end = this.at;
    for (let parted = true; subjects.length < 5000;) {
      const written = this.take(T.name)?.[1];
      const name = written?.replace(/\.{2,}.*/, '');
      if (!written || !name || (!parted && !this.known.has(name))) break;
      if (isWord(name, this.known) && !this.isGeneric(name) && subjects.at(-1) !== ELLIPSIS) break;
      subjects.push(name);
      end = this.at -= written.length - name.length;
      const elided = this.take(T.ellipsis);
      if (elided) subjects.push(ELLIPSIS);
      // "y" and "e" mean "and" only before a variable.
      const [, joined, next = ''] = matchAt(/ *,? *([ye]) +([\p{L}\d_]*)/uy, this.text, this.at) ?? [];
      parted = elided !== null || this.take(joined && !this.known.has(next) ? / *,/y : T.comma) !== null;
    }
    this.at = end;
    return subjects.length > 0 ? subjects : null;
  }

  private limit(clause: Clause, relation: string, value: string): void {
    clause[relation.startsWith('<') ? 'upper' : 'lower'] = value.replaceAll(' ', '');
  }

  private predicate(clause: Clause): boolean {
    const start = this.at;
    this.take(T.is);
    const limit = this.take(T.after);
    if (limit) return (this.limit(clause, limit[1], limit[2]), true);
    const set = this.take(T.set);
    if (set) {
      const [, letter, marks, binary, lower, upper] = set;
      if (binary) clause.qualities.push('binary');
      else if (!letter) Object.assign(clause, { lower, upper }).qualities.push('continuous');
      else {
        const nonnegative = /[ℕN]/i.test(letter) || /[+⁺₊>]/.test(marks);
        clause.qualities.push(nonnegative ? 'nonnegative' : marks.includes('-') ? 'nonpositive' : 'real');
        if (!/[ℝR]/i.test(letter)) clause.qualities.push('integer');
      }
      return true;
    }
    const quality = QUALITIES.find(([, pattern]) => this.take(pattern));
    if (quality) clause.qualities.push(quality[0]);
    else this.at = start;
    return quality !== undefined;
  }

  private quantifiers({ ranges }: Clause): void {
    for (;;) {
      const start = this.at;
      const all = this.take(T.forAll);
      const between = this.take(T.between);
      const range = between ? ['', between[2], `${between[1]}..${between[3]}`] : this.take(T.range);
      // After "x >= 0," the row "y = 3" is no range.
      if (range && !this.known.has(range[1])) ranges.set(range[1].toLowerCase(), range[2]);
      else if (!all || range) return void (this.at = start);
    }
  }

  /** A clause with no subject, such as "and integer", is about those of the one before. */
  private clause(previous: Clause | null): Clause | null {
    const { at } = this;
    const sequel = previous && { at, subjects: previous.subjects, qualities: [], ranges: previous.ranges };
    if (sequel && this.predicate(sequel)) {
      this.quantifiers(sequel);
      return sequel.qualities.length > 0 ? sequel : null;
    }
    const clause: Clause = { at, subjects: [], qualities: [], ranges: new Map() };
    this.quantifiers(clause);
    if (this.at > at) this.take(/ *[,:]/y);
    const before = this.take(T.before);
    if (before) this.limit(clause, before[2].startsWith('<') ? '>' : '<', before[1]);
    const all = this.take(T.all);
    const subjects = this.subjects() ?? (all && []);
    if (!subjects) return null;
    let said = before !== null && matchAt(T.alone, this.text, this.at) !== null;
    while (this.predicate(clause)) said = true;
    // In "x >= 0 y" the zero is a coefficient, unless y starts a clause of its own.
    const next = matchAt(T.name, this.text, this.at);
    if (
      !said ||
      (next && this.known.has(next[1]) && !matchAt(/ *[<>,∈\p{L}]/uy, this.text, this.at + next[0].length))
    )
      return null;

    // `x <= 4` on a named variable is a row, as in LP text. Only a sign, such as `x >= 0`, or a generic name is a
    // clause.
    const limits = [clause.lower, clause.upper].filter((value) => value !== undefined);
    const finite = limits.filter((value) => /\d/.test(value));
    const isSign =
      finite.length === 0
        ? !/^[^-]/.test(clause.lower ?? '')
        : finite.length === 1 && Number(finite[0]) === 0;
    const isGeneric = subjects.includes(ELLIPSIS)
      ? subjects.every((name) => name === ELLIPSIS || /[\dn]\}?$/.test(name))
      : subjects.every((name) => this.isGeneric(name));
    if (!isSign && !isGeneric && clause.qualities.length === 0) return null;
    this.quantifiers(clause);
    return { ...clause, subjects };
  }
}
