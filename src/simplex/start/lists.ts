/** The options that list rows or columns by name. A name may itself hold commas and semicolons. */
import { parseRational, type Rational } from '../../algebra/rational.ts';
import type { OptionId } from '../options.ts';
import { refuseNames, UnusableOption } from './option-fault.ts';

/** A pair ends only after its number. */
const ASSIGNMENT = /\s*([^=]+?)\s*=\s*([^;,\s]+)\s*[;,]?\s*/gy;
/** How many semicolons one name may hold. */
const MOST_SEMICOLONS = 8;

const indexOf = (names: readonly string[]): Map<string, number> => new Map(names.map((name, i) => [name, i]));

function lookUp(option: OptionId, given: readonly string[], index: ReadonlyMap<string, number>): number[] {
  const unknown = given.filter((name) => !index.has(name));
  refuseNames(option, option === 'rhs' ? 'unknown-row' : 'unknown-column', unknown);
  const seen = new Set<string>();
  refuseNames(option, 'repeated', [...new Set(given.filter((name) => seen.has(name) || !seen.add(name)))]);
  return given.map((name) => index.get(name)!);
}

/** "x1;s_steel". Commas and spaces also part names, where they are no part of one. */
export function readNames(option: OptionId, text: string, names: readonly string[]): number[] {
  if (text.trim() === '') return [];
  const index = indexOf(names);
  const pieces = text.split(';');
  const given: string[] = [];
  for (let from = 0; from < pieces.length;) {
    const joined = (length: number): string =>
      pieces
        .slice(from, from + length)
        .join(';')
        .trim();
    let count = Math.min(MOST_SEMICOLONS + 1, pieces.length - from);
    while (count > 1 && !index.has(joined(count))) count--;
    const name = joined(count);
    for (const part of index.has(name) ? [name] : name.split(/[,\s]+/)) if (part) given.push(part);
    from += count;
  }
  return lookUp(option, given, index);
}

/** "y=2;w=1/2" */
export function readValues(option: OptionId, text: string, names: readonly string[]): Map<number, Rational> {
  if (text.trim() === '') return new Map();
  const pairs = [...text.matchAll(ASSIGNMENT)];
  if (pairs.map(([all]) => all).join('') !== text) throw new UnusableOption({ option, cause: 'value', text });
  const values = pairs.map(([, , number]) => {
    const value = parseRational(number);
    if (!value) throw new UnusableOption({ option, cause: 'value', text: number });
    return value;
  });
  const given = pairs.map(([, name]) => name);
  return new Map(lookUp(option, given, indexOf(names)).map((i, k) => [i, values[k]]));
}
