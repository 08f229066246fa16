/** What solving with one strategy comes to. The command line and the page print the same reports. */
import type { ArithmeticId } from '../algebra/arithmetic.ts';
import { numericValue, type Numeric } from '../algebra/numeric.ts';
import { toText } from '../algebra/rational.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import type { Operations, PivotSummary, Totals } from '../simplex/frames.ts';
import type { Outcome } from '../simplex/outcome.ts';
import type { StrategyId } from '../strategies/list.ts';
import { solve, type RunConfig } from '../strategies/solve.ts';
import { noCases, type CaseCounts } from './compare/measures.ts';

/** What any method's verdict comes to. */
export interface VerdictReport {
  readonly arithmetic: ArithmeticId;
  readonly status: Outcome['status'];
  /** How the verdict was proved, and within what tolerance. Both are null where there is no verdict. */
  readonly proof: 'exact' | 'tolerance' | null;
  readonly tolerance: number | null;
  /** Null unless optimal. */
  readonly objective: number | null;
  /** Null unless optimal in exact arithmetic. */
  readonly objectiveExact: string | null;
  /** The file's own columns and rows, by name. Empty unless optimal. */
  readonly values: ReadonlyMap<string, Numeric>;
  readonly duals: ReadonlyMap<string, Numeric>;
  readonly blocks: number;
  readonly commonRows: number;
  readonly couplingColumns: number;
}

export interface Report extends VerdictReport {
  readonly strategy: StrategyId;
  readonly pivots: number;
  readonly operations: Operations;
  readonly blocksRead: number;
  readonly solveMs: number;
}

export interface CountedReport extends Report {
  readonly cases: Readonly<CaseCounts>;
}

export function verdictReport(form: StandardForm, arithmetic: ArithmeticId, outcome: Outcome): VerdictReport {
  const optimum = outcome.status === 'optimal' ? outcome : null;
  const tolerance = outcome.status === 'undecided' ? null : outcome.tolerance;
  const values = new Map<string, Numeric>();
  const duals = new Map<string, Numeric>();
  if (optimum) {
    for (let j = 0; j < form.objectiveColumn; j++) values.set(form.columnNames[j], optimum.values[j]);
    for (let r = 1; r < form.rowNames.length; r++) duals.set(form.rowNames[r], optimum.prices.get(r) ?? 0);
  }
  const { blocks, commonRows, couplingColumns } = form.shape;
  return {
    arithmetic,
    status: outcome.status,
    proof: tolerance === null ? null : tolerance === 0 ? 'exact' : 'tolerance',
    tolerance,
    objective: optimum && numericValue(optimum.objective),
    objectiveExact: optimum && typeof optimum.objective !== 'number' ? toText(optimum.objective) : null,
    values,
    duals,
    blocks,
    commonRows,
    couplingColumns,
  };
}

export function reportOf(
  form: StandardForm,
  { strategy, arithmetic }: RunConfig,
  { outcome, totals }: { outcome: Outcome; totals: Totals },
  solveMs: number,
): Report {
  return {
    strategy,
    ...verdictReport(form, arithmetic, outcome),
    pivots: totals.pivots,
    operations: totals.operations,
    blocksRead: totals.blocksRead,
    solveMs,
  };
}

/** Solves, and counts the update cases on the way. */
export function countedReport(
  form: StandardForm,
  config: RunConfig,
  onPivot?: (summary: PivotSummary) => void,
): CountedReport {
  const cases = noCases();
  const start = performance.now();
  const result = solve(form, config, (summary) => {
    cases[summary.updateCase]++;
    onPivot?.(summary);
  });
  return { ...reportOf(form, config, result, performance.now() - start), cases };
}
