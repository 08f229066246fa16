/** What is said of a stage, as plain data. The page and the LaTeX export each set it in their own way. */
import type { Numeric } from '../../../algebra/numeric.ts';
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

export type Prose = readonly Piece[];

/** Its strings are TeX. */
export type Maths = readonly (string | Atom)[];

export interface Work {
  readonly done: Prose;
  readonly saved: Prose | null;
}

export interface Narration {
  readonly title: string;
  readonly skipped: boolean;
  readonly sentence: Prose;
  readonly formula: Maths | null;
  /** The formula's symbols that need a word. */
  readonly symbols: readonly SymbolId[];
  /** The formula with its numbers, a line each. */
  readonly numbers: readonly Maths[];
  /** What else is going on: Bland's rule, a reinversion, a departure from the text. */
  readonly notes: readonly Prose[];
  readonly work: Work | null;
}

/** What a stage's own teller gives. `saved` is what it spares beyond the block inverses. */
export type Telling = Pick<Narration, 'title' | 'sentence'> &
  Partial<Pick<Narration, 'skipped' | 'formula' | 'symbols' | 'numbers' | 'notes'>> & {
    readonly saved?: Prose;
  };
