/** One block's own problem, in the whole problem's numbering. */
import { fractionOf, type Numeric } from '../algebra/numeric.ts';
import { ZERO } from '../algebra/rational.ts';
import type { Bound } from '../problem/problem.ts';
import type { Entries } from '../simplex/state.ts';
import type { StrategyId } from '../strategies/list.ts';
import { Solver, type Solution } from './solver.ts';
import type { Whole } from './whole.ts';

interface Question {
  /** In place of the block's own, by column. */
  readonly costs?: Entries;
  /** Where the coupling columns are held. */
  readonly y?: Entries;
  /** y is a direction, and so is the answer: every limit that exists becomes 0. */
  readonly alongRay?: boolean;
  /** The share of itself by which each y_j may give way. */
  readonly play?: number;
}

export interface Answer {
  readonly status: Solution['status'];
  readonly worth: Numeric;
  readonly values: Entries;
  readonly ray: Entries;
  /** By row. For an infeasible block, the weights that prove it. */
  readonly prices: Entries;
}

const atZero = <T extends { lower: Bound; upper: Bound }>(line: T): T => ({
  ...line,
  lower: line.lower && ZERO,
  upper: line.upper && ZERO,
});

function around(at: Numeric, play: number): { lower: Bound; upper: Bound } {
  const moved = (way: number) => fractionOf(typeof at === 'number' ? at + way * play * Math.abs(at) : at);
  return { lower: moved(-1), upper: moved(1) };
}

export class Block {
  readonly number: number;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** The coupling columns with an entry in it. */
  readonly coupling: readonly number[];
  private readonly whole: Whole;
  private readonly part: ReturnType<Whole['part']>;
  private readonly solver: Solver;

  constructor(whole: Whole, number: number, strategy: StrategyId) {
    this.whole = whole;
    this.number = number;
    this.rows = whole.rowsOf(number);
    this.columns = whole.columnsOf(number);
    this.coupling = whole.couplingOf(number);
    this.part = whole.part(number, [...this.columns, ...this.coupling]);
    this.solver = new Solver(whole, strategy);
  }

  solve({ costs, y, alongRay, play = 0 }: Question = {}): Answer {
    const { whole, part, columns, coupling } = this;
    // y stays as fixed columns. Moved into the right sides, its rounding would count as the block's own numbers.
    const held = coupling.map((j) => around(y?.get(j) ?? ZERO, play));
    const own = part.columns.slice(0, columns.length);
    const { status, objective, values, ray, prices } = this.solver.solve({
      columns: [...(alongRay ? own.map(atZero) : own), ...held],
      costs: [...columns.map((j) => costs?.get(j) ?? whole.cost(j)), ...coupling.map(() => ZERO)],
      rows: alongRay ? part.rows.map(atZero) : part.rows,
    });
    return {
      status,
      worth: objective,
      values: whole.placed(columns, values),
      ray: whole.placed(columns, ray),
      prices: whole.placed(this.rows, prices),
    };
  }

  /** b − T·y by row, as a textbook writes the block at a fixed y. */
  rightSides(y: Entries, alongRay: boolean): Entries {
    const { whole, rows, coupling } = this;
    const { arithmetic, system } = whole;
    return whole.uncounted(() =>
      whole.blend([
        [arithmetic.one, alongRay ? [] : rows.map((r) => [r, system.rhs[r]] as const)],
        ...coupling.map(
          (j) => [arithmetic.neg(y.get(j) ?? arithmetic.zero), whole.entries(j, this.number)] as const,
        ),
      ]),
    );
  }
}
