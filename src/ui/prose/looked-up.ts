import { create } from 'zustand';
import type { TermId } from './terms.ts';

/** The term whose entry is open over the page. */
export const useLookedUp = create<TermId | null>(() => null);

export const lookUp = (id: TermId | null): void => useLookedUp.setState(id, true);
