/** A run is a pure function of the problem and its RunConfig. */
import type { Arithmetic, ArithmeticId } from '../algebra/arithmetic.ts';
import { ExactArithmetic } from '../algebra/exact.ts';
import { FloatArithmetic } from '../algebra/float.ts';
import type { Numeric } from '../algebra/numeric.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import { conclude } from '../simplex/conclude.ts';
import type { PivotSummary, Totals } from '../simplex/frames.ts';
import { optionFault, settingsOf, startingPoint } from '../simplex/options.ts';
import type { Options } from '../simplex/options.ts';
import type { Outcome } from '../simplex/outcome.ts';
import { Run } from '../simplex/run.ts';
import { Session } from '../simplex/session.ts';
import { isSmall } from '../simplex/state.ts';
import { optionsOf, strategyOf, unmetNeed, type StrategyId } from './list.ts';

export type { Session };

export interface RunConfig {
  readonly strategy: StrategyId;
  readonly arithmetic: ArithmeticId;
  /** Those that the strategy does not take are ignored. */
  readonly options: Options;
  /** The student's entering columns. One that does not attract at its pivot is ignored. */
  readonly choices?: readonly { readonly pivot: number; readonly column: number }[];
}

/** The strategy must fit the problem, and the options must have passed `optionFault`. */
export function startRun(form: StandardForm, config: RunConfig, inspect = isSmall(form)): Session {
  const strategy = strategyOf(config.strategy);
  const options = Object.fromEntries(optionsOf(config.strategy).map((id) => [id, config.options[id]]));
  const unusable = unmetNeed(config.strategy, form) ?? optionFault(form, options)?.option;
  if (unusable) throw new RangeError(`${config.strategy} cannot run on this problem: ${unusable}`);

  const settings = settingsOf(options);
  const start = startingPoint(form, settings.y0);
  const choices = strategy.takesChoices ? (config.choices ?? []) : [];
  const arithmetic: Arithmetic<Numeric> =
    config.arithmetic === 'exact' ? new ExactArithmetic() : new FloatArithmetic();
  const run = new Run(form, arithmetic, {
    settings,
    start: start instanceof Map ? start : new Map(),
    choices: new Map(choices.map(({ pivot, column }) => [pivot, column])),
  });
  return new Session(run, conclude(run, strategy.steps(run)), inspect);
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
