import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync, inflateSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { version } from '../../package.json';
import { solve } from '../index.ts';
import { builtCommandLine } from '../../test/command-line.ts';
import { unpackableLp } from '../../test/unpackable.ts';

const PLANTS = readFileSync('public/examples/two-plants.lp', 'utf8');
const UNMARKED = PLANTS.replace(/^\\ @.*\n/gm, '');

const { folder, start, gbbf } = builtCommandLine({
  'dist/index.html': '<title>The app</title>',
  'unmarked.lp.gz': gzipSync(UNMARKED),
  'long.lp': unpackableLp(6500),
  'longer.lp': unpackableLp(13_000),
  'one.dec': 'NBLOCKS 1\nBLOCK 1\na1\na2\n',
  'bad.dec': 'NBLOCKS 1\nBLOCK 1\nnowhere\n',
  'bad.lp': 'max: x + y\nst\n a: x * y <= 3\n',
  'thirds.lp':
    'min\n cost: - __proto__ - constructor\nst\n toString: 3 __proto__ <= 1\n __proto__: constructor <= 2\nend',
  'integer.lp': 'max\n x\nst\n a: 2 x <= 3\ngeneral\n x\nend',
  'infeasible.lp': 'max\n x\nst\n low: x + y <= 1\n high: x + y >= 2\nend',
  'unbounded.lp': 'max\n gain: x\nst\n a: x - y <= 1\nend',
  'huge.lp': 'max\n 1e300 x\nst\n a: x <= 1e25\n b: 1e-300 x - 1e300 y <= 1\nend',
});

async function json(line: string) {
  const { status, out, err } = await gbbf(`${line} --json`);
  expect(status, err).toBe(0);
  return JSON.parse(out);
}

describe.concurrent('solve', () => {
  test('--json prints what the library returns', async () => {
    const printed = await json('solve two-plants.lp --strategy rosen');
    expect(solve(PLANTS, { strategy: 'rosen' })).toEqual({ ...printed, solveMs: expect.any(Number) });
  });

  test('--json has the public fields', async () => {
    const report = await json('solve two-plants.lp');
    expect(report).toMatchObject({
      strategy: 'cca',
      arithmetic: 'exact',
      status: 'optimal',
      objective: 64,
      objectiveExact: '64',
      blocks: 2,
      commonRows: 2,
      couplingColumns: 0,
      pivots: 9,
    });
    expect(report.values).toEqual({ x1: 0, x2: 3, x3: 5, x4: 4 });
    expect(report.duals).toEqual({ steel: 2, trucks: 0, a1: 0, a2: 0, b1: 1, b2: 1 });
    expect(Object.keys(report.operations).sort()).toEqual(['btran', 'ftran', 'invert', 'pricing', 'update']);
    expect(report.solveMs).toBeGreaterThan(0);
  });

  test('coupling columns default to general, and floating point has no exact objective', async () => {
    const report = await json('solve shared-overtime.lp --arithmetic float');
    expect(report).toMatchObject({ strategy: 'general', objectiveExact: null, couplingColumns: 1 });
    expect(report.objective).toBeCloseTo(55, 9);
  });

  test('fractions, and names that objects inherit, survive in JSON', async () => {
    const { objectiveExact, valuesExact, duals } = await json('solve thirds.lp');
    expect(objectiveExact).toBe('-7/3');
    expect(JSON.stringify(valuesExact)).toBe('{"__proto__":"1/3","constructor":"2"}');
    expect(new Map(Object.entries(duals)).get('__proto__')).toBe(-1);
  });

  test.each([
    ['unmarked.lp.gz --dec one.dec', { blocks: 1, commonRows: 4 }],
    ['unmarked.lp.gz', { blocks: 2, commonRows: 2 }],
    ['two-plants.lp --structure none', { blocks: 0, commonRows: 6 }],
    ['two-plants.lp --strategy rosen', { strategy: 'rosen', pivots: 8 }],
  ])('%s', async (line, expected) => {
    expect(await json(`solve ${line}`)).toMatchObject({ objective: 64, ...expected });
  });

  test.each([
    ['two-plants.lp', /Optimal: profit = 64\n[^]*\nx2 +3\n[^]*\nsteel +2\n/],
    ['infeasible.lp', /Infeasible[^]*\nlow +-?1\nhigh +-?1\n/],
    ['unbounded.lp', /Unbounded.*gain rises[^]*Ray\nx +1\ny +1\n/],
  ])('%s prints its verdict and certificate, and exits with 0', async (file, out) => {
    expect(await gbbf(`solve ${file}`)).toEqual({ status: 0, out: expect.stringMatching(out), err: '' });
  });

  test('a warning goes to standard error, and leaves the JSON whole', async () => {
    const { out, err } = await gbbf('solve integer.lp --json');
    expect(JSON.parse(out).objective).toBe(1.5);
    expect(err).toMatch(/^integer\.lp.*: warning: .*integer/i);
  });

  test('a run with no verdict exits with 1', async () => {
    const { status, out, err } = await gbbf('solve huge.lp --arithmetic float --json');
    expect([status, JSON.parse(out).status]).toEqual([1, 'undecided']);
    expect(err).toContain('No verdict');
  });

  test('--trace writes a line for each pivot, under the options given', async () => {
    const report = await json('solve two-plants.lp --trace out.jsonl --option v=regenerated');
    const lines = readFileSync(join(folder, 'out.jsonl'), 'utf8').trimEnd().split('\n');
    const records = lines.map((line) => JSON.parse(line));
    expect(records.map(({ type }) => type).join(' ')).toBe(`problem start ${'pivot '.repeat(9)}verdict`);
    expect(records[1].vStored).toBe(false);
    expect(report.pivots).toBe(9);
  });

  test('a closed pipe ends it quietly', async () => {
    const child = start('solve two-plants.lp');
    child.stdout.destroy();
    expect(await Promise.all([once(child, 'close'), text(child.stderr)])).toEqual([[0, null], '']);
  });
});

