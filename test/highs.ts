import loadHighs, { type ModelData, type OptionValue } from 'highs';
import { toNumber } from '../src/algebra/rational.ts';
import type { Bound, Model } from '../src/problem/problem.ts';
import type { Status } from '../src/simplex/outcome.ts';
import { stopwatch } from './stopwatch.ts';

const highs = await loadHighs();
const { modelStatus, objectiveSense } = highs.constants;

export interface HighsResult {
  readonly status: Status;
  /** Null unless optimal. */
  readonly objective: number | null;
  /** HiGHS's first run alone, without loading the model. */
  readonly solveMs: number;
  readonly iterations: number;
}

type HighsOptions = Readonly<Record<string, OptionValue>>;

const lowerOf = ({ lower }: { lower: Bound }): number => (lower ? toNumber(lower) : -Infinity);
const upperOf = ({ upper }: { upper: Bound }): number => (upper ? toNumber(upper) : Infinity);

/** Arrays and not text, since HiGHS's readers misread some valid files. */
function arraysOf({ sense, objectiveConstant, rows, columns: given }: Model): ModelData {
  // HiGHS gives no verdict on a model with no column, so it gets one that is fixed at 0.
  const zero = { n: 0n, d: 1n };
  const columns = given.length > 0 ? given : [{ cost: zero, lower: zero, upper: zero }];
  const size = { numRows: rows.length, numCols: columns.length };
  const starts = new Int32Array(rows.length + 1);
  rows.forEach((row, r) => (starts[r + 1] = starts[r] + row.columns.length));
  return {
    ...size,
    sense: sense === 'max' ? objectiveSense.maximize : objectiveSense.minimize,
    offset: toNumber(objectiveConstant),
    colCost: columns.map((column) => toNumber(column.cost)),
    colLower: columns.map(lowerOf),
    colUpper: columns.map(upperOf),
    rowLower: rows.map(lowerOf),
    rowUpper: rows.map(upperOf),
    matrix: {
      ...size,
      format: 'csr',
      starts,
      indices: rows.flatMap((row) => row.columns),
      values: rows.flatMap((row) => row.coefficients.map(toNumber)),
    },
  };
}

function run(data: ModelData, options: HighsOptions) {
  return highs.withModel(data, (model) => {
    model.options.set({ output_flag: false, solver: 'simplex', ...options });
    const elapsed = stopwatch();
    model.run();
    const solveMs = elapsed();
    const code = model.getModelStatus();
    const objective = code === modelStatus.optimal ? model.getObjectiveValue() : null;
    return { code, objective, solveMs, iterations: Number(model.info.get('simplex_iteration_count')) };
  });
}

/** The oracle. `options` are HiGHS's own, such as `{ solver: 'ipm' }` or `{ presolve: 'off' }`. */
export function solveWithHighs(problem: Model, options: HighsOptions = {}): HighsResult {
  const data = arraysOf(problem);
  const { code, ...result } = run(data, options);
  if (code === modelStatus.optimal) return { status: 'optimal', ...result };

  // Presolve can confuse the other two verdicts. With no objective, only infeasibility is left to find.
  const noOptimum: number[] = [
    modelStatus.infeasible,
    modelStatus.unbounded,
    modelStatus.unboundedOrInfeasible,
  ];
  if (!noOptimum.includes(code)) throw new Error(`HiGHS ended with status ${code}.`);
  const point = run({ ...data, colCost: new Float64Array(data.numCols) }, { presolve: 'off' });
  if (point.code === modelStatus.optimal) return { status: 'unbounded', ...result };
  if (point.code === modelStatus.infeasible) return { status: 'infeasible', ...result };
  throw new Error(`HiGHS could not tell infeasible from unbounded: status ${point.code}.`);
}
