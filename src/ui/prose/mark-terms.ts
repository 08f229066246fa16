import { say, type Piece, type Prose } from './prose.ts';
import { SYMBOLS, WORDS, type SymbolId, type WordId } from './terms.ts';

const SYMBOL_IDS = new Map(Object.entries(SYMBOLS).map(([id, { text }]) => [text, id as SymbolId]));
const WORD_IDS = Object.keys(WORDS) as WordId[];
const OUTSIDE_WORD = '[\\p{L}\\p{M}\\p{N}_’]';
const TERM = new RegExp(
  `((?<!${OUTSIDE_WORD})(?:${[...SYMBOL_IDS.keys()].join('|')})(?!${OUTSIDE_WORD})|` +
    `${WORD_IDS.map((id) => WORDS[id].source).join('|')})`,
  'u',
);

/** Finds every symbol, and the first use of each word that is not yet in `seen`. */
export function markTerms(prose: Prose, seen: Set<WordId>): Prose {
  const mark = (text: string): Piece => {
    const symbol = SYMBOL_IDS.get(text);
    if (symbol) return { kind: 'symbol', id: symbol };
    const id = WORD_IDS.find((each) => WORDS[each].test(text));
    if (!id || seen.has(id)) return text;
    seen.add(id);
    return { kind: 'word', id, text };
  };
  return say`${say`${prose}`.flatMap((piece) =>
    typeof piece === 'string' ? piece.split(TERM).map((part, i) => (i % 2 ? mark(part) : part)) : piece,
  )}`;
}
