import type { Options } from '../simplex/options.ts';
import type { StrategyId } from '../strategies/list.ts';

/** A problem in public/examples/ID.lp. Links name it by its id, so its content never changes. */
export interface Example {
  readonly id: string;
  readonly title: string;
  /** What to watch for. */
  readonly line: string;
  /** The strategy and the options under which that shows. */
  readonly strategy: StrategyId;
  readonly options?: Options;
}

export const EXAMPLES: readonly Example[] = [
  {
    id: 'two-plants',
    title: 'Two plants',
    line: 'Two plants share steel and trucks. All three update cases occur.',
    strategy: 'cca',
  },
  {
    id: 'shared-overtime',
    title: 'Shared overtime',
    line: 'Overtime is a coupling column. The Working Basis grows and shrinks.',
    strategy: 'general',
  },
];
