import { describe, expect, test } from 'vitest';
import { awkwardProblem } from '../../test/awkward-problems.ts';
import { exact, formOfText, watch } from '../../test/runs.ts';
import { FloatArithmetic } from '../algebra/float.ts';
import { numericValue } from '../algebra/numeric.ts';
import { div, mul, parseRational } from '../algebra/rational.ts';
import { plants } from '../problem/plants.ts';
import { Prng } from '../problem/prng.ts';
import { standardForm } from '../problem/standard-form.ts';
import { fittingStrategies } from '../strategies/list.ts';
import { solve } from '../strategies/solve.ts';
import { settingsOf } from './options.ts';
import { PrimalLoop } from './primal.ts';
import { concludeInFloat } from './proof/conclude-in-float.ts';
import { Run } from './run.ts';
import { Session } from './session.ts';

const float = (strategy, options = {}) => ({ strategy, arithmetic: 'float', options });

/** The same problem in other units: each row and each column by its own power of ten. */
function inOtherUnits(problem, random) {
  const factor = () => parseRational(`1e${random.integer(-4, 4)}`);
  const units = problem.columns.map(factor);
  const columns = problem.columns.map(({ name, cost, lower, upper }, j) => ({
    name,
    cost: mul(cost, units[j]),
    lower: lower && div(lower, units[j]),
    upper: upper && div(upper, units[j]),
  }));
  const rows = problem.rows.map((row) => {
    const unit = factor();
    const coefficients = row.coefficients.map((a, k) => mul(mul(a, unit), units[row.columns[k]]));
    return {
      ...row,
      coefficients,
      lower: row.lower && mul(row.lower, unit),
      upper: row.upper && mul(row.upper, unit),
    };
  });
  return { ...problem, columns, rows };
}

test('a change of units over sixteen powers of ten changes no verdict and no optimum', () => {
  const verdicts = new Set();
  for (let seed = 1; seed <= 200; seed++) {
    const problem = awkwardProblem(seed);
    const truth = solve(standardForm(problem), exact('primal')).outcome;
    const form = standardForm(inOtherUnits(problem, new Prng(seed)));
    for (const strategy of fittingStrategies(form)) {
      const { outcome } = solve(form, float(strategy));
      expect(outcome.status, `seed ${seed}, ${strategy}`).toBe(truth.status);
      if (truth.status === 'optimal') expect(outcome.objective).toBeCloseTo(numericValue(truth.objective), 6);
    }
    verdicts.add(truth.status);
  }
  expect(verdicts.size).toBe(3);
});

test.each(['1e-7', '1e-15'])('right-hand sides and bounds of about %s change no verdict', (size) => {
  const shrunk = (limits) => ({
    ...limits,
    lower: limits.lower && mul(limits.lower, parseRational(size)),
    upper: limits.upper && mul(limits.upper, parseRational(size)),
  });
  const verdicts = new Set();
  for (let seed = 1; seed <= 40; seed++) {
    const problem = { ...awkwardProblem(seed), objectiveConstant: parseRational('0') };
    const truth = solve(standardForm(problem), exact('primal')).outcome;
    const form = standardForm({
      ...problem,
      columns: problem.columns.map(shrunk),
      rows: problem.rows.map(shrunk),
    });
    for (const strategy of fittingStrategies(form)) {
      const { outcome } = solve(form, float(strategy));
      expect(outcome.status, `seed ${seed}, ${strategy}`).toBe(truth.status);
      if (truth.status === 'optimal')
        expect(outcome.objective / Number(size)).toBeCloseTo(numericValue(truth.objective), 6);
    }
    verdicts.add(truth.status);
  }
  expect(verdicts.size).toBe(3);
});

