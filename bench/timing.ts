import { numericValue } from '../src/algebra/numeric.ts';
import { structureOf, type Problem } from '../src/problem/problem.ts';
import { standardForm } from '../src/problem/standard-form.ts';
import type { Totals } from '../src/simplex/frames.ts';
import type { Options } from '../src/simplex/options.ts';
import type { StrategyId } from '../src/strategies/list.ts';
import { solve } from '../src/strategies/solve.ts';
import { solveWithHighs } from '../test/highs.ts';
import { stopwatch } from '../test/stopwatch.ts';

export interface Timed {
  readonly ms: number;
  readonly objective: number | null;
}

const MOST_RUNS = 15;
const ENOUGH_MS = 1500;
/** Compiling is lost in a run this long, so it is not repeated. */
const LONG_MS = 10_000;

const spent = (runs: readonly Timed[]): number => runs.reduce((sum, { ms }) => sum + ms, 0);
const best = <T extends Timed>(runs: readonly T[]): T => runs.reduce((a, b) => (b.ms < a.ms ? b : a));

/** Every solver is timed in the same way: the fastest of several runs, so that each is compiled and warm. */
export function fastest<T extends Timed>(run: () => T, fewest = 2): T {
  const runs = [run()];
  while (runs.length < fewest ? spent(runs) < LONG_MS : runs.length < MOST_RUNS && spent(runs) < ENOUGH_MS)
    runs.push(run());
  return best(runs);
}

/** The fastest runs of two solvers that take turns, so that a busy spell of the machine falls on both. */
export function sideBySide<A extends Timed, B extends Timed>(
  name: string,
  one: () => A,
  other: () => B,
): [A, B] {
  const [ones, others]: [A[], B[]] = [[], []];
  while (ones.length < 3 || (ones.length < MOST_RUNS && spent([...ones, ...others]) < 2 * ENOUGH_MS)) {
    ones.push(one());
    others.push(other());
  }
  assertAgree(name, ones[0], others[0]);
  return [best(ones), best(others)];
}

/** Every automatic shortcut of a large run, switched off. */
export const TEXTBOOK: Options = {
  turns: 'strict',
  'objective-weight': 'none',
  crash: 'none',
  estimate: 'none',
};

/** From the parsed problem to the checked verdict, in floating point. */
export function runGbbf(problem: Problem, strategy: StrategyId, options: Options = {}): Timed & Totals {
  const elapsed = stopwatch();
  const { outcome, totals } = solve(standardForm(problem), { strategy, arithmetic: 'float', options });
  const objective = outcome.status === 'optimal' ? numericValue(outcome.objective) : null;
  return { ms: elapsed(), objective, ...totals };
}

/** Its simplex with its own defaults, presolve included, and without the time to load the model. */
export function runHighs(problem: Problem, solver: 'simplex' | 'ipm' = 'simplex'): Timed {
  const { solveMs, objective } = solveWithHighs(problem, { solver });
  return { ms: solveMs, objective };
}

/** A time counts only if the answers agree. */
export function assertAgree(name: string, first: Timed, ...others: readonly Timed[]): void {
  for (const { objective } of others)
    if (
      first.objective === null ||
      objective === null ||
      Math.abs(objective - first.objective) > 1e-6 * (1 + Math.abs(objective))
    )
      throw new Error(`${name}: the optima differ, ${first.objective} and ${objective}.`);
}

/** The same problem with every row common, so that the Working Basis is the whole basis. */
export const withoutStructure = (problem: Problem): Problem => ({
  ...problem,
  ...structureOf(problem.rows.map(() => null)),
});

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
