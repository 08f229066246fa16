import { describe, expect, test } from 'vitest';
import { solveWithHighs } from '../../../test/highs.ts';
import { basicColumns, denseColumns, PlainBasis } from '../../../test/plain-simplex.ts';
import { exact, fittingProblems, formOfText, watch } from '../../../test/runs.ts';
import { numericText, numericValue } from '../../algebra/numeric.ts';
import { plants } from '../../problem/plants.ts';
import { standardForm } from '../../problem/standard-form.ts';
import { solve, startRun } from '../solve.ts';

const opening = (form, config, id) =>
  startRun(form, config)
    .next(true)
    .stages.find((stage) => stage.id === id);

describe('a crash basis', () => {
  test('is the tree of shortest paths in a network, which leaves no pivot to take', () => {
    const form = formOfText(`min: 1 sa + 4 sb + 1 ab + 5 at + 1 bt
      st
      \\ @block net
      s: - sa - sb = -3
      a: sa - ab - at = 1
      b: sb + ab - bt = 1
      t: at + bt = 1
      end`);
    const { stages, path, end } = watch(form, exact('cca', { crash: 'triangular' }));
    const { rows, state } = stages.find(({ id }) => id === 'crash');
    expect(rows.map((r) => form.columnNames[state.keys[r]])).toEqual(['sa', 'ab', 'bt']);
    expect([path, numericText(end.outcome.objective)]).toEqual([[], '6']);
  });

  test('is regular, and its values solve the rows', () => {
    let keys = 0;
    for (const { form } of fittingProblems('general', 200)) {
      const stage = opening(form, exact('general', { crash: 'triangular' }), 'crash');
      if (!stage) continue;
      const columns = denseColumns(form);
      expect(() => new PlainBasis(columns, basicColumns(stage.state))).not.toThrow();
      form.rhs.forEach((b, r) => {
        const terms = columns.map(
          (column, j) => numericValue(column[r]) * numericValue(stage.state.values[j]),
        );
        expect(terms.reduce((sum, term) => sum + term)).toBeCloseTo(numericValue(b), 9);
      });
      keys += stage.rows.length;
    }
    expect(keys).toBeGreaterThan(100);
  });
});

describe('a sample', () => {
  test('of equal blocks gives the true prices and y', () => {
    const blocks = Array.from({ length: 16 }, (_, i) => i);
    const sum = (term) => blocks.map(term).join(' + ');
    const form = formOfText(`max: ${sum((i) => `5 a${i} + 2 b${i}`)} - 16 y
      st
      steel: ${sum((i) => `a${i}`)} <= 48
      ${blocks.map((i) => `\\ @block p${i}\nr${i}: a${i} + b${i} - y <= 4`).join('\n')}
      bounds
      y <= 7
      end`);
    const { stages, end } = watch(form, exact('general', { estimate: 'sample' }));
    const { blocks: sampled, prices, values } = stages.find(({ id }) => id === 'estimate');
    expect([sampled, ...[...prices.values(), ...values.values()].map(numericText)]).toEqual([2, '3', '7']);
    expect(numericText(end.outcome.prices.get(1))).toBe('3');
  });

  test('leaves a y₀ that was given', () => {
    const form = standardForm(plants(16, 1, 2));
    const { values, state } = opening(form, exact('general', { estimate: 'sample', y0: 'y0=5' }), 'estimate');
    expect([...values.keys()].map((j) => form.columnNames[j])).toEqual(['y1']);
    expect(numericText(state.values[form.columnNames.indexOf('y0')])).toBe('5');
  });
});

describe('automatic options', () => {
  const TEXTBOOK = { turns: 'strict', 'objective-weight': 'none', crash: 'none', estimate: 'none' };
  const float = (strategy, options = {}) => ({ strategy, arithmetic: 'float', options });

  test.each([
    [40, 0, 'objective-weight'],
    [400, 1, 'estimate'],
  ])(
    'on %i plants with %i coupling columns take %s, and spare over a quarter of the work',
    (blocks, y, taken) => {
      const problem = plants(blocks, 1, y);
      const form = standardForm(problem);
      expect(opening(form, float('general'), 'automatic').options).toHaveProperty(taken);
      const [fast, plain] = [{}, TEXTBOOK].map((options) => solve(form, float('general', options)));
      const work = ({ totals }) => Object.values(totals.operations).reduce((a, b) => a + b);
      expect(fast.outcome.objective / solveWithHighs(problem).objective).toBeCloseTo(1, 8);
      expect(work(fast)).toBeLessThan(0.75 * work(plain));
    },
  );

  test('take a crash basis only where a logical cannot stay', () => {
    const problem = plants(7);
    const last = problem.rows.at(-1);
    const withEquation = { ...problem, rows: problem.rows.with(-1, { ...last, lower: last.upper }) };
    const crashes = [problem, withEquation].map((each) => opening(standardForm(each), float('cca'), 'crash'));
    expect(crashes.map((stage) => stage?.rows.length)).toEqual([undefined, 1]);
  });

  test('are not taken in exact arithmetic, at classroom size, or against a choice', () => {
    const [small, large] = [3, 7].map((blocks) => standardForm(plants(blocks)));
    expect(opening(large, float('cca'), 'automatic')).toBeDefined();
    expect(opening(large, exact('cca'), 'automatic')).toBeUndefined();
    expect(opening(small, float('cca'), 'automatic')).toBeUndefined();
    expect(opening(large, float('cca', TEXTBOOK), 'automatic')).toBeUndefined();
  });
});
