import type { Shape } from '../../problem/problem.ts';
import type { StrategyId } from '../../strategies/list.ts';
import type { Need } from '../../strategies/strategy.ts';
import { STRATEGY_WORDS } from './words.ts';

/** A few words, for a menu's line. */
export const NEED_LABELS: Readonly<Record<Need, string>> = {
  'no-coupling-columns': 'needs a problem with no coupling columns',
  'no-common-rows': 'needs a problem with no common rows',
  'one-row-a-block': 'needs blocks of one row each',
};

/** The nearest relative that fits a problem of this shape. */
export function alternativeTo(id: StrategyId, shape: Shape): StrategyId {
  if (shape.couplingColumns === 0) return 'cca';
  return STRATEGY_WORDS[id].coupledRelative ?? 'general';
}

/** Why a strategy does not fit, and one that does. */
export function misfitSentence(id: StrategyId, need: Need, shape: Shape): string {
  const found = {
    'no-coupling-columns': `this one has ${shape.couplingColumns}`,
    'no-common-rows': `this one has ${shape.commonRows} (only a row that touches no block’s column is allowed)`,
    'one-row-a-block': 'a block of this problem has more',
  }[need];
  const other = STRATEGY_WORDS[alternativeTo(id, shape)].name;
  return `${STRATEGY_WORDS[id].name} ${NEED_LABELS[need]}, and ${found}. Try ${other}, which fits it.`;
}
