import { expect, test } from 'vitest';
import { awkwardProblem, randomOptions } from '../../../test/awkward-problems.ts';
import { solveWithHighs } from '../../../test/highs.ts';
import { randomBasis } from '../../../test/random-basis.ts';
import { exact, formOfFile, formOfText, watch } from '../../../test/runs.ts';
import { numericText, numericValue } from '../../algebra/numeric.ts';
import { COUPLING } from '../../problem/problem.ts';
import { standardForm } from '../../problem/standard-form.ts';
import { fittingStrategies, STRATEGIES } from '../../strategies/list.ts';
import { solve, startRun } from '../../strategies/solve.ts';
import { optionFaultClause } from '../../worker/option-fault-clause.ts';
import { optionFault } from './read-start.ts';
import { startHere } from './start-here.ts';

const plants = formOfFile('public/examples/two-plants.lp');
const overtime = formOfFile('public/examples/shared-overtime.lp');

const basicNames = (form, { keys, workingRows, workingColumns }) =>
  [...workingColumns, ...[...keys].filter((_, r) => !workingRows.includes(r))]
    .map((j) => form.columnNames[j])
    .sort();

test.each([
  ['exact', 1, 120],
  ['float', 1, 30],
  ['float', 3, 5],
])(
  'in %s arithmetic at size %i, every strategy goes from a random basis to HiGHS’s verdict',
  (arithmetic, size, seeds) => {
    const seen = new Set();
    for (let seed = 1; seed <= seeds; seed++) {
      const problem = awkwardProblem(seed, size);
      const form = standardForm(problem);
      const highs = solveWithHighs(problem);
      const start = randomBasis(form, seed);
      for (const strategy of fittingStrategies(form)) {
        const run = `seed ${seed}, ${strategy}`;
        const options = { ...randomOptions(seed, strategy, true), ...start };
        const config = { strategy, arithmetic, options };
        const blocks = new Set();
        const end = solve(form, config, ({ context }) => blocks.add(context.block));
        expect(end.outcome.status, run).toBe(highs.status);
        if (highs.status === 'optimal')
          expect(numericValue(end.outcome.objective), run).toBeCloseTo(highs.objective, 6);
        expect([...blocks.add(null)], run).toEqual([null]);

        const [{ id, state, working, pseudobasicRows, violations }] = startRun(form, config, false).next(
          true,
        ).stages;
        expect(id).toBe('basis');
        expect(basicNames(form, state), run).toEqual(['z', ...start.basis.split(';')].sort());
        const inBlocks = working.filter(({ column }) => form.columnBlock[column] !== COUPLING);
        for (const { column } of inBlocks)
          for (const row of pseudobasicRows)
            expect(state.stored[state.workingColumns.indexOf(column)].has(row), run).toBe(false);
        seen
          .add(strategy)
          .add(highs.status)
          .add(violations.length > 0 ? 'violated' : 'feasible');
        for (const { reason } of working) seen.add(reason);
      }
    }
    if (arithmetic !== 'exact') return;
    const reasons = ['no-block', 'coupling', 'block-full', 'dependent'];
    const ends = ['optimal', 'infeasible', 'unbounded', 'violated', 'feasible'];
    expect(seen).toEqual(new Set([...STRATEGIES.map(({ id }) => id), ...reasons, ...ends]));
  },
);

test('any strategy can take over at any moment, at the same point, and takes no pivot from an optimum', () => {
  let optima = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const form = standardForm(awkwardProblem(seed));
    const strategies = fittingStrategies(form);
    const { stages, end } = watch(form, exact(strategies[seed % strategies.length]));
    for (const { state } of [stages[seed % stages.length], stages.at(-1)]) {
      if (state.rhs) continue;
      const there = startRun(form, exact('primal', startHere(form, state))).state();
      expect(there.values, `seed ${seed}`).toEqual(state.values);
      expect(basicNames(form, there)).toEqual(basicNames(form, state));
    }
    if (end.outcome.status !== 'optimal') continue;
    optima++;
    for (const strategy of strategies)
      expect(
        solve(form, exact(strategy, startHere(form, stages.at(-1).state))).totals.pivots,
        `seed ${seed}, ${strategy}`,
      ).toBe(0);
  }
  expect(optima).toBeGreaterThan(20);
});

