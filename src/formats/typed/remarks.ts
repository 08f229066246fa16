/** Handles the words that are left out of the model, and warns of those that may state a condition. */
import { quote } from '../input-error.ts';
import { mend } from '../source.ts';
import { isWord, namesIn, type Algebra, type Known } from './algebra.ts';
import type { Undressing } from './undressing.ts';
import { FOR_ALL, SIGN_WORDS, WORD_END } from './vocabulary.ts';

const anyOf = (words: string): RegExp => new RegExp(String.raw`(?<![\p{L}\d-])(?:${words})${WORD_END}`, 'iu');

const { free, nonpositive, integer, binary } = SIGN_WORDS;
const CHANGES_SIGN = anyOf(`${free}|${nonpositive}|${integer}|${binary}|(?<!non? )negative|except`);
const CHANGES_ROW = anyOf(
  String.raw`or|if|unless|either|times|plus|minus|thousands?|millions?|billions?|hundreds?|dozens?|lakhs?|crores?|mil|mn|bn|mio|percent|squared|'?000s?`,
);
const STATES_CONDITION = anyOf(
  'any|must|cannot|twice|half|double|least|most|more|less|fewer|exceeds?|equals?|only|zero|one|two|three|four|five|ten',
);
const QUANTIFIER = new RegExp(
  String.raw`^\(? *(?:∀|${FOR_ALL} +[a-z]${WORD_END}(?! \p{L}{3})|[i-nt] *(?:∈|= *\d+ *[,.…]))`,
  'iu',
);
const DEFINITION =
  /^(?:(?:let|where|sean?|soit|sei) +)?([\p{L}\d_{},]{1,30}) *(?:=|:|->?|→| (?:is|be|denotes?|represents?) ) *(?:#|(\p{L}[\p{L}.]+))([^<>=+]*)$/iu;
/** `Start from the basis {x1, s2}`, and nothing more: any other word might state a condition. */
const BASIS =
  /^\W*(?:(?:start|starting|begin|use|take|from|with|at|the|an?|initial|given|feasible) +){0,6}basis(?: is)?[ :]*(?:B *= *)?[{([]? *(?:\p{L}(?:\d+|_\w+)?(?:(?:, *and |[,;]| and ) *|(?=[ })\].]*$))|(?:…|\.{3}),? *)+[ })\].]*$/iu;
/** A label in brackets, or after a run of dots or dashes, an arrow or a colon. */
const LABEL = /^(?:(?:[-.…⋯_←→⇐<:]| )*[([](.*)[)\]][ .,]*|(?:(?:[-.…⋯_] ?){2,}>?|[…⋯←→⇐:]|<?-+>?) *(.*))$/u;

/** A row's number that could also be a factor, as in `x <= 0.5 (80)`. The mend inserts a * at `star`. */
interface Factor {
  readonly at: number;
  readonly text: string;
  readonly star: number;
}

export class Remarks {
  private readonly page: Undressing;
  private readonly known: Known;
  private readonly numbers = new Set<number>();
  private readonly factors: (Factor & { number: number })[] = [];

  constructor(page: Undressing, known: Known) {
    this.page = page;
    this.known = known;
  }

  note(text: string): void {
    this.page.note('words', text);
  }

  /** In the middle of a sentence, "a", "I" and "y" are words. */
  private variablesIn(text: string): string[] {
    return namesIn(text.replace(/(?<=\p{L}{2} )[aIy] (?=\p{L}{3})/gu, '')).filter((name) =>
      this.known.has(name),
    );
  }

