/** The plants family with no options: against HiGHS's simplex, and as it grows tenfold. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { allOperations } from '../src/simplex/frames.ts';
import { writeLp } from '../src/formats/write.ts';
import { plants } from '../src/problem/plants.ts';
import { firstSolve, wholeCommand } from './cold.ts';
import { figure, printHead, printRow, target } from './table.ts';
import { fastest, runGbbf, runHighs, sideBySide } from './timing.ts';

/** Ours against HiGHS's simplex on 1,000 blocks: warm, from a cold start, and with coupling columns. */
function againstHighs(): boolean[] {
  const [problem, coupled] = [plants(1000), plants(1000, 1, 3)];
  const folder = mkdtempSync(join(tmpdir(), 'gbbf-'));
  const file = join(folder, 'plants.lp');
  try {
    writeFileSync(file, writeLp(problem, { exact: true }).text);
    const cold = sideBySide(
      'Cold',
      () => firstSolve('gbbf', file),
      () => firstSolve('highs', file),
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
    console.log(`\nThe whole of gbbf solve took ${figure(wholeCommand(file)?.ms ?? Infinity)} ms.`);
    return measures.map(([name, [ours, highs], most]) => target(name, ours.ms / highs.ms, 'at most', most));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function growth(): boolean[] {
  printHead('Blocks', 'Pivots', 'Operations, millions', 'ms');
  const [small, middle, large] = [100, 1000, 10_000].map((blocks) => {
    const problem = plants(blocks);
    const { ms, pivots, operations } = fastest(() => runGbbf(problem, 'cca'), 3);
    const counts = [blocks, pivots].map((count) => count.toLocaleString('en'));
    printRow(...counts, allOperations(operations) / 1e6, ms);
    return ms;
  });
  return [
    target('From 100 to 1,000 blocks', middle / small, 'at most', 15),
    target('From 1,000 to 10,000 blocks', large / middle, 'at most', 13),
  ];
}

export const benchPlants = (): boolean => [...againstHighs(), ...growth()].every(Boolean);
