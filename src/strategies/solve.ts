/** A run is a pure function of the problem and its RunConfig. */
import { arithmeticOf } from '../algebra/arithmetics.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import { dualOptionsOf } from '../simplex/dual-options/dual-options.ts';
import type { PivotSummary, Totals } from '../simplex/frames.ts';
import type { Options } from '../simplex/options.ts';
import type { Outcome } from '../simplex/outcome.ts';
import { concludeInFloat } from '../simplex/proof/conclude-in-float.ts';
import { conclude } from '../simplex/proof/conclude.ts';
import type { Run } from '../simplex/run.ts';
import { Session } from '../simplex/session.ts';
import { withOpening } from '../simplex/start/opening.ts';
import { readStart } from '../simplex/start/read-start.ts';
import { isSmall } from '../simplex/state.ts';
import { automaticOptions } from './head-start/automatic.ts';
import { withHeadStart } from './head-start/head-start.ts';
import { newRun, type RunConfig } from './launch.ts';
import { optionsOf, strategyOf, unmetNeed } from './list.ts';

export type { RunConfig, Session };

/** The options that this run will choose for itself. */
export const shortcutsOf = (form: StandardForm, { strategy, arithmetic, options }: RunConfig): Options =>
  automaticOptions(form, arithmetic, options, strategyOf(strategy).options);

/** The strategy must fit the problem, and the options must have passed `optionFault`. */
export function startRun(form: StandardForm, config: RunConfig, inspect = isSmall(form)): Session {
  const need = unmetNeed(config.strategy, form);
  if (need) throw new RangeError(`${config.strategy} cannot run on this problem: ${need}`);
  const taken = optionsOf(config.strategy, config.options);
  const options = Object.fromEntries(taken.map((id) => [id, config.options[id]]));
  const start = readStart(form, options, config.arithmetic);
  const automatic = shortcutsOf(form, { ...config, options });
  const run = newRun(
    start.form,
    { ...config, options: { ...options, ...automatic } },
    arithmeticOf(config.arithmetic),
    {
      start: start.values,
      split: start.split,
    },
  );
  run.dualOptions = dualOptionsOf(run);
  const own = withHeadStart(run, strategyOf(config.strategy), automatic, start.values);
  const steps = start.split ? withOpening(run, start, own) : own;
  const conclusion = run.arithmetic.exact
    ? conclude(run, steps)
    : concludeInFloat(run as Run<number>, steps, config.proof === 'tolerance');
  return new Session(run, conclusion, inspect);
}

/** Runs to the end. Summaries cost time, so they are made only if `onPivot` is given. */
export function runToEnd(
  session: Session,
  onPivot?: (summary: PivotSummary) => void,
): { outcome: Outcome; totals: Totals } {
  if (!onPivot) return session.finish();
  for (;;) {
    const frame = session.next(false);
    if (frame.kind === 'end') return frame;
    onPivot(frame.summary);
  }
}

export const solve = (
  form: StandardForm,
  config: RunConfig,
  onPivot?: (summary: PivotSummary) => void,
): { outcome: Outcome; totals: Totals } => runToEnd(startRun(form, config), onPivot);
