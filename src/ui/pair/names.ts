import { defaultOf, OPTION_IDS } from '../../simplex/options.ts';
import type { Setup } from '../store/address.ts';
import { OPTION_WORDS, valueLabel } from '../strategies/options.ts';
import { STRATEGY_WORDS } from '../strategies/words.ts';
import { bothSides, type Sides } from './sides.ts';

const SHORT_NAMES = new Map(Object.entries(STRATEGY_WORDS).map(([id, { short }]) => [id, short]));

/** What the sides are called. Where both run one strategy, the first option that differs tells them apart. */
export function sideNames(setups: Sides<Setup>): Sides<string> {
  const names = bothSides((side) => SHORT_NAMES.get(setups[side].strategy ?? '') ?? `The ${side} side`);
  if (names.left !== names.right) return names;
  const { left, right } = setups;
  const id = OPTION_IDS.find(
    (id) => (left.options[id] ?? defaultOf(id)) !== (right.options[id] ?? defaultOf(id)),
  );
  return bothSides((side) => {
    // Only a choice's value says what it is; y₀ is also the user's own text.
    const isChoice = id && Object.keys(OPTION_WORDS[id].values).length > 0;
    return `${names[side]} (${isChoice ? valueLabel(id, setups[side].options[id] ?? defaultOf(id)) : side})`;
  });
}
