/**
 * Dantzig–Wolfe's master. Its rows are the common ones, and a convexity row for each block, in which the weights of
 * that block's points add up to 1. Its columns are those of no block, the shortfalls of Phase 1, and the proposals.
 */
import { fractionOf, numericText, numericValue, type Numeric } from '../algebra/numeric.ts';
import { MINUS_ONE, ONE, ZERO } from '../algebra/rational.ts';
import { COMMON, type Bound } from '../problem/problem.ts';
import type { Entries } from '../simplex/state.ts';
import type { PricesRound, Proposal } from './rounds.ts';
import { Solver, Undecided, type Solution } from './solver.ts';
import type { PartRow, Whole } from './whole.ts';

/** In floating point, a row counts as met when it is missed by only this share of its terms. */
const MET = 1e-10;

type Blend = Omit<PricesRound, 'method' | 'answers' | 'lower' | 'upper' | 'work'> & { readonly ray: Entries };

export class ProposalMaster {
  private readonly whole: Whole;
  private readonly solver: Solver;
  private readonly common: readonly number[];
  private readonly own: readonly number[];
  private readonly rows: PartRow[];
  private readonly ownBounds: readonly { lower: Bound; upper: Bound }[];
  /** For each shortfall column, its row's place. */
  private readonly short: number[] = [];
  /** Null in Phase 1. Afterwards, what rounding left of each shortfall, which is all that it may ever be. */
  private left: readonly Bound[] | null = null;
  private readonly proposals: Proposal[] = [];
  private readonly known = new Map<number, Set<string>>();
  private reported = 0;

  constructor(whole: Whole) {
    this.whole = whole;
    // The convexity rows are blocks of one row, so the master itself is solved with the factorization.
    this.solver = new Solver(whole, 'cca');
    this.common = whole.rowsOf(COMMON);
    this.own = whole.columnsOf(COMMON);
    const { rows, columns } = whole.part(COMMON, this.own);
    this.ownBounds = columns;
    rows.forEach((row, place) => {
      for (const sign of [...(row.upper ? [MINUS_ONE] : []), ...(row.lower ? [ONE] : [])]) {
        row.columns.push(this.own.length + this.short.push(place) - 1);
        row.coefficients.push(sign);
      }
    });
    this.rows = [
      ...rows,
      ...whole.blocks.map(() => ({ lower: ONE, upper: ONE, columns: [], coefficients: [] })),
    ];
  }

  /** Null if the master has it already, as when it is given twice, or when rounding alone has made a gain. */
  add(block: number, kind: Proposal['kind'], values: Entries): Proposal | null {
    const { whole, common, rows } = this;
    const known = this.known.get(block) ?? new Set<string>();
    const text = `${kind} ${[...values]
      .map(([j, x]) => `${j}=${numericText(x)}`)
      .sort()
      .join()}`;
    if (known.has(text)) return null;
    this.known.set(block, known.add(text));

    const activity = whole.activity(values, common.length);
    const cost = whole.arithmetic.neg(activity.get(0) ?? whole.arithmetic.zero);
    const uses = new Map([...activity].filter(([r]) => r > 0));
    const proposal = { block, number: known.size, kind, values, cost, uses };
    const column = this.own.length + this.short.length + this.proposals.push(proposal) - 1;
    const convexity = kind === 'point' ? [[common.length + block, ONE] as const] : [];
    for (const [r, use] of [...uses, ...convexity]) {
      rows[r - 1].columns.push(column);
      rows[r - 1].coefficients.push(fractionOf(use));
    }
    return proposal;
  }

  solve(): Blend {
    const { whole, common, own, short, proposals } = this;
    const { arithmetic } = whole;
    const first = own.length + short.length;
    let solution = this.solvePhase();
    const shortfalls = solution.values.slice(own.length, first);
    if (
      !this.left &&
      shortfalls.every((x, k) => arithmetic.sign(x, MET * this.sizeOfRow(short[k], solution)) <= 0)
    ) {
      this.left = shortfalls.map(fractionOf);
      solution = this.solvePhase();
    }
    const { status, objective, values, ray, prices } = solution;
    const blended = (x: Solution['ray']): Entries =>
      whole.blend([
        [arithmetic.one, whole.placed(own, x)],
        ...proposals.map(({ values }, k) => [x[first + k], values] as const),
      ]);
    const joined = proposals.slice(this.reported);
    this.reported = proposals.length;
    return {
      phase: this.left ? 2 : 1,
      joined,
      value: status === 'unbounded' ? null : this.left ? objective : arithmetic.abs(objective),
      weights: values.slice(first),
      // Only the last round's blend is part of the method.
      values: whole.uncounted(() => blended(values)),
      ray: blended(ray),
      prices: whole.placed(common, prices),
      shortfalls: whole.nonzeros(this.left ? [] : short.map((place, k) => [common[place], shortfalls[k]])),
      blockPrices: whole.placed(whole.blocks, prices.slice(common.length)),
    };
  }

  /** Phase 1 keeps the problem's own sense, with a loss of 1 for each unit of shortfall. So a gain is a gain in both phases. */
  private solvePhase(): Solution {
    const { whole, own, short, proposals, left } = this;
    const real = (cost: Numeric): Numeric => (left ? cost : ZERO);
    const solution = this.solver.solve({
      columns: [
        ...this.ownBounds,
        ...short.map((_, k) => ({ lower: ZERO, upper: left && left[k] })),
        ...proposals.map(() => ({ lower: ZERO, upper: null })),
      ],
      costs: [
        ...own.map((j) => real(whole.cost(j))),
        ...short.map(() => (left ? ZERO : -whole.goal)),
        ...proposals.map(({ cost }) => real(cost)),
      ],
      constant: real(whole.form.rhs[0]),
      rows: this.rows,
      commonRows: this.common.length,
    });
    if (solution.status === 'infeasible') throw new Undecided();
    return solution;
  }

  private sizeOfRow(place: number, { values }: Solution): number {
    const { columns, coefficients } = this.rows[place];
    return columns.reduce(
      (sum, j, k) => sum + Math.abs(numericValue(coefficients[k]) * numericValue(values[j])),
      0,
    );
  }
}
