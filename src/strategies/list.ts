import type { ArithmeticId } from '../algebra/arithmetic.ts';
import { COMMON } from '../problem/problem.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import { withShared, type OptionId, type Options } from '../simplex/options.ts';
import { beale } from './beale.ts';
import { cca } from './cca.ts';
import { dual } from './dual.ts';
import { gass } from './gass.ts';
import { general } from './general.ts';
import { gub } from './gub.ts';
import { hartmanLasdon } from './hartman-lasdon.ts';
import { parametric } from './parametric.ts';
import { primalDual } from './primal-dual.ts';
import { primal } from './primal.ts';
import { ratioPricing } from './ratio-pricing.ts';
import { ritter } from './ritter.ts';
import { rosen } from './rosen.ts';
import type { Need, Strategy } from './strategy.ts';

/** Menus, types and flags all derive from this list. */
export const STRATEGIES = [
  cca,
  rosen,
  primal,
  ratioPricing,
  dual,
  primalDual,
  parametric,
  gub,
  beale,
  gass,
  general,
  ritter,
  hartmanLasdon,
] as const;

export type StrategyId = (typeof STRATEGIES)[number]['id'];

/** Fractions stay short enough to be worth having up to about this many rows. */
const MOST_EXACT_ROWS = 60;
/** With more nonzeros than this, even short fractions can take long. */
const MOST_CLASSROOM_NONZEROS = 4000;

const BY_ID = new Map<string, Strategy<StrategyId>>(STRATEGIES.map((strategy) => [strategy.id, strategy]));

/** A common row that touches no block's column, such as the first stage of a stochastic program, ties no blocks. */
function hasCommonRowOnBlock({ columnBlock, rowBlock, matrix: { start, index } }: StandardForm): boolean {
  const isCommon = (row: number): boolean => row > 0 && rowBlock[row] === COMMON;
  return columnBlock.some(
    (block, j) => block > COMMON && index.subarray(start[j], start[j + 1]).some(isCommon),
  );
}

const HOLDS: Readonly<Record<Need, (form: StandardForm) => boolean>> = {
  'no-coupling-columns': ({ shape }) => shape.couplingColumns === 0,
  'no-common-rows': (form) => !hasCommonRowOnBlock(form),
  'one-row-a-block': ({ shape }) => shape.rows - shape.commonRows === shape.blocks,
};

export const isStrategyId = (text: string): text is StrategyId => BY_ID.has(text);

export const strategyOf = (id: StrategyId): Strategy<StrategyId> => BY_ID.get(id)!;

/** Every option that a strategy takes, along with those that are given. */
export const optionsOf = (id: StrategyId, given?: Options): OptionId[] =>
  withShared(strategyOf(id).options, given);

export const unmetNeed = (id: StrategyId, form: StandardForm): Need | null =>
  strategyOf(id).needs.find((need) => !HOLDS[need](form)) ?? null;

export const fittingStrategies = (form: StandardForm): StrategyId[] =>
  STRATEGIES.map(({ id }) => id).filter((id) => unmetNeed(id, form) === null);

export const defaultStrategy = ({ shape }: StandardForm): StrategyId =>
  shape.couplingColumns > 0 ? 'general' : 'cca';

/** Its runs are exact by default, and follow the textbook in floating point too. */
export const isClassroomSize = ({ shape }: StandardForm): boolean =>
  shape.rows <= MOST_EXACT_ROWS && shape.nonzeros <= MOST_CLASSROOM_NONZEROS;

/** Null where the size alone does not decide, and `defaultArithmetic` has to try the problem out. */
export const arithmeticBySize = (form: StandardForm): ArithmeticId | null =>
  isClassroomSize(form) ? 'exact' : form.shape.rows > MOST_EXACT_ROWS ? 'float' : null;