describe.concurrent('bad input exits with 2, and names its place and cause', () => {
  test.each([
    ['solve bad.lp', /^bad\.lp:3:9: .*not linear/],
    ['solve two-plants.lp --dec bad.dec', /^bad\.dec:3.*nowhere/],
    ['solve missing.lp', /^missing\.lp: .*no such file/],
    ['compare dist', /^dist: .*folder/],
    ['solve shared-overtime.lp --strategy cca --trace never.jsonl', /no coupling columns.*fit it: .*general/],
    ['solve two-plants.lp --strategy simplex', /simplex.*cca/],
    ['solve two-plants.lp --option form=dual', /form does not apply to cca/],
    ['compare two-plants.lp --option every=0', /every cannot be "0"/],
    ['solve two-plants.lp --option v=lost', /"lost".*stored, regenerated/],
    ['solve two-plants.lp --trace no/folder.jsonl', /^no\/folder\.jsonl: Cannot write/],
    ['solve two-plants.lp --trace ./two-plants.lp', /overwrite/],
    ['link two-plants.lp --base example.org', /https:/],
    ['slove two-plants.lp', /Did you mean solve/],
    ['--port 70000', /65535/],
  ])('%s', async (line, message) => {
    const { status, out, err } = await gbbf(line);
    expect(err).toMatch(message);
    expect(err).not.toMatch(/^\s+at /m);
    expect([status, out]).toEqual([2, '']);
    expect(existsSync(join(folder, 'never.jsonl'))).toBe(false);
  });
});

