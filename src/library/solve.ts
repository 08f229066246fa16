/** From a model's text to its solution, for callers who may have no type checker. */
import { numericText, numericValue } from '../algebra/numeric.ts';
import { InputError, located, quote, type Notice } from '../formats/input-error.ts';
import { loadProblem, type LoadOptions } from '../formats/load.ts';
import { standardForm, type StandardForm } from '../problem/standard-form.ts';
import type { PivotSummary } from '../simplex/frames.ts';
import { OPTION_IDS } from '../simplex/options.ts';
import { rangesOf } from '../simplex/ranging/ranger.ts';
import { STRATEGIES } from '../strategies/list.ts';
import { startRun, type RunConfig, type Session } from '../strategies/solve.ts';
import { reportOf } from '../worker/report.ts';
import { configFor, type RunFlags } from './config.ts';
import { jsonOf, rangesJson } from './json.ts';

interface Call extends Omit<RunFlags, 'option'>, Pick<LoadOptions, 'dec' | 'structure'> {
  readonly options?: Readonly<Record<string, string | number | undefined>>;
  readonly ranges?: boolean;
  readonly onWarning?: (message: string) => void;
}

interface Prepared {
  readonly form: StandardForm;
  readonly config: RunConfig;
  /** What the standard form took to make, which counts towards the time of a solve. */
  readonly formMs: number;
  readonly ranges: boolean;
}

const SETTINGS: readonly (keyof Call)[] = [
  'strategy',
  'arithmetic',
  'options',
  'dec',
  'structure',
  'ranges',
  'onWarning',
];

function checkOneOf(noun: string, given: string | undefined, allowed: readonly string[]): void {
  if (given !== undefined && !allowed.includes(given))
    throw new InputError(`There is no ${noun} ${quote(String(given))}. There are: ${allowed.join(', ')}.`);
}

function checkCall(text: string, call: Call): void {
  const { strategy, arithmetic, structure, dec = '', options = {} } = call;
  if (typeof text !== 'string' || typeof dec !== 'string')
    throw new InputError("Give the model and any .dec as strings: read a file with the encoding 'utf8'.");
  if (typeof call !== 'object')
    throw new InputError("Give the settings as an object: { strategy: 'rosen' }.");
  for (const key of Object.keys(call)) checkOneOf('setting', key, SETTINGS);
  for (const id of Object.keys(options)) checkOneOf('option', id, OPTION_IDS);
  checkOneOf(
    'strategy',
    strategy,
    STRATEGIES.map(({ id }) => id),
  );
  checkOneOf('arithmetic', arithmetic, ['exact', 'float']);
  checkOneOf('structure', structure, ['detect', 'none']);
  if (!['boolean', 'undefined'].includes(typeof call.ranges))
    throw new InputError('Give ranges as true or false.');
  if (structure && call.dec !== undefined) throw new InputError('Give either dec or structure, not both.');
}

const withPlace = (notice: Notice): string => (notice.file ? `${notice.file}: ` : '') + located(notice);

function load(text: string, { dec, structure }: Call) {
  try {
    return loadProblem(text, { dec, structure });
  } catch (error) {
    throw error instanceof InputError ? new InputError(withPlace(error), error) : error;
  }
}

/** Whatever is wrong with a call is thrown from here, as an InputError. */
export function prepare(text: string, call: Call): Prepared {
  checkCall(text, call);
  const { problem, notices } = load(text, call);
  for (const notice of notices) call.onWarning?.(withPlace(notice));
  const start = performance.now();
  const form = standardForm(problem);
  const formMs = performance.now() - start;
  const given = Object.entries(call.options ?? {}).filter(([, value]) => value !== undefined);
  const option = Object.fromEntries(given.map(([id, value]) => [id, String(value)]));
  return { form, config: configFor(form, { ...call, option }), formMs, ranges: call.ranges ?? false };
}

/** The session has ended. Ranges take a solve each, which `solveMs` leaves out. */
function solutionOf({ form, config, ranges: wanted }: Prepared, session: Session, solveMs: number) {
  const json = jsonOf(reportOf(form, config, session.finish(), solveMs));
  if (!wanted) return json;
  const ranges = rangesOf(session);
  return { ...json, ranges: ranges && rangesJson(form, ranges) };
}

export function solveWhole(prepared: Prepared) {
  const start = performance.now();
  const session = startRun(prepared.form, prepared.config);
  session.finish();
  return solutionOf(prepared, session, prepared.formMs + performance.now() - start);
}

function pivotOf({ columnNames }: StandardForm, summary: PivotSummary) {
  const { totals, entering, leaving, updateCase, context, objective } = summary;
  return {
    number: totals.pivots,
    entering: columnNames[entering],
    leaving: columnNames[leaving],
    updateCase,
    block: context.block,
    objective: numericValue(objective),
    objectiveExact: typeof objective === 'number' ? null : numericText(objective),
  };
}

/** The clock stands still while the caller has a pivot. */
export function* stepThrough(prepared: Prepared) {
  const { form, config, formMs } = prepared;
  let spentMs = formMs;
  let resumed = performance.now();
  const session = startRun(form, config, false);
  for (;;) {
    const frame = session.next(false);
    spentMs += performance.now() - resumed;
    if (frame.kind === 'end') return solutionOf(prepared, session, spentMs);
    yield pivotOf(form, frame.summary);
    resumed = performance.now();
  }
}
