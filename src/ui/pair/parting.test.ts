import { describe, expect, test } from 'vitest';
import { exampleForm, momentsOf } from '../../../test/moments.ts';
import { loadLp } from '../../formats/load-lp.ts';
import { randomProblem } from '../../problem/random.ts';
import { standardForm } from '../../problem/standard-form.ts';
import { fittingStrategies } from '../../strategies/list.ts';
import { proseText } from '../prose/write.ts';
import { partingReason } from './parting-words.ts';
import { partingOf } from './parting.ts';

/** "1>2 3>4 ." is two pivots, entering>leaving, and then the verdict. */
const path = (text) => ({
  summaries: [...text.matchAll(/(\d)>(\d)/g)].map(([, a, b]) => ({ entering: +a, leaving: +b })),
  end: text.endsWith('.') ? {} : null,
});

test.each([
  ['1>2 3>4 .', '1>2 5>4 .', 2],
  ['1>2 3>4', '1>2 3>5', 2],
  ['1>2 3>4 .', '3>4 1>2 .', 1],
  ['1>2 .', '1>2 3>4', 2],
  ['.', '1>2 .', 1],
  ['1>2 .', '1>2 .', 'never'],
  ['.', '.', 'never'],
  ['1>2 .', '1>2', 'unknown'],
  ['1>2', '1>2 3>4 .', 'unknown'],
  ['', '', 'unknown'],
])('"%s" and "%s" part at %s', (a, b, expected) => {
  expect(partingOf(path(a), path(b))).toBe(expected);
  expect(partingOf(path(b), path(a))).toBe(expected);
});

function told(left, right) {
  const [a, b] = [left, right].map((moments) => ({ summaries: moments[0].summaries, end: {} }));
  const pivot = partingOf(a, b);
  if (pivot === 'never') return { pivot };
  const [l, r] = [left, right].map((moments) => moments.find((moment) => moment.pivot === pivot));
  const reason = partingReason({ left: l, right: r }, { left: 'Left', right: 'Right' });
  return { pivot, text: proseText(reason, l.form, 'fractions') };
}

const run = (form, strategy, options = {}) => momentsOf(form, { strategy, options });

describe('the reason', () => {
  const plants = exampleForm('two-plants');

  test('for Rosen against CCA is the relaxed key, on whichever side Rosen is', () => {
    const [rosen, cca] = [run(plants, 'rosen'), run(plants, 'cca')];
    const reason = (keeps, relaxes) =>
      `Both bring in s_b1. ${keeps} stops at a step of 4, where x4 reaches 0. ${relaxes} has relaxed the bounds ` +
      'of the key x4, so it stops at a step of 9, where s_steel reaches 0; x4 is then −5.';
    expect(told(rosen, cca)).toEqual({ pivot: 6, text: reason('Right', 'Left') });
    expect(told(cca, rosen)).toEqual({ pivot: 6, text: reason('Left', 'Right') });
  });

  test('for full pricing against CCA is the column that CCA does not price', () => {
    expect(told(run(plants, 'primal'), run(plants, 'cca'))).toEqual({
      pivot: 1,
      text:
        'Left prices all columns to raise profit, and takes x3 at a reduced cost of 8, against 5 for x1. ' +
        'Right solves North alone to raise profit, and takes x1 at a reduced cost of 5, without pricing x3.',
    });
  });

  test('for a dual pivot is the violation', () => {
    const { text } = told(run(plants, 'dual'), run(plants, 'cca'));
    expect(text).toContain('Left chooses the leaving variable first: s_steel = −11 is below its bound of 0');
  });

  test('may be that one side has its verdict', () => {
    const text = 'Maximize\n x + y\nSubject To\n\\ @block A\n a: x <= 1\n\\ @block B\n b: y <= -1\nEnd';
    const form = standardForm(loadLp(text).problem);
    expect(told(run(form, 'primal'), run(form, 'cca'))).toEqual({
      pivot: 1,
      text: 'Left has proved the problem infeasible. Right goes on: x enters and s_a leaves.',
    });
  });

  test('names the columns that differ, and has a cause for each, for every pair of strategies', () => {
    const spec = { blocks: 3, rowsPerBlock: 2, columnsPerBlock: 3, commonRows: 2, couplingColumns: 0 };
    const shapes = [{}, { couplingColumns: 1 }, { commonRows: 0, couplingColumns: 2 }, { rowsPerBlock: 1 }];
    let partings = 0;
    for (const [seed, shape] of shapes.entries()) {
      const form = standardForm(randomProblem({ ...spec, ...shape, seed }));
      const runs = fittingStrategies(form).map((strategy) => run(form, strategy));
      runs.push(run(form, 'ritter', { form: 'dual' }), run(form, 'general', { candidates: '3' }));
      for (const [k, left] of runs.entries())
        for (const right of runs.slice(0, k)) {
          const { pivot, text } = told(left, right);
          if (pivot === 'never') continue;
          partings++;
          const [a, b] = [left, right].map(([{ summaries }]) => summaries[pivot - 1]);
          const differing = a?.entering === b?.entering ? 'leaving' : 'entering';
          for (const side of [a, b].filter(Boolean))
            expect(text).toContain(form.columnNames[side[differing]]);
          expect(text).not.toMatch(/undefined|null|NaN|brings in \w+\.|lets \w+ leave|to leave first/);
        }
    }
    expect(partings).toBeGreaterThan(150);
  });
});
