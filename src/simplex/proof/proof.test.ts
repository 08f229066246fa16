import { describe, expect, test } from 'vitest';
import { mixedScaleProblem, MIXTURES, padded } from '../../../test/mixed-scales.ts';
import { exact, formOfFile, formOfText, watch } from '../../../test/runs.ts';
import { FloatArithmetic } from '../../algebra/float.ts';
import { numericValue } from '../../algebra/numeric.ts';
import { rational } from '../../algebra/rational.ts';
import { OutOfEffort, RationedArithmetic } from '../../algebra/rationed.ts';
import { systemOf } from '../../factorization/system.ts';
import { loadLp } from '../../formats/load-lp.ts';
import { plants } from '../../problem/plants.ts';
import { standardForm } from '../../problem/standard-form.ts';
import { fittingStrategies } from '../../strategies/list.ts';
import { solve } from '../../strategies/solve.ts';
import * as certificate from './certificate.ts';

const float = (strategy) => ({ strategy, arithmetic: 'float', options: {} });
const TOLERANCE = 1e-9;

test.each([
  ['big-m-hides-a-gain', { status: 'optimal', objective: 0 }],
  ['big-m-breaks-a-row', { status: 'optimal', objective: 1 }],
  ['barely-infeasible', { status: 'infeasible' }],
  ['slow-ray', { status: 'unbounded' }],
  ['one-row', { status: 'optimal', objective: 0 }],
])('%s misleads floating point, and every strategy proves the true verdict', (name, truth) => {
  const form = formOfFile(`test/cases/scales/${name}.lp`);
  for (const strategy of fittingStrategies(form))
    expect(solve(form, float(strategy)).outcome, strategy).toMatchObject({ ...truth, tolerance: 0 });
});

test.each(MIXTURES)('with %s, the verdict is that of a whole run in fractions', (mixture) => {
  let mended = 0;
  for (let seed = 1; seed <= 100; seed++) {
    const form = standardForm(mixedScaleProblem(seed, mixture));
    const strategies = fittingStrategies(form);
    const truth = solve(form, exact('primal')).outcome;
    const { outcome } = solve(form, float(strategies[seed % strategies.length]), ({ context }) => {
      if (context.step === 'proof') mended++;
    });
    expect([outcome.status, outcome.objective, outcome.tolerance], `seed ${seed}`).toEqual([
      truth.status,
      truth.objective && numericValue(truth.objective),
      0,
    ]);
  }
  if (mixture !== 'mixed right sides') expect(mended).toBeGreaterThan(0);
});

test('exact pivots are the run’s own: counted, watched, and ending at the point of the verdict', () => {
  const form = formOfText('Maximize\n 1e9 x + 1e-9 y\nSubject To\n a: x <= 1\n b: y <= 1e20\nEnd');
  const { pivots, path, end, stages } = watch(form, float('primal'));
  expect(path).toEqual(['x/s_a', 'y/s_b']);
  expect(pivots.map(({ summary }) => [summary.context.step, summary.totals.pivots])).toEqual([
    ['main', 1],
    ['proof', 2],
  ]);
  expect([...end.outcome.values]).toEqual(Array.from(stages.at(-1).state.values, numericValue));
  expect(end.outcome.objective).toBe(1.01e11);
  expect(end.totals.operations.update).toBeGreaterThan(pivots[0].summary.totals.operations.update);
  expect(solve(form, float('primal')).totals).toEqual(end.totals);
});

test('a large problem is proved within a tolerance, unless its scales are mixed', () => {
  const problem = plants(45);
  expect(solve(standardForm(problem), float('cca')).outcome).toMatchObject({
    status: 'optimal',
    tolerance: 1e-13,
  });
  const slow = {
    name: 'slow',
    cost: rational(problem.sense === 'max' ? 1 : -1, 10n ** 12n),
    lower: rational(0),
    upper: null,
  };
  const mixed = standardForm({ ...problem, columns: [...problem.columns, slow] });
  expect(solve(mixed, float('cca')).outcome).toMatchObject({ status: 'unbounded', tolerance: 0 });
});

test('a large problem that misses feasibility by a hair is put to fractions', () => {
  const { problem } = loadLp('Maximize\n x\nSubject To\n a: x <= 1\n b: x >= 1.00000000001\nEnd');
  expect(solve(standardForm(padded(problem)), float('cca')).outcome).toMatchObject({
    status: 'infeasible',
    tolerance: 0,
  });
});

test('long fractions use up a ration sooner than short ones', () => {
  const operationsOn = (x) => {
    const arithmetic = new RationedArithmetic(10_000);
    expect(() => {
      for (;;) arithmetic.add(x, x);
    }).toThrow(OutOfEffort);
    return arithmetic.operations;
  };
  expect(operationsOn(rational(1, 3))).toBeGreaterThan(100 * operationsOn(rational(1n, 3n ** 1000n)));
});

describe('a certificate', () => {
  const floatSystem = (form) => systemOf(form, new FloatArithmetic());
  const system = floatSystem(formOfFile('public/examples/two-plants.lp'));
  const optimal = (on, x, pi) => certificate.optimal(on, x, pi, TOLERANCE);
  // Columns: x1…x4, z, and the logicals of steel, trucks, a1, a2, b1 and b2.
  const optimum = [0, 3, 5, 4, 64, 0, 5, 4, 7, 0, 0];
  const origin = [0, 0, 0, 0, 0, 25, 13, 7, 10, 9, 5];
  const prices = [1, 2, 0, 0, 0, 1, 1];

  test('of optimality needs a feasible point and prices that fit it', () => {
    expect(optimal(system, optimum, prices)).toMatchObject({ objective: 64 });
    expect(optimal(system, origin, prices)).toBeNull();
    expect(optimal(system, optimum.with(1, 3.000001), prices)).toBeNull();
    expect(optimal(system, optimum, prices.with(1, 2.000001))).toBeNull();
    expect(optimal(system, optimum.with(4, NaN), prices)).toBeNull();
  });

  test('is as strict where the whole problem is tiny', () => {
    const tiny = (x) => x.map((value) => value * 1e-9);
    const small = { ...system, rhs: tiny(system.rhs) };
    expect(optimal(small, tiny(optimum), prices)).not.toBeNull();
    expect(optimal(small, tiny(origin), prices)).toBeNull();
    expect(optimal(small, tiny(optimum.with(1, 3.001)), prices)).toBeNull();
  });

  test('allows no broken bound, and no gain on a column with no limit, however small', () => {
    const bigM = floatSystem(formOfText('Minimize\n x + 0 y\nSubject To\n r: x - 1e12 y >= 1\nEnd'));
    expect(optimal(bigM, [1, 0, 1, 0], [1, 1])).not.toBeNull();
    expect(optimal(bigM, [0, -1e-12, 0, 0], [1, 0])).toBeNull();
    const slow = floatSystem(formOfText('Minimize\n x - 1e-15 y\nSubject To\n r: x >= 1\nEnd'));
    expect(optimal(slow, [1, 0, 1, 0], [1, 1])).toBeNull();
  });

  test('of the other verdicts is refused for a problem that has an optimum', () => {
    const ray = optimum.map((x, j) => x - origin[j]);
    expect(certificate.infeasible(system, prices, TOLERANCE)).toBeNull();
    expect(certificate.infeasible(system, [0, 1, 0, 0, 0, 0, 0], TOLERANCE)).toBeNull();
    expect(certificate.unbounded(system, origin, ray, TOLERANCE)).toBeNull();
  });
});
