import type { PivotSummary } from '../../simplex/frames.ts';
import type { StepId, UpdateCase } from '../../simplex/stages.ts';

export interface CaseMark {
  readonly updateCase: UpdateCase;
  readonly sign: string;
  readonly name: string;
  readonly meaning: string;
}

export const CASE_MARKS: readonly CaseMark[] = [
  { updateCase: 1, sign: '1', name: 'Case 1', meaning: 'A column leaves the Working Basis.' },
  { updateCase: 2, sign: '2', name: 'Case 2', meaning: 'A key leaves, and only its block changes.' },
  {
    updateCase: 3,
    sign: '3',
    name: 'Case 3',
    meaning: 'A key leaves, after an exchange with the Working Basis.',
  },
  { updateCase: 'grow', sign: '+', name: 'Grow', meaning: 'The Working Basis gains a row and a column.' },
  { updateCase: 'flip', sign: '↕', name: 'Bound flip', meaning: 'A column moves to its other bound.' },
];

const BY_CASE = Object.fromEntries(CASE_MARKS.map((mark) => [mark.updateCase, mark]));

export const markOf = ({ updateCase }: PivotSummary): CaseMark => BY_CASE[updateCase];

/** The pivots `first` to `last`, all in one round of one step. */
export interface Stretch {
  readonly step: StepId;
  readonly round: number;
  readonly first: number;
  last: number;
}

/** Such a stretch is often one pivot wide, and only its number tells it from the next. */
export const isRound = ({ step }: Stretch): boolean => step === 'relaxed' || step === 'restricted';

export function stretchesOf(summaries: readonly PivotSummary[]): Stretch[] {
  const stretches: Stretch[] = [];
  summaries.forEach(({ context: { step, round } }, k) => {
    const open = stretches.at(-1);
    if (open?.step === step && open.round === round) open.last = k + 1;
    else stretches.push({ step, round, first: k + 1, last: k + 1 });
  });
  return stretches;
}
