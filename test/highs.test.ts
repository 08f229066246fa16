import { expect, test } from 'vitest';
import { rational } from '../src/algebra/rational.ts';
import { solveWithHighs } from './highs.ts';

const bound = (x) => (x === null ? null : rational(x));

/** Columns are [cost, lower, upper]; rows are [lower, coefficients, upper]. The objective has a constant of 7. */
const model = (sense, columns, rows) => ({
  sense,
  objectiveName: 'z',
  objectiveConstant: rational(7),
  columns: columns.map(([cost, lower, upper], j) => ({
    name: `x${j}`,
    cost: rational(cost),
    lower: bound(lower),
    upper: bound(upper),
  })),
  rows: rows.map(([lower, entries, upper], r) => ({
    name: `r${r}`,
    lower: bound(lower),
    upper: bound(upper),
    columns: entries.map((_, j) => j),
    coefficients: entries.map((entry) => rational(entry)),
  })),
});

// prettier-ignore
test.each([
  ['a maximum', model('max', [[3, 0, 2], [2, 0, null]], [[1, [1, 1], 4]]), 'optimal', 17],
  ['a minimum', model('min', [[3, 0, 2], [2, 0, null]], [[1, [1, 1], 4]]), 'optimal', 9],
  ['a ray', model('max', [[1, 0, null], [1, 0, null]], [[null, [1, -1], 1]]), 'unbounded', null],
  ['a ray and no row', model('min', [[1, null, 0]], []), 'unbounded', null],
  ['no point, primal or dual', model('max', [[1, 0, null], [1, 0, null]], [[null, [1, -1], -1], [1, [1, -1], null]]), 'infeasible', null],
  ['crossed bounds', model('min', [[1, 0, -2]], []), 'infeasible', null],
  ['no column', model('min', [], []), 'optimal', 7],
])('the oracle judges %s', (_, problem, status, objective) => {
  expect(solveWithHighs(problem)).toMatchObject({ status, objective });
});
