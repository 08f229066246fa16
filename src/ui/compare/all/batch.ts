/** What the form and a link say of a batch, and of what is wrong with one. */
import { countText } from '../../../formats/counts.ts';
import { BATCH_LIMITS, BATCH_PARAMETERS, checkedBatch, fieldsOf } from '../../../worker/compare/batch.ts';
import type { Batch, BatchFields } from '../../../worker/compare/batch.ts';
import { quoted } from '../../store/address.ts';
import { RANDOM_LABELS } from '../../strategies/random-words.ts';

export const BATCH_LABELS: BatchFields = { problems: 'Problems', ...RANDOM_LABELS, seed: 'First seed' };

/** The batch that the fields ask for, or why there is none. */
export function batchOf(fields: BatchFields): Batch | string {
  const batch = checkedBatch(fields);
  if (!('cause' in batch)) return batch;
  const { least, most } = BATCH_LIMITS[batch.field];
  return {
    range: `${BATCH_LABELS[batch.field]} must be a whole number from ${least} to ${countText(most)}.`,
    'one-block': 'A coupling column needs at least two blocks to couple.',
    'last-seed': `The last seed would be past ${countText(most)}. Start lower.`,
  }[batch.cause];
}

export function parseBatch(text: string): { fields: BatchFields; batch: Batch | string } {
  const { fields, stray } = fieldsOf(text);
  if (stray === null) return { fields, batch: batchOf(fields) };
  const names = Object.values(BATCH_PARAMETERS).join(', ');
  return { fields, batch: `In this link, batch has ${quoted(stray)}. It takes NAME:NUMBER, for ${names}.` };
}
