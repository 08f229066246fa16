import type { Rational } from '../../algebra/rational.ts';
import type { Loaded } from '../../formats/load-lp.ts';
import { readSolverText } from '../../formats/lp/solver-text.ts';
import { standardForm, type StandardForm } from '../../problem/standard-form.ts';
import {
  arithmeticBySize,
  defaultStrategy,
  isStrategyId,
  STRATEGIES,
  unmetNeed,
} from '../../strategies/list.ts';
import { isPlain, startPlainRun, type RunConfig } from '../../strategies/launch.ts';
import type { Opened, RunMessage, RunRequest, SetupFault, StrategyFit } from './protocol.ts';
import { Streamer } from './streamer.ts';

/** Equal fractions become one object, which the page then has to unpack once and not once for each entry. */
function withSharedNumbers(form: StandardForm): StandardForm {
  const seen = new Map<bigint | string, Rational>();
  const share = (x: Rational): Rational => {
    const key = x.d === 1n ? x.n : `${x.n}/${x.d}`;
    const first = seen.get(key);
    if (!first) seen.set(key, x);
    return first ?? x;
  };
  return {
    ...form,
    rhs: form.rhs.map(share),
    lower: form.lower.map((bound) => bound && share(bound)),
    upper: form.upper.map((bound) => bound && share(bound)),
    matrix: { ...form.matrix, value: Array.from(form.matrix.value, share) },
  };
}

export const fits = (form: StandardForm): StrategyFit[] =>
  STRATEGIES.map(({ id, options, takesChoices }) => ({
    id,
    options,
    takesChoices,
    unmetNeed: unmetNeed(id, form),
  }));

/** Undressing is fetched only for typed text, and detection for text with no marks, which keeps both out of the first screen. */
async function load(text: string): Promise<Loaded> {
  const reading = readSolverText(text) ?? (await import('../../formats/typed/read-typed.ts')).readTyped(text);
  const { model, structure, notices } = reading;
  if (structure) return { problem: { ...model, ...structure }, notices, structureFrom: 'marks' };
  return (await import('../../formats/load-lp.ts')).withStructure(reading);
}

/** Rejects with an InputError. */
export async function openText(text: string): Promise<Opened> {
  const { problem, notices, structureFrom } = await load(text);
  const form = withSharedNumbers(standardForm(problem));
  return {
    form,
    notices,
    structureFrom,
    strategies: fits(form),
    defaultStrategy: defaultStrategy(form),
    defaultArithmetic:
      arithmeticBySize(form) ??
      (await import('../../strategies/default-arithmetic.ts')).defaultArithmetic(form),
  };
}

/** The run that a request asks for on this problem, or why there is none. Its options are not checked. */
export function configOf(opened: Opened, request: Omit<RunRequest, 'text'>): RunConfig | SetupFault {
  const { form } = opened;
  const strategy = request.strategy ?? opened.defaultStrategy;
  if (!isStrategyId(strategy)) return { kind: 'unknown-strategy', text: strategy };
  const need = unmetNeed(strategy, form);
  if (need) return { kind: 'misfit', strategy, need };
  const choices = request.choices.map((choice) => ({
    ...choice,
    column: form.columnNames.indexOf(choice.column),
  }));
  const unknown = choices.findIndex(({ column }) => column < 0);
  if (unknown >= 0) return { kind: 'unknown-column', choice: request.choices[unknown] };
  const arithmetic = request.arithmetic ?? opened.defaultArithmetic;
  return { strategy, arithmetic, options: request.options, choices };
}

/** Reports the problem, and then starts its run or reports why there is none. Rejects with an InputError. */
export async function openRun(
  request: RunRequest,
  post: (report: RunMessage) => void,
): Promise<Streamer | null> {
  const opened = await openText(request.text);
  const refuse = (failure: SetupFault): null => {
    post({ type: 'opened', opened });
    post({ type: 'failed', failure });
    return null;
  };
  const config = configOf(opened, request);
  if ('kind' in config) return refuse(config);
  const whole = isPlain(config) ? null : await import('./whole-engine.ts');
  const fault = whole?.optionFault(opened.form, config.options, config.arithmetic);
  if (fault) return refuse({ kind: 'option', fault });
  const form = whole?.changedForm(opened.form, config.options) ?? opened.form;
  post({ type: 'opened', opened: { ...opened, form } });
  return new Streamer(form, config, post, whole?.startRun ?? startPlainRun);
}
