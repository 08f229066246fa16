import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { awkwardProblem } from '../../test/awkward-problems.ts';
import { certificateFaults, disagreements, TURNS, turnsOf } from '../../test/check-rounds.ts';
import { decomposable } from '../../test/decomposable.ts';
import { solveWithHighs } from '../../test/highs.ts';
import { mixedScaleProblem } from '../../test/mixed-scales.ts';
import { formOfFile, formOfText } from '../../test/runs.ts';
import { numericText } from '../algebra/numeric.ts';
import { rational } from '../algebra/rational.ts';
import { loadProblem } from '../formats/load.ts';
import { standardForm } from '../problem/standard-form.ts';
import { solve } from '../strategies/solve.ts';
import { decompose } from './decompose.ts';
import { METHOD_IDS } from './methods.ts';

const PRICES = { method: 'dantzig-wolfe', arithmetic: 'exact' } as const;
const CUTS = { method: 'benders', arithmetic: 'exact' } as const;

const text = (x) => (x === null ? null : numericText(x));
const named = (names, entries) => Object.fromEntries([...entries].map(([i, x]) => [names[i], text(x)]));
const boundsOf = (rounds) => rounds.map(({ lower, upper }) => [text(lower), text(upper)]);
const load = (path, dec?) =>
  loadProblem(readFileSync(path, 'utf8'), { dec: dec && readFileSync(dec, 'utf8') }).problem;

/** Decomposes, and holds the certificate and every round to the truth. */
function checked(problem, config, truth, rounding = 0, label = '') {
  const form = standardForm(problem);
  const { outcome, rounds } = decompose(form, config);
  if (outcome.status === 'undecided') throw new Error(`${label} ends with no verdict`);
  expect(certificateFaults(problem, form, outcome), label).toEqual([]);
  expect(disagreements(problem, outcome, rounds, truth, rounding), label).toEqual([]);
  return { form, outcome, rounds };
}

describe.each(METHOD_IDS)('%s', (method) => {
  test.each(['exact', 'float'])(
    'agrees with HiGHS in %s arithmetic, by every turn that it can take',
    (arithmetic) => {
      const turns = [...decomposable(method, 100, awkwardProblem)].flatMap(({ problem, seed }) =>
        turnsOf(checked(problem, { method, arithmetic }, solveWithHighs(problem), 1e-9, `seed ${seed}`)),
      );
      const count = (turn) => turns.filter((each) => each === turn).length;
      expect(count('optimal') + count('infeasible') + count('unbounded')).toBe(100);
      for (const turn of TURNS[method]) expect(count(turn), turn).toBeGreaterThanOrEqual(8);
    },
  );

  test('takes a problem with no blocks, and one whose bounds cross', () => {
    const form = formOfText('max\n x + y\nst\n\\ @common\n a: x + 2 y <= 4\n b: x <= 2\nend');
    expect(form.shape.blocks).toBe(0);
    expect(boundsOf(decompose(form, { method, arithmetic: 'exact' }).rounds)).toEqual([['3', '3']]);
    const crossed = {
      ...form,
      lower: form.lower.with(1, rational(2)),
      upper: form.upper.with(1, rational(1)),
    };
    expect(decompose(crossed, { method, arithmetic: 'exact' })).toMatchObject({
      outcome: { crossed: 1 },
      rounds: [],
    });
  });
});

