import { expect, test } from 'vitest';
import { awkwardProblem } from '../../test/awkward-problems.ts';
import { exampleForm } from '../../test/moments.ts';
import { numericValue } from '../algebra/numeric.ts';
import { randomProblem } from '../problem/random.ts';
import { standardForm } from '../problem/standard-form.ts';
import { startRun } from '../strategies/solve.ts';

function boundsOf(form, strategy, arithmetic = 'exact') {
  const session = startRun(form, { strategy, arithmetic, options: {} });
  const bounds = [];
  for (;;) {
    const frame = session.next(false);
    const { boundBefore } = frame.kind === 'end' ? frame : frame.summary;
    if (boundBefore !== null) bounds.push(numericValue(boundBefore));
    if (frame.kind === 'end') return { bounds, outcome: frame.outcome };
  }
}

const STRATEGIES = ['dual', 'primal-dual', 'parametric'];

test.each(STRATEGIES)('%s comes down from the blocks’ own optimum to the true one', (strategy) => {
  const { bounds } = boundsOf(exampleForm('two-plants'), strategy);
  expect(bounds[0]).toBeLessThanOrEqual(83);
  expect(bounds[0]).toBeGreaterThan(64);
  expect(bounds.at(-1)).toBe(64);
});

test.each(STRATEGIES)('the bounds of %s only tighten, and end at the optimum', (strategy) => {
  const spec = { blocks: 3, rowsPerBlock: 2, columnsPerBlock: 3, commonRows: 2 };
  let bounded = 0;
  for (let seed = 0; seed < 90; seed++) {
    const problem =
      seed % 3 ? awkwardProblem(seed) : randomProblem({ ...spec, couplingColumns: seed % 2, seed });
    const { bounds, outcome } = boundsOf(standardForm(problem), strategy, seed % 5 ? 'exact' : 'float');
    if (bounds.length === 0 || outcome.status === 'infeasible') continue;
    bounded++;
    const sign = problem.sense === 'max' ? 1 : -1;
    bounds.slice(1).forEach((bound, k) => expect(sign * (bound - bounds[k]), `${seed}`).toBeLessThan(1e-7));
    expect(bounds.at(-1), `${seed}`).toBeCloseTo(numericValue(outcome.objective), 6);
  }
  expect(bounded).toBeGreaterThan(20);
});
