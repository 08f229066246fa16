/** The library. Whatever is exported here is public, and is kept in every later release. */
import { prepare, solveWhole, stepThrough } from './library/solve.ts';

// These types are spelled out, not derived from the engine's, so that a change inside cannot alter them unseen.
// The type checker holds the two together, and this file alone makes the published declarations.

export type StrategyId =
  | 'cca'
  | 'rosen'
  | 'primal'
  | 'ratio-pricing'
  | 'dual'
  | 'primal-dual'
  | 'parametric'
  | 'gub'
  | 'beale'
  | 'gass'
  | 'general'
  | 'ritter'
  | 'hartman-lasdon';

export interface SolveOptions {
  /** By default `cca`, or `general` with coupling columns. */
  readonly strategy?: StrategyId;
  /** Fractions or floating point. By default a small problem is solved exactly. */
  readonly arithmetic?: 'exact' | 'float';
  /** The options of the run, as `--option` takes them: `{ form: 'dual' }`. */
  readonly options?: Readonly<Record<string, string | number | undefined>>;
  /** The text of a .dec file, whose blocks replace the model's own. */
  readonly dec?: string;
  /** Sets the model's own blocks aside, to detect them or to use none. */
  readonly structure?: 'detect' | 'none';
  /** Also works out the range of each cost and right side, which takes a solve for each. */
  readonly ranges?: boolean;
  /** Hears of whatever was read, but perhaps not as its author meant. */
  readonly onWarning?: (message: string) => void;
}

/** The object that `gbbf solve --json` prints. */
export interface Solution {
  readonly strategy: StrategyId;
  readonly arithmetic: 'exact' | 'float';
  /** `undecided` where the run reached no verdict, as when floating point cannot certify one. */
  readonly status: 'optimal' | 'infeasible' | 'unbounded' | 'undecided';
  /** How the verdict was proved, and within what tolerance. Both are null where there is no verdict. */
  readonly proof: 'exact' | 'tolerance' | null;
  readonly tolerance: number | null;
  /** Null unless optimal. */
  readonly objective: number | null;
  /** Such as "-110/3". Null unless optimal in exact arithmetic. */
  readonly objectiveExact: string | null;
  /** By the names of the model's own columns. Empty unless optimal. */
  readonly values: Readonly<Record<string, number>>;
  /** By row: the objective's change for one more unit of right side. Empty unless optimal. */
  readonly duals: Readonly<Record<string, number>>;
  /** Null in floating point. */
  readonly valuesExact: Readonly<Record<string, string>> | null;
  readonly dualsExact: Readonly<Record<string, string>> | null;
  readonly blocks: number;
  readonly commonRows: number;
  readonly couplingColumns: number;
  /** Bound flips included. */
  readonly pivots: number;
  /** Arithmetic operations done. */
  readonly operations: Readonly<Record<'btran' | 'pricing' | 'ftran' | 'update' | 'invert', number>>;
  /** How many times a block's inverse was read. */
  readonly blocksRead: number;
  /** From the parsed problem to the verdict. */
  readonly solveMs: number;
  /**
   * Only where they were asked for, and null unless optimal. By name, the lowest and the highest value at which the
   * final basis is optimal, such as "10/3", with null for no limit.
   */
  readonly ranges?: Readonly<
    Record<
      'costs' | 'rhs',
      Readonly<Record<string, readonly [lowest: string | null, highest: string | null]>>
    >
  > | null;
}

export interface Pivot {
  /** From 1, as in a link's `pivot`. */
  readonly number: number;
  readonly entering: string;
  /** The same as `entering` in a bound flip. */
  readonly leaving: string;
  /** How the factors changed: Cases 1 to 3, a Working Basis that grew, or a bound flip, which changes none. */
  readonly updateCase: 1 | 2 | 3 | 'grow' | 'flip';
  /** The block that was being solved alone, from 1, if any. */
  readonly block: number | null;
  /** After the pivot, at a point that need not be feasible yet. */
  readonly objective: number;
  /** Null in floating point. */
  readonly objectiveExact: string | null;
}

/** Solves a model given as LP text, MPS or CSV. Bad input throws an error named `InputError`. */
export function solve(text: string, options: SolveOptions = {}): Solution {
  return solveWhole(prepare(text, options));
}

/** The same run, making each pivot only when it is asked for. Bad input throws at once. */
export function pivots(text: string, options: SolveOptions = {}): Generator<Pivot, Solution, void> {
  return stepThrough(prepare(text, options));
}
