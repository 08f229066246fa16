import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { builtCommandLine } from '../../test/command-line.ts';
import { solve } from '../index.ts';
import { decomposeCommand } from './decompose.ts';

const PLANTS = readFileSync('public/examples/two-plants.lp', 'utf8');

const { folder, gbbf } = builtCommandLine({
  'block.lp': readFileSync('test/cases/unbounded-block.lp'),
  'block.dec': readFileSync('test/cases/unbounded-block.dec'),
  // y couples the blocks, and the common row touches just one of them.
  'both.lp':
    'max\n 2 a + 3 b - y\nst\n\\ @common\n cap: a <= 3\n\\ @block A\n ra: a - y <= 1\n\\ @block B\n rb: b - y <= 2\n top: b <= 6\nend',
  'huge.lp': 'max\n 1e300 x\nst\n a: x <= 1e25\n b: 1e-300 x - 1e300 y <= 1\nend',
});

async function json(line: string) {
  const { status, out, err } = await gbbf(`decompose ${line} --json`);
  expect(status, err).toBe(0);
  return JSON.parse(out);
}

describe.concurrent('decompose', () => {
  test('--json has the rounds, and the answer in the fields of solve', async () => {
    const { strategy, operations, blocksRead, ...shared } = solve(PLANTS);
    expect([strategy, operations, blocksRead]).not.toContain(undefined);
    expect(await json('two-plants.lp')).toEqual({
      ...shared,
      method: 'dantzig-wolfe',
      objectiveExact: '64',
      pivots: expect.any(Number),
      solveMs: expect.any(Number),
      rounds: [
        { lower: null, upper: null },
        { lower: '1070/17', upper: '1112/17' },
        { lower: '64', upper: '64' },
      ],
    });
  });

  test('the text has a table of the rounds, and then the verdict of solve', async () => {
    const [{ out }, whole] = await Promise.all([
      gbbf('decompose two-plants.lp'),
      gbbf('solve two-plants.lp'),
    ]);
    const [heading, table, ...verdict] = out.split('\n\n');
    expect(heading).toMatch(/\ndantzig-wolfe, exact arithmetic: 3 rounds, \d+ pivots, \d+ operations/);
    expect(table.split('\n').map((line) => line.split(/ {2,}/))).toEqual([
      ['Round', 'Master', 'Lower bound', 'Upper bound', 'The blocks add'],
      ['1', 'Phase 1, short by 13', '-', '-', '2 points'],
      ['2', '1070/17', '1070/17', '1112/17', '1 point'],
      ['3', '64', '64', '64', 'nothing'],
    ]);
    expect(verdict).toEqual(whole.out.split('\n\n').slice(1));
  });

  test('coupling columns call for Benders, and floating point says how it was proved', async () => {
    const { out } = await gbbf('decompose two-plants-dual.lp --arithmetic float');
    expect(out).toMatch(
      /benders, float arithmetic[^]*\n2 +unbounded +- +- +2 optimality cuts\n3 +62\.94117647 /,
    );
    expect(out).toMatch(/Optimal: worth = 64\n[^]*Proved within a tolerance/);
  });

  test('--proposal may be repeated, and --dec and --structure give the blocks', async () => {
    const [given, dec, none] = await Promise.all([
      json('two-plants.lp --proposal x1=2;x2=1/2 --proposal x3=0'),
      json('block.lp --dec block.dec'),
      json('two-plants.lp --structure none --method benders'),
    ]);
    expect(given.rounds[0]).toEqual({ lower: '12', upper: '83' });
    expect(dec).toMatchObject({ objectiveExact: '-97/2', blocks: 2, commonRows: 1 });
    expect(none).toMatchObject({ method: 'benders', objective: 64, blocks: 0 });
  });

  test.each([
    ['impossible-order.lp', /\n\nInfeasible: added with these weights[^]*Row +Weight/],
    ['endless-profit.lp', /\n\nUnbounded: from this point[^]*Column +Ray/],
  ])('%s gets its certificate, and the exit status 0', async (file, certificate) => {
    expect(await gbbf(`decompose ${file}`)).toEqual({
      status: 0,
      out: expect.stringMatching(certificate),
      err: '',
    });
  });

  test('no verdict is the exit status 1', async () => {
    const { status, out, err } = await gbbf('decompose huge.lp --arithmetic float --json');
    expect([status, JSON.parse(out).status]).toEqual([1, 'undecided']);
    expect(err).toMatch(/huge\.lp: No verdict: .* Try --arithmetic exact\./);
  });

  test.each([
    ['two-plants.lp --method benders', /no common rows, and this one has 2 .* use --method dantzig-wolfe\./],
    [
      'harvest.lp --method dantzig-wolfe',
      /no coupling columns, and this one has \d.* use --method benders\./,
    ],
    ['shared-crane.lp', /Neither method fits it or its dual\. Use gbbf solve/],
    ['two-plants.lp --proposal x1=6', /^two-plants\.lp: The proposal “x1=6” breaks the row “a2”/],
    ['two-plants.lp --method rosen', /dantzig-wolfe, benders/],
  ])('%s is refused', async (line, message) => {
    expect(await gbbf(`decompose ${line}`)).toEqual({
      status: 2,
      out: '',
      err: expect.stringMatching(message),
    });
  });

  test('where only the dual fits, the advice works', async () => {
    const { status, err } = await gbbf('decompose both.lp');
    expect(status).toBe(2);
    const [, method, flags] = /but (\S+) fits its dual, which gbbf convert (.*) prints/.exec(err)!;
    writeFileSync(join(folder, 'dual.lp'), (await gbbf(`convert both.lp ${flags}`)).out);
    expect(await json('dual.lp')).toMatchObject({ method, objective: 20, blocks: 2 });
  });
});

test('a terminal is shown the round and its bounds, on a line that is wiped at the end', async () => {
  const { isTTY } = process.stderr;
  onTestFinished(() => {
    process.stderr.isTTY = isTTY;
    vi.restoreAllMocks();
  });
  process.stderr.isTTY = true;
  let clock = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (clock += 1000));
  vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  await decomposeCommand('public/examples/two-plants.lp', {});
  expect(write.mock.calls.join('').split('\r\x1b[K')).toEqual([
    '',
    'dantzig-wolfe: round 1',
    'dantzig-wolfe: round 2, between 62.94117647 and 65.41176471',
    'dantzig-wolfe: round 3, between 64 and 64',
    '',
  ]);
});
