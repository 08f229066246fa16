/**
 * Puts a run together. `solve.ts` adds what only some runs need, such as the reading of their options, so that the
 * first screen does not have to fetch it.
 */
import type { Arithmetic, ArithmeticId } from '../algebra/arithmetic.ts';
import { ExactArithmetic } from '../algebra/exact.ts';
import type { Numeric } from '../algebra/numeric.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import { settingsOf, type Options } from '../simplex/options.ts';
import { conclude } from '../simplex/proof/conclude.ts';
import { Run, type ColumnChoice, type RunSetup } from '../simplex/run.ts';
import { Session } from '../simplex/session.ts';
import { isSmall } from '../simplex/state.ts';
import { cca } from './cca.ts';
import { strategyOf, type StrategyId } from './list.ts';

export interface RunConfig {
  readonly strategy: StrategyId;
  readonly arithmetic: ArithmeticId;
  /** Those that the strategy does not take are ignored. */
  readonly options: Options;
  /** The student's own. One that the pivot does not allow, such as a column that does not attract, is ignored. */
  readonly choices?: readonly ColumnChoice[];
  /** In floating point, a run that is one step of a larger method tries a tolerance before any proof in fractions. */
  readonly proof?: 'tolerance';
}

export function newRun(
  form: StandardForm,
  config: RunConfig,
  arithmetic: Arithmetic<Numeric>,
  start: Pick<RunSetup, 'start' | 'split'> = { start: new Map() },
): Run<Numeric> {
  const choices = strategyOf(config.strategy).takesChoices ? (config.choices ?? []) : [];
  return new Run(form, arithmetic, {
    ...start,
    settings: settingsOf(config.options),
    choices: new Map(choices.filter(({ role }) => !role).map(({ pivot, column }) => [pivot, column])),
    roles: choices.filter(({ role }) => role),
  });
}

/** The kind of run with which the app opens. */
export const isPlain = ({ strategy, arithmetic, options }: RunConfig): boolean =>
  strategy === 'cca' && arithmetic === 'exact' && Object.keys(options).length === 0;

/** What `startRun` comes to for a plain run. */
export function startPlainRun(form: StandardForm, config: RunConfig): Session {
  const run = newRun(form, config, new ExactArithmetic());
  return new Session(run, conclude(run, cca(run)), isSmall(form));
}
