/** Prose as plain data, which the page and the LaTeX export each set in their own way. */
import type { Numeric } from '../../algebra/numeric.ts';
import { counted } from '../../formats/counts.ts';
import type { SymbolId, WordId } from './terms.ts';

/** Something of the problem's. Its text is the user's, so it is looked up and escaped only when it is set. */
export type Atom =
  | { readonly kind: 'number'; readonly value: Numeric }
  | { readonly kind: 'column' | 'row' | 'block'; readonly index: number };

export type Piece =
  | string
  | Atom
  | { readonly kind: 'word'; readonly id: WordId; readonly text: string }
  | { readonly kind: 'symbol'; readonly id: SymbolId };

/** A string is our own text. Between two $ it is a symbol, with _x or _{…} lowered and ^{…} raised. */
export type Prose = readonly Piece[];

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

/** The rows, columns and blocks that a sentence names. */
export const atomsOf = (prose: Prose): Atom[] =>
  prose.filter((piece): piece is Atom => typeof piece !== 'string' && 'index' in piece);
