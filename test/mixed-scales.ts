import { add, mul, parseRational, rational, type Rational } from '../src/algebra/rational.ts';
import { Prng } from '../src/problem/prng.ts';
import type { Bound, Problem } from '../src/problem/problem.ts';
import { awkwardProblem } from './awkward-problems.ts';

export const MIXTURES = [
  'big-M entries',
  'tiny costs',
  'mixed right sides',
  'near ties',
  'all at once',
] as const;

/**
 * An awkward problem in which some single numbers are off by many powers of ten, or by a hair. No change of units
 * takes that back, so scaling cannot.
 */
export function mixedScaleProblem(seed: number, mixture: (typeof MIXTURES)[number], size = 1): Problem {
  const problem = awkwardProblem(seed, size);
  const random = new Prng(seed + 1_000_003);
  const has = (kind: typeof mixture): boolean => mixture === kind || mixture === 'all at once';
  const power = (chance: number, least: number, most: number): Rational =>
    parseRational(`1e${random.next() < chance ? random.integer(least, most) : 0}`)!;
  const nudged = (x: Rational): Rational =>
    has('near ties') && random.next() < 0.15
      ? add(x, mul(rational(random.pick([-1, 1])), power(1, -12, -7)))
      : x;
  const columns = problem.columns.map((column) => ({
    ...column,
    cost: nudged(has('tiny costs') ? mul(column.cost, power(0.4, -12, 8)) : column.cost),
  }));
  const rows = problem.rows.map((row) => {
    const factor = nudged(has('mixed right sides') ? power(0.4, -10, 9) : rational(1));
    const scaled = (limit: Bound): Bound => limit && mul(limit, factor);
    const coefficients = row.coefficients.map((a) =>
      nudged(has('big-M entries') ? mul(a, power(0.15, 6, 10)) : a),
    );
    return { ...row, coefficients, lower: scaled(row.lower), upper: scaled(row.upper) };
  });
  return { ...problem, columns, rows };
}

/** The same verdict and optimum, with so many idle rows that floating point does not begin with fractions. */
export function padded(problem: Problem, count = 400): Problem {
  const [zero, one] = [rational(0), rational(1)];
  const added = Array.from({ length: count }, (_, k) => ({
    name: `idle${k}`,
    j: problem.columns.length + k,
  }));
  return {
    ...problem,
    columns: [
      ...problem.columns,
      ...added.map(({ name }) => ({ name, cost: zero, lower: zero, upper: null })),
    ],
    rows: [
      ...problem.rows,
      ...added.map(({ name, j }) => ({ name, lower: null, upper: one, columns: [j], coefficients: [one] })),
    ],
    blockNames: [...problem.blockNames, ...added.map(({ name }) => name)],
    rowBlock: [...problem.rowBlock, ...added.map((_, k) => problem.blockNames.length + 1 + k)],
  };
}
