import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'vite';
import { afterAll, beforeAll } from 'vitest';

export interface Finished {
  readonly status: number | null;
  readonly out: string;
  readonly err: string;
}

async function finished(child: ChildProcessWithoutNullStreams): Promise<Finished> {
  const [[status], out, err] = await Promise.all([
    once(child, 'close'),
    text(child.stdout),
    text(child.stderr),
  ]);
  return { status, out, err };
}

/** Builds the command line into a folder of its own, beside the examples and `files`, for one file of tests. */
export function builtCommandLine(files: Readonly<Record<string, string | Uint8Array>>) {
  const folder = mkdtempSync(join(tmpdir(), 'gbbf-cli-'));
  beforeAll(async () => {
    const outDir = join(folder, 'dist-cli');
    const define = { 'import.meta.env.VITE_PUBLIC_URL': 'undefined' };
    await build({ configFile: 'vite.cli.config.ts', logLevel: 'error', define, build: { outDir } });
    cpSync('public/examples', folder, { recursive: true });
    for (const [name, content] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  /** The words of `line` are the arguments. */
  const start = (line: string) =>
    spawn(process.execPath, ['dist-cli/gbbf.js', ...line.split(' ').filter(Boolean)], { cwd: folder });
  return { folder, start, gbbf: (line: string) => finished(start(line)) };
}
