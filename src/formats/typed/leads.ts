/** What stands before a statement's algebra: bullets, numbers, names, and words such as "subject to". */
import { HEADING, LABEL, QUOTED } from '../lp/words.ts';
import { matchAt } from '../source.ts';
import { namesIn, type Known } from './algebra.ts';
import type { Remarks } from './remarks.ts';
import { pass, sticky, type Undressing } from './undressing.ts';
import { FILLER, SUBJECT_TO, WORD_END } from './vocabulary.ts';

export interface Lead {
  readonly end: number;
  readonly name: string | null;
  /** The name stood before a colon, as in LP text. */
  readonly formal: boolean;
  readonly opensRows: boolean;
}

/** "Subject to" in any of its forms. The lookahead leaves out `st` as a variable, as in `st + x <= 4`. */
export const KEYWORD = sticky(
  String.raw`(?!st(?:[.(\[]\S| *[<>=*]| *\+ ))${SUBJECT_TO}(?: *:|${WORD_END}|(?<=\.))`,
);
export const FILLERS = sticky(String.raw`${FILLER}(?::|(?= +[\p{L}\d(]| *$))`);

const BULLET = /(?:[*◦▪▫‣●○■□►▶➢➤✓✔→⇒§]|o(?= {2}))+ */y;
const NUMBERINGS = [
  // (2), (1.3), (ii), (c4), (labour hours)
  String.raw`\((\d{1,9}(?:\.\d{1,2})?[a-z]?|[a-h]|[ivx]{2,4}|[iv]|[cr]\d{1,3}|\p{L}{3}[\p{L}\d _-]{0,40})\)`,
  // LINGO's [WOOD], and #2
  String.raw`\[([\p{L}\d][\p{L}\d _-]{0,40})\]|#(\d{1,3})`,
  // LINDO's 2) and WOOD)
  String.raw`(\d{1,9}|\p{L}[\p{L}\d_]{0,40})\)`,
  // b. and IV., and C2 before a term
  String.raw`([a-h]|[iv]{1,4})\.(?= )|([cr]\d{1,3})\.?(?= +(?:\d|\p{L}\d* *[-+<>=]))`,
];
const NUMBERING = sticky(`(?:${NUMBERINGS.join('|')}):? *(?![ */<>=])`);
const DOTTED = /(\d{1,3})\.-? +(?![ +*/<>=])/y;
const QUOTED_LABEL = new RegExp(`(${QUOTED.source}) *:`, 'y');
/** Any words before a colon, such as "Machine time (hours):". */
const LONG_LABEL = /(\p{L}[^\n:<>=+;\\]{0,120}?) *:(?!=)/uy;

export class Leads {
  private readonly page: Undressing;
  private readonly text: string;
  private readonly known: Known;
  private readonly dotted: Set<number>;

  constructor(page: Undressing, known: Known) {
    this.page = page;
    this.text = page.text;
    this.known = known;
    this.dotted = new Set(page.find(/(?<=^|[.:o] ) *(\d{1,3})\.[ -]/gm).map(([, number]) => Number(number)));
  }

  /** Reads the lead at `start`, and reports any row number to `remarks`. With `amongRows`, `st:` is a row's name. */
  read(start: number, remarks?: Remarks, amongRows = false): Lead {
    const { text, known } = this;
    let [at, name, formal, opensRows] = [start, null as string | null, false, false];
    const isName = (word: string): boolean => known.has(word) || (amongRows && /^st *:/i.test(word));
    for (let match; ; at = pass(/ */y, text, at + match[0].length)) {
      if ((match = matchAt(BULLET, text, at))) this.page.note('numbering', match[0].replace('*', '•'));
      else if (!formal && (match = this.numbering(at))) {
        name = labelIn(match);
        const star = at + match[0].length;
        remarks?.numbered(
          name,
          text[at] === '(' && this.seesVariable(star) ? { at, text: match[0].trim(), star } : null,
        );
      } else if (!formal && (match = matchAt(KEYWORD, text, at)) && !isName(match[0])) opensRows = true;
      else if ((match = matchAt(FILLERS, text, at)) && !isName(match[0])) continue;
      else if (!formal && (match = this.label(at))) [name, formal] = [match[1], true];
      else return { end: at, name, formal, opensRows };
    }
  }

  private seesVariable(at: number): boolean {
    return this.known.has(matchAt(/[\p{L}\d_]*/uy, this.text, at)?.[0] ?? '');
  }

  private numbering(at: number): RegExpExecArray | null {
    const match = matchAt(DOTTED, this.text, at) ?? matchAt(NUMBERING, this.text, at);
    if (!match) return null;
    const [whole, label, end] = [match[0], labelIn(match), at + match[0].length];
    const rest = matchAt(/[^\n<>=]{0,200}/y, this.text, end)?.[0] ?? '';
    if (/^\d+\./.test(whole)) {
      // `2.` numbers a row if the text also has a `1.` or a `3.`, or if no variable follows it.
      const isRun =
        [-1, 1].some((step) => this.dotted.has(Number(label) + step)) && !/[-+] *\d+\. /.test(rest);
      return isRun || !this.seesVariable(end) ? match : null;
    }
    if (!whole.startsWith('(')) return match;
    // Brackets belong to the sum in `(0.5) x`, `(2) x + (3) y`, `(2)x` and `(desks - shelves) - x`.
    const isFactor = /^[\d.]+$/.test(label)
      ? label.startsWith('0.') ||
        /[-+] *\([\d.]+\)/.test(rest) ||
        (whole.endsWith(')') && /^[(\p{L}]/u.test(rest))
      : (label.length > 1 ? /^[-+(]/ : /^\+/).test(rest) &&
        namesIn(label).some((name) => this.known.has(name));
    return isFactor ? null : match;
  }

  private label(at: number): RegExpExecArray | null {
    const { text } = this;
    if (matchAt(HEADING, text, at)) return null;
    const match =
      matchAt(QUOTED_LABEL, text, at) ?? matchAt(LABEL, text, at) ?? matchAt(LONG_LABEL, text, at);
    // In "x2: free" and "x1: the number of desks" the colon follows a variable.
    const isVariable =
      match && this.known.has(match[1]) && !matchAt(/[^\n<>=]*[<>=]| *$/my, text, at + match[0].length);
    return isVariable ? null : match;
  }
}

const labelIn = (match: RegExpExecArray): string => match.slice(1).find(Boolean) ?? '';
