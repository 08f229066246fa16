/** Finds where the algebra of a statement ends and its decoration starts. It reads no values: the grammar does. */
import { NAME, NUMBER, QUOTED } from '../lp/words.ts';
import { matchAt } from '../source.ts';
import { pass } from './undressing.ts';
import { SUBJECT_TO, WORD_END } from './vocabulary.ts';

/** The names that take part in a sum, and so are surely variables. */
export type Known = ReadonlySet<string>;

export interface Algebra {
  readonly end: number;
  readonly names: readonly string[];
  readonly relations: number;
  /** It has an operator or a coefficient. */
  readonly computes: boolean;
}

const NAMES = new RegExp(`${QUOTED.source}|${NAME.source}`, 'gu');
const RELATION = /<>|[<>=]=?|≠/y;
const BLANKS = /(?:\s|\\.*)*/y;
const KEYWORD = new RegExp(`(?:${SUBJECT_TO}|and)${WORD_END}`, 'imuy');
/** A number, with any commas in it, so that `LpReader` sees "1,5" whole and can refuse it. */
const NUMERAL = new RegExp(`${NUMBER.source}(?:,\\d+)*|[¼-¾⅐-⅞∞]`, 'y');

/** A final dot belongs to the sentence. */
export const namesIn = (text: string): string[] =>
  Array.from(text.matchAll(NAMES), ([name]) => name.replace(/\.+$/, ''));

export const isWord = (name: string, known: Known): boolean =>
  /^\p{L}[\p{L}./'’]+$/u.test(name) && !known.has(name) && !/^inf(?:inity)?$/i.test(name);

/** The names beside an operator, or between a coefficient and a sign, in the lines that have a relation. */
export function namesInSums(text: string): Set<string> {
  const known = new Set<string>();
  for (const whole of text.split('\n')) {
    const line = whole.replace(/\\.*/, '').replace(/^[^<>=]*:/, '');
    if (!/[<>=]/.test(line)) continue;
    for (const { 0: name, index } of line.matchAll(NAMES)) {
      const before = line.slice(Math.max(0, index - 24), index);
      const after = line.slice(index + name.length, index + name.length + 6);
      const goesOn = /^ *[-+*/<>=]/.test(after) && !/^-\p{L}{3}|^ *--/u.test(after);
      const isTerm =
        /^ *[+*]/.test(after) ||
        /\+ *$/.test(before) ||
        (goesOn && /(?:(?<![\p{L}\d_])\d+|[*)]|(?<!\p{L}{2})-) *$/u.test(before));
      // A word that starts a line such as `desks <= 4` is a variable. A name like xij is not: it may stand for many.
      const isLimited =
        before.trim() === '' &&
        index < 4 &&
        /^ *[<>]/.test(after) &&
        /^\p{L}{3,}$/u.test(name) &&
        !/^.[i-nt]+$/i.test(name);
      // In "x = stock - sold" the dash is a minus, since it follows a known variable. So "sold" is a variable too.
      const subtracted =
        known.has(/([\p{L}\d_]+) - $/u.exec(before)?.[1] ?? '') &&
        /= *[\p{L}_][\p{L}\d_]* - $/u.test(before) &&
        /^ *;?$/.test(after);
      if (
        isTerm ||
        subtracted ||
        isLimited ||
        ((name.length < 4 || /(?:^|[<>=]) *$/.test(before)) && /^ *-[^-]/.test(after) && goesOn)
      )
        known.add(name);
    }
  }
  for (const [, list] of text.matchAll(
    /^ *(?:(?:int|bin) |(?:generals?|integers?|binary|binaries) *\n)(.*)/gim,
  ))
    for (const name of namesIn(list))
      if (!/^(?:end|bounds?|generals?|binary|binaries)$/i.test(name)) known.add(name);
  return known;
}

/** Whether the text after a complete term is a label, a unit, or dots or dashes that lead to a label. */
function isDecoration(text: string, at: number, known: Known, objective: boolean): boolean {
  const rest = matchAt(/.{0,200}/y, text, at)?.[0] ?? '';
  const variables = (part: string): number => namesIn(part).filter((name) => known.has(name)).length;
  if (/^(?:->|(?:- ?){3}|\.\.)/.test(rest)) return !/^->.*[<>=]/.test(rest);
  if (rest.startsWith('--')) return !known.has(namesIn(rest)[0]);
  if (/^- *\(\d\d?\) *$/.test(rest)) return true;
  const group = /^\(([^()]*)/.exec(rest)?.[1];
  if (group !== undefined) {
    const isSum = /[-+*/]/.test(group) && !namesIn(group).some((name) => isWord(name, known));
    const isFactor = text[at - 1] !== ' ' && (variables(group) > 0 || !/\p{L}|^\d\d?$/u.test(group));
    const goesOn = /^\([^()]*\) *[-+*/]/.test(rest) && !/[<>=]/.test(group);
    return !(
      isFactor ||
      goesOn ||
      (isSum && (variables(group) > 0 || group.includes('+')) && !/[<>=]/.test(group))
    );
  }
  const word = /^(?:- +\(?)?(\p{L}[\p{L}\d_]*)/u.exec(rest)?.[1];
  return (
    !objective &&
    word !== undefined &&
    isWord(word, known) &&
    !/^[^ ]+ *[+*<>=[(]/.test(rest.replace(/ +\(.*/, ''))
  );
}

/** Follows the grammar across line ends: a left side wraps, and so does any line that ends in an operator. */
export function algebraAt(text: string, start: number, known: Known, objective = false): Algebra {
  const names: string[] = [];
  let [end, relations, depth, computes] = [start, 0, 0, false];
  let last: 'operator' | 'number' | 'variable' = 'operator';
  for (;;) {
    const at = pass(BLANKS, text, end);
    const next = text.charAt(at);
    const wrapped = text.slice(end, at).includes('\n');
    if (last !== 'operator' && depth === 0) {
      const joins = last === 'number' ? /[-+<>=\p{L}]/u : /[-+<>=]/;
      const isHeading = names.length === 1 && !computes && !objective && isWord(names[0], known);
      if (wrapped && (relations > 0 || isHeading || !joins.test(next))) break;
      if ((relations > 0 || objective) && isDecoration(text, at, known, objective)) break;
    }
    const relation = matchAt(RELATION, text, at);
    const number = matchAt(NUMERAL, text, at);
    const name = matchAt(NAME, text, at) ?? matchAt(QUOTED, text, at);
    if (relation) {
      if (objective) break;
      relations++;
      last = 'operator';
    } else if (number) {
      if (last !== 'operator') break;
      last = 'number';
    } else if (name) {
      const isKeyword =
        last === 'number' && matchAt(KEYWORD, text, at) && !known.has(name[0]) && !/^st$/i.test(name[0]);
      if (
        last === 'variable' ||
        isKeyword ||
        (end > start && text[at + name[0].length] === ':' && matchAt(/.{0,200}?[<>=]/y, text, at))
      )
        break;
      computes ||= last === 'number';
      names.push(name[0]);
      last = 'variable';
    } else if (next === ')' && depth > 0) {
      depth--;
      // A variable may follow, as in (1/2) x.
      last = 'number';
    } else if (next !== '' && '+-*/('.includes(next)) {
      if (next === '(') depth++;
      else computes = true;
      last = 'operator';
    } else if (
      next === ',' &&
      last === 'variable' &&
      !objective &&
      !computes &&
      (relations === 0 || /[-\d]/.test(text[start]))
    )
      last = 'operator';
    else break;
    end = at + ((relation ?? number ?? name)?.[0].length ?? 1);
  }
  return { end, names, relations, computes };
}
