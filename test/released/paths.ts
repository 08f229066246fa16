import { createHash } from 'node:crypto';
import { numericText } from '../../src/algebra/numeric.ts';
import type { StandardForm } from '../../src/problem/standard-form.ts';
import type { Options } from '../../src/simplex/options.ts';
import { isStrategyId } from '../../src/strategies/list.ts';
import { exact, watch } from '../runs.ts';

/**
 * One exact run as a line of text: each pivot with its case and its moves, the verdict, and a digest of the
 * stages, since a link names a stop by its stage and part. `setup` is "rosen" or "rosen form=dual".
 */
export function pathOf(form: StandardForm, setup: string): string {
  const [strategy, ...pairs] = setup.split(' ');
  if (!isStrategyId(strategy)) throw new Error(`${strategy} is no longer a strategy`);
  const options: Options = Object.fromEntries(pairs.map((pair) => pair.split('=')));
  const { pivots, end, path } = watch(form, exact(strategy, options));
  const steps = pivots.map(({ summary }, i) => `${path[i]}:${summary.updateCase}:${summary.moves.join('+')}`);
  const stops = [...pivots, end].map(({ stages }) => stages.map(({ id }) => id).join()).join(';');
  const { outcome } = end;
  const verdict = outcome.status === 'optimal' ? numericText(outcome.objective) : outcome.status;
  return [...steps, verdict, createHash('sha256').update(stops).digest('hex').slice(0, 8)].join(' ');
}
