import type { ArithmeticId } from '../algebra/arithmetic.ts';
import { COMMON } from '../problem/problem.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import { withShared, type OptionId, type Options } from '../simplex/options.ts';
import type { Need, Strategy } from './strategy.ts';

const CCA_OPTIONS = [
  'block-goal',
  'turns',
  'blocks-per-turn',
  'entering',
  'candidates',
  'objective-weight',
  'crash',
  'estimate',
] as const;
/** With no coupling columns, the General Algorithm is CCA. */
const GENERAL_OPTIONS = ['y0', 'coupling', 'every', ...CCA_OPTIONS] as const;

/** Menus, types and flags all derive from this list. The steps are in `algorithms.ts`, which the first screen does without. */
export const STRATEGIES = [
  {
    id: 'cca',
    needs: ['no-coupling-columns'],
    options: CCA_OPTIONS,
    takesChoices: true,
  },
  { id: 'rosen', needs: ['no-coupling-columns'], options: ['form', 'entering', 'crash'], takesChoices: true },
  { id: 'primal', needs: [], options: ['entering', 'candidates', 'crash'], takesChoices: true },
  {
    id: 'ratio-pricing',
    needs: [],
    options: ['ratio-rule', 'block-goal', 'y0', 'coupling', 'every', 'crash'],
    takesChoices: true,
  },
  {
    id: 'dual',
    needs: [],
    options: ['leaving', 'dual-step', 'pivot-row', 'y0', 'crash'],
    takesChoices: false,
  },
  { id: 'primal-dual', needs: [], options: ['y0', 'crash'], takesChoices: false },
  { id: 'parametric', needs: [], options: ['y0', 'crash'], takesChoices: false },
  {
    id: 'gub',
    needs: ['no-coupling-columns', 'one-row-a-block'],
    options: ['blocks-per-turn', 'entering', 'candidates'],
    takesChoices: true,
  },
  {
    id: 'beale',
    needs: ['no-common-rows'],
    options: [...GENERAL_OPTIONS, 'phase-1', 'ratio-rule'],
    takesChoices: true,
  },
  {
    id: 'gass',
    needs: ['no-common-rows'],
    options: ['y0', 'entering', 'phase-1', 'ratio-rule', 'crash'],
    takesChoices: true,
  },
  { id: 'general', needs: [], options: GENERAL_OPTIONS, takesChoices: true },
  { id: 'ritter', needs: [], options: ['form', 'entering', 'y0', 'crash'], takesChoices: true },
  {
    id: 'hartman-lasdon',
    needs: [],
    options: ['phase-1-y', 'entering', 'candidates', 'crash'],
    takesChoices: true,
  },
] as const satisfies readonly Strategy[];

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

export const HOLDS: Readonly<Record<Need, (form: StandardForm) => boolean>> = {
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