test("a scaled run is shown in the user's units", () => {
  const form = standardForm(inOtherUnits(plants(1), new Prng(1)));
  const [truth, shown] = [exact('primal'), float('primal')].map((config) => watch(form, config).stages);
  const [prices, expected] = [shown, truth].map((stages) => stages.findLast(({ id }) => id === 'btran-3').pi);
  expect(prices.size).toBe(form.rowNames.length);
  for (const [r, price] of expected)
    expect(prices.get(r) / (numericValue(price) || 1)).toBeCloseTo(Number(price.n !== 0n), 9);
});

test('a stall is met with perturbation, which the verdict takes back', () => {
  const rows = Array.from({ length: 30 }, (_, i) => ` r${i}: x${i} - x${i + 1} <= 0`);
  const form = formOfText(`Maximize\n x0\nSubject To\n${rows.join('\n')}\n last: x30 <= 1\nEnd`);
  const { pivots, end } = watch(form, float('primal'));
  expect(pivots.findIndex(({ summary }) => summary.context.perturbed)).toBe(11);
  expect(end.outcome.objective).toBe(1);
});

test('each inverse is made afresh on its own', () => {
  const { stages } = watch(
    standardForm(plants(3)),
    float('cca', { 'block-inverse': 'lu', 'working-inverse': 'product' }),
  );
  const reinversions = stages.flatMap(({ reinverted }) => (reinverted?.length === 1 ? reinverted : []));
  expect(new Set(reinversions)).toEqual(new Set([0, 1, 2, 3]));
});

describe('a basis that has turned singular', () => {
  const form = formOfText(`Maximize
 x + y + u + v
Subject To
\\ @common
 c1: u + 2 v <= 4
 c2: 2 u + 4 v <= 10
\\ @block A
 a1: x + 2 y <= 3
 a2: 3 x + 6 y <= 12
End`);
  const column = (name) => form.columnNames.indexOf(name);

  test.each([
    ['block', ({ basis }) => ['x', 'y'].forEach((name, i) => basis.setKey(3 + i, column(name)))],
    ['Working Basis', ({ basis }) => ['u', 'v'].forEach((name, i) => basis.setWorking(1 + i, column(name)))],
  ])('is mended with logicals in a %s', (_, spoil) => {
    const run = new Run(form, new FloatArithmetic(), {
      settings: settingsOf({}),
      start: new Map(),
      choices: new Map(),
    });
    function* steps() {
      spoil(run);
      run.safeguards.maintain(1);
      run.safeguards.reinvert();
      return yield* new PrimalLoop(run, { groups: ['all'] }).solve();
    }
    const session = new Session(run, concludeInFloat(run, steps()), false);
    expect(session.finish().outcome).toMatchObject({ status: 'optimal', objective: 7 });
    expect(run.context.step).toBe('cleanup');
  });
});

test('a run that overflows says that it has no verdict', () => {
  const form = formOfText('Maximize\n 1e300 x\nSubject To\n r: 1e-20 x <= 1e15\nEnd');
  expect(solve(form, exact('primal')).outcome.status).toBe('optimal');
  expect(solve(form, float('primal')).outcome.status).toBe('undecided');
});

test('a value that is 0 in fractions is recorded as 0, and not as rounding noise', () => {
  const sizes = [];
  for (let seed = 1; seed <= 40; seed++) {
    const { pivots, end } = watch(standardForm(awkwardProblem(seed, 2)), float('primal'));
    for (const { state, outcome } of [...pivots, end].flatMap(({ stages }) => stages))
      sizes.push(...[...state.values, ...(outcome?.values ?? [])].map(Math.abs));
  }
  expect(sizes.length).toBeGreaterThan(10_000);
  expect(sizes.filter((size) => size > 0 && size < 1e-9)).toEqual([]);
});

test('an answer that is tiny throughout is not taken for noise', () => {
  const { outcome } = solve(formOfText('max: 3 x; cap: 2 x <= 4e-13;'), float('primal'));
  expect(outcome.objective / 6e-13).toBeCloseTo(1, 9);
});
