import type { StandardForm } from '../problem/standard-form.ts';
import type { MoveRecord } from './stages.ts';

/** The columns that a recorded exchange could have taken: those of the key's block with a nonzero in v_r, in order. */
export const partnersIn = ({ columnBlock }: StandardForm, { vRow, before, arriving }: MoveRecord): number[] =>
  [...vRow.keys()]
    .map((position) => before.workingColumns[position])
    .filter((j) => columnBlock[j] === columnBlock[arriving])
    .sort((a, b) => a - b);
