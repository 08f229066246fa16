/** The whole problem, as both methods take it apart and put its answer together. */
import type { Arithmetic, ArithmeticId } from '../algebra/arithmetic.ts';
import { arithmeticOf } from '../algebra/arithmetics.ts';
import { numericValue, type Numeric } from '../algebra/numeric.ts';
import { sub } from '../algebra/rational.ts';
import { systemOf, type System } from '../factorization/system.ts';
import { COMMON, COUPLING, type Bound, type Column, type Row } from '../problem/problem.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import type { Entries } from '../simplex/state.ts';
import type { Work } from './rounds.ts';

/** In floating point, a sum that is only this share of its terms is what rounding left of a 0. */
const ROUNDING = 1e-11;
/** And a gain counts only if it is this share of the numbers compared. */
const LEAST_GAIN = 1e-10;

export class Whole {
  readonly form: StandardForm;
  readonly arithmetic: Arithmetic<Numeric>;
  readonly system: System<Numeric>;
  /** 1 when maximizing, −1 when minimizing. */
  readonly goal: 1 | -1;
  /** 1…k */
  readonly blocks: readonly number[];
  private readonly byBlock = new Map<number, number[]>();
  private readonly coupling = new Map<number, Set<number>>();
  private solves: Work = { pivots: 0, operations: 0 };

  constructor(form: StandardForm, arithmetic: ArithmeticId) {
    this.form = form;
    this.arithmetic = arithmeticOf(arithmetic);
    this.system = systemOf(form, this.arithmetic);
    this.goal = form.sense === 'max' ? 1 : -1;
    this.blocks = form.blockNames.map((_, k) => k + 1);
    form.columnBlock.subarray(0, form.objectiveColumn).forEach((block, j) => {
      if (!this.byBlock.get(block)?.push(j)) this.byBlock.set(block, [j]);
    });
    for (const j of this.columnsOf(COUPLING))
      for (const [r] of this.entries(j))
        this.coupling.set(
          form.rowBlock[r],
          (this.coupling.get(form.rowBlock[r]) ?? new Set<number>()).add(j),
        );
  }

  /** The solves, and the method's own sums, by one counter. */
  get work(): Work {
    return { ...this.solves, operations: this.solves.operations + this.arithmetic.operations };
  }

  count({ pivots, operations }: Work): void {
    this.solves = { pivots: this.solves.pivots + pivots, operations: this.solves.operations + operations };
  }

  /** What is worked out only to be shown or checked is not work. */
  uncounted<R>(work: () => R): R {
    const { operations } = this.arithmetic;
    const result = work();
    this.arithmetic.operations = operations;
    return result;
  }

  /** The file's own columns of a block, of COMMON or of COUPLING. */
  columnsOf(block: number): readonly number[] {
    return this.byBlock.get(block) ?? [];
  }

  /** The coupling columns with an entry in a block. */
  couplingOf(block: number): number[] {
    return [...(this.coupling.get(block) ?? [])];
  }

  /** The objective is no common row here. */
  rowsOf(block: number): number[] {
    const from = block === COMMON ? 1 : this.form.blockStart[block];
    return Array.from({ length: this.form.blockStart[block + 1] - from }, (_, k) => from + k);
  }

  /** A column's nonzeros, or those in one block's rows. That of row 0 is −c_j. */
  *entries(j: number, block?: number): Generator<readonly [row: number, value: Numeric]> {
    const { index, value } = this.system.matrix;
    const [from, to] = this.stretch(j, block);
    for (let k = from; k < to; k++) yield [index[k], value[k]];
  }

