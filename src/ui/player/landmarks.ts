import type { PivotSummary } from '../../simplex/frames.ts';
import type { Move, Stage } from '../../simplex/stages.ts';
import type { Moment } from '../moment/moment.ts';
import { movesValues } from '../moment/workings.ts';
import { CASE_MARKS, type CaseMark } from '../strategies/cases.ts';
import { EVENTS, type EventId } from './timeline/events.ts';

/** A kind of moment worth going to. */
interface Kind {
  readonly name: string;
  /** How the timeline marks it, and what that means. */
  readonly legend?: { readonly sign: CaseMark | EventId; readonly meaning: string };
  readonly occurs: (pivot: PivotSummary, before: PivotSummary | undefined) => boolean;
  /** Which of that pivot's stages shows it. */
  readonly shows: (stage: Stage) => boolean;
}

export interface Landmark extends Kind {
  /** The next pivot that has it, or past the last such pivot the first. */
  readonly pivot: number;
  readonly count: number;
}

const isUpdate = ({ id }: Stage): boolean => id === 'update';

const ofCase = (mark: CaseMark): Kind => ({
  name: { flip: 'A bound flip', grow: 'A pivot that grows' }[mark.updateCase as string] ?? mark.name,
  legend: { sign: mark, meaning: mark.meaning },
  occurs: ({ updateCase }) => updateCase === mark.updateCase,
  shows: isUpdate,
});

const ofMove = (name: string, move: Move): Kind => ({
  name,
  occurs: ({ moves }) => moves.includes(move),
  shows: (stage) => 'move' in stage && stage.move === move,
});

const KINDS: readonly Kind[] = [
  ...CASE_MARKS.map(ofCase),
  {
    ...ofMove('An exchange', 'exchange'),
    legend: { sign: 'exchange', meaning: 'A key joins the Working Basis: between pivots, or in Case 3.' },
  },
  { ...EVENTS.repeat, legend: { sign: 'repeat', meaning: 'The run has been here before.' } },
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
    occurs: ({ boundBefore, context }) => boundBefore !== null && context.relaxed,
    shows: ({ id }) => id === 'check',
  },
  ofMove('A grow', 'grow'),
  ofMove('A shrink', 'shrink'),
  ofMove('A swap of a pseudobasic key', 'swap-pseudobasic'),
  { name: 'Bland’s rule', occurs: ({ context }) => context.bland, shows: ({ context }) => context.bland },
];

/** The next of each kind that this run has. */
export function landmarksOf(summaries: readonly PivotSummary[], moment: Moment | null): Landmark[] {
  const { pivot: here = 0, stages = [], index = 0 } = moment ?? {};
  return KINDS.flatMap((kind) => {
    const pivots: number[] = [];
    summaries.forEach((summary, k) => kind.occurs(summary, summaries[k - 1]) && pivots.push(k + 1));
    const from = stages.findIndex(kind.shows) > index ? here : here + 1;
    const pivot = pivots.find((each) => each >= from) ?? pivots[0];
    return pivots.length > 0 ? { ...kind, pivot, count: pivots.length } : [];
  });
}
