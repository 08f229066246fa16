import { OPTION_IDS, REPRESENTATION_OPTIONS } from '../../simplex/options.ts';
import type { StrategyId } from '../../strategies/list.ts';
import type { Opened } from '../../worker/run/protocol.ts';
import type { Setup } from './address.ts';

/** The options that the new strategy also has are kept. The student's choices belong to the old path. */
export function withStrategy(setup: Setup, strategy: StrategyId, opened: Opened | null): Setup {
  const own = opened?.strategies.find(({ id }) => id === strategy)?.options ?? [];
  const kept = OPTION_IDS.filter(
    (id) => id in setup.options && [...own, ...REPRESENTATION_OPTIONS].includes(id),
  );
  return { strategy, options: Object.fromEntries(kept.map((id) => [id, setup.options[id]])), choices: [] };
}
