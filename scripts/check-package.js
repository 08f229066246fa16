/** Packs the project, installs the tarball outside the checkout, and uses it there. */
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { createInterface } from 'node:readline';
import { npm, ROOT, tool } from './tools.js';

const folder = mkdtempSync(join(tmpdir(), 'gbbf-package-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

function installTarball() {
  npm(['pack', '--pack-destination', folder, '--loglevel', 'warn']);
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  npm(['install', `./${tarball}`, '--offline', '--no-audit', '--no-fund'], { cwd: folder });
  const packages = readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(packages, ['gbbf-visualizer'], 'The package must depend on nothing.');
  return join(folder, 'node_modules', packages[0]);
}

function checkSolve() {
  writeFileSync(join(folder, 'plants.lp'), readFileSync(join(ROOT, 'public/examples/two-plants.lp')));
  const output = npm(['exec', '--offline', '--', 'gbbf', 'solve', 'plants.lp', '--json'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  assert.deepEqual(JSON.parse(output).values, { x1: 0, x2: 3, x3: 5, x4: 4 });
}

/** A user's file, with no types of Node or the DOM to lean on. Each expected error shows that a type is not `any`. */
const CONSUMER = `
import { pivots, solve, type Pivot, type Solution } from 'gbbf-visualizer';
const text = ${JSON.stringify(readFileSync(join(ROOT, 'public/examples/two-plants.lp'), 'utf8'))};
const solution: Solution = solve(text, { strategy: 'rosen' });
const path: Pivot[] = [...pivots(text, { strategy: 'rosen' })];
export const answer = [solution.objectiveExact, path.length];
export function mistakes() {
  // @ts-expect-error
  solve(text, { strategy: 'rozen' });
  // @ts-expect-error
  solution.objective.toFixed();
}
`;

function checkLibrary() {
  writeFileSync(join(folder, 'consumer.ts'), CONSUMER);
  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--lib', 'es2022'];
  tool('typescript', [...flags, 'consumer.ts'], { cwd: folder });
  const script = "console.log(JSON.stringify((await import('./consumer.js')).answer))";
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: folder });
  assert.deepEqual(JSON.parse(output), ['64', 8]);
}

async function checkServed(address) {
  const built = join(ROOT, 'dist');
  const files = readdirSync(built, { recursive: true }).filter((file) =>
    statSync(join(built, file)).isFile(),
  );
  for (const file of ['index.html', ...files]) {
    const path = file === 'index.html' ? '' : file.replaceAll(sep, '/');
    const served = await (await fetch(new URL(path, address))).arrayBuffer();
    assert(readFileSync(join(built, file)).equals(new Uint8Array(served)), `${file} is not served as built.`);
  }
  return files.length;
}

async function checkServe(installed) {
  const { bin } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  const server = spawn(process.execPath, [join(installed, bin.gbbf), '--port', '0'], { cwd: folder });
  const closed = once(server, 'close');
  try {
    for await (const line of createInterface(server.stdout))
      return await checkServed(/http\S+/.exec(line)[0]);
    assert.fail(`gbbf printed no address. ${server.stderr.read() ?? ''}`);
  } finally {
    server.kill();
    await closed;
  }
}

const lock = readFileSync(join(ROOT, 'package-lock.json'), 'utf8');
assert(!lock.includes('"resolved":'), 'The lock file must name no registry, so that any mirror serves it.');
const installed = installTarball();
checkSolve();
checkLibrary();
const files = await checkServe(installed);
console.log(
  `Outside the checkout, the library compiles and runs, and gbbf solves a file and serves the app's ${files} files.`,
);
