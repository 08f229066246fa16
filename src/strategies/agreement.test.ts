import { expect, test } from 'vitest';
import { awkwardProblem, randomOptions } from '../../test/awkward-problems.ts';
import { solveWithHighs } from '../../test/highs.ts';
import { exact, formOfFile, watch } from '../../test/runs.ts';
import { numericText, numericValue } from '../algebra/numeric.ts';
import { standardForm } from '../problem/standard-form.ts';
import { fittingStrategies, STRATEGIES } from './list.ts';
import { solve } from './solve.ts';

test.each([
  ['exact', 1, 400],
  ['float', 1, 200],
  ['float', 4, 40],
])('in %s arithmetic at size %i, every strategy that fits agrees with HiGHS', (arithmetic, size, seeds) => {
  const seen = new Set();
  for (let seed = 1; seed <= seeds; seed++) {
    const problem = awkwardProblem(seed, size);
    const form = standardForm(problem);
    const highs = solveWithHighs(problem);
    const optima = new Set();
    for (const strategy of fittingStrategies(form)) {
      const { outcome } = solve(form, { strategy, arithmetic, options: randomOptions(seed, strategy, true) });
      const run = `seed ${seed}, ${strategy}`;
      expect(outcome.status, run).toBe(highs.status);
      seen.add(strategy).add(outcome.status);
      if (outcome.status !== 'optimal') continue;
      expect(numericValue(outcome.objective), run).toBeCloseTo(highs.objective, 6);
      optima.add(numericText(outcome.objective));
    }
    if (arithmetic === 'exact') expect(optima.size).toBeLessThanOrEqual(1);
  }
  expect(seen).toEqual(new Set([...STRATEGIES.map(({ id }) => id), 'optimal', 'infeasible', 'unbounded']));
});

test("Bland's rule takes over after more than ten steps of length 0, until a step makes progress", () => {
  const { pivots, end } = watch(formOfFile('test/cases/largest-coefficient-cycle.lp'), exact('primal'));
  const bland = pivots.map(({ summary }) => summary.context.bland);
  expect(bland.indexOf(true)).toBe(11);
  expect(end.outcome.status).toBe('optimal');
  expect(end.stages.at(-1).context.bland).toBe(false);
});
