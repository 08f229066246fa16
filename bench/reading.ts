/** Times the readers. `node --import ./scripts/typescript.js bench/reading.ts` prints the tables. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { decodeFile } from '../src/formats/decode.ts';
import { InputError } from '../src/formats/input-error.ts';
import { readModel } from '../src/formats/read.ts';
import { writeLp, writeMps } from '../src/formats/write.ts';
import { plants } from '../src/problem/plants.ts';
import { printHead, printRow } from './table.ts';

const MB = 2 ** 20;
const SELF = fileURLToPath(import.meta.url);
const RUNS = 3;

interface Measure {
  readonly seconds: number;
  readonly peakMb: number;
  readonly refusal: string | null;
}

/** A sheet of 100 variables with a third of its cells filled. */
function sheet(rows: number): string {
  const columns = Array.from({ length: 100 }, (_, j) => j);
  const cells = (r: number): string =>
    columns
      .map((j) => ((r + j) % 3 === 0 ? (1 + ((r * 31 + j * 17) % 9973) / 100).toFixed(8) : ''))
      .join(',');
  const body = Array.from({ length: rows }, (_, r) => `r${r},${cells(r)},<=,${r + 1}\n`);
  return `name,${columns.map((j) => `x${j}`).join(',')},sign,rhs\nmax,${cells(0)},,\n${body.join('')}`;
}

const FAMILIES: Record<string, (size: number) => string> = {
  LP: (blocks) => writeLp(plants(blocks), { exact: true }).text,
  MPS: (blocks) => writeMps(plants(blocks)).text,
  CSV: sheet,
};

/** Each is past a limit. The first unpacks to 4 GB. */
const REFUSED: Record<string, () => Uint8Array | string> = {
  'gzip of 4 GB': () => Buffer.concat(Array<Buffer>(256).fill(gzipSync(Buffer.alloc(16 * MB, ' ')))),
  'LP, 3,000,000 nonzeros': () => `max x\nst\n${'row: 2 x10001 + 3 x10002 - 4 x10003 <= 1\n'.repeat(1e6)}`,
  'MPS, 3,000,000 nonzeros': () =>
    `ROWS\n N z\n L a\n L b\nCOLUMNS\n${'    x10001    a     1.5   b     2.5\n'.repeat(1.5e6)}ENDATA\n`,
  'CSV, 3,000,000 nonzeros': () => `name,x,y,w,sign,rhs\nmax,1,1,1\n${'row,2.5,3.5,4.5,<=,1\n'.repeat(1e6)}`,
};

/** From bytes to the model. Runs in a process of its own, so that the peak memory is this file's alone. */
async function readOnce(path: string): Promise<Measure> {
  const bytes = readFileSync(path);
  const start = performance.now();
  let refusal = null;
  try {
    readModel(await decodeFile(bytes));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refusal = error.message;
  }
  return {
    seconds: (performance.now() - start) / 1000,
    peakMb: process.resourceUsage().maxRSS / 1024,
    refusal,
  };
}

/** The fastest of a few runs. */
function measure(content: Uint8Array | string): Measure {
  const folder = mkdtempSync(join(tmpdir(), 'gbbf-reading-'));
  try {
    const path = join(folder, 'model');
    writeFileSync(path, content);
    const run = () =>
      JSON.parse(
        execFileSync(process.execPath, [...process.execArgv, SELF, path], { encoding: 'utf8' }),
      ) as Measure;
    return Array.from({ length: RUNS }, run).reduce((best, next) =>
      next.seconds < best.seconds ? next : best,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const megabytes = ({ length }: { length: number }): string => `${(length / MB).toFixed(1)} MB`;
const cost = ({ seconds, peakMb }: Measure): string[] => [
  `${seconds.toFixed(2)} s`,
  `${peakMb.toFixed(0)} MB`,
];
const verdict = (met: boolean): string => (met ? 'met' : 'missed');

/** Prints two Markdown tables, and returns whether every target was met. */
export function benchReading(): boolean {
  let allMet = true;
  printHead(
    'Format',
    'Small',
    'Time',
    'Large',
    'Time',
    'Peak memory',
    'Time ratio',
    'Within 12×, 5 s and 1 GB',
  );
  for (const [format, make] of Object.entries(FAMILIES)) {
    // Names grow longer with the size, so the count for 2 MB is found in two steps.
    const resized = (size: number): number => Math.ceil((size * 2 * MB) / make(size).length);
    const smallText = make(resized(resized(1000)));
    const guess = resized(1000) * 10;
    const largeText = make(resized(guess) * 10);
    const [small, large] = [measure(smallText), measure(largeText)];
    if (small.refusal ?? large.refusal) throw new Error(`${format}: ${small.refusal ?? large.refusal}`);
    const ratio = large.seconds / small.seconds;
    const met = ratio <= 12 && large.seconds < 5 && large.peakMb < 1024;
    printRow(
      format,
      megabytes(smallText),
      cost(small)[0],
      megabytes(largeText),
      ...cost(large),
      `${ratio.toFixed(1)}×`,
      verdict(met),
    );
    allMet &&= met;
  }
  printHead('Past a limit', 'File', 'Refused after', 'Peak memory', 'Within 1 s');
  for (const [name, make] of Object.entries(REFUSED)) {
    const content = make();
    const result = measure(content);
    const met = result.refusal?.includes('limit') === true && result.seconds < 1;
    printRow(name, megabytes(content), ...cost(result), verdict(met));
    allMet &&= met;
  }
  return allMet;
}

if (process.argv[1] === SELF) {
  const path = process.argv.at(2);
  if (path) console.log(JSON.stringify(await readOnce(path)));
  else if (!benchReading()) process.exitCode = 1;
}
