import type { StrategyId } from '../strategies/list.ts';

/** The Example menu's headings, in order. */
export const EXAMPLE_GROUPS = ['The factorization', 'Other endings', 'One for each method'] as const;

/** A problem in public/examples/ID.lp. Links name it by its id, so its content never changes. */
export interface Example {
  readonly id: string;
  readonly title: string;
  /** What to watch for. */
  readonly line: string;
  readonly group: (typeof EXAMPLE_GROUPS)[number];
  /** The strategy under which that shows. */
  readonly strategy: StrategyId;
}

const [FACTORS, ENDINGS, METHODS] = EXAMPLE_GROUPS;

export const EXAMPLES: readonly Example[] = [
  {
    id: 'two-plants',
    title: 'Two plants',
    line: 'They share steel and trucks. All three update cases occur.',
    group: FACTORS,
    strategy: 'cca',
  },
  {
    id: 'three-bakeries',
    title: 'Three bakeries',
    line: 'The blocks take turns to be priced, and a pivot reads only one.',
    group: FACTORS,
    strategy: 'cca',
  },
  {
    id: 'minimum-orders',
    title: 'Minimum orders',
    line: 'A key is infeasible while V is not zero, so BTRAN 1 has work to do.',
    group: FACTORS,
    strategy: 'primal',
  },
  {
    id: 'shared-overtime',
    title: 'Shared overtime',
    line: 'Overtime is a coupling column. The Working Basis grows and shrinks.',
    group: FACTORS,
    strategy: 'general',
  },
  {
    id: 'rush-order',
    title: 'Rush order',
    line: 'Steps 2 and 4 of Fig. 3 both have to free y, and then fix it again.',
    group: FACTORS,
    strategy: 'general',
  },
  {
    id: 'two-freights',
    title: 'Two freights',
    line: 'A multicommodity flow: each block’s basis is a spanning tree.',
    group: FACTORS,
    strategy: 'cca',
  },
  {
    id: 'many-plants',
    title: 'Fifty plants',
    line: 'A large one: 510 rows and 1,000 columns, in floating point.',
    group: FACTORS,
    strategy: 'cca',
  },
  {
    id: 'impossible-order',
    title: 'An impossible order',
    line: 'Infeasible: Phase 1 gets stuck, and its prices prove why.',
    group: ENDINGS,
    strategy: 'cca',
  },
  {
    id: 'endless-profit',
    title: 'Endless profit',
    line: 'Unbounded: a ray runs through both blocks.',
    group: ENDINGS,
    strategy: 'cca',
  },
  {
    id: 'cycling',
    title: 'Going in circles',
    line: 'Six pivots lead back to the same basis, until Bland’s rule takes over.',
    group: ENDINGS,
    strategy: 'cca',
  },
  {
    id: 'two-quarries',
    title: 'Two quarries',
    line: 'Rosen: three rounds, each with a tighter bound.',
    group: METHODS,
    strategy: 'rosen',
  },
  {
    id: 'two-dairies',
    title: 'Two dairies',
    line: 'Ratio pricing: each of the three rules fires.',
    group: METHODS,
    strategy: 'ratio-pricing',
  },
  {
    id: 'three-mills',
    title: 'Three sawmills',
    line: 'Dual simplex: Lemma 3 spares two of the three blocks.',
    group: METHODS,
    strategy: 'dual',
  },
  {
    id: 'two-breweries',
    title: 'Two breweries',
    line: 'Primal-dual: D moves three times, to admit more columns.',
    group: METHODS,
    strategy: 'primal-dual',
  },
  {
    id: 'dry-summer',
    title: 'A dry summer',
    line: 'Parametric: water runs short as t falls, with a pivot at each break.',
    group: METHODS,
    strategy: 'parametric',
  },
  {
    id: 'machine-choice',
    title: 'Lathe or mill',
    line: 'GUB: each job is one row, and its key is all of its basis.',
    group: METHODS,
    strategy: 'gub',
  },
  {
    id: 'harvest',
    title: 'Wet year, dry year',
    line: 'Beale: y enters, and the key that it drives out turns pseudobasic.',
    group: METHODS,
    strategy: 'beale',
  },
  {
    id: 'reservoir',
    title: 'One reservoir',
    line: 'Gass: attractive columns are swapped in between three rounds.',
    group: METHODS,
    strategy: 'gass',
  },
  {
    id: 'shared-crane',
    title: 'A shared crane',
    line: 'Ritter: one violated key is exchanged, and another needs a grow.',
    group: METHODS,
    strategy: 'ritter',
  },
  {
    id: 'night-shift',
    title: 'Night shift',
    line: 'Hartman–Lasdon: a logical takes over a row, and the shrink comes late.',
    group: METHODS,
    strategy: 'hartman-lasdon',
  },
];
