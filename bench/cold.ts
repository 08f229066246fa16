/** Solves in a new process, which are all that a user of the command line ever sees. */
import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import * as v from 'valibot';
import type { Timed } from './timing.ts';

const ANSWER = v.object({ objective: v.nullable(v.number()) });
const TIMED = v.object({ ...ANSWER.entries, ms: v.number() });

/** As `stopwatch` does, for a whole process. */
const REPORT_TIME = `data:text/javascript,process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  console.error(Math.min(performance.now(), (user + system) / 1000));
})`;

export const LIMIT_SECONDS = 20;

const pathTo = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

/** From the parsed problem to the verdict, with nothing compiled yet. */
export function firstSolve(solver: 'gbbf' | 'highs', file: string): Timed {
  const args = ['--import', pathTo('../scripts/typescript.js'), pathTo('./first-solve.ts'), solver, file];
  return v.parse(TIMED, JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })));
}

/** The whole of the built `gbbf solve`: Node's start, reading, detection and printing too. Null past the limit on CPU time. */
export function wholeCommand(file: string, ...flags: string[]): Timed | null {
  const command = ['--import', REPORT_TIME, pathTo('../dist-cli/gbbf.js'), 'solve', file, '--json', ...flags];
  const limited = [
    '-c',
    `ulimit -c 0; ulimit -t ${LIMIT_SECONDS}; exec "$@"`,
    'sh',
    process.execPath,
    ...command,
  ];
  const { signal, status, stdout, stderr } = spawnSync('sh', limited, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (signal === 'SIGKILL' || signal === 'SIGXCPU') return null;
  if (status !== 0) throw new Error(`gbbf solve ${file} failed: ${stderr}`);
  return { ...v.parse(ANSWER, JSON.parse(stdout)), ms: Number(stderr.trim().split('\n').at(-1)) };
}
