/** What As it grows runs, and what comes back. The page reads this, so it leaves the engine out. */
import type { Shape } from '../../problem/problem.ts';
import type { RandomSpec } from '../../problem/random.ts';
import type { Options } from '../../simplex/options.ts';
import type { StrategyId } from '../../strategies/list.ts';

export type Kind = Omit<RandomSpec, 'seed' | 'blocks'>;

export interface Entrant {
  readonly strategy: StrategyId;
  readonly options: Options;
}

export interface GrowthJob {
  readonly kind: Kind;
  readonly entrants: readonly Entrant[];
}

/** Means over the problems of one size. */
export interface Effort {
  readonly pivots: number;
  readonly operations: number;
  readonly pricing: number;
}

export interface Rung {
  readonly blocks: number;
  /** Null where a problem was not solved to its optimum, or the strategy does not fit. */
  readonly plain: Effort | null;
  readonly entrants: readonly (Effort | null)[];
}

export const SEEDS = [1, 2, 3];
const [MOST_BLOCKS, MOST_ROWS] = [256, 1000];
const USUAL_KIND: Kind = { rowsPerBlock: 3, columnsPerBlock: 4, commonRows: 2, couplingColumns: 0 };

/** Blocks of a problem's mean size under its border, within limits that keep a lecture waiting only seconds. */
export function kindOf({ rows, columns, blocks, commonRows, couplingColumns }: Shape): Kind {
  if (blocks === 0) return USUAL_KIND;
  const each = (count: number, most: number) => Math.min(most, Math.max(1, Math.round(count / blocks)));
  return {
    rowsPerBlock: each(rows - commonRows, 10),
    columnsPerBlock: each(columns - couplingColumns, 20),
    commonRows: Math.min(commonRows, 10),
    couplingColumns: Math.min(couplingColumns, 5),
  };
}

export function sizesOf({ rowsPerBlock }: Kind): number[] {
  const sizes = [];
  for (let blocks = 2; blocks <= MOST_BLOCKS && blocks * rowsPerBlock <= MOST_ROWS; blocks *= 2)
    sizes.push(blocks);
  return sizes;
}
