/** What is said of a stage, as plain data. The page and the LaTeX export each set it in their own way. */
import type { Maths } from '../prose/maths.ts';
import type { Prose } from '../prose/prose.ts';
import type { SymbolId } from '../prose/terms.ts';

export interface Narration {
  readonly title: string;
  readonly skipped: boolean;
  readonly sentence: Prose;
  readonly formula: Maths | null;
  /** The formula's symbols that need a word. */
  readonly symbols: readonly SymbolId[];
  /** The formula with its numbers, a line each. */
  readonly numbers: readonly Maths[];
  /** What else is going on, the most important first: Bland's rule, a reinversion, a departure from Winkler's report. */
  readonly notes: readonly Prose[];
  /** What the stage read and cost, a line each, the most important first. */
  readonly work: readonly Prose[];
}

/** What a stage's own teller gives. `saved` is what it spares beyond the factors. */
export type Telling = Pick<Narration, 'title' | 'sentence'> &
  Partial<Pick<Narration, 'formula' | 'symbols' | 'numbers' | 'notes'>> & {
    readonly saved?: Prose;
  };
