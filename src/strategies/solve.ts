/** A run is a pure function of the problem and its RunConfig. */
import type { StandardForm } from '../problem/standard-form.ts';
import { conclude } from '../simplex/conclude.ts';
import type { PivotSummary, Totals } from '../simplex/frames.ts';
import type { Outcome } from '../simplex/outcome.ts';
import { Session } from '../simplex/session.ts';
import { withOpening } from '../simplex/start/opening.ts';
import { readStart } from '../simplex/start/read-start.ts';
import { isSmall } from '../simplex/state.ts';
import { newRun, type RunConfig } from './launch.ts';
import { optionsOf, strategyOf, unmetNeed } from './list.ts';

export type { RunConfig, Session };

/** The strategy must fit the problem, and the options must have passed `optionFault`. */
export function startRun(form: StandardForm, config: RunConfig, inspect = isSmall(form)): Session {
  const need = unmetNeed(config.strategy, form);
  if (need) throw new RangeError(`${config.strategy} cannot run on this problem: ${need}`);
  const taken = optionsOf(config.strategy, config.options);
  const options = Object.fromEntries(taken.map((id) => [id, config.options[id]]));
  const start = readStart(form, options, config.arithmetic);
  const run = newRun(start.form, { ...config, options }, { start: start.values, split: start.split });
  const steps = strategyOf(config.strategy).steps(run);
  return new Session(run, conclude(run, start.split ? withOpening(run, start, steps) : steps), inspect);
}

/** Runs to the end. Summaries cost time, so they are made only if `onPivot` is given. */
export function solve(
  form: StandardForm,
  config: RunConfig,
  onPivot?: (summary: PivotSummary) => void,
): { outcome: Outcome; totals: Totals } {
  const session = startRun(form, config);
  if (!onPivot) return session.finish();
  for (;;) {
    const frame = session.next(false);
    if (frame.kind === 'end') return frame;
    onPivot(frame.summary);
  }
}