describe.concurrent('compare', () => {
  test('--json has a report for each strategy that fits', async () => {
    const reports: { strategy: string; objectiveExact: string }[] = await json('compare shared-overtime.lp');
    const strategies = reports.map(({ strategy }) => strategy);
    expect(strategies).toEqual(expect.arrayContaining(['primal', 'general', 'ritter']));
    expect(strategies).not.toContain('cca');
    expect(new Set(reports.map(({ objectiveExact }) => objectiveExact))).toEqual(new Set(['55']));
  });

  test('the table counts the update cases, and says what does not fit', async () => {
    const { out } = await gbbf('compare two-plants.lp');
    expect(out).toMatch(/^cca +optimal +64 +9 +2 +6 +1 +0 +0$/m);
    expect(out).toMatch(/^rosen +optimal +64 +8 +4 +4 +0 +0 +0$/m);
    expect(out).toMatch(/^beale needs a problem with no common rows/m);
  });

  test('--batch ranks the strategies by their means over seeded problems', async () => {
    const batch = 'compare --batch problems:2,blocks:2,seed:5';
    const trials = (await json(batch)).filter(({ strategy }) => strategy === 'cca');
    expect(trials.map(({ seed, status }) => `${seed} ${status}`)).toEqual(['5 optimal', '6 optimal']);
    const mean = (trials[0].measures.pivots + trials[1].measures.pivots) / 2;
    expect((await gbbf(batch)).out).toMatch(new RegExp(`^cca +\\d +${mean.toFixed(1)} `, 'm'));
  });

  test.each([
    ['compare', 'either a file or --batch'],
    ['compare two-plants.lp --batch', 'either a file or --batch'],
    ['compare --batch blocks:0', 'blocks must be a whole number from 1 to 1,000'],
    ['compare --batch size:3', '"size:3"'],
  ])('%s is refused', async (command, cause) => expect((await gbbf(command)).err).toContain(cause));
});

describe.concurrent('link', () => {
  test('carries a title and a note, up to their limits', async () => {
    const { out } = await gbbf('link two-plants.lp --title Week&3 --note $x_1$+é?');
    const words = new URLSearchParams(new URL(out).hash.slice(1));
    expect([words.get('title'), words.get('note')]).toEqual(['Week&3', '$x_1$+é?']);
    const { err } = await gbbf(`link two-plants.lp --title ${'a'.repeat(101)}`);
    expect(err).toContain('The title has 101 characters, and may have 100.');
  });

  test('writes down the defaults and the detected blocks', async () => {
    const { out, err } = await gbbf(
      'link unmarked.lp.gz --base https://example.org/lp/#old --option v=regenerated',
    );
    const [page, fragment] = out.trimEnd().split('#');
    const { problem, ...others } = Object.fromEntries(new URLSearchParams(fragment));
    expect([page, err]).toEqual(['https://example.org/lp/', '']);
    expect(others).toEqual({ v: '1', strategy: 'cca', arithmetic: 'exact', 'v-matrix': 'regenerated' });
    expect(String(inflateSync(Buffer.from(problem, 'base64url')))).toMatch(/steel:[^]*@block[^]*@block/);
  });

  test('warns of a link too long for Firefox, and refuses one too long for Chrome as well', async () => {
    expect(await gbbf('link long.lp')).toMatchObject({
      status: 0,
      err: expect.stringContaining('more than Firefox opens'),
    });
    expect(await gbbf('link longer.lp')).toMatchObject({
      status: 2,
      out: '',
      err: expect.stringContaining('Share the file'),
    });
  });

  test('with no base, warns that the link is local', async () => {
    const { out, err } = await gbbf('link two-plants.lp');
    expect(out).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/#v=1&problem=[\w-]+&/);
    expect(err).toContain('--base');
  });
});

describe('serve', () => {
  async function served(line: string): Promise<URL> {
    const child = start(line);
    onTestFinished(async () => void (child.kill() && (await once(child, 'close'))));
    const [chunk] = await once(child.stdout, 'data');
    return new URL(/http\S+/.exec(String(chunk))![0]);
  }

  test('with no arguments it serves the app, and a second copy takes another port', async () => {
    const [first, second] = [await served(''), await served('serve')];
    expect(second.port).not.toBe(first.port);
    const response = await fetch(second);
    expect(await response.text()).toBe('<title>The app</title>');
    expect(response.headers.get('content-security-policy')).toContain("default-src 'none'");
    expect((await fetch(new URL('..%2Ftwo-plants.lp', second))).status).toBe(404);
  });

  test('a port that was asked for and is in use is refused', async () => {
    const holder = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void holder.close());
    await once(holder, 'listening');
    const { port } = holder.address() as { port: number };
    const { status, err } = await gbbf(`serve --port ${port}`);
    expect(status).toBe(2);
    expect(err).toContain(`port ${port}: address already in use`);
  });
});

