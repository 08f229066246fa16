/** Gives the variables the bounds that the sign lines state. */
import { compare, div, ONE, ZERO, type Rational } from '../../algebra/rational.ts';
import { quote } from '../input-error.ts';
import type { Declarations } from '../lp/declarations.ts';
import { INFINITY, MINUS_INFINITY, type ModelBuilder } from '../model-builder.ts';
import type { Source } from '../source.ts';
import { ELLIPSIS, familyOf, type Clause, type Quality } from './sign-lines.ts';

/** Which variables the sign lines speak of. */
export interface Signed {
  readonly names: Set<string>;
  /** Where the last clause that says ">= 0" of a variable stands; null if none does. */
  at: number | null;
}

/** Whether `value` is among "1, 2", "1, …, 4" or "1..n". True if the value or the range is not numeric. */
function inRange(value: string, range: string): boolean {
  const parts = range
    .split(/,|and/)
    .join(' ')
    .replace(/\.{2,}|[…⋯:-]|to/g, ' … ')
    .trim()
    .split(/ +/);
  if (!/^\d+$/.test(value) || !/\d/.test(range)) return true;
  return parts.some((part, k) =>
    part === '…'
      ? Number(value) >= Number(parts[k - 1]) && !(Number(value) > Number(parts[k + 1]))
      : Number(part) === Number(value),
  );
}

function membersOf(name: string, { ranges }: Clause, names: readonly string[]): string[] {
  const { letters, members } = familyOf(name, names);
  return [...members].flatMap(([member, index]) => {
    const parts = index.match(/[\p{L}\d]+/gu) ?? [];
    const values = parts.length === letters.length ? parts : parts.join('').split('');
    const fits =
      values.length !== letters.length ||
      values.every((value, k) => inRange(value, ranges.get(letters[k]) ?? ''));
    return fits ? member : [];
  });
}

/** The names after `first` up to `last`, which may be the open end xn. */
function between(first: string, last: string | undefined, names: readonly string[]): string[] {
  const split = (name = ''): [string, number] => [
    name.replace(/\d+\W?$/, ''),
    Number(/\d+(?=\W?$)/.exec(name)?.[0]),
  ];
  const [[stem, from], [, to]] = [split(first), split(last)];
  if (Number.isNaN(from))
    return names.filter((name) => name.length === 1 && name > first && name <= (last ?? ''));
  return names.filter((name) => split(name)[0] === stem && split(name)[1] > from && !(split(name)[1] > to));
}

/** Each variable that a clause speaks of, and whether it does so by name. */
function subjectsOf(clause: Clause, names: readonly string[], builder: ModelBuilder): [string, boolean][] {
  const { subjects } = clause;
  if (subjects.length === 0) return names.map((name) => [name, false]);
  return subjects.flatMap((name, k): [string, boolean][] => {
    if (name === ELLIPSIS)
      return between(subjects[k - 1], subjects.at(k + 1), names).map((one) => [one, true]);
    if (builder.find(name) !== undefined) return [[name, true]];
    if (subjects[k - 1] === ELLIPSIS && !/\d/.test(name)) return [];
    const members = /\d/.test(name) ? [] : membersOf(name, clause, names);
    return members.length > 0 ? members.map((one) => [one, clause.ranges.size > 0]) : [[name, true]];
  });
}

const SIGNS: readonly Quality[] = ['nonnegative', 'nonpositive', 'free'];

/** Turns the limit `>= 0` into the quality nonnegative, and `<= 0` with no lower limit into nonpositive. */
function normalized(clause: Clause): Clause {
  const { lower, upper, qualities } = clause;
  if (Number(lower) === 0) return { ...clause, lower: undefined, qualities: [...qualities, 'nonnegative'] };
  if (Number(upper) === 0 && lower === undefined)
    return { ...clause, upper: undefined, qualities: [...qualities, 'nonpositive'] };
  return clause;
}

export function declare(
  source: Source,
  clauses: readonly Clause[],
  declarations: Declarations,
  builder: ModelBuilder,
): Signed {
  const names = builder.columns.map(({ name }) => name);
  const signed: Signed = { names: new Set(), at: null };
  const signs = new Map<string, { byName: Map<Quality, number>; inGeneral: Map<Quality, number> }>();
  const valueOf = (written: string, at: number): Rational => {
    const text = written.replaceAll(' ', '');
    if (!/\d/.test(text)) return text.startsWith('-') ? MINUS_INFINITY : INFINITY;
    const [top, bottom = ONE] = text.split('/').map((part) => builder.numbers.read(part, at));
    if (bottom.n === 0n) throw source.error(at, 'This divides by zero.');
    return div(top, bottom);
  };
  const capAt = (j: number, value: Rational, at: number): void => {
    const { upper } = builder.columns[j];
    if (!upper || compare(value, upper) < 0) builder.setUpper(j, value, at);
  };

  let work = 0;
  for (const clause of clauses.map(normalized)) {
    const { at, qualities, lower, upper, subjects } = clause;
    if (subjects.length === 0 || subjects.some((name) => builder.find(name) === undefined))
      work += names.length * Math.max(1, subjects.length);
    if (work > 2e7)
      throw source.error(
        at,
        'Too many sign lines speak of unknown or generic variables. Use a Bounds section.',
      );
    for (const [name, byName] of subjectsOf(clause, names, builder)) {
      const j = builder.find(name);
      if (j === undefined) {
        source.warn(
          'unused',
          at,
          `${quote(name)} is used nowhere else, so what this line says of it is ignored.`,
        );
        continue;
      }
      if (lower !== undefined) builder.setLower(j, valueOf(lower, at), at);
      if (upper !== undefined) capAt(j, valueOf(upper, at), at);
      if (qualities.includes('integer')) declarations.list('general', name, at);
      if (qualities.includes('binary')) declarations.list('binary', name, at);
      if (qualities.includes('nonnegative')) signed.at = at;
      if (lower !== undefined || qualities.some((one) => one !== 'integer' && one !== 'continuous'))
        signed.names.add(name);
      const said = signs.get(name) ?? { byName: new Map(), inGeneral: new Map() };
      signs.set(name, said);
      for (const quality of qualities)
        said[byName && quality !== 'real' ? 'byName' : 'inGeneral'].set(quality, at);
    }
  }

  // What is said of a variable by name overrides what is said of all.
  for (const [name, { byName, inGeneral }] of signs) {
    const said = SIGNS.some((sign) => byName.has(sign)) ? byName : inGeneral;
    const [nonnegative, nonpositive, free] = SIGNS.map((sign) => said.get(sign));
    const j = builder.column(name);
    const below = nonpositive ?? free ?? inGeneral.get('real');
    if (nonnegative !== undefined) declarations.atLeastZero(name, nonnegative);
    else if (below !== undefined && !builder.lowerGiven.has(j)) declarations.list('free', name, below);
    if (nonpositive !== undefined) capAt(j, ZERO, nonpositive);
    if (nonnegative !== undefined && free !== undefined)
      source.warn(
        'two signs',
        free,
        `${quote(name)} is said to be free, and also to be >= 0. It is read as >= 0.`,
      );
    if (
      nonpositive !== undefined &&
      nonnegative === undefined &&
      signed.at === null &&
      !builder.columns[j].lower &&
      clauses.length === 1
    )
      source.warn(
        'nonpositive',
        nonpositive,
        `This line is read as the sign of ${quote(name)}, which may then be negative. To hold it at 0, write ${name} = 0.`,
      );
  }
  return signed;
}
