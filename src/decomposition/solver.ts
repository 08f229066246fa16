/** One program that is solved again and again, each time from its last basis, through the engine's own options. */
import { fractionOf, type Numeric } from '../algebra/numeric.ts';
import { ZERO } from '../algebra/rational.ts';
import { structureOf, type Bound, type Row } from '../problem/problem.ts';
import { standardForm, type StandardForm } from '../problem/standard-form.ts';
import { allOperations } from '../simplex/frames.ts';
import type { Options } from '../simplex/options.ts';
import type { Outcome } from '../simplex/outcome.ts';
import { UnusableOption } from '../simplex/start/option-fault.ts';
import { startHere } from '../simplex/start/start-here.ts';
import type { StrategyId } from '../strategies/list.ts';
import { startRun, type Session } from '../strategies/solve.ts';
import type { Whole } from './whole.ts';

/** From one solve to the next, rows and columns keep their places, and new ones come last. */
export interface Program {
  readonly columns: readonly { readonly lower: Bound; readonly upper: Bound }[];
  readonly costs: readonly Numeric[];
  readonly constant?: Numeric;
  readonly rows: readonly Omit<Row, 'name'>[];
  /** How many rows are common. Each later one is a block. By default, all. */
  readonly commonRows?: number;
}

/** By the places in the program. What a status does not give is empty. */
export interface Solution {
  readonly status: 'optimal' | 'infeasible' | 'unbounded';
  readonly objective: Numeric;
  readonly values: readonly Numeric[];
  readonly ray: readonly (Numeric | undefined)[];
  /** The prices; or weights with which the rows add up to something that is too large everywhere within the bounds. */
  readonly prices: readonly (Numeric | undefined)[];
}

/** Floating point reached no verdict on a master or a block, so there is none for the whole. */
export class Undecided extends Error {
  readonly outcome: Outcome;

  constructor(outcome: Outcome = { status: 'undecided', cause: 'uncertified' }) {
    super('A solve within the decomposition reached no verdict');
    this.outcome = outcome;
  }
}

function formOf(
  sense: StandardForm['sense'],
  { columns, costs, constant = ZERO, rows, commonRows = rows.length }: Program,
) {
  return standardForm({
    sense,
    objectiveName: 'objective',
    objectiveConstant: fractionOf(constant),
    columns: columns.map(({ lower, upper }, j) => ({
      name: `x${j}`,
      cost: fractionOf(costs[j]),
      lower,
      upper,
    })),
    rows: rows.map((row, r) => ({ ...row, name: `r${r}` })),
    ...structureOf(rows.map((_, r) => (r < commonRows ? null : String(r)))),
  });
}

export class Solver {
  private readonly whole: Whole;
  private readonly strategy: StrategyId;
  private last: { readonly basis: string; readonly 'at-upper': string; readonly rows: number } | null = null;

  /** The primal method suits a program that gains columns or changes its costs, and the dual one rows or right sides. */
  constructor(whole: Whole, strategy: StrategyId) {
    this.whole = whole;
    this.strategy = strategy;
  }

  solve(program: Program): Solution {
    const { arithmetic } = this.whole;
    const form = formOf(this.whole.form.sense, program);
    const session = this.start(form);
    const { outcome, totals } = session.finish();
    this.whole.count({ pivots: totals.pivots, operations: allOperations(totals.operations) });
    if (outcome.status === 'undecided') throw new Undecided(outcome);
    if ('crossed' in outcome) throw new Undecided();
    this.last = { ...startHere(form, session.basis()), rows: program.rows.length };

    const none = { status: outcome.status, objective: arithmetic.zero, values: [], ray: [], prices: [] };
    if (outcome.status === 'infeasible') {
      const turned = (x?: Numeric) => (x && outcome.reach.side === 'upper' ? arithmetic.neg(x) : x);
      return { ...none, prices: program.rows.map((_, r) => turned(outcome.multipliers.get(r + 1))) };
    }
    const values = Array.from(outcome.values).slice(0, program.columns.length);
    return outcome.status === 'unbounded'
      ? { ...none, values, ray: values.map((_, j) => outcome.ray.get(j)) }
      : {
          ...none,
          values,
          objective: outcome.objective,
          prices: program.rows.map((_, r) => outcome.prices.get(r + 1)),
        };
  }

  private start(form: StandardForm): Session {
    const { strategy, last, whole } = this;
    const run = (options: Options) =>
      startRun(form, { strategy, arithmetic: whole.arithmetic.id, options, proof: 'tolerance' }, false);
    if (!last || last.rows === 0) return run({});
    // A new row brings its logical into the basis.
    const logicals = form.columnNames.slice(form.objectiveColumn + 1 + last.rows);
    try {
      return run({ basis: [last.basis, ...logicals].join(';'), 'at-upper': last['at-upper'] });
    } catch (error) {
      // Scaled anew, a basis can look singular to floating point.
      if (error instanceof UnusableOption && error.fault.cause === 'singular') return run({});
      throw error;
    }
  }
}
