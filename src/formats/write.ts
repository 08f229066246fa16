import type { Problem } from '../problem/problem.ts';
import { writeDec } from './dec.ts';
import { writeLp } from './lp/write-lp.ts';
import { writeMps } from './mps/write-mps.ts';
import type { Written } from './spelling.ts';

export { writeDec, writeLp, writeMps };

/** The files that other solvers read. */
export const WRITERS = {
  lp: (problem) => writeLp(problem, { exact: false }),
  mps: writeMps,
  dec: writeDec,
} satisfies Record<string, (problem: Problem) => Written>;
