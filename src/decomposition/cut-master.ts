/** Benders's master. Its columns are the coupling ones, those of no block, and a θ_i for each block with an optimality cut. */
import { fractionOf, numericText, type Numeric } from '../algebra/numeric.ts';
import { ONE, ZERO } from '../algebra/rational.ts';
import { COMMON, COUPLING } from '../problem/problem.ts';
import { boundOf } from '../simplex/proof/certificate.ts';
import type { Entries } from '../simplex/state.ts';
import type { Block } from './block.ts';
import type { Cut, CutsRound } from './rounds.ts';
import { Solver } from './solver.ts';
import type { Whole } from './whole.ts';

interface Choice extends Pick<CutsRound, 'joined' | 'sends' | 'value' | 'values' | 'estimates'> {
  /** The master's prices, or its proof of infeasibility, spread over the rows from which its cuts were made. */
  readonly prices: () => Entries;
}

export class CutMaster {
  private readonly whole: Whole;
  private readonly solver: Solver;
  private readonly common: readonly number[];
  private readonly own: readonly number[];
  private readonly places: ReadonlyMap<number, number>;
  private readonly part: ReturnType<Whole['part']>;
  /** The place of each θ_i, by block. */
  private readonly thetas = new Map<number, number>();
  private readonly cuts: Cut[] = [];
  private readonly known = new Map<number, Set<string>>();
  private reported = 0;

  constructor(whole: Whole) {
    this.whole = whole;
    this.solver = new Solver(whole, 'dual');
    this.common = whole.rowsOf(COMMON);
    this.own = [...whole.columnsOf(COUPLING), ...whole.columnsOf(COMMON)].sort((a, b) => a - b);
    this.places = new Map(this.own.map((j, place) => [j, place]));
    this.part = whole.part(COMMON, this.own);
  }

  /**
   * With the block's rows added with weights w, θ_i + wT·y = w·b − Σ (w·a_j − c_j)·x_j, over its columns and logicals.
   * The bounds on x limit the right side, and that limit is the cut. A feasibility cut has neither θ_i nor c.
   * Null if the master has the cut already, which only rounding brings about.
   */
  add(block: Block, kind: Cut['kind'], weights: Entries): Cut | null {
    const { whole, thetas, part } = this;
    const { arithmetic, system, form } = whole;
    const side = kind === 'optimality' ? whole.goal : 1;
    const withCosts = kind === 'optimality' ? new Map([[0, arithmetic.one], ...weights]) : weights;
    const atBounds = [...block.columns, ...block.rows.map((r) => form.logical[r])].map((j) => {
      const rate = whole.rate(withCosts, j);
      return [
        arithmetic.neg(rate),
        boundOf(system, j, -side * arithmetic.sign(rate, 0)) ?? undefined,
      ] as const;
    });
    const limit = whole.sum([...[...weights].map(([r, w]) => [w, system.rhs[r]] as const), ...atBounds]);
    const rates = whole.nonzeros(block.coupling.map((j) => [j, whole.rate(weights, j, block.number)]));

    const known = this.known.get(block.number) ?? new Set<string>();
    const text = [kind, numericText(limit), ...[...rates].map(([j, x]) => `${j}=${numericText(x)}`)].join();
    if (known.has(text)) return null;
    this.known.set(block.number, known.add(text));

    if (kind === 'optimality' && !thetas.has(block.number))
      thetas.set(block.number, part.columns.push({ lower: null, upper: null }) - 1);
    const theta = kind === 'optimality' ? [thetas.get(block.number)!] : [];
    part.rows.push({
      lower: side < 0 ? fractionOf(limit) : null,
      upper: side > 0 ? fractionOf(limit) : null,
      columns: [...[...rates.keys()].map((j) => this.places.get(j)!), ...theta],
      coefficients: [...[...rates.values()].map(fractionOf), ...theta.map(() => ONE)],
    });
    const cut: Cut = {
      block: block.number,
      number: known.size,
      kind,
      weights,
      rates,
      relation: side > 0 ? '<=' : '>=',
      limit,
    };
    this.cuts.push(cut);
    return cut;
  }

  /** What the master's own columns add to the objective, with its constant. */
  ownWorth(values: Entries): Numeric {
    const { whole } = this;
    return whole.sum([
      [whole.arithmetic.one, whole.system.rhs[0]],
      ...[...values].map(([j, x]) => [whole.cost(j), x] as const),
    ]);
  }

  /** `seeking` drops the objective. */
  solve(seeking: boolean): Choice {
    const { whole, common, own, thetas } = this;
    const costs = [...own.map((j) => whole.cost(j)), ...[...thetas].map(() => ONE)];
    const { status, objective, values, ray, prices } = this.solver.solve({
      ...this.part,
      costs: seeking ? costs.map(() => ZERO) : costs,
      constant: whole.form.rhs[0],
    });
    const cuts = [...this.cuts];
    const joined = cuts.slice(this.reported);
    this.reported = cuts.length;
    const sent = status === 'unbounded' ? ray : values;
    const estimated = status === 'infeasible' || seeking ? [] : [...thetas];
    return {
      joined,
      sends: ({ optimal: 'point', unbounded: 'ray', infeasible: 'nothing' } as const)[status],
      value: status === 'optimal' && !seeking ? objective : null,
      values: whole.placed(own, sent),
      estimates: new Map(estimated.map(([block, place]) => [block, sent[place] ?? whole.arithmetic.zero])),
      prices: () =>
        whole.blend([
          [whole.arithmetic.one, whole.placed(common, prices)],
          ...cuts.map(({ weights }, k) => [prices[common.length + k], weights] as const),
        ]),
    };
  }
}
