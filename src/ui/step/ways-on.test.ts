import { expect, test } from 'vitest';
import { exampleForm, momentsOf } from '../../../test/moments.ts';
import { nonzeros } from '../moment/look-ups.ts';
import { ALL_THREE_WORK } from './ways-on.ts';

test('in the pivot that the first visit offers, a block inverse, the Working Basis and V all change the column', () => {
  const { stages } = momentsOf(exampleForm('two-plants')).find(({ pivot }) => pivot === ALL_THREE_WORK.pivot);
  const [first, second, third] = stages.slice(stages.findIndex(({ id }) => id === ALL_THREE_WORK.stage));
  expect(first.work.blocksRead).toHaveLength(1);
  expect(second.work.operations).toBeGreaterThan(0);
  expect(nonzeros(third.dBar).filter(([r]) => !first.dHat.has(r))).not.toEqual([]);
});
