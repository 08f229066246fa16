/** What a run has counted so far. */
import { measuresOf, noCases, type Measure } from '../../worker/compare/measures.ts';
import type { RunState } from '../store/run-client.ts';
import { movesBefore } from './differences.ts';

const NOTHING = {
  pivots: 0,
  operations: { btran: 0, pricing: 0, ftran: 0, update: 0, invert: 0 },
  blocksRead: 0,
};

/** `exchanges` are those between pivots, as Rosen's are. Case 3 has one of its own. */
export type Score = Measure | 'exchanges';

export function scoreOf({ summaries, end }: Pick<RunState, 'summaries' | 'end'>): Record<Score, number> {
  const cases = noCases();
  let exchanges = 0;
  for (const summary of summaries) {
    cases[summary.updateCase]++;
    exchanges += movesBefore(summary).exchanges;
  }
  return { ...measuresOf(end?.totals ?? summaries.at(-1)?.totals ?? NOTHING, cases), exchanges };
}
