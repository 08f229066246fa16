import { describe, expect, it } from 'vitest';
import { momentsOf } from '../../../test/moments.ts';
import { numericText } from '../../algebra/numeric.ts';
import { loadLp } from '../../formats/load-lp.ts';
import { standardForm } from '../../problem/standard-form.ts';
import { exerciseOf } from './exercise.ts';
import { EXERCISE_CASES } from './protocol.ts';

const SEEDS = 25;
const CASES = EXERCISE_CASES.filter((shows) => shows !== 'factors');

describe.each(CASES)('exercises that show %s', (shows) => {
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

it('starts an exercise on the factors where V is not zero, and mixes the cases', () => {
  for (const seed of ['4', '5', '6', '8']) {
    const { text, start, cases, optimum } = exerciseOf({ shows: 'factors', set: '', seed });
    const form = standardForm(loadLp(text).problem);
    const run = momentsOf(form, { options: start });
    const inV = ({ stored }, block?: number) =>
      stored.some((column) =>
        [...column].some(
          ([r, x]) =>
            numericText(x) !== '0' &&
            form.rowBlock[r] > 0 &&
            form.rowBlock[r] === (block ?? form.rowBlock[r]),
        ),
      );
    expect(run[0].stage).toMatchObject({ id: 'basis', violations: [] });
    expect(inV(run[0].stage.state)).toBe(true);
    expect(run[0].summaries.map(({ updateCase }) => String(updateCase))).toEqual(cases);
    expect(cases.slice(0, 3)).toContain('3');
    expect(
      run.some(({ stage }) => stage.updateCase === 2 && inV(stage.before, form.rowBlock[stage.row])),
    ).toBe(true);
    expect(numericText(momentsOf(form).at(-1)!.stage.outcome.objective)).toBe(optimum);
  }
});

describe('a seed', () => {
  it('keeps its exercise on the factors', () => {
    const { cases, start } = exerciseOf({ shows: 'factors', set: '', seed: '5' });
    expect([cases.join(), start.basis, start.keys]).toEqual([
      '3,2,1,2',
      'x2;x3;x4;s_a1;s_a2;s_b2',
      'x2;x3;x4;s_a1',
    ]);
  });

  const textOf = (set: string, seed: string) => exerciseOf({ shows: '1', set, seed }).text;

  it('gives the same problem however it is typed, and another in another assignment', () => {
    expect(textOf('Week 4', ' ZOË  Student')).toBe(textOf('week 4', 'zoe\u0308 student'));
    expect(textOf('Week 5', 'zoë student')).not.toBe(textOf('week 4', 'zoë student'));
  });
});
