/** A batch of random problems, as the form holds it and as a link writes it: `problems:20,seed:1,blocks:4`. */
import { countText } from '../../../formats/counts.ts';
import { RANDOM_LIMITS } from '../../../problem/random.ts';
import type { Batch } from '../../../worker/compare/trials.ts';
import { quoted } from '../../store/address.ts';
import { RANDOM_LABELS, randomComplaint } from '../../strategies/random-words.ts';

export type BatchField = keyof Batch;
/** As typed. */
export type BatchFields = Readonly<Record<BatchField, string>>;

export const BATCH_LABELS: Readonly<Record<BatchField, string>> = {
  problems: 'Problems',
  ...RANDOM_LABELS,
  seed: 'First seed',
};
export const BATCH_FIELDS = Object.keys(BATCH_LABELS) as BatchField[];
export const BATCH_LIMITS = { ...RANDOM_LIMITS, problems: { least: 1, most: 1000 } };

const PARAMETERS: BatchFields = {
  problems: 'problems',
  blocks: 'blocks',
  commonRows: 'common',
  rowsPerBlock: 'rows',
  columnsPerBlock: 'columns',
  couplingColumns: 'coupling',
  seed: 'seed',
};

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
  BATCH_FIELDS.map((field) => `${PARAMETERS[field]}:${fields[field]}`).join(',');

/** The batch that the fields ask for, or why there is none. */
export function batchOf(fields: BatchFields): Batch | string {
  const numbers = BATCH_FIELDS.map((field) => [field, Number(fields[field].trim() || NaN)]);
  const batch = Object.fromEntries(numbers) as Batch;
  const { least, most } = BATCH_LIMITS.problems;
  if (!Number.isInteger(batch.problems) || batch.problems < least || batch.problems > most)
    return `Problems must be a whole number from ${least} to ${countText(most)}.`;
  const complaint = randomComplaint(batch);
  if (complaint !== null) return complaint;
  return batch.seed + batch.problems - 1 > RANDOM_LIMITS.seed.most
    ? `The last seed would be past ${countText(RANDOM_LIMITS.seed.most)}. Start lower.`
    : batch;
}

/** A field that the text leaves out has its usual value. */
export function parseBatch(text: string): { fields: BatchFields; batch: Batch | string } {
  const fields = { ...USUAL_BATCH };
  for (const item of text.split(',').filter(Boolean)) {
    const field = BATCH_FIELDS.find((each) => item.startsWith(`${PARAMETERS[each]}:`));
    if (!field) {
      const names = Object.values(PARAMETERS).join(', ');
      return {
        fields,
        batch: `In this link, batch has ${quoted(item)}. It takes NAME:NUMBER, for ${names}.`,
      };
    }
    fields[field] = item.slice(PARAMETERS[field].length + 1);
  }
  return { fields, batch: batchOf(fields) };
}
