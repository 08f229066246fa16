import type { StrategyId } from '../strategies/list.ts';

/** The Example menu's headings, in order. */
export const EXAMPLE_GROUPS = ['The factorization', 'Other endings', 'One for each method'] as const;

/** A problem in public/examples/ID.lp. Links name it by its id, so its content never changes. */
export interface Example {
  readonly id: string;
  readonly title: string;
  /** What the problem is, whatever solves it. */
  readonly about: string;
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
    about: 'They make two products each, and share steel and trucks.',
    line: 'They share steel and trucks. All three update cases occur.',
    group: FACTORS,
    strategy: 'cca',
  },
  {
    id: 'three-bakeries',
    title: 'Three bakeries',
    about: 'They make bread and buns, from one store of flour.',
    line: 'The blocks take turns to be priced, and a pivot reads only one.',
    group: FACTORS,
    strategy: 'cca',
  },
  {
    id: 'five-plants',
    title: 'Five plants',
    about: 'They make four products each, and share steel, trucks and labour.',
    line: 'Homework size: 18 rows in five blocks, of which an update changes one at most.',
    group: FACTORS,
    strategy: 'cca',
  },
  {
    id: 'minimum-orders',
    title: 'Minimum orders',
    about: 'Two plants must each fill an order, and together a contract.',
    line: 'A key is infeasible while V is not zero, so BTRAN 1 has work to do.',
    group: FACTORS,
    strategy: 'primal',
  },
  {
    id: 'shared-overtime',
    title: 'Shared overtime',
    about: 'Overtime is a coupling column: bought once, it serves both plants.',
    line: 'Overtime is a coupling column. The Working Basis grows and shrinks.',
    group: FACTORS,
    strategy: 'general',
  },
  {
    id: 'rush-order',
    title: 'Rush order',
    about: 'Neither North’s order nor the joint one can be met without overtime.',
    line: 'Steps 2 and 4 of Fig. 3 both have to free y, and then fix it again.',
    group: FACTORS,
    strategy: 'general',
  },
  {
    id: 'two-freights',
    title: 'Two freights',
    about: 'Grain and coal share the capacity of two lines to the port.',
    line: 'A multicommodity flow: each block’s basis is a spanning tree.',
    group: FACTORS,
    strategy: 'cca',
  },
  {
    id: 'many-plants',
    title: 'Fifty plants',
    about: 'Each has 10 resources of its own, and they share 10 more.',
    line: 'A large one: 510 rows and 1,000 columns, in floating point.',
    group: FACTORS,
    strategy: 'cca',
  },
  {
    id: 'impossible-order',
    title: 'An impossible order',
    about: 'Infeasible: two plants are asked for more than their steel can make.',
    line: 'Infeasible: Phase 1 gets stuck, and its prices prove why.',
    group: ENDINGS,
    strategy: 'cca',
  },
  {
    id: 'endless-profit',
    title: 'Endless profit',
    about: 'Unbounded: a limit was forgotten.',
    line: 'Unbounded: a ray runs through both blocks.',
    group: ENDINGS,
    strategy: 'cca',
  },
  {
    id: 'cycling',
    title: 'Going in circles',
    about: 'Many rows meet in one corner, where a careless rule can circle for ever.',
    line: 'Six pivots lead back to the same basis, until Bland’s rule takes over.',
    group: ENDINGS,
    strategy: 'cca',
  },
  {
    id: 'two-quarries',
    title: 'Two quarries',
    about: 'They share a crusher and a railway.',
    line: 'Rosen: three rounds, each with a tighter bound.',
    group: METHODS,
    strategy: 'rosen',
  },
  {
    id: 'two-potteries',
    title: 'Two potteries',
    about: 'They make bowls and jugs, and share a clay pit and a kiln.',
    line: 'For Compare: Rosen leaves CCA’s path at once, and needs three rounds.',
    group: METHODS,
    strategy: 'rosen',
  },
  {
    id: 'two-dairies',
    title: 'Two dairies',
    about: 'They share milk, and must fill a joint order.',
    line: 'Ratio pricing: each of the three rules fires.',
    group: METHODS,
    strategy: 'ratio-pricing',
  },
  {
    id: 'three-mills',
    title: 'Three sawmills',
    about: 'They cut boards and beams, from the timber of one forest.',
    line: 'Dual simplex: Lemma 3 spares two of the three blocks.',
    group: METHODS,
    strategy: 'dual',
  },
  {
    id: 'two-breweries',
    title: 'Two breweries',
    about: 'They make two beers each, and share malt and hops.',
    line: 'Primal-dual: D moves three times, to admit more columns.',
    group: METHODS,
    strategy: 'primal-dual',
  },
  {
    id: 'dry-summer',
    title: 'A dry summer',
    about: 'Two orchards share less water than they planned for.',
    line: 'Parametric: water runs short as t falls, with a pivot at each break.',
    group: METHODS,
    strategy: 'parametric',
  },
  {
    id: 'machine-choice',
    title: 'Lathe or mill',
    about: 'Three jobs are each split between two machines.',
    line: 'GUB: each job is one row, and its key is all of its basis.',
    group: METHODS,
    strategy: 'gub',
  },
  {
    id: 'harvest',
    title: 'Wet year, dry year',
    about: 'Seed is bought before anyone knows whether the year will be wet or dry.',
    line: 'Beale: y enters, and the key that it drives out turns pseudobasic.',
    group: METHODS,
    strategy: 'beale',
  },
  {
    id: 'reservoir',
    title: 'One reservoir',
    about: 'Its size serves both summer and winter.',
    line: 'Gass: attractive columns are swapped in between three rounds.',
    group: METHODS,
    strategy: 'gass',
  },
  {
    id: 'two-plants-dual',
    title: 'Two plants, priced',
    about: 'Its variables are the prices of the rows of Two plants.',
    line: 'Gass on the dual goes through Rosen’s bounds: 83, 72 and 64.',
    group: METHODS,
    strategy: 'gass',
  },
  {
    id: 'market-stall',
    title: 'A market stall',
    about: 'Its van is loaded before the weather is known.',
    line: 'Beale, in two stages: the van is a row on y alone, and it fills up.',
    group: METHODS,
    strategy: 'beale',
  },
  {
    id: 'shared-crane',
    title: 'A shared crane',
    about: 'Two shipyards share steel, and hire one crane.',
    line: 'Ritter: one violated key is exchanged, and another needs a grow.',
    group: METHODS,
    strategy: 'ritter',
  },
  {
    id: 'night-shift',
    title: 'Night shift',
    about: 'Two print shops share paper, and one night shift runs at both.',
    line: 'Hartman–Lasdon: a logical takes over a row, and the shrink comes late.',
    group: METHODS,
    strategy: 'hartman-lasdon',
  },
];

/** The line that is true of the run: the example's own under its strategy, and otherwise what the problem is. */
export const captionOf = (example: Example, running: StrategyId): string =>
  running === example.strategy ? example.line : example.about;
