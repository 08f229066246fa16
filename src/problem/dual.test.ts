import { expect, test } from 'vitest';
import { awkwardProblem } from '../../test/awkward-problems.ts';
import { solveWithHighs } from '../../test/highs.ts';
import { exact } from '../../test/runs.ts';
import { add, mul, ZERO } from '../algebra/rational.ts';
import { loadLp } from '../formats/load-lp.ts';
import { writeLp } from '../formats/write.ts';
import { solve } from '../strategies/solve.ts';
import { dualOf } from './dual.ts';
import { COMMON, columnBlocks, COUPLING, shapeOf } from './problem.ts';
import { standardForm } from './standard-form.ts';

const outcomeOf = (problem) => solve(standardForm(problem), exact('general')).outcome;
const kindOf = ({ lower, upper }) => [lower, upper].map((x) => (x ? (x.n === 0n ? '0' : 'x') : '-')).join('');

test('the dual has the primal’s optimum, for every kind of row and bound, and so has the dual’s dual', () => {
  const [rows, columns, verdicts] = [new Set(), new Set(), new Set()];
  for (let seed = 1; seed <= 150; seed++) {
    const given = awkwardProblem(seed);
    const problem =
      seed % 10
        ? given
        : { ...given, rows: given.rows.with(0, { ...given.rows[0], lower: null, upper: null }) };
    const dual = dualOf(problem);
    const primal = outcomeOf(problem);
    const highs = solveWithHighs(dual);
    verdicts.add(primal.status);
    if (primal.status !== 'optimal') {
      expect(
        primal.status === 'unbounded' ? ['infeasible'] : ['infeasible', 'unbounded'],
        `seed ${seed}`,
      ).toContain(highs.status);
      continue;
    }
    const reread = loadLp(writeLp(dual, { exact: true }).text).problem;
    for (const other of [dual, reread, dualOf(dual)])
      expect(outcomeOf(other).objective, `seed ${seed}`).toEqual(primal.objective);
    expect(highs.objective).toBeCloseTo(Number(primal.objective.n) / Number(primal.objective.d), 6);
    for (const row of problem.rows) rows.add(kindOf(row));
    for (const column of problem.columns) columns.add(kindOf(column));
  }
  expect([rows.size, columns.size, verdicts.size]).toEqual([9, 9, 3]);
});

const TEXT = `Maximize
 profit: 3 x + 2 u + v - y
Subject To
 steel: x + u + 2 v <= 8
\\ @block A
 a: 2 x + u - y <= 6
\\ @block B
 b: v - y >= -1
Bounds
 y <= 3
End`;

test('a row and its price share a name, and common rows and coupling columns change places', () => {
  const { problem } = loadLp(TEXT);
  const dual = dualOf(problem);
  expect(dual.columns.map(({ name }) => name)).toEqual(['steel', 'a', 'b', 'y_upper']);
  expect(dual.rows.map(({ name }, r) => [name, dual.rowBlock[r]])).toEqual([
    ['x', 1],
    ['u', 1],
    ['v', 2],
    ['y', COMMON],
  ]);
  expect([...columnBlocks(dual)]).toEqual([COUPLING, 1, 2, COMMON]);
  expect(shapeOf(dual)).toMatchObject({ blocks: 2, commonRows: 1, couplingColumns: 1 });

  const [{ prices, objective }, { values }] = [problem, dual].map(outcomeOf);
  expect(values.slice(0, 3)).toEqual([1, 2, 3].map((r) => prices.get(r) ?? ZERO));
  expect(dual.columns.reduce((sum, { cost }, j) => add(sum, mul(cost, values[j])), ZERO)).toEqual(objective);
});

test('a name that the dual makes up gives way to the user’s', () => {
  const { problem } = loadLp('Maximize\n x: x\nSubject To\n x_upper: 2 x <= 9\nBounds\n x <= 3\nEnd');
  const { objectiveName, columns } = dualOf(problem);
  expect([objectiveName, ...columns.map(({ name }) => name)]).toEqual(['x_', 'x_upper', 'x_upper_']);
});
