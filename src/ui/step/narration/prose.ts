/** Template tags and helpers for writing Prose. */
import type { Numeric } from '../../../algebra/numeric.ts';
import type { Atom, Piece, Prose } from './narration.ts';
import { SYMBOLS, WORDS, type SymbolId, type WordId } from './terms.ts';

export const col = (index: number): Atom => ({ kind: 'column', index });
export const row = (index: number): Atom => ({ kind: 'row', index });
export const block = (index: number): Atom => ({ kind: 'block', index });

/** What may stand in a template. A string is our own text, never a user's. */
export type Filling<P> = P | Numeric | readonly P[];

const isList = <P>(filling: Filling<P>): filling is readonly P[] => Array.isArray(filling);

export function interleave<P extends Piece>(
  texts: readonly string[],
  fillings: readonly Filling<P>[],
): (P | string | Atom)[] {
  const pieces: (P | string | Atom)[] = [];
  const push = (piece: P | string | Atom): void => {
    const last = pieces.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') pieces[pieces.length - 1] = last + piece;
    else if (piece !== '') pieces.push(piece);
  };
  texts.forEach((text, i) => {
    push(text);
    if (i >= fillings.length) return;
    const filling = fillings[i];
    if (isList(filling)) filling.forEach(push);
    else if (typeof filling === 'number' || (typeof filling === 'object' && 'n' in filling))
      push({ kind: 'number', value: filling });
    else push(filling);
  });
  return pieces;
}

/** A line break in the template is one space. */
export const say = (texts: TemplateStringsArray, ...fillings: Filling<Piece>[]): Prose =>
  interleave(
    texts.map((text) => text.replace(/\s*\n\s*/g, ' ')),
    fillings,
  );

export const plural = (count: number, one: string, many = `${one}s`): string => (count === 1 ? one : many);

/** "1 block", "1,200 blocks". */
export const counted = (count: number, one: string, many?: string): string =>
  `${count.toLocaleString('en')} ${plural(count, one, many)}`;

/** "a, b and c". Past `most` items, the rest are counted. */
export function list<T>(
  items: readonly T[],
  tell: (item: T) => Atom | Prose,
  most = 4,
  rest = 'more',
): Prose {
  const shown = items.length > most ? items.slice(0, most - 1) : items;
  const parts = shown.map((item) => say`${tell(item)}`);
  if (shown !== items) parts.push(say`${counted(items.length - shown.length, rest, rest)}`);
  return parts.flatMap((part, i) => [i === 0 ? '' : i === parts.length - 1 ? ' and ' : ', ', ...part]);
}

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
