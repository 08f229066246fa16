/** json.json and traces/ were written by release 68ef29f's command line. Scripts read these fields, so they are never written again. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtCommandLine } from '../command-line.ts';
import released from './json.json';

const CASES = ['unbounded-block.lp', 'unbounded-block.dec', 'ranges.mps'];
const { folder, gbbf } = builtCommandLine(
  Object.fromEntries(CASES.map((name) => [name, readFileSync(`test/cases/${name}`)])),
);

/** A record may gain fields. What its released fields hold is compared whole. */
const fieldsLike = (record, old) =>
  Object.fromEntries(Object.keys(old).map((name) => [name, record?.[name]]));

const anyNumbers = (counts) =>
  Object.fromEntries(Object.keys(counts).map((name) => [name, expect.any(Number)]));

test.concurrent.for(Object.entries(released))(
  'gbbf %s has its released fields',
  async ([line, json], { expect }) => {
    const { status, out } = await gbbf(line);
    expect(status).toBe(0);
    const found = JSON.parse(out);
    expect(Array.isArray(found)).toBe(Array.isArray(json));
    for (const old of [json].flat()) {
      const report = [found].flat().find(({ strategy }) => strategy === old.strategy);
      // Floating point promises the verdict, and not the work that leads to it.
      const work = old.arithmetic === 'float' && {
        ...anyNumbers({ pivots: 0, blocksRead: 0 }),
        operations: anyNumbers(old.operations),
      };
      expect(fieldsLike(report, old)).toEqual({ ...old, ...work, solveMs: expect.any(Number) });
    }
  },
);

const recordsIn = (path: string) =>
  readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test.concurrent.for([
  ['two-plants.rosen', 'two-plants.lp --strategy rosen'],
  ['two-plants.parametric', 'two-plants.lp --strategy parametric'],
  ['two-plants.primal-dual', 'two-plants.lp --strategy primal-dual'],
  ['shared-overtime.ritter', 'shared-overtime.lp --strategy ritter'],
  ['impossible-order.regenerated', 'impossible-order.lp --option v=regenerated'],
  ['endless-profit', 'endless-profit.lp'],
])('the trace %s has its released records', async ([name, line], { expect }) => {
  expect((await gbbf(`solve ${line} --trace ${name}.jsonl`)).status).toBe(0);
  const old = recordsIn(`test/released/traces/${name}.jsonl`);
  const found = recordsIn(join(folder, `${name}.jsonl`));
  expect(found.map((record, k) => fieldsLike(record, old[k] ?? record))).toEqual(old);
});
