import { OPTIONS, type OptionId, type Settings } from '../../simplex/options.ts';
import type { OptionFault } from '../../simplex/start/option-fault.ts';
import { optionFaultClause } from '../../worker/option-fault-clause.ts';

interface OptionWords<Value extends string> {
  readonly label: string;
  readonly help: string;
  /** A choice's values; empty for a number or a point. */
  readonly values: string extends Value ? Record<string, never> : Readonly<Record<Value, string>>;
}

/** `auto` is the textbook's way, except in a large run in floating point, whose first stage says what it took. */
export const OPTION_WORDS: { readonly [Id in OptionId]: OptionWords<Settings[Id]> } = {
  'block-goal': {
    label: 'Solve each block until',
    help: 'Stopping early saves pivots now, and may cost some later.',
    values: { optimal: 'Optimal', feasible: 'Feasible' },
  },
  turns: {
    label: 'Blocks with nothing to offer',
    help: 'With thousands of blocks, most pricing near the optimum finds nothing.',
    values: { auto: 'Automatic', strict: 'Keep every turn', rested: 'Sit out more and more turns' },
  },
  y0: {
    label: 'Starting y₀',
    help: 'Where the coupling columns are fixed at first, such as y=2; w=1/2. Blank: at their bounds.',
    values: {},
  },
  coupling: {
    label: 'Price coupling columns',
    help: 'They need every block’s inverse, so it can pay to look at them seldom.',
    values: { turn: 'In their turn', every: 'Every few rounds', needed: 'Only when no block offers' },
  },
  every: {
    label: 'Rounds between them',
    help: 'Used when coupling columns are priced every few rounds.',
    values: {},
  },
  'blocks-per-turn': {
    label: 'Blocks priced in a turn',
    help: 'More blocks give a better column, and each costs a block inverse.',
    values: {},
  },
  entering: {
    label: 'Pricing rule',
    help: 'Bland’s rule never cycles, and prices every block. The greatest improvement takes an FTRAN for each candidate.',
    values: { largest: 'Largest reduced cost', bland: 'Bland’s rule', greatest: 'Greatest improvement' },
  },
  candidates: {
    label: 'Candidates kept',
    help: 'Above 1 is multiple pricing: each candidate is updated, and the greatest change enters.',
    values: {},
  },
  'ratio-rule': {
    label: 'Ratio rule',
    help: 'The three rules try SM, SO and SP in order; Markowitz compares c/d over all of them.',
    values: { 'three-rules': 'Rules 1 to 3', markowitz: 'Markowitz’s rule' },
  },
  'phase-1': {
    label: 'Price Phase 1 by',
    help: 'The ratio rule weighs what a column mends against what it costs, once y is free.',
    values: { plain: 'The infeasibility alone', ratio: 'The ratio rule' },
  },
  'phase-1-y': {
    label: 'Coupling columns in Phase 1',
    help: 'Each one that enters may make the Working Basis grow.',
    values: { free: 'May enter at once', needed: 'Only if needed' },
  },
  form: {
    label: 'Solve relaxed problems by',
    help: 'Primal pivots can price one block at a time; dual pivots price them all.',
    values: { primal: 'Primal pivots', dual: 'Dual pivots' },
  },
  leaving: {
    label: 'Leaving variable',
    help: 'Its place decides the update case. Steepest edge takes fewer pivots, each with one more FTRAN.',
    values: {
      auto: 'Automatic',
      largest: 'Largest violation',
      cheap: 'Prefer Cases 1 and 2',
      steepest: 'Steepest edge',
    },
  },
  'dual-step': {
    label: 'Dual ratio test',
    help: 'A long step sends columns to their other bounds while that still leaves a violation to mend.',
    values: { auto: 'Automatic', short: 'Stop at the least ratio', long: 'Flip bounds and go on' },
  },
  'pivot-row': {
    label: 'Work out the pivot row',
    help: 'Most rows have a price of 0, and a sum of rows skips them. The numbers are the same.',
    values: { auto: 'Automatic', columns: 'Column by column', rows: 'As a sum of rows' },
  },
  'objective-weight': {
    label: 'Objective in Phase 1',
    help: 'With a weight on it, the cheapest repairs come first, and little is left for Phase 2.',
    values: { auto: 'Automatic', none: 'Ignored', falling: 'With a falling weight' },
  },
  crash: {
    label: 'First keys',
    help: 'A crash basis fills equations with cheap columns, and spares the pivots that would bring them in.',
    values: { auto: 'Automatic', none: 'The logicals', triangular: 'A triangular crash basis' },
  },
  estimate: {
    label: 'Estimate prices and y₀',
    help: 'With hundreds of similar blocks, one in eight tells nearly where the optimum lies.',
    values: { auto: 'Automatic', none: 'No', sample: 'From a sample of the blocks' },
  },
  basis: {
    label: 'Starting basis',
    help: 'One column for each row, such as x1; s_steel. Blank: the logicals.',
    values: {},
  },
  keys: {
    label: 'Its keys',
    help: 'Basic columns that are to be keys. Blank: the lowest of each block.',
    values: {},
  },
  'at-upper': {
    label: 'At upper bounds',
    help: 'Nonbasic columns that start at their upper bounds.',
    values: {},
  },
  cost: {
    label: 'Changed costs',
    help: 'In place of the problem’s own, such as x1=5.',
    values: {},
  },
  rhs: {
    label: 'Changed right sides',
    help: 'In place of the problem’s own, such as steel=20.',
    values: {},
  },
  'block-inverse': {
    label: 'Block inverses',
    help: 'How each is kept. A tree needs a network block and a key a GUB set; others stay automatic.',
    values: {
      auto: 'Automatic',
      product: 'Product form',
      lu: 'LU with Forrest–Tomlin',
      tree: 'Spanning tree',
      key: 'Single key',
      dense: 'Dense inverse',
    },
  },
  'working-inverse': {
    label: 'Working Basis inverse',
    help: 'An explicit inverse suits a small or dense Working Basis.',
    values: { auto: 'Automatic', product: 'LU, then etas', explicit: 'Explicit inverse' },
  },
  v: {
    label: 'The matrix V',
    help: 'Regenerating it saves memory, but FTRAN then reads more block inverses.',
    values: { stored: 'Stored', regenerated: 'Regenerated' },
  },
};

/** How one of a choice's values reads in a menu. */
export const valueLabel = (id: OptionId, value: string): string =>
  Object.entries<string>(OPTION_WORDS[id].values).find(([key]) => key === value)?.[1] ?? value;

export function optionFaultSentence(fault: OptionFault): string {
  const { label } = OPTION_WORDS[fault.option];
  if (fault.cause !== 'value') return `“${label}” ${optionFaultClause(fault)}.`;
  const option = OPTIONS[fault.option];
  const wanted =
    option.kind === 'choice'
      ? `one of ${option.values.join(', ')}`
      : option.kind === 'count'
        ? `a whole number from 1 to ${option.max}`
        : option.kind === 'point'
          ? `names and numbers, such as ${option.example.replace(';', '; ')}`
          : 'names of columns';
  return `${label}: “${fault.text}” cannot be used. Give ${wanted}.`;
}
