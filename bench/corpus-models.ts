/** Reads a corpus: a folder of other people's models, listed with their answers in its manifest.json. */
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import * as v from 'valibot';
import { decodeFile } from '../src/formats/decode.ts';
import { loadProblem } from '../src/formats/load.ts';
import type { Problem } from '../src/problem/problem.ts';

const optionalNumber = v.optional(v.number());
const ENTRY = v.object({
  file: v.string(),
  dec: v.optional(v.string()),
  status: v.picklist(['optimal', 'infeasible', 'unbounded']),
  objective: optionalNumber,
  rows: optionalNumber,
  columns: optionalNumber,
  blocks: optionalNumber,
  commonRows: optionalNumber,
  couplingColumns: optionalNumber,
});

/** `file` and `dec` are full paths. */
export interface CorpusModel extends v.InferOutput<typeof ENTRY> {
  /** After the .dec where there is one, since a model may come with several. */
  readonly name: string;
}

/** Below this, HiGHS's fixed costs outweigh a model. */
export const LARGE_ROWS = 500;

export type StructureSource = 'dec' | 'detect' | 'none';

export function readCorpus(folder: string): CorpusModel[] {
  // npm runs a script in the package's root, and says where the user was.
  const path = (file: string): string => resolve(process.env.INIT_CWD ?? '', folder, file);
  const manifest = v.parse(v.array(ENTRY), JSON.parse(readFileSync(path('manifest.json'), 'utf8')));
  return manifest.map((entry) => ({
    ...entry,
    name: entry.dec ? basename(entry.dec, '.dec') : basename(entry.file),
    file: path(entry.file),
    dec: entry.dec && path(entry.dec),
  }));
}

export async function problemOf({ file, dec }: CorpusModel, source: StructureSource): Promise<Problem> {
  const textOf = (path: string): Promise<string> => decodeFile(readFileSync(path));
  const structure = source === 'dec' ? { dec: dec && (await textOf(dec)) } : { structure: source };
  return loadProblem(await textOf(file), { fileName: file, ...structure }).problem;
}

/** Within a relative 1e-6 of the manifest's optimum, or within 1e-6 where that is 0. */
export const isOptimum = ({ objective }: CorpusModel, found: number): boolean =>
  objective !== undefined && Math.abs(found - objective) <= 1e-6 * (Math.abs(objective) || 1);