test('--version and --help', async () => {
  expect(await gbbf('--version')).toEqual({ status: 0, out: `${version}\n`, err: '' });
  expect(await gbbf('solve --help')).toMatchObject({ status: 0, out: expect.stringContaining('block-goal') });
});

describe.concurrent('convert', () => {
  test.each(['lp', 'mps'])('writes %s that solves to the same optimum', async (format) => {
    const { status, out, err } = await gbbf(`convert two-plants.lp --to ${format}`);
    expect(status, err).toBe(0);
    expect(err.includes('negated objective')).toBe(format === 'mps');
    writeFileSync(join(folder, `converted.${format}`), out);
    expect(await json(`solve converted.${format}`)).toMatchObject({ objectiveExact: '64', blocks: 2 });
  });

  test('writes the blocks, and needs to be told the format', async () => {
    expect((await gbbf('convert unmarked.lp.gz --dec one.dec --to dec')).out).toMatch(
      /NBLOCKS\s+1\s+BLOCK 1\s+a1\s+a2/,
    );
    expect(await gbbf('convert two-plants.lp')).toMatchObject({
      status: 2,
      err: expect.stringContaining('--to'),
    });
  });
});

describe.concurrent('homework', () => {
  const OPTIMAL = '--option basis=x2;x3;x4;s_trucks;s_a1;s_a2';

  test('an optimal basis takes no pivot, and a right side past its range takes dual ones', async () => {
    expect(await json(`solve two-plants.lp ${OPTIMAL}`)).toMatchObject({
      pivots: 0,
      objectiveExact: '64',
      proof: 'exact',
    });
    const moved = await json(`solve two-plants.lp --strategy dual ${OPTIMAL} --option rhs=steel=36`);
    expect(moved.pivots).toBeGreaterThan(0);
    expect(moved.objectiveExact).toBe(
      (await json('solve two-plants.lp --option rhs=steel=36')).objectiveExact,
    );
  });

  test('a singular basis is refused, with its dependent columns', async () => {
    const { status, err } = await gbbf(
      'solve two-plants.lp --option basis=x4;s_steel;s_b1;s_trucks;s_a1;s_a2',
    );
    expect(status).toBe(2);
    expect(err).toMatch(/basis is singular: .*each of x4, s_steel and s_b1 is a combination/);
  });

  test('--ranges', async () => {
    const { ranges } = await json('solve two-plants.lp --ranges');
    expect([ranges.rhs.steel, ranges.rhs.trucks, ranges.costs.x1]).toEqual([
      ['19', '33'],
      ['8', null],
      [null, '6'],
    ]);
    expect(await json('solve two-plants.lp')).not.toHaveProperty('ranges');
    expect((await gbbf('solve two-plants.lp --ranges')).out).toMatch(/steel +25 +19 +x2 +33 +s_a1/);
  });

  test('floating point says how its verdict was proved', async () => {
    expect(await json('solve two-plants.lp --arithmetic float')).toMatchObject({
      proof: 'exact',
      tolerance: 0,
      objectiveExact: null,
    });
    expect((await gbbf('solve two-plants.lp --arithmetic float')).out).toContain('Proved exactly');
  });

  test('the dual has the same optimum, at the rows’ prices', async () => {
    writeFileSync(join(folder, 'dual.lp'), (await gbbf('convert two-plants.lp --to lp --dual')).out);
    const { duals } = await json('solve two-plants.lp');
    expect(await json('solve dual.lp')).toMatchObject({
      objectiveExact: '64',
      values: duals,
      blocks: 2,
      couplingColumns: 2,
    });
  });
});
