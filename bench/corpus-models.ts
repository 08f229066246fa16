/** Reads a corpus: a folder of other people's models, listed with their answers in its manifest.json. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import * as v from 'valibot';
import { parseRational, toNumber } from '../src/algebra/rational.ts';
import { decodeFile } from '../src/formats/decode.ts';
import type { Loaded } from '../src/formats/load-lp.ts';
import { loadProblem } from '../src/formats/load.ts';
import type { Problem } from '../src/problem/problem.ts';

const optionalNumber = v.optional(v.number());
const ENTRY = v.object({
  file: v.string(),
  dec: v.optional(v.string()),
  status: v.picklist(['optimal', 'infeasible', 'unbounded']),
  objective: optionalNumber,
  objectiveExact: v.optional(v.string()),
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

export type StructureSource = 'dec' | 'marks' | 'detect' | 'none';

/** npm runs a script in the package's root, and says where the user was. */
const fullPath = (...parts: string[]): string => resolve(process.env.INIT_CWD ?? '', ...parts);

/** The folders directly in a corpus that have a manifest of their own. */
export const innerCorpora = (folder: string): string[] =>
  readdirSync(fullPath(folder))
    .map((name) => fullPath(folder, name))
    .filter((inner) => existsSync(resolve(inner, 'manifest.json')));

/** By its file, since a manifest need not count the rows. One that is missing counts too, so that it is reported. */
export const isTextbookSize = ({ file }: CorpusModel): boolean =>
  (statSync(file, { throwIfNoEntry: false })?.size ?? 0) < 10_000;

function numberOf(text: string): number {
  const fraction = parseRational(text);
  if (!fraction) throw new Error(`The manifest's objectiveExact "${text}" is no number.`);
  return toNumber(fraction);
}

export function readCorpus(folder: string): CorpusModel[] {
  const path = (file: string): string => fullPath(folder, file);
  const manifest = v.parse(v.array(ENTRY), JSON.parse(readFileSync(path('manifest.json'), 'utf8')));
  return manifest.map((entry) => ({
    ...entry,
    objective: entry.objectiveExact ? numberOf(entry.objectiveExact) : entry.objective,
    name: entry.dec ? basename(entry.dec, '.dec') : basename(entry.file),
    file: path(entry.file),
    dec: entry.dec && path(entry.dec),
  }));
}

export async function loadModel({ file, dec }: CorpusModel, source: StructureSource): Promise<Loaded> {
  const textOf = (path: string): Promise<string> => decodeFile(readFileSync(path));
  return loadProblem(await textOf(file), {
    fileName: file,
    dec: source === 'dec' && dec ? await textOf(dec) : undefined,
    structure: source === 'detect' || source === 'none' ? source : undefined,
  });
}

export const problemOf = async (model: CorpusModel, source: StructureSource): Promise<Problem> =>
  (await loadModel(model, source)).problem;

/** Within a relative 1e-6 of the manifest's optimum, or within 1e-6 where that is 0. */
export const isOptimum = ({ objective }: CorpusModel, found: number): boolean =>
  objective !== undefined && Math.abs(found - objective) <= 1e-6 * (Math.abs(objective) || 1);
