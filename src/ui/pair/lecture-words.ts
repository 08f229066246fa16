/** How the lecture opens and closes. */
import { counted } from '../../formats/counts.ts';
import type { StrategyId } from '../../strategies/list.ts';
import type { RunState } from '../store/run-client.ts';
import { STRATEGY_WORDS } from '../strategies/words.ts';
import { scoreOf } from './score.ts';
import { bothSides, SIDES, type Sides } from './sides.ts';

export type Line = readonly [lead: string, text: string];

/** Each method's idea. */
export function openingLines(strategies: Sides<StrategyId>, names: Sides<string>): Line[] {
  const { left, right } = bothSides((side) => STRATEGY_WORDS[strategies[side]].idea);
  return left === right
    ? [['Both:', left]]
    : [
        [`${names.left}:`, left],
        [`${names.right}:`, right],
      ];
}

/** What each of two finished runs took, and which did less if both came to a verdict. */
export function closingLines(runs: Sides<Pick<RunState, 'summaries' | 'end'>>, names: Sides<string>): Line[] {
  const scores = bothSides((side) => scoreOf(runs[side]));
  const [less, more] = SIDES.toSorted((a, b) => scores[a].operations - scores[b].operations);
  const saved = scores[more].operations - scores[less].operations;
  const lines = SIDES.map((side): Line => {
    const { pivots, operations, exchanges } = scores[side];
    const within = runs[side].summaries.filter(({ updateCase }) => updateCase === 3).length;
    const kinds = [
      exchanges > 0 && `${counted(exchanges, 'exchange')} between pivots`,
      within > 0 && `${counted(within, 'exchange')} in Case 3`,
    ].filter(Boolean);
    const made = kinds.join(' and ') || 'no exchange';
    return [
      names[side],
      `took ${counted(pivots, 'pivot')} and ${counted(operations, 'operation')}, with ${made}.`,
    ];
  });
  const work =
    saved === 0 ? 'The work is the same.' : `Here ${names[less]} saves ${counted(saved, 'operation')}.`;
  const finished = SIDES.every((side) => runs[side].end?.outcome.status !== 'undecided');
  return finished ? [...lines, ['', work]] : lines;
}
