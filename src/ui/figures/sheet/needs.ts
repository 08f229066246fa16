import { createContext } from 'react';
import type { Atom } from '../../prose/prose.ts';

/** What an open question needs of the sheet. */
export interface Needs {
  /** The part that a narrow sheet shows. */
  readonly part: 'matrix' | 'factors';
  /** Rows and columns that must not be folded. */
  readonly named: readonly Atom[];
  readonly inverse?: 'block-inverse' | 'working-inverse';
}

export const NeedsContext = createContext<Needs | null>(null);
