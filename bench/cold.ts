/** A solve in a new process, which is all that a user of the command line ever sees. */
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import * as v from 'valibot';
import type { Timed } from './timing.ts';

const RESULT = v.object({ solveMs: v.number(), objective: v.nullable(v.number()) });

const pathTo = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

export interface Cold extends Timed {
  /** The whole process: Node's start, reading, detection and printing too. */
  readonly commandMs: number;
}

/** Null if it is stopped at the limit. */
function inNewProcess(args: readonly string[], limitMs?: number): Cold | null {
  const start = performance.now();
  const child = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28, timeout: limitMs });
  const commandMs = performance.now() - start;
  if (child.signal && limitMs !== undefined) return null;
  if (child.status !== 0) throw new Error(`${args.join(' ')} failed: ${child.stderr}`);
  const { solveMs, objective } = v.parse(RESULT, JSON.parse(child.stdout));
  return { ms: solveMs, objective, commandMs };
}

/** The built `gbbf solve`. */
export const commandWithin = (limitMs: number | undefined, file: string, ...flags: string[]): Cold | null =>
  inNewProcess([pathTo('../dist-cli/gbbf.js'), 'solve', file, '--json', ...flags], limitMs);

export const coldGbbf = (file: string): Cold => commandWithin(undefined, file)!;

export const coldHighs = (file: string): Timed =>
  inNewProcess(['--import', pathTo('../scripts/typescript.js'), pathTo('./cold-highs.ts'), file])!;
