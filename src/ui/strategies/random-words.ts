import { countText } from '../../formats/counts.ts';
import { RANDOM_LIMITS, randomFault, type RandomField, type RandomSpec } from '../../problem/random.ts';

export const RANDOM_LABELS: Record<RandomField, string> = {
  blocks: 'Blocks',
  commonRows: 'Common rows',
  rowsPerBlock: 'Rows in a block',
  columnsPerBlock: 'Columns in a block',
  couplingColumns: 'Coupling columns',
  seed: 'Seed',
};

export function randomComplaint(spec: RandomSpec): string | null {
  const fault = randomFault(spec);
  if (!fault) return null;
  if (fault.cause === 'one-block') return 'A coupling column needs at least two blocks to couple.';
  const { least, most } = RANDOM_LIMITS[fault.field];
  return `${RANDOM_LABELS[fault.field]} must be a whole number from ${least} to ${countText(most)}.`;
}
