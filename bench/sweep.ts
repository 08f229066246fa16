/** The plants family: how the time of the text's own `cca` grows with the number of blocks, beside other solvers'. */
import { solve as yalps } from 'yalps';
import { toNumber } from '../src/algebra/rational.ts';
import { plants } from '../src/problem/plants.ts';
import type { Problem } from '../src/problem/problem.ts';
import { stopwatch } from '../test/stopwatch.ts';
import type { Series } from './plot.ts';
import { figure, printHead, printRow, target } from './table.ts';
import { assertAgree, fastest, runGbbf, runHighs, TEXTBOOK, withoutStructure, type Timed } from './timing.ts';

/** Every row of this family is ≤ and every column is ≥ 0, which is YALPS's own form. */
function runYalps({ columns, rows }: Problem): Timed {
  const variables = columns.map(({ cost }): [number, number][] => [[-1, toNumber(cost)]]);
  rows.forEach((row, r) =>
    row.columns.forEach((j, k) => variables[j].push([r, toNumber(row.coefficients[k])])),
  );
  const constraints = rows.map(({ upper }, r) => [r, { max: upper ? toNumber(upper) : Infinity }] as const);
  const elapsed = stopwatch();
  const { status, result } = yalps(
    { direction: 'maximize', objective: -1, constraints, variables: [...variables.entries()] },
    { maxPivots: Infinity },
  );
  return { ms: elapsed(), objective: status === 'optimal' ? result : null };
}

const SIZES = [10, 30, 100, 300, 1000, 3000, 10_000];

/** Each with the most blocks that it solves within about a minute. */
const SOLVERS = [
  { name: 'CCA, no shortcuts', most: 10_000, run: (problem: Problem) => runGbbf(problem, 'cca', TEXTBOOK) },
  { name: 'Full pricing', most: 300, run: (problem: Problem) => runGbbf(problem, 'primal') },
  {
    name: 'Structure ignored',
    most: 300,
    run: (problem: Problem) => runGbbf(withoutStructure(problem), 'primal'),
  },
  { name: 'HiGHS simplex', most: 3000, run: (problem: Problem) => runHighs(problem) },
  { name: 'HiGHS interior point', most: 10_000, run: (problem: Problem) => runHighs(problem, 'ipm') },
  { name: 'YALPS', most: 100, run: runYalps },
];

/** FTRAN's and the update's operations for each pivot of `cca` with no shortcuts. */
function reportOperations(blocks: number): number {
  const { pivots, operations } = runGbbf(plants(blocks), 'cca', TEXTBOOK);
  const { btran, pricing, ftran, update, invert } = operations;
  const counts = [blocks, pivots].map((count) => count.toLocaleString('en'));
  printRow(...counts, ...[btran, pricing, ftran, update, invert].map((count) => count / pivots));
  return (ftran + update) / pivots;
}

export function benchSweep(): { met: boolean; series: Series[] } {
  const series = SOLVERS.map(({ name }) => ({ name, points: new Map<number, number>() }));
  printHead('Blocks', ...SOLVERS.map(({ name }) => `${name}, ms`));
  for (const blocks of SIZES) {
    const problem = plants(blocks);
    const results = SOLVERS.map(({ most, run }) =>
      blocks <= most ? fastest<Timed>(() => run(problem)) : null,
    );
    const [first, ...others] = results.filter((result) => result !== null);
    assertAgree(`${blocks} blocks`, first, ...others);
    results.forEach((result, i) => result && series[i].points.set(blocks, result.ms));
    printRow(blocks.toLocaleString('en'), ...results.map((result) => (result ? figure(result.ms) : '')));
  }
  printHead('Blocks', 'Pivots', 'BTRAN', 'Pricing', 'FTRAN', 'Update', 'Inversion');
  const [few, many] = [100, 1000, 10_000].map(reportOperations);

  const ms = (solver: string, blocks: number): number =>
    series.find(({ name }) => name === solver)?.points.get(blocks) ?? NaN;
  console.log();
  const targets = [
    target('FTRAN and update for each pivot, from 100 to 1,000 blocks', many / few, 'at most', 1.3),
    target('100 blocks, faster than YALPS', ms('YALPS', 100) / ms('CCA, no shortcuts', 100), 'at least', 20),
  ];
  return { met: targets.every(Boolean), series };
}
