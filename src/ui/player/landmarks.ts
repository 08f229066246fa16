import type { PivotSummary } from '../../simplex/frames.ts';
import type { Move, Stage } from '../../simplex/stages.ts';
import { movesValues } from '../moment/workings.ts';

/** A kind of moment worth going to. */
interface Kind {
  readonly name: string;
  readonly occurs: (pivot: PivotSummary, before: PivotSummary | undefined) => boolean;
  /** Which of that pivot's stages shows it. */
  readonly shows: (stage: Stage) => boolean;
}

export interface Landmark extends Kind {
  readonly pivot: number;
}

const isUpdate = ({ id }: Stage): boolean => id === 'update';

const ofCase = (name: string, updateCase: PivotSummary['updateCase']): Kind => ({
  name,
  occurs: (pivot) => pivot.updateCase === updateCase,
  shows: isUpdate,
});

const ofMove = (name: string, move: Move): Kind => ({
  name,
  occurs: ({ moves }) => moves.includes(move),
  shows: (stage) => 'move' in stage && stage.move === move,
});

const KINDS: readonly Kind[] = [
  ofCase('Case 1', 1),
  ofCase('Case 2', 2),
  ofCase('Case 3', 3),
  ofCase('A bound flip', 'flip'),
  {
    name: 'BTRAN 1 at work',
    occurs: ({ btran1AtWork }) => btran1AtWork,
    shows: (stage) => stage.id === 'btran-1' && !stage.skipped,
  },
  {
    // Many problems start at a feasible origin and leave it; the moment to see is when feasibility is won.
    name: 'Feasibility',
    occurs: ({ feasible, context }, before) => feasible && (before ? !before.feasible : context.phase === 1),
    shows: movesValues,
  },
  {
    name: 'A relaxed bound',
    occurs: ({ boundBefore }) => boundBefore !== null,
    shows: ({ id }) => id === 'check',
  },
  ofMove('An exchange', 'exchange'),
  ofMove('A grow', 'grow'),
  ofMove('A shrink', 'shrink'),
  ofMove('A swap of a pseudobasic key', 'swap-pseudobasic'),
  { name: 'Bland’s rule', occurs: ({ context }) => context.bland, shows: ({ context }) => context.bland },
];

/** This run's first of each kind. */
export const landmarksOf = (summaries: readonly PivotSummary[]): Landmark[] =>
  KINDS.flatMap((kind) => {
    const pivot = summaries.findIndex((summary, k) => kind.occurs(summary, summaries[k - 1])) + 1;
    return pivot > 0 ? { ...kind, pivot } : [];
  });
