/** Text, names and numbers as TeX that KaTeX and pdflatex (with amsmath) both accept. */
import type { Numeric } from '../../algebra/numeric.ts';
import type { Notation } from './display.ts';
import { nameParts } from './name-parts.ts';
import { numberParts } from './number-text.ts';

/** `{}` also stops ligatures: two hyphens in a name must not become a dash. */
const ESCAPES: Readonly<Record<string, string>> = {
  ...Object.fromEntries([...'$%_#&{}'].map((character) => [character, `\\${character}`])),
  ...Object.fromEntries([...`-'`].map((character) => [character, `${character}{}`])),
  '\\': '\\textbackslash{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '"': '\\texttt{"}',
  '`': '{`}',
  '−': '\\(-\\)',
  '×': '\\(\\times\\)',
  '≈': '\\(\\approx\\)',
  '–': '--{}',
  '’': `'{}`,
  ß: '\\ss{}',
  ø: '\\o{}',
  Ø: '\\O{}',
  æ: '\\ae{}',
  Æ: '\\AE{}',
};

/** By combining mark. */
const ACCENTS: Readonly<Record<string, string>> = {
  '\u0300': '`',
  '\u0301': `'`,
  '\u0302': '^',
  '\u0303': '~',
  '\u0308': '"',
  '\u030a': 'r',
  '\u030c': 'v',
  '\u0327': 'c',
};

function texCharacter(character: string): string {
  if (character in ESCAPES) return ESCAPES[character];
  if (character >= ' ' && character <= '~') return character;
  const [letter, mark, ...more] = character.normalize('NFD');
  if (/[A-Za-z]/.test(letter) && mark in ACCENTS && more.length === 0)
    return `\\${ACCENTS[mark]}{${letter === 'i' ? '\\i' : letter}}`;
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `\\texttt{[U+${code}]}`;
}

/** For text mode. A character that pdflatex has no glyph for is written as its code point. */
export const texText = (text: string): string =>
  [...text]
    .map(texCharacter)
    .join('')
    .replace(/,(?=,)/g, ',{}');

/** Sets those characters after all, each from its code point. KaTeX can borrow any glyph from the browser. */
export const withGlyphs = (tex: string, set = (code: string): string => `{\\char"${code}}`): string =>
  tex.replace(/\\texttt\{\[U\+([0-9A-F]+)\]\}/g, (_, code: string) => set(code));

const LONGEST_NAME = 16;

/** Upright text in math mode. A long name loses its middle, since names often differ only at the end. */
export function texLabel(name: string): string {
  const characters = [...name];
  if (characters.length <= LONGEST_NAME) return `\\textrm{${texText(name)}}`;
  const [head, tail] = [characters.slice(0, 7), characters.slice(-7)].map((part) => texText(part.join('')));
  return `\\textrm{${head}\\dots{}${tail}}`;
}

/** A variable, for math mode: x1 and s_a2 become symbols, and anything else stays text. */
export function texName(name: string): string {
  const parts = nameParts(name);
  if (!parts) return texLabel(name);
  return parts.subscript === '' ? parts.letter : `{${parts.letter}_{${texLabel(parts.subscript)}}}`;
}

/** For math mode. */
export function texNumber(x: Numeric, notation: Notation): string {
  const { negative, digits, denominator, exponent } = numberParts(x, notation);
  const sign = negative ? '-' : '';
  if (denominator !== null) return `${sign}\\tfrac{${digits}}{${denominator}}`;
  if (exponent !== null) return `${sign}${digits}{\\times}10^{${exponent}}`;
  return sign + (digits === '∞' ? '\\infty' : digits);
}
