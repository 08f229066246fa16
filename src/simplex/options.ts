import { BLOCK_REPRESENTATIONS, WORKING_REPRESENTATIONS } from '../algebra/inverse/inverse.ts';
import { compare, parseRational, type Rational } from '../algebra/rational.ts';
import { COUPLING } from '../problem/problem.ts';
import type { StandardForm } from '../problem/standard-form.ts';

/**
 * Every option of a run. Ids and values are text, the same in a link, on the command line and in a menu.
 * A choice's default is its first value.
 */
export const OPTIONS = {
  /** How far each block is taken alone. */
  'block-goal': { kind: 'choice', values: ['optimal', 'feasible'] },
  /** Whether a block that keeps offering nothing sits out some of its turns in Partial Block Pricing. */
  turns: { kind: 'choice', values: ['strict', 'rested'] },
  /** Where the coupling columns start, as "y=2;w=1/2". */
  y0: { kind: 'point', default: '' },
  /** The General Strategy prices coupling columns in turn, every `every` rounds, or when no block offers. */
  coupling: { kind: 'choice', values: ['turn', 'every', 'needed'] },
  every: { kind: 'count', default: '3', max: 1000 },
  /** Multiple pricing: how many candidates are kept from each pricing. */
  candidates: { kind: 'count', default: '1', max: 20 },
  'ratio-rule': { kind: 'choice', values: ['three-rules', 'markowitz'] },
  /** How Rosen's and Ritter's relaxed problems are solved. */
  form: { kind: 'choice', values: ['primal', 'dual'] },
  /** The dual method's leaving variable: the largest violation, or the largest among Cases 1 and 2. */
  leaving: { kind: 'choice', values: ['largest', 'cheap'] },
  /** A block that is no network or no GUB set, where one of those is asked for, is left to `auto`. */
  'block-inverse': { kind: 'choice', values: ['auto', ...BLOCK_REPRESENTATIONS] },
  'working-inverse': { kind: 'choice', values: ['auto', ...WORKING_REPRESENTATIONS] },
  v: { kind: 'choice', values: ['stored', 'regenerated'] },
} as const;

export type OptionId = keyof typeof OPTIONS;
export const OPTION_IDS = Object.keys(OPTIONS) as OptionId[];

/** These apply under every strategy, and in exact arithmetic never change the path. */
export const REPRESENTATION_OPTIONS: readonly OptionId[] = ['block-inverse', 'working-inverse', 'v'];

export type Settings = {
  readonly [Id in OptionId]: (typeof OPTIONS)[Id] extends { values: readonly (infer V)[] } ? V : string;
};

/** Options as a user gave them. */
export type Options = Readonly<Partial<Record<OptionId, string>>>;

export type OptionFault =
  | { readonly option: OptionId; readonly cause: 'value'; readonly text: string }
  | { readonly option: 'y0'; readonly cause: 'not-coupling' | 'outside-bounds'; readonly text: string };

export function defaultOf(id: OptionId): string {
  const option = OPTIONS[id];
  return option.kind === 'choice' ? option.values[0] : option.default;
}

/** Options that passed `optionFault`, with the defaults filled in. */
export const settingsOf = (options: Options): Settings =>
  Object.fromEntries(OPTION_IDS.map((id) => [id, options[id] ?? defaultOf(id)])) as Settings;

/** A name may itself hold commas and semicolons, so a pair ends only after its number. */
const ASSIGNMENT = /\s*([^=]+?)\s*=\s*([^;,\s]+)\s*[;,]?\s*/gy;

/** The values that `y0` gives, by column. */
export function startingPoint(form: StandardForm, text: string): Map<number, Rational> | OptionFault {
  const point = new Map<number, Rational>();
  const pairs = [...text.matchAll(ASSIGNMENT)];
  if (pairs.map(([all]) => all).join('') !== text && text.trim() !== '')
    return { option: 'y0', cause: 'value', text };
  for (const [, name, number] of pairs) {
    const value = parseRational(number);
    const j = form.columnNames.indexOf(name);
    if (!value) return { option: 'y0', cause: 'value', text: number };
    if (j < 0 || form.columnBlock[j] !== COUPLING) return { option: 'y0', cause: 'not-coupling', text: name };
    const [lower, upper] = [form.lower[j], form.upper[j]];
    if ((lower && compare(value, lower) < 0) || (upper && compare(value, upper) > 0))
      return { option: 'y0', cause: 'outside-bounds', text: name };
    point.set(j, value);
  }
  return point;
}

/** The first option that cannot be used on this problem, if any. */
export function optionFault(form: StandardForm, options: Options): OptionFault | null {
  for (const id of OPTION_IDS) {
    const text = options[id];
    const option = OPTIONS[id];
    if (text === undefined) continue;
    if (option.kind === 'point') {
      const point = startingPoint(form, text);
      if (!(point instanceof Map)) return point;
    } else if (
      option.kind === 'choice'
        ? !(option.values as readonly string[]).includes(text)
        : !/^[1-9]\d*$/.test(text) || Number(text) > option.max
    )
      return { option: id, cause: 'value', text };
  }
  return null;
}