  /** Their places in the matrix. A coupling column may run through every block, so no block may read all of it. */
  private stretch(j: number, block?: number): readonly [from: number, to: number] {
    const { matrix, blockStart } = this.form;
    const { start, index } = matrix;
    if (block === undefined) return [start[j], start[j + 1]];
    const first = (row: number): number => {
      let [low, high] = [start[j], start[j + 1]];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (index[middle] < row) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    return [first(blockStart[block]), first(blockStart[block + 1])];
  }

  cost(j: number): Numeric {
    const { start, index, value } = this.system.matrix;
    return start[j] < start[j + 1] && index[start[j]] === 0
      ? this.arithmetic.neg(value[start[j]])
      : this.arithmetic.zero;
  }

  /** Σ a·b, without the products that are zero. */
  sum(terms: Iterable<readonly [Numeric | undefined, Numeric | undefined]>): Numeric {
    const { arithmetic } = this;
    let [total, size]: [Numeric | null, number] = [null, 0];
    for (const [a, b] of terms) {
      if (a === undefined || b === undefined || !arithmetic.sign(a, 0) || !arithmetic.sign(b, 0)) continue;
      const product = a === arithmetic.one ? b : arithmetic.mul(a, b);
      total = total === null ? product : arithmetic.add(total, product);
      if (typeof product === 'number') size += Math.abs(product);
    }
    return total !== null && arithmetic.sign(total, ROUNDING * size) ? total : arithmetic.zero;
  }

  /** Σ weight·vector. */
  blend(
    terms: Iterable<readonly [weight: Numeric | undefined, vector: Iterable<readonly [number, Numeric]>]>,
  ): Entries {
    const byIndex = new Map<number, [Numeric, Numeric][]>();
    for (const [weight, vector] of terms)
      if (weight !== undefined && this.arithmetic.sign(weight, 0))
        for (const [i, x] of vector) if (!byIndex.get(i)?.push([weight, x])) byIndex.set(i, [[weight, x]]);
    return this.nonzeros([...byIndex].map(([i, products]) => [i, this.sum(products)]));
  }

  /** Ax, by row up to `lastRow`, for x by column. */
  activity(values: Entries, lastRow = Infinity): Entries {
    return this.blend([...values].map(([j, x]) => [x, [...this.entries(j)].filter(([r]) => r <= lastRow)]));
  }

  /** weights·a_j, over all rows or one block's. */
  rate(weights: Entries, j: number, block?: number): Numeric {
    return this.sum([...this.entries(j, block)].map(([r, a]) => [weights.get(r), a]));
  }

  nonzeros(entries: Iterable<readonly [number, Numeric | undefined]>): Entries {
    return new Map(
      [...entries].filter(
        (each): each is [number, Numeric] => !!this.arithmetic.sign(each[1] ?? this.arithmetic.zero, 0),
      ),
    );
  }

  /** From the places in a program to the rows or columns that stand there. */
  placed(indices: readonly number[], numbers: readonly (Numeric | undefined)[]): Entries {
    return this.nonzeros(indices.map((i, place) => [i, numbers[place]]));
  }

  /** Whether a is better than b for the objective, by more than rounding. */
  beats(a: Numeric, b: Numeric): boolean {
    const size = Math.abs(numericValue(a)) + Math.abs(numericValue(b));
    return this.arithmetic.compare(a, b, LEAST_GAIN * size) === this.goal;
  }

  /** A value that is reached, and a promise that cannot be beaten, as the bounds of a round. */
  bounds(reached: Numeric | null, promised: Numeric | null) {
    return this.goal > 0 ? { lower: reached, upper: promised } : { lower: promised, upper: reached };
  }

  /** The rows of a block or of COMMON over some columns, as a program of their own would have them. */
  part(
    block: number,
    columns: readonly number[],
  ): { rows: PartRow[]; columns: Omit<Column, 'name' | 'cost'>[] } {
    const { matrix, lower, upper } = this.form;
    const own = new Map<number, PartRow>(
      this.rowsOf(block).map((r) => [r, { ...this.limits(r), columns: [], coefficients: [] }]),
    );
    columns.forEach((j, place) => {
      const [from, to] = this.stretch(j, block);
      for (let k = from; k < to; k++) {
        own.get(matrix.index[k])?.columns.push(place);
        own.get(matrix.index[k])?.coefficients.push(matrix.value[k]);
      }
    });
    return { rows: [...own.values()], columns: columns.map((j) => ({ lower: lower[j], upper: upper[j] })) };
  }

  private limits(r: number): { lower: Bound; upper: Bound } {
    const { relation, rhs, upper, logical } = this.form;
    if (relation[r] === '>=') return { lower: rhs[r], upper: null };
    const span = upper[logical[r]];
    return { lower: span && sub(rhs[r], span), upper: relation[r] === 'free' ? null : rhs[r] };
  }
}

export interface PartRow extends Pick<Row, 'lower' | 'upper'> {
  readonly columns: number[];
  readonly coefficients: Row['coefficients'][number][];
}
