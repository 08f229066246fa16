import { expect, test } from 'vitest';
import { COUPLING } from '../problem/problem.ts';
import { Turn } from './groups.ts';

/** The groups asked for each of some pivots, with y for the coupling columns. */
function asked(turn, pivots, offers) {
  return Array.from({ length: pivots }, (_, pivot) => {
    let groups = '';
    for (turn.begin(); !turn.over;) {
      const group = turn.next();
      groups += group === COUPLING ? 'y' : group;
      if (!offers(group, pivot)) continue;
      turn.offered();
      break;
    }
    return groups;
  }).join(' ');
}

test('each pricing starts after the group that last offered', () => {
  expect(asked(new Turn([1, 2, 3], 1, false), 5, (group) => group !== 2)).toBe('1 23 1 23 1');
});

test('coupling columns are priced in their period, and whenever no block offers', () => {
  expect(asked(new Turn([1, COUPLING], 3, false), 8, () => true)).toBe('1 1 1 y 1 1 1 y');
  expect(asked(new Turn([1, 2, COUPLING], Infinity, false), 4, (_, pivot) => pivot < 3)).toBe('1 2 1 21y');
});

test('a rested block sits out ever more turns, but is asked before the loop ends', () => {
  const offers = (group, pivot) => group === 2 && pivot < 8;
  expect(asked(new Turn([1, 2], 1, true), 9, offers)).toBe('12 12 2 12 2 2 12 2 21');
});
