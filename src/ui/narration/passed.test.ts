import { expect, test } from 'vitest';
import { exampleForm, momentsOf } from '../../../test/moments.ts';
import { isPassed } from '../moment/pace.ts';
import { proseText } from '../prose/write.ts';
import { narrate } from './narrate.ts';

const notesOf = (moment) => narrate(moment).notes.map((note) => proseText(note, moment.form, 'fractions'));

function briefly(id, strategy) {
  const all = momentsOf(exampleForm(id), { strategy }).map((moment) => ({ ...moment, pace: 'brief' }));
  return { all, stops: all.filter(({ form, stages, index }) => !isPassed(form, stages, index)) };
}

test('a stop says what was passed, and which step began meanwhile', () => {
  const { stops } = briefly('two-plants', 'cca');
  expect(notesOf(stops[0])).toEqual([
    'Passed over: 4 pivots of the blocks alone; BTRAN 1, which was skipped.',
    expect.stringMatching(/^The blocks are done/),
  ]);
  expect(stops.flatMap(notesOf).join(' ')).toMatch(/North[^.]*, which offered nothing/);
  expect(notesOf({ ...stops[0], pace: 'full' })).toEqual([]);
});

test.each([
  ['five-plants', 'cca'],
  ['five-plants', 'rosen'],
  ['rush-order', 'general'],
  ['machine-choice', 'gub'],
  ['three-mills', 'dual'],
])('in %s under %s, every gap is told, with its pivots counted, and no stop is idle', (id, strategy) => {
  const { all, stops } = briefly(id, strategy);
  stops.forEach((stop, k) => {
    const gap = all.slice(all.indexOf(stops[k - 1]) + 1, all.indexOf(stop));
    const note = notesOf(stop).find((text) => text.startsWith('Passed over'));
    const pivots = new Set(gap.filter(({ stage }) => stage.id === 'update').map(({ pivot }) => pivot));
    expect([note !== undefined, Number(/(\d+) pivot/.exec(note)?.[1] ?? 0)]).toEqual([
      gap.length > 0,
      pivots.size,
    ]);
    expect([narrate(stop).skipped, stop.stage.context.block]).toEqual([false, null]);
  });
});
