/** The plants family: how the time of `cca` grows with the number of blocks, beside other solvers'. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { solve as yalps } from 'yalps';
import { toNumber } from '../src/algebra/rational.ts';
import { writeLp } from '../src/formats/write.ts';
import { plants } from '../src/problem/plants.ts';
import type { Problem } from '../src/problem/problem.ts';
import { stopwatch } from '../test/stopwatch.ts';
import { coldGbbf, coldHighs } from './cold.ts';
import type { Series } from './plot.ts';
import { figure, printHead, printRow, target } from './table.ts';
import {
  assertAgree,
  fastest,
  runGbbf,
  runHighs,
  sideBySide,
  TEXTBOOK,
  withoutStructure,
  type Timed,
} from './timing.ts';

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
  { name: 'CCA', most: 10_000, run: (problem: Problem) => runGbbf(problem, 'cca') },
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

/** Ours against HiGHS's simplex on 1,000 blocks: warm, from a cold start, and with coupling columns. */
function againstHighs(): boolean[] {
  const [problem, coupled] = [plants(1000), plants(1000, 1, 3)];
  const folder = mkdtempSync(join(tmpdir(), 'gbbf-'));
  const file = join(folder, 'plants.lp');
  try {
    writeFileSync(file, writeLp(problem, { exact: true }).text);
    const cold = sideBySide(
      'Cold',
      () => coldGbbf(file),
      () => coldHighs(file),
    );
    const warm = sideBySide(
      'Warm',
      () => runGbbf(problem, 'cca'),
      () => runHighs(problem),
    );
    const general = sideBySide(
      'Coupled',
      () => runGbbf(coupled, 'general'),
      () => runHighs(coupled),
    );
    const measures = [
      ['1,000 blocks, warm', warm, 0.12],
      ['1,000 blocks, from a cold start', cold, 0.25],
      ['1,000 blocks and 3 coupling columns', general, 0.4],
    ] as const;
    printHead('Problem', 'Ours, ms', 'HiGHS simplex, ms');
    for (const [name, [ours, highs]] of measures) printRow(name, ours.ms, highs.ms);
    console.log(`\nThe whole of the cold command took ${figure(cold[0].commandMs)} ms.`);
    return measures.map(([name, [ours, highs], most]) => target(name, ours.ms / highs.ms, 'at most', most));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function benchPlants(): { met: boolean; series: Series[] } {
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
    ...againstHighs(),
    target('From 100 to 1,000 blocks', ms('CCA', 1000) / ms('CCA', 100), 'at most', 15),
    target('From 1,000 to 10,000 blocks', ms('CCA', 10_000) / ms('CCA', 1000), 'at most', 13),
    target('FTRAN and update for each pivot, from 100 to 1,000 blocks', many / few, 'at most', 1.3),
    target('100 blocks, faster than YALPS', ms('YALPS', 100) / ms('CCA', 100), 'at least', 20),
  ];
  return { met: targets.every(Boolean), series };
}
