import { expect, test } from 'vitest';
import { exampleForm, momentsOf } from '../../../../test/moments.ts';
import { stretchesOf } from '../../strategies/cases.ts';
import { landmarksOf } from '../landmarks.ts';
import { EVENTS } from './events.ts';
import { layOut, WIDTHS } from './layout.ts';

const fivePlants = momentsOf(exampleForm('five-plants'));

test.each([250, 350, 450])(
  'in %i px, each pivot of Five plants has its sign among its neighbours, under its step',
  (pixels) => {
    const { summaries } = fivePlants[0];
    const stretches = stretchesOf(summaries).map((stretch) => ({ ...stretch, label: 'Block pricing' }));
    for (let pivot = 1; pivot <= 31; pivot++) {
      const { from, to, stretches: laid } = layOut(summaries, stretches, pivot, pixels / 16);
      expect([from <= pivot, pivot <= to, to - from >= 4]).toEqual([true, true, true]);
      expect(laid.reduce((sum, { width }) => sum + width + WIDTHS.gap, WIDTHS.mark)).toBeLessThanOrEqual(
        pixels / 16,
      );
      expect(laid[pivot <= 14 ? 0 : 1].labelled).toBe(true);
    }
  },
);

test('an exchange is marked just where one is made between pivots', () => {
  const moments = momentsOf(exampleForm('two-quarries'), { strategy: 'rosen' });
  const made = new Set(moments.filter(({ stage }) => EVENTS.exchange.shows(stage)).map(({ pivot }) => pivot));
  const marked = ([{ summaries }]) =>
    summaries.flatMap((summary, k) => (EVENTS.exchange.occurs(summary) ? k + 1 : []));
  expect([made.size, marked(moments)]).toEqual([2, [...made]]);
  expect(marked(fivePlants)).toEqual([]);
});

test('the next of a kind goes through them all, and then round again', () => {
  const { summaries } = fivePlants[0];
  const all = summaries.flatMap(({ updateCase }, k) => (updateCase === 3 ? k + 1 : []));
  let [moment] = fivePlants;
  const visited = [0, ...all].map(() => {
    const { pivot, shows } = landmarksOf(summaries, moment).find(({ name }) => name === 'Case 3');
    moment = fivePlants.find((each) => each.pivot === pivot && shows(each.stage));
    return pivot;
  });
  expect(all.length).toBeGreaterThan(1);
  expect(visited).toEqual([...all, all[0]]);
});
