/**
 * Holds a decomposition to another solver's answer. Its certificate is checked again on the problem's own rows, in
 * fractions, by sums that share nothing with the engine.
 */
import { fractionOf, numericValue, type Numeric } from '../src/algebra/numeric.ts';
import * as Q from '../src/algebra/rational.ts';
import type { Rational } from '../src/algebra/rational.ts';
import type { Round } from '../src/decomposition/rounds.ts';
import type { Bound, Problem } from '../src/problem/problem.ts';
import type { StandardForm } from '../src/problem/standard-form.ts';
import type { Outcome, Verdict } from '../src/simplex/outcome.ts';
import type { Entries } from '../src/simplex/state.ts';

export interface Truth {
  readonly status: Outcome['status'];
  readonly objective?: Numeric | null;
}

/** A verdict's tolerance is a share of other terms than ours, and says nothing of the rounds before it. */
const LEAST_TOLERANCE = 1e-9;

interface Limits {
  readonly lower: Bound;
  readonly upper: Bound;
}

/** A sum, and the size of its terms, of which a tolerance is a share. */
interface Sum {
  readonly value: Rational;
  readonly size: number;
}

function sumOf(terms: readonly (readonly [Numeric, Numeric])[]): Sum {
  const products = terms.map(([a, b]) => Q.mul(fractionOf(a), fractionOf(b)));
  return {
    value: products.reduce(Q.add, Q.ZERO),
    size: products.reduce((size, x) => size + Math.abs(Q.toNumber(x)), 0),
  };
}

/** The sign of the sum less `other`, or 0 within the tolerance. */
function against({ value, size }: Sum, other: Numeric, tolerance: number): number {
  const difference = Q.sub(value, fractionOf(other));
  const slack = tolerance * (size + Math.abs(numericValue(other)));
  return tolerance > 0 && Math.abs(Q.toNumber(difference)) <= slack ? 0 : Q.sign(difference);
}

const limitOf = ({ lower, upper }: Limits, side: number): Bound => (side > 0 ? upper : lower);
const goalOf = ({ sense }: Problem): number => (sense === 'max' ? 1 : -1);

const worthOf = ({ columns }: Problem, x: (j: number) => Numeric, constant: Rational): Sum =>
  sumOf([[1, constant], ...columns.map(({ cost }, j) => [cost, x(j)] as const)]);

/** The rows and columns whose limits a point breaks, or a ray runs into. */
function broken(problem: Problem, x: (j: number) => Numeric, kind: 'point' | 'ray', tolerance: number) {
  const lines = [
    ...problem.columns.map((column, j) => [column, sumOf([[1, x(j)]])] as const),
    ...problem.rows.map(
      (row) => [row, sumOf(row.columns.map((j, k) => [row.coefficients[k], x(j)]))] as const,
    ),
  ];
  const breaks = (line: Limits, sum: Sum, side: number): boolean => {
    const limit = limitOf(line, side);
    return limit !== null && against(sum, kind === 'ray' ? 0 : limit, tolerance) === side;
  };
  return lines
    .filter(([line, sum]) => breaks(line, sum, -1) || breaks(line, sum, 1))
    .map(([{ name }]) => `the ${kind} breaks ${name}`);
}

/**
 * c·x = Σ w_r·(row r) + Σ (c_j − w·a_j)·x_j, so with every term at its limit, this is the most that c·x can be towards
 * `side`. Null if some term has no limit.
 */
function dualBound(
  problem: Problem,
  weightOf: (row: string) => Numeric,
  withCosts: boolean,
  side: number,
  tolerance: number,
): Sum | null {
  const rates = problem.columns.map(({ cost }): [Numeric, Numeric][] => (withCosts ? [[1, cost]] : []));
  for (const { name, columns, coefficients } of problem.rows)
    columns.forEach((j, k) => rates[j].push([Q.neg(coefficients[k]), weightOf(name)]));
  const lines = [
    ...problem.rows.map((row) => [row, sumOf([[1, weightOf(row.name)]])] as const),
    ...problem.columns.map((column, j) => [column, sumOf(rates[j])] as const),
  ];
  const terms: [Numeric, Numeric][] = withCosts ? [[1, problem.objectiveConstant]] : [];
  for (const [line, rate] of lines) {
    const way = against(rate, 0, tolerance);
    if (way === 0) continue;
    const limit = limitOf(line, side * way);
    if (limit === null) return null;
    terms.push([rate.value, limit]);
  }
  return sumOf(terms);
}

const toleranceOf = ({ tolerance }: Verdict): number => tolerance && Math.max(tolerance, LEAST_TOLERANCE);

