/** What the scripts share. Plain JavaScript with no dependencies and no shell, since it runs before any install. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rangeInWords, satisfies } from './node-range.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));

/** Each tool picks its own mode. And npm hands down its flags, which are not meant for an npm that we start. */
const INHERITED =
  /^(NODE_ENV|npm_config_(global|location|prefix|local_prefix|dry_run|package_lock(_only)?))$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));

function run(command, args, options) {
  const { status, error, stdout } = spawnSync(command, args, {
    cwd: ROOT,
    env,
    stdio: 'inherit',
    ...options,
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
  return stdout;
}

/** Runs npm, and ends this process if it fails. Returns its output where that is piped. */
export function npm(args, options) {
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) return run(process.execPath, [script, ...args], options);
  return run('npm', args, { shell: process.platform === 'win32', ...options });
}

/** Runs the command of an installed package, and ends this process if it fails. */
export function tool(name, args, options) {
  const { bin } = readJson('node_modules', name, 'package.json');
  const script = typeof bin === 'string' ? bin : Object.values(bin)[0];
  run(process.execPath, [join(ROOT, 'node_modules', name, script), ...args], options);
}

function isInstalled([path, { version, optional }]) {
  try {
    return readJson(path, 'package.json').version === version;
  } catch {
    return optional === true;
  }
}

/** Standard output is left to the caller: `npm pack` prints its tarball's name there. */
const TO_STDERR = { stdio: ['inherit', 2, 2] };

/** Installs the locked packages, unless every one is there already. */
export function install() {
  const range = readJson('package.json').engines.node;
  if (!satisfies(process.versions.node, range)) {
    console.error(`Building needs Node ${rangeInWords(range)}. This is Node ${process.versions.node}.`);
    process.exit(1);
  }
  const locked = Object.entries(readJson('package-lock.json').packages).filter(([path]) => path !== '');
  if (locked.every(isInstalled)) return;
  console.error('Installing packages…');
  // No package needs its install script, and ours would start this one again.
  const kinds = ['--include=dev', '--include=optional', '--include=peer'];
  npm(['ci', ...kinds, '--ignore-scripts', '--no-audit', '--no-fund'], TO_STDERR);
}

/** The app into dist/, the command line into dist-cli/, and the library into dist-lib/. */
export function build() {
  console.error('Building…');
  for (const config of ['vite.config.ts', 'vite.cli.config.ts', 'vite.library.config.ts'])
    tool('vite', ['build', '--config', config, '--logLevel', 'warn'], TO_STDERR);
}
