/** The words of LP text, shared by its reader and its writer. All patterns are sticky. */

const START = String.raw`\p{L}_!#$%&?@'\x60~|`;
const PART = String.raw`${START}\p{M}\p{Nd}."′’`;
/** An index such as [a,b], (1,-2) or {i}. It holds no sum, so that x(1-y) is seen as a product. */
const INDEX = String.raw`\[(?:[${PART},;/()-]|(?<=,) ){0,255}\]|[({](?:[${PART},;/[\]]|(?<=[(,])-|(?<=,) |\([${PART},]{0,255}\)){0,255}[)}]`;

/** A comma is part of a name only before a digit (x1,2 but not x1,x2), and a slash only before a letter (km/h). */
export const NAME = new RegExp(
  String.raw`[${START}][${PART}]{0,1000}(?:(?:${INDEX}|,(?=\d)|/(?=[\p{L}_]))[${PART}]{0,1000}){0,50}`,
  'uy',
);
/** Any name can be written as a JSON string. */
export const QUOTED = /"(?:[^"\\\n]|\\.){1,10000}"/y;
/** Before a colon nearly anything is a name: `plant-1:`, `2:`, `Labour hours:`, and PuLP's `pick_==_1:`. */
export const LABEL =
  /([^\s:;<>=+\\"*-][^\s:<>=+\\*]{0,1000}|\p{L}[\p{L}\d_]{0,40}(?: [\p{L}\d_]{1,40}){1,5}|\w{1,200}_[<>=]{1,2}[^\s:]{0,200})[ \t]*:/uy;
export const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
export const RELATION = /<=|=<|>=|=>|==|[<>=≤≥≦≧⩽⩾]/y;
export const FREE = /(?:(?:is|are) +)?(?:free|urs|unrestricted|unbounded)(?: +in +sign)?\.?(?![^\s,;\\])/iy;

/** What a textbook puts between rows and after the last. */
export const PROSE = /\.(?=\s|$)|and(?=\s+[\p{L}\d])/iuy;

export const isInfinity = (name: string): boolean =>
  (name.length === 3 || name.length === 8) && /^inf(?:inity)?$/i.test(name);
/** Not names, but a unit or an amount of money: 30%, $500. */
export const isUnit = (name: string): boolean => /^(?:\$[\d.,]+|[!#$%&?@'`~|."]+)$/.test(name);

export const SENSE = /(?:(max)|min)(?:imi[sz]e|imum|imi[sz]ation)?\.?(?![\p{L}\p{N}_])[ \t]*:?/iuy;
export const SUBJECT_TO =
  /(?:subject(?:ed)?\s+to(?: +the)?(?: +constraints)?|such\s+that|s\. ?t\.?|s\/t|st\.?|subj\.? +to|constraints)(?:[ \t]*:|(?![\p{L}\p{N}_.[(]))/iuy;

export type Section = 'rows' | 'bounds' | 'general' | 'binary' | 'free' | 'semi' | 'sos' | 'other' | 'end';

const SECTIONS: readonly (readonly [Section, string])[] = [
  ['other', 'general +constraints|user +cuts|pwlobj'],
  ['rows', 'lazy +constraints|subject +to'],
  ['bounds', 'bounds?'],
  ['general', 'generals?|gen|gin|integers?|int'],
  ['binary', 'binary|binaries|bin'],
  ['free', 'free'],
  ['semi', 'semi-continuous|semi-integers?|semis?|sec'],
  ['sos', 'sos[12]?'],
  ['end', 'end'],
];

/** A section's heading. The lookahead rules out a variable or a row of the same name: `bin + x`, `end: x >= 1`. */
export const HEADING = new RegExp(
  `(?:${SECTIONS.map(([, words]) => `(${words})`).join('|')})` +
    String.raw`(?:(?<!end)[ \t]*:(?=[ \t]*(?:[\r\n]|$))|\.?(?=[ \t]*(?:[\r\n;\\]|$))|(?=[ \t]+(?![\s<>=≤≥≦≧⩽⩾+*/,:-]|free\b)))`,
  'iy',
);

export const sectionOf = (heading: RegExpExecArray): Section =>
  SECTIONS[heading.findIndex((group, i) => i > 0 && group !== undefined) - 1][0];

/** What slides and equation editors put for plain letters, digits and signs. Superscripts are not among them. */
const TYPESET = /[\u{1d400}-\u{1d7ff}\u2080-\u2089\u2090-\u209cℎᵢⱼ\uff01-\uff5e\u2010-\u2015−·×⋅∗∙•⁄∕]/gu;

export function plainText(text: string): string {
  if (!/[^\t\n -~]/.test(text)) return text;
  return text.replace(TYPESET, (sign) => {
    if (/[\u2010-\u2015−]/.test(sign)) return '-';
    if ('·×⋅∗∙•'.includes(sign)) return '*';
    return '⁄∕'.includes(sign) ? '/' : sign.normalize('NFKC');
  });
}
