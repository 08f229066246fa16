import { BLOCK_REPRESENTATIONS, WORKING_REPRESENTATIONS } from '../algebra/inverse/inverse.ts';

/**
 * Every option of a run. Ids and values are text, the same in a link, on the command line and in a menu.
 * A choice's default is its first value. `auto` is the next one, unless strategies/head-start/automatic.ts says otherwise.
 */
export const OPTIONS = {
  /** How far each block is taken alone. */
  'block-goal': { kind: 'choice', values: ['optimal', 'feasible'] },
  /** Whether a block that keeps offering nothing sits out some of its turns in Partial Block Pricing. */
  turns: { kind: 'choice', values: ['auto', 'strict', 'rested'] },
  /** Where the coupling columns start. */
  y0: { kind: 'point', default: '', example: 'y=2;w=1/2' },
  /** The General Strategy prices coupling columns in turn, every `every` rounds, or when no block offers. */
  coupling: { kind: 'choice', values: ['turn', 'every', 'needed'] },
  every: { kind: 'count', default: '3', max: 1000 },
  /** How many blocks Partial Block Pricing prices together. */
  'blocks-per-turn': { kind: 'count', default: '1', max: 1000 },
  /** The pricing rule: the largest |d_j|, the lowest column that attracts, or the greatest improvement. */
  entering: { kind: 'choice', values: ['largest', 'bland', 'greatest'] },
  /** Multiple pricing: how many candidates are kept from each pricing. */
  candidates: { kind: 'count', default: '1', max: 20 },
  'ratio-rule': { kind: 'choice', values: ['three-rules', 'markowitz'] },
  /** Whether Beale's and Gass's Phase 1 prices as usual, or by `ratio-rule`. */
  'phase-1': { kind: 'choice', values: ['plain', 'ratio'] },
  /** Whether Hartman and Lasdon's Phase 1 lets y in at once, or only where it cannot do without. */
  'phase-1-y': { kind: 'choice', values: ['free', 'needed'] },
  /** How Rosen's and Ritter's relaxed problems are solved. */
  form: { kind: 'choice', values: ['primal', 'dual'] },
  /** The dual method's leaving variable: the largest violation, the largest among Cases 1 and 2, or steepest edge. */
  leaving: { kind: 'choice', values: ['auto', 'largest', 'cheap', 'steepest'] },
  /** Whether its ratio test stops at the first reduced cost to reach 0, or flips bounds and goes on. */
  'dual-step': { kind: 'choice', values: ['auto', 'short', 'long'] },
  /** Whether its pivot row is a product for each column, or a sum of rows. */
  'pivot-row': { kind: 'choice', values: ['auto', 'columns', 'rows'] },
  /** Whether Phase 1 looks at the infeasibility alone, or also at the objective, with a weight that falls. */
  'objective-weight': { kind: 'choice', values: ['auto', 'none', 'falling'] },
  /** The first keys: the logicals, or a triangular basis of each block's own columns. */
  crash: { kind: 'choice', values: ['auto', 'none', 'triangular'] },
  /** Whether a sample of the blocks first estimates y₀, and the prices at which the blocks are solved alone. */
  estimate: { kind: 'choice', values: ['auto', 'none', 'sample'] },
  /** The basis to start from, as "x1;s_steel", its columns that are to be keys, and the nonbasic at upper bounds. */
  basis: { kind: 'columns', default: '' },
  keys: { kind: 'columns', default: '' },
  'at-upper': { kind: 'columns', default: '' },
  /** What if: other costs and right sides than the problem has. */
  cost: { kind: 'point', default: '', example: 'x1=5' },
  rhs: { kind: 'point', default: '', example: 'steel=20' },
  /** A block that is no network or no GUB set, where one of those is asked for, is left to `auto`. */
  'block-inverse': { kind: 'choice', values: ['auto', ...BLOCK_REPRESENTATIONS] },
  'working-inverse': { kind: 'choice', values: ['auto', ...WORKING_REPRESENTATIONS] },
  v: { kind: 'choice', values: ['stored', 'regenerated'] },
} as const;

export type OptionId = keyof typeof OPTIONS;
export const OPTION_IDS = Object.keys(OPTIONS) as OptionId[];

/** These apply under every strategy, and in exact arithmetic never change the path. */
export const REPRESENTATION_OPTIONS: readonly OptionId[] = ['block-inverse', 'working-inverse', 'v'];

/** These apply under every strategy, and say on what numbers and from what basis it starts. */
export const START_OPTIONS: readonly OptionId[] = ['basis', 'keys', 'at-upper', 'cost', 'rhs'];

export type Settings = {
  readonly [Id in OptionId]: (typeof OPTIONS)[Id] extends { values: readonly (infer V)[] } ? V : string;
};

/** Options as a user gave them. */
export type Options = Readonly<Partial<Record<OptionId, string>>>;

export const hasBasis = ({ basis = '' }: Options): boolean => basis.trim() !== '';

/** A strategy's own options, and those that apply under all. With a given basis, any strategy takes `y0`. */
export const withShared = (own: readonly OptionId[], given: Options = {}): OptionId[] => [
  ...new Set<OptionId>([
    ...own,
    ...START_OPTIONS,
    ...(hasBasis(given) ? ['y0' as const] : []),
    ...REPRESENTATION_OPTIONS,
  ]),
];

/** As `defaultOf`, with `auto` spelled out as it is in an exact run. */
export function exactDefaultOf(id: OptionId): string {
  const option = OPTIONS[id];
  return option.kind === 'choice' && option.values[0] === 'auto' ? option.values[1] : defaultOf(id);
}

export function defaultOf(id: OptionId): string {
  const option = OPTIONS[id];
  return option.kind === 'choice' ? option.values[0] : option.default;
}

/** Options that passed `optionFault`, with the defaults filled in. */
export const settingsOf = (options: Options): Settings =>
  Object.fromEntries(OPTION_IDS.map((id) => [id, options[id] ?? defaultOf(id)])) as Settings;
