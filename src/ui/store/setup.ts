import {
  defaultOf,
  OPTION_IDS,
  OPTIONS,
  withShared,
  type OptionId,
  type Options,
} from '../../simplex/options.ts';
import type { StrategyId } from '../../strategies/list.ts';
import type { Opened } from '../../worker/run/protocol.ts';
import type { Setup } from './address.ts';

/** The options that the new strategy also has are kept. The student's choices belong to the old path. */
export function withStrategy(setup: Setup, strategy: StrategyId, opened: Opened | null): Setup {
  const own = opened?.strategies.find(({ id }) => id === strategy)?.options ?? [];
  const kept = withShared(own, setup.options).filter((id) => id in setup.options);
  return { strategy, options: Object.fromEntries(kept.map((id) => [id, setup.options[id]])), choices: [] };
}

/** An option that names a row or a column means nothing in another problem. */
export const portable = (options: Options): Options =>
  Object.fromEntries(
    OPTION_IDS.filter((id) => id in options && ['choice', 'count'].includes(OPTIONS[id].kind)).map((id) => [
      id,
      options[id],
    ]),
  );

/** A default is left out. Keys and upper bounds belong to their basis, and go when it changes. */
export function withOption(options: Options, id: OptionId, value = defaultOf(id)): Options {
  const dropped: string[] = id === 'basis' ? [id, 'keys', 'at-upper'] : [id];
  const others = Object.fromEntries(Object.entries(options).filter(([other]) => !dropped.includes(other)));
  return value === defaultOf(id) ? others : { ...others, [id]: value };
}
