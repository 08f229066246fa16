/** From a caller's settings to how a run is to go. What does not suit the problem is refused before it starts. */
import type { ArithmeticId } from '../algebra/arithmetic.ts';
import { InputError } from '../formats/input-error.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import { OPTION_IDS, OPTIONS } from '../simplex/options.ts';
import type { OptionId, Options } from '../simplex/options.ts';
import { optionFault } from '../simplex/start/read-start.ts';
import { defaultArithmetic } from '../strategies/default-arithmetic.ts';
import { defaultStrategy, fittingStrategies } from '../strategies/list.ts';
import { optionsOf, unmetNeed, type StrategyId } from '../strategies/list.ts';
import type { RunConfig } from '../strategies/solve.ts';
import type { Need } from '../strategies/strategy.ts';
import { optionFaultClause } from '../worker/option-fault-clause.ts';

export interface RunFlags {
  readonly strategy?: StrategyId;
  readonly arithmetic?: ArithmeticId;
  readonly option?: Options;
}

export function allowedValues(id: OptionId): string {
  const option = OPTIONS[id];
  if (option.kind === 'choice') return option.values.join(', ');
  if (option.kind === 'count') return `a whole number from 1 to ${option.max}`;
  if (option.kind === 'columns') return 'a list of columns such as "x1;s_steel"';
  return `a list such as "${option.example}"`;
}

/** What a strategy or a method of decomposition needs, where this problem lacks it. */
export function needClause(need: Need, form: StandardForm): string {
  const { couplingColumns, commonRows } = form.shape;
  return {
    'no-coupling-columns': `needs a problem with no coupling columns, and this one has ${couplingColumns}`,
    'no-common-rows': `needs a problem with no common rows, and this one has ${commonRows} (only a row that touches no block's column is allowed)`,
    'one-row-a-block': 'needs blocks of one row each, and this problem has a larger one',
  }[need];
}

/** Why a strategy does not fit; null if it does. */
export function misfit(id: StrategyId, form: StandardForm): string | null {
  const need = unmetNeed(id, form);
  return need && needClause(need, form);
}

function checkOptions(
  form: StandardForm,
  options: Options,
  strategies: readonly StrategyId[],
  arithmetic: ArithmeticId,
): void {
  const taken = new Set(strategies.flatMap((id) => optionsOf(id, options)));
  const stray = OPTION_IDS.find((id) => id in options && !taken.has(id));
  if (stray)
    throw new InputError(
      `The option ${stray} does not apply to ${strategies.join(', ')}. These do: ${[...taken].join(', ')}.`,
    );
  const fault = optionFault(form, options, arithmetic);
  if (!fault) return;
  const cause =
    fault.cause === 'value'
      ? `cannot be "${fault.text}". It takes: ${allowedValues(fault.option)}`
      : optionFaultClause(fault);
  throw new InputError(`The option ${fault.option} ${cause}.`);
}

/** An option must apply to one of the strategies at least. The others ignore it. */
export function configsFor(
  form: StandardForm,
  strategies: readonly StrategyId[],
  flags: RunFlags,
): RunConfig[] {
  const { arithmetic = defaultArithmetic(form), option: options = {} } = flags;
  checkOptions(form, options, strategies, arithmetic);
  return strategies.map((strategy) => ({ strategy, arithmetic, options }));
}

export function configFor(form: StandardForm, flags: RunFlags): RunConfig {
  const { strategy = defaultStrategy(form) } = flags;
  const reason = misfit(strategy, form);
  if (reason)
    throw new InputError(
      `The strategy ${strategy} ${reason}. These fit it: ${fittingStrategies(form).join(', ')}.`,
    );
  return configsFor(form, [strategy], flags)[0];
}
