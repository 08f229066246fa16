/** Each target is a ratio within one run. Exits with 1 if any is missed. */
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchBrowser } from './browser.ts';
import { benchDecomposition } from './decomposition.ts';
import { benchCommands, benchLarge } from './large.ts';
import { benchModels } from './models.ts';
import { benchPlants } from './plants.ts';
import { plot } from './plot.ts';
import { benchReading } from './reading.ts';
import { benchSweep } from './sweep.ts';
import { benchVerdicts } from './verdicts.ts';

const PARTS = [
  'plants',
  'large',
  'sweep',
  'commands',
  'models',
  'verdicts',
  'decomposition',
  'reading',
  'browser',
];
const OF_A_CORPUS = ['large', 'commands', 'models'];
const USAGE = `Usage: npm run bench -- [${PARTS.join('] [')}] [--corpus DIR] [--plot FILE.svg]`;

const { values, positionals } = parseArgs({
  options: { corpus: { type: 'string' }, plot: { type: 'string' } },
  allowPositionals: true,
});
if (positionals.some((part) => !PARTS.includes(part) || (OF_A_CORPUS.includes(part) && !values.corpus))) {
  console.error(USAGE);
  process.exit(2);
}
const wanted = (part: string): boolean => positionals.length === 0 || positionals.includes(part);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
const met: boolean[] = [];
if (wanted('plants')) met.push(benchPlants());
if (wanted('large') && values.corpus) met.push(await benchLarge(values.corpus));
if (wanted('sweep')) {
  const result = benchSweep();
  met.push(result.met);
  if (values.plot) writeFileSync(values.plot, plot(result.series));
}
if (wanted('commands') && values.corpus) met.push(benchCommands(values.corpus));
if (wanted('models') && values.corpus) met.push(await benchModels(values.corpus));
else if (wanted('models')) console.log('\nReal models were not measured: --corpus names their folder.');
if (wanted('verdicts')) met.push(benchVerdicts());
if (wanted('decomposition')) benchDecomposition();
if (wanted('reading')) met.push(benchReading());
if (wanted('browser')) met.push(await benchBrowser());
process.exitCode = met.every(Boolean) ? 0 : 1;
