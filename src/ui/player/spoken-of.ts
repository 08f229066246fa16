import { createContext } from 'react';
import type { Atom } from '../prose/prose.ts';

/** What the page round the panels speaks of, the most important first. The sheet folds these last. */
export const SpokenOf = createContext<readonly Atom[]>([]);
