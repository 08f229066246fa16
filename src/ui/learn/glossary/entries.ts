import { SYMBOLS, type SymbolId, type TermId, type WordId } from '../../prose/terms.ts';
import type { Entry } from './entry.ts';
import { SYMBOL_ENTRIES } from './symbols.ts';
import { WORD_ENTRIES } from './words.ts';

export const ENTRIES: Readonly<Record<TermId, Entry>> = { ...WORD_ENTRIES, ...SYMBOL_ENTRIES };

export const isSymbol = (id: TermId): id is SymbolId => id in SYMBOLS;

const WORD_IDS = (Object.keys(WORD_ENTRIES) as WordId[]).sort((a, b) =>
  ENTRIES[a].name.localeCompare(ENTRIES[b].name, 'en'),
);
const TERM_IDS: readonly TermId[] = [...WORD_IDS, ...(Object.keys(SYMBOL_ENTRIES) as SymbolId[])];

/** Letters and digits only, so that "bw" finds B̂w and "case1" finds Case 1. */
const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** The words in alphabetical order and then the symbols. With a query, those named so come first. */
export function findTerms(query: string): TermId[] {
  const has = (text: string): boolean => folded(text).includes(folded(query));
  const named = TERM_IDS.filter(
    (id) => has(ENTRIES[id].name) || has(id) || (isSymbol(id) && has(SYMBOLS[id].text)),
  );
  return [...new Set([...named, ...TERM_IDS.filter((id) => has(ENTRIES[id].meaning))])];
}
