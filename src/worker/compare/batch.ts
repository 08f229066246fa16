/** A batch of random problems, as a link and the command line write it: `problems:20,seed:1,blocks:4`. */
import { RANDOM_LIMITS, randomFault, type RandomSpec } from '../../problem/random.ts';

/** Problems of one shape, with the seeds from `seed` on. */
export interface Batch extends RandomSpec {
  readonly problems: number;
}

export type BatchField = keyof Batch;
/** As typed. */
export type BatchFields = Readonly<Record<BatchField, string>>;

export const BATCH_LIMITS = { ...RANDOM_LIMITS, problems: { least: 1, most: 1000 } };

export const BATCH_PARAMETERS: BatchFields = {
  problems: 'problems',
  blocks: 'blocks',
  commonRows: 'common',
  rowsPerBlock: 'rows',
  columnsPerBlock: 'columns',
  couplingColumns: 'coupling',
  seed: 'seed',
};

export const BATCH_FIELDS = Object.keys(BATCH_PARAMETERS) as BatchField[];

export const USUAL_BATCH: BatchFields = {
  problems: '20',
  blocks: '4',
  commonRows: '2',
  rowsPerBlock: '3',
  columnsPerBlock: '4',
  couplingColumns: '0',
  seed: '1',
};

export const formatBatch = (fields: BatchFields): string =>
  BATCH_FIELDS.map((field) => `${BATCH_PARAMETERS[field]}:${fields[field]}`).join(',');

/** A field that the text leaves out has its usual value. `stray` is the first item that names no field. */
export function fieldsOf(text: string): { fields: BatchFields; stray: string | null } {
  const fields = { ...USUAL_BATCH };
  for (const item of text.split(',').filter(Boolean)) {
    const field = BATCH_FIELDS.find((each) => item.startsWith(`${BATCH_PARAMETERS[each]}:`));
    if (!field) return { fields, stray: item };
    fields[field] = item.slice(BATCH_PARAMETERS[field].length + 1);
  }
  return { fields, stray: null };
}

export interface BatchFault {
  readonly field: BatchField;
  readonly cause: 'range' | 'one-block' | 'last-seed';
}

/** The batch that the fields ask for, or why there is none. */
export function checkedBatch(fields: BatchFields): Batch | BatchFault {
  const numbers = BATCH_FIELDS.map((field) => [field, Number(fields[field].trim() || NaN)]);
  const batch = Object.fromEntries(numbers) as Batch;
  const { least, most } = BATCH_LIMITS.problems;
  if (!Number.isInteger(batch.problems) || batch.problems < least || batch.problems > most)
    return { field: 'problems', cause: 'range' };
  const tooLate = batch.seed + batch.problems - 1 > RANDOM_LIMITS.seed.most;
  return randomFault(batch) ?? (tooLate ? { field: 'seed', cause: 'last-seed' } : batch);
}
