import { createContext } from 'react';
import type { Atom } from '../../prose/prose.ts';

/** What the page round a sheet speaks of, the most important first. A sheet folds these last. */
export const SpokenOf = createContext<readonly Atom[]>([]);
