import { toText } from '../algebra/rational.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import type { Options } from '../simplex/options.ts';
import type { Change } from '../simplex/stages.ts';
import { changesOf } from '../simplex/start/changes.ts';
import { startHere } from '../simplex/start/start-here.ts';
import type { State } from '../simplex/state.ts';

/**
 * The run that goes on from an optimum after one number has changed. A new right side leaves the basis dual
 * feasible, and a new cost leaves it feasible, so only dual or only primal pivots follow: within the range, none.
 * `options` are those of the run that reached `optimum`, and its own changes are kept.
 */
export function whatIf(
  form: StandardForm,
  options: Options,
  optimum: State,
  change: Change,
): { strategy: 'dual' | 'primal'; options: Options } {
  const kept = changesOf(form, options).filter(
    ({ kind, index }) => kind !== change.kind || index !== change.index,
  );
  const listed = (wanted: Change['kind'], names: readonly string[]): string =>
    [...kept, change]
      .flatMap(({ kind, index, value }) => (kind === wanted ? `${names[index]}=${toText(value)}` : []))
      .join(';');
  const all = {
    ...startHere(form, optimum),
    cost: listed('cost', form.columnNames),
    rhs: listed('rhs', form.rowNames),
  };
  return {
    strategy: change.kind === 'rhs' ? 'dual' : 'primal',
    options: Object.fromEntries(Object.entries(all).filter(([, text]) => text !== '')),
  };
}
