import { describe, expect, it } from 'vitest';
import { momentsOf } from '../../../test/moments.ts';
import { numericText } from '../../algebra/numeric.ts';
import { loadLp } from '../../formats/load-lp.ts';
import { standardForm } from '../../problem/standard-form.ts';
import { exerciseOf } from './exercise.ts';
import { EXERCISE_CASES } from './protocol.ts';

const SEEDS = 25;

describe.each(EXERCISE_CASES)('exercises that show %s', (shows) => {
  it('differ from seed to seed, and show it in small fractions when their text is run', () => {
    const texts = new Set<string>();
    for (let seed = 0; seed < SEEDS; seed++) {
      const { text, cases, optimum } = exerciseOf({ shows, set: '', seed: `student ${seed}` });
      const run = momentsOf(standardForm(loadLp(text).problem));
      const { summaries, stage: last } = run.at(-1)!;
      const together = summaries.filter(({ context }) => shows === 'flip' || context.block === null);
      expect(together.map(({ updateCase }) => String(updateCase))).toContain(shows);
      expect(summaries.map(({ updateCase }) => String(updateCase))).toEqual(cases);
      expect(cases.length).toBeLessThanOrEqual(9);
      expect(last).toMatchObject({ outcome: { status: 'optimal' } });
      expect(numericText(summaries.at(-1)!.objective)).toBe(optimum);
      const numbers = run.flatMap(({ stage }) => [
        ...Array.from(stage.state.values),
        ...(stage.id === 'btran-3' ? stage.pi.values() : []),
        ...(stage.id === 'pricing' ? stage.priced.values() : []),
        ...(stage.id === 'ftran-3' ? stage.updated.values() : []),
      ]);
      expect(numbers.map(numericText).filter((x) => !/^-?\d{1,3}(\/[2-6])?$/.test(x))).toEqual([]);
      texts.add(text);
    }
    expect(texts.size).toBe(SEEDS);
  });
});

describe('a seed', () => {
  const textOf = (set: string, seed: string) => exerciseOf({ shows: '1', set, seed }).text;

  it('gives the same problem however it is typed, and another in another assignment', () => {
    expect(textOf('Week 4', ' ZOË  Student')).toBe(textOf('week 4', 'zoe\u0308 student'));
    expect(textOf('Week 5', 'zoë student')).not.toBe(textOf('week 4', 'zoë student'));
  });

  // A class may be halfway through an assignment when a release comes out.
  it('keeps the problem that it has always given', () => {
    const keys = EXERCISE_CASES.map((shows) => exerciseOf({ shows, set: 'week 4', seed: '1024' }));
    expect(keys.map(({ optimum, cases }) => `${optimum} by ${cases.join()}`)).toMatchInlineSnapshot(`
      [
        "82 by 2,2,2,1,3,3",
        "40 by 2,2,2,1,1,3,2",
        "43/2 by 2,2,2,2,1,3,1,2,3",
        "87 by 2,2,2,1,3,grow",
        "42 by 2,flip,2",
      ]
    `);
  });
});
