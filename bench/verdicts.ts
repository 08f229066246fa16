/** Floating point's verdicts on problems of mixed scales, against a whole run in exact arithmetic. */
import { numericValue } from '../src/algebra/numeric.ts';
import { standardForm } from '../src/problem/standard-form.ts';
import type { Outcome } from '../src/simplex/outcome.ts';
import { fittingStrategies } from '../src/strategies/list.ts';
import { solve } from '../src/strategies/solve.ts';
import { mixedScaleProblem, MIXTURES } from '../test/mixed-scales.ts';
import { printHead, printRow, target } from './table.ts';

/** For each mixture: how many problems of each size. */
const COUNTS = [
  [1, 800],
  [2, 180],
  [4, 20],
];

function agrees(outcome: Outcome, truth: Outcome): boolean {
  if (outcome.status !== 'optimal' || truth.status !== 'optimal') return outcome.status === truth.status;
  const optimum = numericValue(truth.objective);
  return Math.abs(numericValue(outcome.objective) - optimum) <= 1e-9 * Math.abs(optimum);
}

/** The strategies that fit take turns. */
export function benchVerdicts(): boolean {
  printHead('Mixture', 'Problems', 'Proved exactly', 'After exact pivots', 'Wrong', 'Undecided');
  let failures = 0;
  for (const mixture of MIXTURES) {
    const count = { problems: 0, exactly: 0, mended: 0, wrong: 0, undecided: 0 };
    for (const [size, seeds] of COUNTS)
      for (let seed = 1; seed <= seeds; seed++) {
        const form = standardForm(mixedScaleProblem(seed, mixture, size));
        const strategies = fittingStrategies(form);
        const strategy = strategies[seed % strategies.length];
        const truth = solve(form, { strategy: 'primal', arithmetic: 'exact', options: {} }).outcome;
        const steps = new Set<string>();
        const { outcome } = solve(form, { strategy, arithmetic: 'float', options: {} }, ({ context }) =>
          steps.add(context.step),
        );
        count.problems++;
        if (steps.has('proof')) count.mended++;
        if (outcome.status === 'undecided') count.undecided++;
        else if (!agrees(outcome, truth)) count.wrong++;
        else if (outcome.tolerance === 0) count.exactly++;
      }
    printRow(mixture, ...Object.values(count).map(String));
    failures += count.wrong + count.undecided;
  }
  console.log();
  return target('Wrong or undecided verdicts', failures, 'at most', 0, '');
}
