import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { counted } from '../formats/counts.ts';
import { decodeFile } from '../formats/decode.ts';
import { InputError, type InputPlace } from '../formats/input-error.ts';
import { MAX_FILE_BYTES } from '../formats/limits.ts';
import type { Loaded } from '../formats/load-lp.ts';
import { loadProblem } from '../formats/load.ts';
import { configFor, type RunFlags } from '../library/config.ts';
import type { Problem } from '../problem/problem.ts';
import { standardForm, type StandardForm } from '../problem/standard-form.ts';
import type { RunConfig } from '../strategies/solve.ts';
import { Refusal, systemCause } from './failure.ts';
import { tell } from './terminal.ts';

export interface InputFlags {
  readonly dec?: string;
  readonly structure?: 'detect' | 'none';
}

export interface Input {
  readonly problem: Problem;
  readonly form: StandardForm;
  /** What the standard form took to make, which counts towards the time of a solve. */
  readonly formMs: number;
  /** The problem's size and structure, in words. */
  readonly heading: string;
}

/** FILE:LINE:COLUMN, which editors and terminals can follow. */
const placeOf = (usual: string, { file = usual, line, column }: InputPlace): string =>
  [file, line, column].filter((part) => part !== undefined).join(':');

/** A reader's error as a refusal that names its place. Any other error stays as it is. */
export const refusalIn = (file: string, error: unknown): unknown =>
  error instanceof InputError ? new Refusal(`${placeOf(file, error)}: ${error.message}`) : error;

/** How a run is to go on the problem of this file, which a refusal names. */
export function configIn(file: string, form: StandardForm, flags: RunFlags): RunConfig {
  try {
    return configFor(form, flags);
  } catch (error) {
    throw refusalIn(file, error);
  }
}

async function readText(file: string): Promise<string> {
  // One byte past the limit is enough for the decoder to refuse a file, however long it is.
  const bytes = await buffer(createReadStream(file, { end: MAX_FILE_BYTES })).catch((error: unknown) => {
    throw new Refusal(`${file}: Cannot read this file: ${systemCause(error)}.`);
  });
  return decodeFile(bytes).catch((error: unknown) => {
    throw refusalIn(file, error);
  });
}

async function load(file: string, { dec, structure }: InputFlags): Promise<Loaded> {
  const text = await readText(file);
  const decText = dec === undefined ? undefined : await readText(dec);
  try {
    return loadProblem(text, { fileName: file, dec: decText, decName: dec, structure });
  } catch (error) {
    throw refusalIn(file, error);
  }
}

const ORIGINS = { marks: 'marked in the file', dec: 'from the .dec file', detected: 'detected' };

/** Reads a model and finds its blocks. The readers' warnings go to standard error. */
export async function readInput(file: string, flags: InputFlags): Promise<Input> {
  const { problem, notices, structureFrom } = await load(file, flags);
  for (const notice of notices) tell(`${placeOf(file, notice)}: warning: ${notice.message}`);
  const start = performance.now();
  const form = standardForm(problem);
  const formMs = performance.now() - start;

  const { rows, columns, nonzeros, blocks, commonRows, couplingColumns } = form.shape;
  const size = [counted(rows, 'row'), counted(columns, 'column'), counted(nonzeros, 'nonzero')];
  const structure =
    structureFrom === 'none' || blocks === 0
      ? ['No blocks: every row is common']
      : [
          `${counted(blocks, 'block')} (${ORIGINS[structureFrom]})`,
          counted(commonRows, 'common row'),
          counted(couplingColumns, 'coupling column'),
        ];
  return { problem, form, formMs, heading: `${file}: ${size.join(', ')}\n${structure.join(', ')}` };
}
