/** Prints a table of the detected forms beside each .dec's. Usage: npx tsx bench/detection.ts CORPUS */
import { detectStructures } from '../src/problem/detect.ts';
import { plants } from '../src/problem/plants.ts';
import { COMMON, shapeOf, type Problem } from '../src/problem/problem.ts';
import { problemOf, readCorpus } from './corpus-models.ts';
import { printHead, printRow } from './table.ts';

/** Common rows + coupling columns / blocks (rows of the largest). */
function summary(problem: Problem): string {
  const { blocks, commonRows, couplingColumns } = shapeOf(problem);
  const sizes = new Int32Array(blocks + 1);
  for (const block of problem.rowBlock) if (block !== COMMON) sizes[block]++;
  return `${commonRows} + ${couplingColumns} / ${blocks} (${sizes.reduce((a, b) => Math.max(a, b))})`;
}

function report(name: string, given: Problem): void {
  const started = performance.now();
  const found = detectStructures(given);
  const ms = Math.round(performance.now() - started);
  const [best = 'none', ...others] = found.map((structure) => summary({ ...given, ...structure }));
  printRow(name, `${given.rows.length}`, summary(given), best, others.join('; '), ms);
}

const corpus = process.argv.at(2);
if (corpus) {
  printHead('Model', 'Rows', 'Given', 'Detected', 'Also offered', 'ms');
  for (const model of readCorpus(corpus)) if (model.dec) report(model.name, await problemOf(model, 'dec'));
  for (const blocks of [200, 2000, 20_000]) report(`plants, ${blocks} blocks`, plants(blocks, 1, 3));
} else {
  console.error('Usage: npx tsx bench/detection.ts CORPUS');
  process.exitCode = 2;
}
