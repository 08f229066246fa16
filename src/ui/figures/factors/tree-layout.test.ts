import { expect, it } from 'vitest';
import { layOutTree } from './tree-layout.ts';

it('leaves stand side by side, with each parent over the middle of its children', () => {
  const { root, nodes, leaves, depth } = layOutTree([2, 2, -1, -1, 3]);
  expect(nodes.map((place) => `${place.across}@${place.depth}`)).toEqual([
    '0@2',
    '1@2',
    '0.5@1',
    '2@1',
    '2@2',
  ]);
  expect({ root, leaves, depth }).toEqual({ root: { across: 1.25, depth: 0 }, leaves: 3, depth: 2 });
});
