/** lessons.json was written by release 68ef29f. Links and stored progress name a page by its number, so new pages go after these. */
import { expect, test } from 'vitest';
import { ENTRIES } from '../../src/ui/learn/glossary/entries.ts';
import { LESSONS } from '../../src/ui/learn/lessons/list.ts';
import released from './lessons.json';

/** The same page under a new title, with the one that it had. */
const FORMER_TITLES = { 'What prices can tell': 'Prices settle it', 'It stays small': 'The product' };

test.each(Object.entries(released.lessons))(
  'lesson=%s has its released pages at their numbers',
  (id, pages) => {
    const found = LESSONS[id].pages.map(
      ({ title, example, strategies }) =>
        `${FORMER_TITLES[title] ?? title}: ${example} by ${strategies.join()}`,
    );
    expect(found.slice(0, pages.length)).toEqual(pages);
  },
);

test('the glossary has every released term', () => {
  expect(released.terms.split(' ').filter((term) => !(term in ENTRIES))).toEqual([]);
});
