import type { Numeric } from '../../algebra/numeric.ts';
import type { Run } from '../run.ts';
import { EdgeWeights } from './edge-weights.ts';
import { LongStep } from './long-step.ts';
import { RowPricing } from './row-pricing.ts';

/** What a modern dual method adds to Winkler's. A run is handed these, so a plain one need not fetch them. */
export interface DualOptions<T extends Numeric> {
  /** Weights hold only from one dual pivot to the next, so each loop makes its own. */
  readonly newWeights?: () => EdgeWeights<T>;
  readonly longStep?: LongStep<T>;
  readonly rowPricing?: RowPricing<T>;
}

export const dualOptionsOf = <T extends Numeric>(run: Run<T>): DualOptions<T> => ({
  ...(run.settings.leaving === 'steepest' && { newWeights: () => new EdgeWeights(run) }),
  ...(run.settings['dual-step'] === 'long' && { longStep: new LongStep(run) }),
  ...(run.settings['pivot-row'] === 'rows' && { rowPricing: new RowPricing(run) }),
});
