/**
 * npm run rounds
 *
 * Dantzig–Wolfe and Benders on seeded problems, in both arithmetics, against the simplex method in fractions. Every
 * certificate is checked again, and every round's bounds. Only floating point on mixed scales may fall short, and
 * seldom: with no verdict, or with one that holds within its tolerance and yet is not that of the fractions.
 */
import type { ArithmeticId } from '../src/algebra/arithmetic.ts';
import { decompose } from '../src/decomposition/decompose.ts';
import { METHOD_IDS, type MethodId } from '../src/decomposition/methods.ts';
import type { Problem } from '../src/problem/problem.ts';
import { standardForm } from '../src/problem/standard-form.ts';
import { solve } from '../src/strategies/solve.ts';
import { awkwardProblem } from '../test/awkward-problems.ts';
import { certificateFaults, disagreements, TURNS, turnsOf, type Truth } from '../test/check-rounds.ts';
import { decomposable } from '../test/decomposable.ts';
import { mixedScaleProblem, MIXTURES } from '../test/mixed-scales.ts';
import { printHead, printRow, target } from './table.ts';

const BATCHES = [
  ...[
    [1, 1600],
    [2, 300],
    [4, 30],
  ].map(([size, count]) => ({
    name: `size ${size}`,
    count,
    mixed: false,
    family: (seed: number) => awkwardProblem(seed, size),
  })),
  ...MIXTURES.map((mixture) => ({
    name: mixture,
    count: 300,
    mixed: true,
    family: (seed: number) => mixedScaleProblem(seed, mixture),
  })),
];

/** How many problems must end in each verdict and take each turn, in each arithmetic. */
const FEWEST = 400;
const MOST_UNDECIDED_PERCENT = 0.5;
const MOST_DIFFERENT_PERCENT = 1;

interface Finding {
  readonly kind: 'right' | 'undecided' | 'different' | 'faulty';
  readonly why?: string;
  readonly turns?: readonly string[];
}

function examine(problem: Problem, method: MethodId, arithmetic: ArithmeticId, truth: Truth): Finding {
  const form = standardForm(problem);
  try {
    const { outcome, rounds } = decompose(form, { method, arithmetic });
    if (outcome.status === 'undecided') return { kind: 'undecided', why: outcome.cause };
    const [fault] = certificateFaults(problem, form, outcome);
    if (fault) return { kind: 'faulty', why: fault };
    const [why] = disagreements(problem, outcome, rounds, truth);
    return why ? { kind: 'different', why } : { kind: 'right', turns: turnsOf({ outcome, rounds }) };
  } catch (error) {
    return { kind: 'faulty', why: String(error) };
  }
}

function sweep(method: MethodId): boolean {
  const tally = new Map<string, number>();
  const countOf = (...key: string[]): number => tally.get(key.join()) ?? 0;
  const count = (...key: string[]) => tally.set(key.join(), countOf(...key) + 1);
  const faults: string[] = [];
  for (const { name, count: problems, mixed, family } of BATCHES)
    for (const { problem, seed } of decomposable(method, problems, family)) {
      const simplex = { strategy: 'primal', arithmetic: 'exact', options: {} } as const;
      const truth = solve(standardForm(problem), simplex).outcome;
      for (const arithmetic of ['exact', 'float'] as const) {
        const { kind, why, turns = [] } = examine(problem, method, arithmetic, truth);
        for (const turn of turns) count(arithmetic, turn);
        if (kind === 'right') continue;
        if (mixed && arithmetic === 'float' && kind !== 'faulty') count(name, kind);
        else faults.push(`${method}, ${name}, seed ${seed}, ${arithmetic}: ${kind}: ${why}`);
      }
    }

  printHead(method, 'Problems', 'Undecided in floating point', 'Right only within its tolerance');
  for (const { name, count } of BATCHES)
    printRow(name, ...[count, countOf(name, 'undecided'), countOf(name, 'different')].map(String));
  printHead('Arithmetic', ...TURNS[method]);
  const turns = ['exact', 'float'].flatMap((arithmetic) => {
    const counts = TURNS[method].map((turn) => countOf(arithmetic, turn));
    printRow(arithmetic, ...counts.map(String));
    return counts;
  });
  console.log(['', ...faults].join('\n'));
  const mixed = BATCHES.filter(({ mixed }) => mixed);
  const percent = (kind: Finding['kind']): number =>
    (100 * mixed.reduce((sum, { name }) => sum + countOf(name, kind), 0)) /
    mixed.reduce((sum, { count }) => sum + count, 0);
  return [
    target('Faults', faults.length, 'at most', 0, ''),
    target('Problems of the rarest kind', Math.min(...turns), 'at least', FEWEST, ''),
    target('Undecided on mixed scales', percent('undecided'), 'at most', MOST_UNDECIDED_PERCENT, '%'),
    target('Right only within its tolerance', percent('different'), 'at most', MOST_DIFFERENT_PERCENT, '%'),
  ].every(Boolean);
}

process.exitCode = METHOD_IDS.map(sweep).every(Boolean) ? 0 : 1;
