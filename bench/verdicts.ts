/** Floating point's verdicts on problems of mixed scales, against a whole run in exact arithmetic. */
import { numericValue } from '../src/algebra/numeric.ts';
import type { Rational } from '../src/algebra/rational.ts';
import type { Problem } from '../src/problem/problem.ts';
import { standardForm } from '../src/problem/standard-form.ts';
import type { Outcome, Verdict } from '../src/simplex/outcome.ts';
import { fittingStrategies } from '../src/strategies/list.ts';
import { solve } from '../src/strategies/solve.ts';
import { mixedScaleProblem, MIXTURES, padded } from '../test/mixed-scales.ts';
import { printHead, printRow, target } from './table.ts';

/** For each mixture: how many problems of each size, and how many more with 400 idle rows. */
const BATCHES = [
  { size: 1, seeds: 800, pad: false },
  { size: 2, seeds: 180, pad: false },
  { size: 4, seeds: 20, pad: false },
  { size: 1, seeds: 200, pad: true },
];

/** An optimum may be off by the tolerance that its verdict states, as a share of Σ|c_j·x_j|: so not at all, if exact. */
function agrees({ columns }: Problem, verdict: Verdict, truth: Outcome): boolean {
  if (verdict.status !== 'optimal' || truth.status !== 'optimal') return verdict.status === truth.status;
  const optimum = numericValue(truth.objective);
  const term = (cost: Rational, j: number): number =>
    Math.abs(numericValue(cost) * numericValue(verdict.values[j]));
  const terms = columns.reduce((sum, { cost }, j) => sum + term(cost, j), Math.abs(optimum));
  return Math.abs(numericValue(verdict.objective) - optimum) <= verdict.tolerance * terms;
}

/** The strategies that fit take turns. */
export function benchVerdicts(): boolean {
  printHead('Mixture', 'Problems', 'Proved exactly', 'After exact pivots', 'Wrong', 'Undecided');
  let failures = 0;
  for (const mixture of MIXTURES) {
    const count = { problems: 0, exactly: 0, mended: 0, wrong: 0, undecided: 0 };
    for (const { size, seeds, pad } of BATCHES)
      for (let seed = 1; seed <= seeds; seed++) {
        const problem = mixedScaleProblem(seed, mixture, size);
        const form = standardForm(pad ? padded(problem) : problem);
        const strategies = fittingStrategies(form);
        const strategy = strategies[seed % strategies.length];
        const truth = solve(standardForm(problem), {
          strategy: 'primal',
          arithmetic: 'exact',
          options: {},
        }).outcome;
        const steps = new Set<string>();
        const { outcome } = solve(form, { strategy, arithmetic: 'float', options: {} }, ({ context }) =>
          steps.add(context.step),
        );
        count.problems++;
        if (steps.has('proof')) count.mended++;
        if (outcome.status === 'undecided') count.undecided++;
        else if (!agrees(problem, outcome, truth)) count.wrong++;
        else if (outcome.tolerance === 0) count.exactly++;
      }
    printRow(mixture, ...Object.values(count).map(String));
    failures += count.wrong + count.undecided;
  }
  console.log();
  return target('Wrong or undecided verdicts', failures, 'at most', 0, '');
}
