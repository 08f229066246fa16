/** What strategies are compared by. The scoreboard, the table of all strategies and the command line share it. */
import { allOperations, type Totals } from '../../simplex/frames.ts';
import type { UpdateCase } from '../../simplex/stages.ts';

/** How many pivots took each branch of the update. */
export type CaseCounts = Record<UpdateCase, number>;

export const noCases = (): CaseCounts => ({ 1: 0, 2: 0, 3: 0, grow: 0, flip: 0 });

export const measuresOf = ({ pivots, operations, blocksRead }: Totals, cases: Readonly<CaseCounts>) => ({
  pivots,
  case1: cases[1],
  case2: cases[2],
  case3: cases[3],
  grow: cases.grow,
  flip: cases.flip,
  ...operations,
  operations: allOperations(operations),
  blocksRead,
});

export type Measures = ReturnType<typeof measuresOf>;
export type Measure = keyof Measures;

export const CASE_MEASURES = ['case1', 'case2', 'case3', 'grow', 'flip'] as const;
export const STAGE_MEASURES = ['btran', 'pricing', 'ftran', 'update', 'invert'] as const;
export const isByStage = (measure: string): boolean => STAGE_MEASURES.some((each) => each === measure);
export const PIVOT_MEASURES = ['pivots', ...CASE_MEASURES] as const;
export const WORK_MEASURES = [...STAGE_MEASURES, 'operations', 'blocksRead'] as const;

export const HEADINGS: Readonly<Record<Measure, string>> = {
  pivots: 'Pivots',
  case1: 'Case 1',
  case2: 'Case 2',
  case3: 'Case 3',
  grow: 'Grow',
  flip: 'Flip',
  btran: 'BTRAN',
  pricing: 'Pricing',
  ftran: 'FTRAN',
  update: 'Update',
  invert: 'Invert',
  operations: 'Operations',
  blocksRead: 'Blocks read',
};
