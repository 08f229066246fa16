import type { Numeric } from '../algebra/numeric.ts';
import type { OptionId } from '../simplex/options.ts';
import type { Run, Steps } from '../simplex/run.ts';

/** What a strategy asks of a problem's structure. */
export type Need = 'no-coupling-columns' | 'no-common-rows' | 'one-row-a-block';

/** A rule for which pair of columns to pivot on. The simplex method and the factors are the same for all. */
export interface Strategy<Id extends string = string> {
  readonly id: Id;
  readonly needs: readonly Need[];
  /** Its own options. Those for the representations apply to every strategy, and are not listed. */
  readonly options: readonly OptionId[];
  /** Any attractive column may enter in place of the one that it would take. */
  readonly takesChoices: boolean;
}

/** A strategy's numbered steps. It yields after each pivot. */
export type Algorithm = <T extends Numeric>(run: Run<T>) => Steps;
