/** A run as JSON records, by name, with every number as a string. The format is in docs/command-line.md. */
import { numericSign, numericText, type Numeric } from '../algebra/numeric.ts';
import { COMMON, COUPLING, type Bound } from '../problem/problem.ts';
import { columnEntries, type StandardForm } from '../problem/standard-form.ts';
import type { Totals } from '../simplex/frames.ts';
import type { Outcome } from '../simplex/outcome.ts';
import type { Context, Stage } from '../simplex/stages.ts';
import { changedForm } from '../simplex/start/changes.ts';
import type { Entries, State } from '../simplex/state.ts';
import { startRun, type RunConfig } from './solve.ts';

type Named = Record<string, string>;

const named = (names: readonly string[], entries: Iterable<readonly [number, Numeric]>): Named =>
  Object.fromEntries(Array.from(entries, ([i, x]) => [names[i], numericText(x)]));

const nonzeros = (x: ArrayLike<Numeric>): [number, Numeric][] =>
  [...Array.from(x).entries()].filter(([, value]) => numericSign(value) !== 0);

const boundText = (bound: Bound): string | null => bound && numericText(bound);

const stepOf = ({ block, step }: Context): string => (block === null ? step : 'blocks');

function problemRecord(form: StandardForm): object {
  const fileOrder = [...form.rowNames.keys()].sort((a, b) => form.logical[a] - form.logical[b]);
  return {
    type: 'problem',
    sense: form.sense,
    objectiveColumn: form.columnNames[form.objectiveColumn],
    rows: fileOrder.map((r) => ({
      name: form.rowNames[r],
      block: form.rowBlock[r],
      rhs: numericText(form.rhs[r]),
    })),
    columns: form.columnNames.map((name, j) => ({
      name,
      block: form.columnBlock[j] === COUPLING ? 'coupling' : form.columnBlock[j],
      lower: boundText(form.lower[j]),
      upper: boundText(form.upper[j]),
      entries: named(form.rowNames, columnEntries(form, j)),
    })),
  };
}

function stateRecord({ rowNames, columnNames, rowBlock }: StandardForm, state: State): object {
  const blockRows = [...rowNames.keys()].filter((r) => rowBlock[r] !== COMMON);
  const working = new Set(state.workingRows);
  const storedRow = (r: number): string[] => state.stored.map((column) => numericText(column.get(r) ?? 0));
  return {
    keys: Object.fromEntries(blockRows.map((r) => [rowNames[r], columnNames[state.keys[r]]])),
    workingRows: state.workingRows.map((r) => rowNames[r]),
    workingColumns: state.workingColumns.map((j) => columnNames[j]),
    workingBasis: state.workingRows.map(storedRow),
    v: Object.fromEntries(blockRows.filter((r) => !working.has(r)).map((r) => [rowNames[r], storedRow(r)])),
    values: named(columnNames, nonzeros(state.values)),
    ...(state.rhs && { rhs: named(rowNames, nonzeros(state.rhs)) }),
  };
}

/** One for each BTRAN 3, with the columns that the next stage prices. */
function btranRecords({ rowNames, columnNames }: StandardForm, stages: readonly Stage[]): object[] {
  let c: Entries = new Map();
  return stages.flatMap((stage, i) => {
    if (stage.id === 'btran-1') c = stage.c;
    if (stage.id !== 'btran-3') return [];
    const next = stages[i + 1];
    const priced = 'priced' in next ? next.priced : [];
    return [{ c: named(columnNames, c), pi: named(rowNames, stage.pi), priced: named(columnNames, priced) }];
  });
}

function pivotRecord(form: StandardForm, stages: readonly Stage[]): object {
  const updates = stages.filter((stage) => stage.id === 'update');
  const { entering, leaving, context, state } = updates[updates.length - 1];
  const from = stages.findLastIndex(({ id }) => id === 'ftran-1');
  const ftran = stages.slice(from, from + 3);
  return {
    type: 'pivot',
    step: stepOf(context),
    entering: form.columnNames[entering],
    leaving: form.columnNames[leaving],
    moves: updates.flatMap(({ move }) => move ?? []),
    btran: btranRecords(form, stages),
    ftran: named(
      form.columnNames,
      ftran.flatMap((stage) => (stage.id === 'ftran-3' ? [...stage.updated] : [])),
    ),
    blocksRead: { ftran: [...new Set(ftran.flatMap(({ work }) => work.blocksRead))].sort((a, b) => a - b) },
    state: stateRecord(form, state),
  };
}

function verdictRecord({ rowNames, columnNames }: StandardForm, outcome: Outcome): object {
  const objective = outcome.status === 'optimal' ? numericText(outcome.objective) : null;
  const byRow = 'prices' in outcome ? outcome.prices : 'multipliers' in outcome ? outcome.multipliers : [];
  const certificate =
    outcome.status === 'unbounded' ? named(columnNames, outcome.ray) : named(rowNames, byRow);
  return { type: 'verdict', status: outcome.status, objective, certificate };
}

export function* traceRecords(
  form: StandardForm,
  config: RunConfig,
  session = startRun(form, config, false),
): Generator<object, { outcome: Outcome; totals: Totals }> {
  let state = session.state();
  yield problemRecord(changedForm(form, config.options));
  yield { type: 'start', ...(!state.vStored && { vStored: false }), state: stateRecord(form, state) };
  for (;;) {
    const frame = session.next(true);
    for (const stage of frame.stages) {
      if (stage.id !== 'update' && stage.state !== state) {
        const moves = stage.id === 'rearrange' ? [stage.move] : [];
        yield {
          type: 'rearrange',
          step: stepOf(stage.context),
          moves,
          state: stateRecord(form, stage.state),
        };
      }
      state = stage.state;
    }
    if (frame.kind === 'pivot') yield pivotRecord(form, frame.stages);
    else {
      yield verdictRecord(form, frame.outcome);
      return frame;
    }
  }
}