  /** Sets the text aside if it only names a basis. A lone name may be the start of a row that is called basis. */
  takesBasis(text: string): boolean {
    const isBasis = text.length <= 500 && /[,{]| and /.test(text) && BASIS.test(text.trim());
    if (isBasis) this.page.note('basis', text);
    return isBasis;
  }

  private leaveOut(from: number, text: string, doubtful: boolean): void {
    if (!/[\p{L}\d]/u.test(text)) return;
    if (this.takesBasis(text)) return;
    this.note(text);
    if (!doubtful) return;
    const message = `The words ${quote(text.trim())} are left out. If they state a condition, write it as a row or a sign.`;
    this.page.source.warn('words', from, message, mend('It is a remark', '\\ ', from));
  }

  /** `x1 = number of desks`. */
  isDefinition(from: number, to: number): boolean {
    const [, name, word, rest] = DEFINITION.exec(this.page.text.slice(from, Math.min(to, from + 500))) ?? [];
    if (!name || isWord(name, this.known) || (word && !isWord(word, this.known))) return false;
    return (
      !/^ *[-*/]? *\d*\p{L}\d*$/u.test(rest) && (!word || !/^[-\d_]/.test(rest) || /^-\p{L}{3}/u.test(rest))
    );
  }

  /** Whether a line with no row in it is words, and not a row that lacks its sign. */
  isProse(from: number, to: number, { computes, names }: Algebra): boolean {
    const line = this.page.text.slice(from, to);
    if (/^\+|[<>≠∑Σ]/.test(line) || (computes && names.some((name) => !isWord(name, this.known))))
      return false;
    const words = namesIn(line).filter((name) => isWord(name, this.known));
    return words.length > (line.includes('=') ? 2 : 0) || !/[\p{L}\d=]/u.test(line);
  }

  before(from: number, to: number): void {
    const text = this.page.text.slice(from, to);
    const mentions = this.variablesIn(text).length > 0;
    const states =
      /[<>+]|=[^\p{L}]*(?:\p{L}\d*[^\p{L}]*)?$/u.test(text.slice(0, 500)) || CHANGES_SIGN.test(text);
    this.leaveOut(from, text, mentions && states);
  }

  among(from: number, to: number, defines = false, afterRows = false): void {
    const text = this.page.text.slice(from, to);
    const unnumbered = text.replace(/^[^\p{L}]*(?:(?:step|plant|block|constraint|part)\s+\d+)?/iu, '');
    const isHeading = /:\s*$/.test(text) && this.variablesIn(text).length === 0;
    const states = defines
      ? this.variablesIn(text).length > 1
      : !isHeading &&
        (this.variablesIn(text).length > 0 || /\d/.test(unnumbered) || STATES_CONDITION.test(text));
    // "- sold" may be the end of the row above, and "x = stok" a row with a misspelled name.
    const isFragment = /^- *\p{L}+ *$/u.test(text) || (defines && afterRows && /= *\p{L}+ *$/u.test(text));
    this.leaveOut(from, text, states || isFragment || CHANGES_SIGN.test(text));
  }

  refuseQuantifier(at: number, rest: string): void {
    if (QUANTIFIER.test(rest))
      throw this.page.source.error(
        at,
        `${quote(rest)} cannot be read here: sums and “for all” must be written out, term by term and row by row.`,
      );
  }

  numbered(label: string, factor: Factor | null): void {
    const number = Number(/\d+(?=\D*$)/.exec(label.slice(-20))?.[0]);
    this.numbers.add(number);
    if (factor && /^[\d.]+$/.test(label)) this.factors.push({ ...factor, number });
  }

  /**
   * Handles the text after a statement whose variables are `names`. Returns the name that this text gives the row, or
   * null if it gives none. Returns undefined if the text is not a remark, and `LpReader` then refuses it.
   */
  after(at: number, rest: string, names: readonly string[], parted: boolean): string | null | undefined {
    const text = rest.trimEnd();
    const match = LABEL.exec(text);
    const label = (match?.[1] ?? match?.[2] ?? text).trim();
    const isWords = /^\p{L}/u.test(text) && isWord(namesIn(text)[0], this.known);
    // A relation outside one pair of brackets is another row.
    if (!(match || isWords) || (/[<>=]/.test(label) && !/^\([^()]*\)\W*$/.test(text))) return undefined;
    this.page.note('labels', text);
    const others = this.variablesIn(label).some((name) => !names.includes(name)) && names.length > 0;
    const isFactor =
      text.startsWith('(') &&
      (this.known.has(label) ? names.length > 1 : /^[^\p{L}]*[-+*/][^\p{L}]*$/u.test(label));
    const unsure =
      others || isFactor || /[<>=+]/.test(label) || CHANGES_ROW.test(label) || CHANGES_SIGN.test(label);
    // A word after a number may be a variable that it multiplies.
    const isTitle = this.page.text[at - 1] === ' ' && /^\p{Lu}\p{Ll}+ \D+$/u.test(text);
    const isBare = !match && !parted && !isTitle;
    if (unsure || isBare || /^- *[^-> ]/.test(text)) {
      const message = `${quote(text)} is taken for a label or a unit, and left out.`;
      this.page.source.warn('label', at, message, mend('It is a remark', '\\ ', at));
    } else this.numbered(label, text.startsWith('(') ? { at, text, star: at } : null);
    return match && !unsure && /^[\p{L}\d][\p{L}\d ._-]{0,23}$/u.test(label) ? label : null;
  }

  /** Warns that the 80 in `x <= 0.5 (80)` may be a factor, unless another row is numbered 79 or 81. */
  finish(): void {
    for (const { number, at, text, star } of this.factors) {
      if (number === 1 || this.numbers.has(number - 1) || this.numbers.has(number + 1)) continue;
      this.page.source.warn(
        'row number',
        at,
        `${quote(text)} is read as the number of this row, and not as a factor.`,
        mend('It is a factor', '* ', star),
      );
    }
  }
}
