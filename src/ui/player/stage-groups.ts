import type { Stage } from '../../simplex/stages.ts';
import { STAGE_LABELS } from '../strategies/labels.ts';

/** A word of the stage bar, with the stages that it stands for. */
export interface StageGroup {
  readonly label: string;
  /** `sign` is null for a stage that is the word itself. */
  readonly stops: { readonly index: number; readonly sign: string | null }[];
}

/** The stages of BTRAN, those of FTRAN, and several moves in a row each come under one word. */
export function groupStages(stages: readonly Pick<Stage, 'id'>[]): StageGroup[] {
  const groups: StageGroup[] = [];
  stages.forEach(({ id }, index) => {
    const [, word, digit] = /^(.TRAN) (\d)$/.exec(STAGE_LABELS[id]) ?? [];
    const label = word ?? STAGE_LABELS[id];
    const open = groups.at(-1);
    if (open?.label === label) open.stops.push({ index, sign: digit ?? null });
    else groups.push({ label, stops: [{ index, sign: digit ?? null }] });
  });
  return groups.map(({ label, stops }) => ({
    label,
    stops:
      stops.length === 1 ? stops : stops.map(({ index, sign }, k) => ({ index, sign: sign ?? ordinal(k) })),
  }));
}

/** Letters, since "Update 2" would read as Case 2. */
const ordinal = (k: number): string => (k < 26 ? String.fromCharCode(97 + k) : String(k + 1));
