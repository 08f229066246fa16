/** A link's own title and note: plain text that nobody has vouched for, with mathematics between dollar signs. */
import { LONGEST_WORDS, type LinkWord } from '../../worker/link-words.ts';

/** One line, within its limit, and without the characters that steer a terminal or reorder text. */
export function tidied(word: LinkWord, text: string | null): string {
  const line = (text ?? '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, '')
    .trim();
  const characters = [...line];
  return characters.length > LONGEST_WORDS[word]
    ? `${characters.slice(0, LONGEST_WORDS[word] - 1).join('')}…`
    : line;
}

export interface Piece {
  /** As typed. */
  readonly text: string;
  readonly tex: string | null;
}

/** Problems speak of money, so "$5 or $6" is text: a formula hugs its dollars, and no digit follows the last. */
const FORMULA = /((?<!\\)\$(?!\s)(?:[^$\\]|\\.)+(?<!\s)\$(?!\d))/;

export const piecesOf = (text: string): Piece[] =>
  text
    .split(FORMULA)
    .map((part, k) =>
      k % 2 === 1 ? { text: part, tex: part.slice(1, -1) } : { text: part.replaceAll('\\$', '$'), tex: null },
    );