describe('two plants, by hand', () => {
  test('the plants alone want 13 too much, and the price of steel settles at 2', () => {
    const problem = load('public/examples/two-plants.lp');
    const { form, outcome, rounds } = checked(problem, PRICES, { status: 'optimal', objective: 64 });
    // Alone they make (3, 4) and (5, 4), for 31 + 52, with 36 of 25 steel and 15 of 13 trucks.
    expect(rounds[0].joined.map(({ values, cost }) => [named(form.columnNames, values), text(cost)])).toEqual(
      [
        [{ x1: '3', x2: '4' }, '31'],
        [{ x3: '5', x4: '4' }, '52'],
      ],
    );
    expect(named(form.rowNames, rounds[0].shortfalls)).toEqual({ steel: '11', trucks: '2' });
    // With the idle plans too, South runs in full on 19 steel, and North gets the other 6 of its 17: 52 + 31·6/17.
    // At 31/17 for steel, North's (0, 7) gains 7·(4 − 62/17) = 42/17.
    expect(rounds[1].weights.map(text)).toEqual(['6/17', '1', '11/17', '0']);
    expect(rounds.slice(1).map(({ prices }) => named(form.rowNames, prices))).toEqual([
      { steel: '31/17' },
      { steel: '2' },
    ]);
    expect(boundsOf(rounds)).toEqual([
      [null, null],
      ['1070/17', '1112/17'],
      ['64', '64'],
    ]);
    expect(Array.from(outcome.values, text).slice(0, 4)).toEqual(['0', '3', '5', '4']);
  });

  test('Benders on the dual finds that price as its y, through the same bounds', () => {
    const problem = load('public/examples/two-plants-dual.lp');
    const { form, rounds } = checked(problem, CUTS, { status: 'optimal', objective: 64 });
    expect(boundsOf(rounds)).toEqual([
      [null, '83'],
      [null, null],
      ['1070/17', '1112/17'],
      ['64', '64'],
    ]);
    expect(named(form.columnNames, rounds.at(-1).values)).toEqual({ steel: '2' });
  });
});

test.each(['exact', 'float'])(
  'a block that is unbounded alone proposes a ray, in %s arithmetic',
  (arithmetic) => {
    const problem = load('test/cases/unbounded-block.lp', 'test/cases/unbounded-block.dec');
    const { rounds } = checked(problem, { ...PRICES, arithmetic }, { status: 'optimal', objective: -48.5 });
    expect(rounds[0].answers[0]).toMatchObject({ worth: null, proposal: { kind: 'ray' } });
    expect(rounds[0].lower).toBeNull();
  },
);

test.each([
  ['benders', 'mixed right sides', 262, 'y misses a feasibility cut by rounding'],
  ['dantzig-wolfe', 'all at once', 76, 'a contradiction is under 1e-9 of its terms'],
])('%s reaches a verdict in floating point (%s, seed %i), where %s', (method, mixture, seed) => {
  const [{ problem }] = decomposable(method, 1, () => mixedScaleProblem(seed, mixture));
  const truth = solve(standardForm(problem), { strategy: 'primal', arithmetic: 'exact', options: {} });
  checked(problem, { method, arithmetic: 'float' }, truth.outcome);
});

test('a method refuses a problem that it does not fit', () => {
  expect(() => decompose(formOfFile('public/examples/two-plants.lp'), CUTS)).toThrow(/benders cannot run/);
  expect(() => decompose(formOfFile('public/examples/harvest.lp'), PRICES)).toThrow(/wolfe cannot run/);
});

test('the checks themselves notice a wrong plan, price, bound or verdict', () => {
  const problem = load('public/examples/two-plants.lp');
  const truth = { status: 'optimal', objective: 64 };
  const { form, outcome, rounds } = checked(problem, PRICES, truth);
  const faults = (change) => certificateFaults(problem, form, { ...outcome, ...change });
  expect(faults({ values: [4, 0, 4, 4] })).toEqual(['the point breaks steel']);
  expect(faults({ prices: new Map([...outcome.prices, [1, 3]]) })).toEqual([
    'the prices do not prove the optimum',
  ]);
  expect(faults({ status: 'infeasible', multipliers: outcome.prices })).toEqual([
    'the weights give no contradiction',
  ]);
  expect(faults({ status: 'unbounded', ray: new Map([[3, 1]]) })).toContain('the ray breaks b1');
  expect(disagreements(problem, outcome, rounds.with(1, { ...rounds[1], upper: 63 }), truth)).toHaveLength(1);
  expect(disagreements(problem, outcome, rounds.slice(0, 2), truth)).toHaveLength(2);
  expect(disagreements(problem, outcome, rounds, { ...truth, objective: 65 })).toHaveLength(1);
  expect(disagreements(problem, outcome, rounds, { status: 'unbounded' })).toHaveLength(1);
});
