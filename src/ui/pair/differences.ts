/** Where two runs choose differently: at which pivots, and at which stop within one. */
import type { PivotSummary } from '../../simplex/frames.ts';
import type { Stage, StageId } from '../../simplex/stages.ts';
import type { RunState } from '../store/run-client.ts';
import type { Joint } from './joint.ts';
import { SIDES } from './sides.ts';

type Path = Pick<RunState, 'summaries' | 'end'>;

/** A move on the factors before the pivot, the entering column, the leaving variable, or an exchange within it. */
export type Difference = 'move' | 'entering' | 'leaving' | 'case';

/** Rosen's exchanges, Ritter's grows and Gass's swaps, which a summary lists along with the pivot's own moves. */
export function movesBefore({ moves, updateCase }: Pick<PivotSummary, 'moves' | 'updateCase'>) {
  const count = (wanted: string) => moves.filter((move) => move === wanted).length;
  return {
    exchanges: count('exchange') - Number(updateCase === 3),
    grows: Math.max(0, count('grow') - Number(updateCase === 'grow')),
    swaps: count('swap-pseudobasic'),
  };
}

const movesText = (summary: PivotSummary | undefined): string =>
  Object.values(movesBefore(summary ?? { moves: [], updateCase: 1 })).join();

/** In the order in which they come. That one side has ended is a difference only at the first pivot that it lacks. */
export function differencesAt(left: Path, right: Path, pivot: number): Difference[] {
  const [a, b] = [left, right].map(({ summaries }) => summaries.at(pivot - 1));
  const first: Difference[] = movesText(a) === movesText(b) ? [] : ['move'];
  if (!a || !b) {
    const justEnded = pivot === Math.min(left.summaries.length, right.summaries.length) + 1;
    return (a ?? b) && justEnded ? [...first, 'entering'] : first;
  }
  const choice: Difference[] =
    a.entering !== b.entering ? ['entering'] : a.leaving !== b.leaving ? ['leaving'] : [];
  const update: Difference[] = (a.updateCase === 3) === (b.updateCase === 3) ? [] : ['case'];
  return [...first, ...choice, ...update];
}

/** The first pivot from `from` on that has a difference; `unknown` while a run has yet to come so far. */
export function nextDifferent(left: Path, right: Path, from: number): number | 'none' | 'unknown' {
  const known = Math.min(...[left, right].map(({ summaries, end }) => (end ? Infinity : summaries.length)));
  const last = Math.min(known, Math.max(left.summaries.length, right.summaries.length));
  for (let pivot = from; pivot <= last; pivot++)
    if (differencesAt(left, right, pivot).length > 0) return pivot;
  return known === Infinity ? 'none' : 'unknown';
}

/** Of the stages that can choose the entering column, the last did. */
export const CHOOSERS = [
  'pricing',
  'ratio-pricing',
  'candidates',
  'dual-ratio',
  'parameter',
  'fix',
  'key',
] as const;
const LEAVERS: readonly StageId[] = ['ratio', 'leaving', 'parameter', 'fix', 'key'];

const DECIDED_AT: Record<Difference, (stages: readonly Stage[]) => number> = {
  move: (stages) => stages.findIndex((stage) => stage.id === 'rearrange' && stage.move !== 'shrink'),
  entering: (stages) => stages.findLastIndex(({ id }) => CHOOSERS.some((each) => each === id)),
  leaving: (stages) => stages.findLastIndex(({ id }) => LEAVERS.includes(id)),
  case: (stages) => stages.findIndex(({ id }) => id === 'update'),
};

/** The first stop of the joint's pivot at which both sides have made that choice. */
export function stopOf({ merged, moments, stops }: Joint, difference: Difference): number {
  const decided = SIDES.map((side) => {
    const moment = moments[side];
    return moment?.pivot === merged.pivot ? DECIDED_AT[difference](moment.stages) : -1;
  });
  return Math.max(
    0,
    stops.findIndex((at) => SIDES.every((side, k) => at[side] >= decided[k])),
  );
}