/** Where a verdict's own point, prices, weights or ray do not prove it. */
export function certificateFaults(problem: Problem, form: StandardForm, verdict: Verdict): string[] {
  const tolerance = toleranceOf(verdict);
  const byName = (entries: Entries) => (name: string) => entries.get(form.rowNames.indexOf(name)) ?? 0;
  const goal = goalOf(problem);
  if (verdict.status === 'infeasible') {
    const crosses = ({ lower, upper }: Limits) => lower && upper && Q.compare(lower, upper) > 0;
    if ('crossed' in verdict)
      return [...problem.columns, ...problem.rows].some(crosses) ? [] : ['no limits cross'];
    const proves = (side: number): boolean => {
      const bound = dualBound(problem, byName(verdict.multipliers), false, side, tolerance);
      return bound !== null && Q.sign(bound.value) === -side;
    };
    return proves(1) || proves(-1) ? [] : ['the weights give no contradiction'];
  }
  const x = (j: number) => verdict.values[j];
  const faults = broken(problem, x, 'point', tolerance);
  if (verdict.status === 'unbounded') {
    const ray = (j: number) => verdict.ray.get(j) ?? 0;
    if (Q.sign(worthOf(problem, ray, Q.ZERO).value) !== goal) faults.push('the ray gains nothing');
    return [...faults, ...broken(problem, ray, 'ray', tolerance)];
  }
  const worth = worthOf(problem, x, problem.objectiveConstant);
  if (against(worth, verdict.objective, tolerance) !== 0) faults.push('x is not worth the objective');
  const bound = dualBound(problem, byName(verdict.prices), true, goal, tolerance);
  if (!bound || against({ ...bound, size: bound.size + worth.size }, verdict.objective, tolerance) !== 0)
    faults.push('the prices do not prove the optimum');
  return faults;
}

/** No plan beats the optimum, and no promise falls short of it. The last round's bounds are the optimum. */
function boundFaults(rounds: readonly Round[], optimum: Sum, tolerance: number): string[] {
  return rounds.flatMap((round, k) =>
    [-1, 1].flatMap((side) => {
      const bound = side > 0 ? round.upper : round.lower;
      const way = bound === null ? null : against(optimum, bound, tolerance);
      const wrong = k === rounds.length - 1 ? way !== 0 : way === side;
      const name = `${side > 0 ? 'upper' : 'lower'} bound ${bound === null ? bound : numericValue(bound)}`;
      return wrong ? [`round ${k + 1} has the ${name}, and the optimum is ${Q.toNumber(optimum.value)}`] : [];
    }),
  );
}

/** Where the verdict, the optimum or a round's bound is at odds with the truth, which may be off by the share `rounding`. */
export function disagreements(
  problem: Problem,
  outcome: Verdict,
  rounds: readonly Round[],
  truth: Truth,
  rounding = 0,
): string[] {
  if (outcome.status !== truth.status) return [`${outcome.status}, not ${truth.status}`];
  if (outcome.status !== 'optimal') {
    // An infeasible problem has no plan, and an unbounded one no promise.
    const side = (outcome.status === 'infeasible') === (problem.sense === 'max') ? 'lower' : 'upper';
    const k = rounds.findIndex((round) => round[side] !== null);
    return k < 0 ? [] : [`round ${k + 1} has a ${side} bound, on an ${outcome.status} problem`];
  }
  const tolerance = Math.max(toleranceOf(outcome), rounding);
  const { size } = worthOf(problem, (j) => outcome.values[j], problem.objectiveConstant);
  const optimum = { value: fractionOf(truth.objective!), size: size + (rounding > 0 ? 1 : 0) };
  if (against(optimum, outcome.objective, tolerance) !== 0)
    return [`the optimum is ${Q.toNumber(optimum.value)}, not ${numericValue(outcome.objective)}`];
  return boundFaults(rounds, optimum, tolerance);
}

/** All that a test expects to meet of a method. */
export const TURNS = {
  'dantzig-wolfe': ['optimal', 'infeasible', 'unbounded', 'ray', 'unbounded master', 'Phase 1'],
  benders: ['optimal', 'infeasible', 'unbounded', 'ray', 'unbounded master', 'feasibility cut', 'seeking'],
};

/** The verdict, and each of the less usual turns that a decomposition took. */
export function turnsOf({ outcome, rounds }: { outcome: Outcome; rounds: readonly Round[] }): string[] {
  const turns = rounds.flatMap((round) =>
    round.method === 'dantzig-wolfe'
      ? [
          round.phase === 1 && 'Phase 1',
          round.value === null && 'unbounded master',
          round.answers.some(({ proposal }) => proposal?.kind === 'ray') && 'ray',
        ]
      : [
          round.seeking && 'seeking',
          round.sends === 'ray' && 'unbounded master',
          round.answers.some(({ status }) => status === 'unbounded') && 'ray',
          round.answers.some(({ cut }) => cut?.kind === 'feasibility') && 'feasibility cut',
        ],
  );
  return [outcome.status, ...new Set(turns.filter((turn) => turn !== false))];
}