test('named keys go first, and then the lowest columns', () => {
  const split = (keys: string) => {
    const [stage] = watch(plants, exact('cca', { basis: 'x2; x3; x4; s_trucks; s_a1; s_a2', keys })).stages;
    return [stage.keys, stage.working].map((part) =>
      part.map(({ column }) => plants.columnNames[column]).join(' '),
    );
  };
  expect(split('')).toEqual(['x2 s_a1 x3 x4', 'z s_trucks s_a2']);
  expect(split('s_a2;s_a1')).toEqual(['s_a1 s_a2 x3 x4', 'z x2 s_trucks']);
});

test('a changed cost or right side is the problem that is solved', () => {
  const optimum = (options) => numericText(solve(plants, exact('cca', options)).outcome.objective);
  const { rhs, rowNames } = plants;
  expect(optimum({ rhs: `steel=${numericValue(rhs[rowNames.indexOf('steel')]) + 0.5}` })).toBe('65');
  expect(optimum({ cost: 'x1=0;x2=0;x3=0;x4=0' })).toBe('0');
});

const twins = formOfText(`max: x + 2 u + v + w + e
subject to
 both: x + 2 u + v + w <= 9
\\ @block A
 a1: x + 2 u + v <= 4
 a2: 3 x + 6 u + 3 v <= 20
\\ @block B
 b1: w <= 2
bounds
 e <= 1
end`);

test.each([
  [
    twins,
    { basis: 'x;u;w;s_a2' },
    'is singular: in the rows of the problem, each of x and u is a combination of the rest',
  ],
  [twins, { basis: 'x;e;w;s_a2' }, 'is singular: e adds nothing in the rows of the problem'],
  [
    twins,
    { basis: 'x, w' },
    /names 2 columns, but a basis of this problem has 4.*Adding s_both and s_a\d would/,
  ],
  [twins, { basis: 'x;u;w;s_a2;s_both' }, /names 5 columns.*Leave out one of x and u$/],
  [twins, { basis: 'x;q;w;S_a2' }, 'names q and S_a2, which are not columns of this problem'],
  [twins, { basis: 'x;x;w;s_a2' }, 'names x, which has been named already'],
  [twins, { basis: 'x;s_both;w;s_a2', keys: 'u' }, 'names u, which is not in the basis'],
  [twins, { basis: 'x;s_both;w;s_a2', keys: 's_both' }, 'names s_both, which does not belong to one block'],
  [twins, { basis: 'x;s_both;w;s_a2', 'at-upper': 'u' }, 'names u, which has no upper bound'],
  [twins, { basis: 'x;s_both;w;s_a2', 'at-upper': 'w' }, /names w, which is in the basis/],
  [twins, { 'at-upper': 'e' }, 'needs a starting basis too'],
  [twins, { cost: 's_a1=2' }, 'names s_a1, which has no cost'],
  [twins, { rhs: 'x=2' }, 'names x, which is not a row of this problem'],
  [
    plants,
    { basis: 'x1;x2;s_a1;s_b1;s_b2;s_steel', keys: 'x1;x2;s_a1' },
    /block, each of x1, x2 and s_a1 is/,
  ],
  [overtime, { basis: 'y', y0: 'y=1' }, /names y, which is in the basis/],
])('a start that cannot be used is refused, with the names at fault: %#', (form, options, clause) => {
  for (const arithmetic of ['exact', 'float']) {
    expect(optionFaultClause(optionFault(form, options, arithmetic))).toMatch(clause);
    expect(() => startRun(form, { strategy: 'primal', arithmetic, options })).toThrow(RangeError);
  }
});

test('z may be listed, and a name may hold a semicolon', () => {
  const form = { ...twins, columnNames: twins.columnNames.with(0, 'x;w') };
  const state = startRun(form, exact('cca', { basis: 'z;x;w;s_both;w;s_a2;' })).state();
  expect(basicNames(form, state)).toEqual(['s_a2', 's_both', 'w', 'x;w', 'z']);
});
