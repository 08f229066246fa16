import { expect, test } from 'vitest';
import { markTerms } from '../../prose/mark-terms.ts';
import { SYMBOLS, WORDS, type SymbolId } from '../../prose/terms.ts';
import { findTerms } from './entries.ts';

test('the glossary lists every word and symbol once', () => {
  expect(findTerms('').toSorted()).toEqual([...Object.keys(WORDS), ...Object.keys(SYMBOLS)].toSorted());
});

test.each([
  ['pseudo', 'pseudobasic'],
  ['CASE3', 'case-3'],
  ['blands rule', 'blands-rule'],
  ['θ', 'theta'],
  ['linking variable', 'coupling-column'],
  ['slack', 'logical'],
])('a search for “%s” finds %s first', (query, id) => {
  expect(findTerms(query)[0]).toBe(id);
});

test('a search for nothing known finds nothing', () => {
  expect(findTerms('zebra')).toEqual([]);
});

test('no symbol is mistaken for a shorter one that it starts with', () => {
  for (const id of Object.keys(SYMBOLS) as SymbolId[])
    expect(markTerms([`so ${SYMBOLS[id].text}, then`], new Set())).toEqual([
      'so ',
      { kind: 'symbol', id },
      ', then',
    ]);
});
