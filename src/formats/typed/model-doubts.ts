/** Checks the finished model for the usual results of a misreading, such as a variable that occurs only once. */
import type { Model, Row } from '../../problem/problem.ts';
import { quote, type Mend } from '../input-error.ts';
import { freeing } from '../lp/doubts.ts';
import { mend } from '../source.ts';
import type { Signed } from './declare.ts';
import { NAMES } from './notation.ts';
import type { Undressing } from './undressing.ts';

/** A model with more variables than this was probably generated, and is not checked. */
const MOST_DOUBTED = 200;
const LATIN = new Map([...'хуасеорХУАВСЕ'].map((letter, i) => [letter, 'xyaceopXYABCE'[i]]));

/** Whether two names differ by one typing error, or by a Cyrillic letter for a Latin one. x1 and x2 do not count. */
function alike(a: string, b: string): boolean {
  const plain = (name: string): string =>
    name
      .replace(/./gu, (c) => LATIN.get(c) ?? c)
      .replace(/(?<=.)O/g, '0')
      .toLowerCase();
  const [x, y] = [plain(a), plain(b)];
  if (x === y) return true;
  if (Math.min(x.length, y.length) < 4) return false;
  let [head, tail] = [0, 0];
  while (head < x.length && x[head] === y[head]) head++;
  while (tail < Math.min(x.length, y.length) - head && x.at(-1 - tail) === y.at(-1 - tail)) tail++;
  const [p, q] = [x, y].map((name) => name.slice(head, name.length - tail));
  const isIndex =
    /\d/.test(p + q) || (p.length === q.length && (tail === 0 || /[_.]/.test(x[head - 1] ?? '')));
  return (
    !isIndex &&
    (Math.max(p.length, q.length) === 1 || (p.length === 2 && p === q[1] + q[0] && q.length === 2))
  );
}

/** Whether the signs of its variables alone make a row hold. */
function isIdle({ lower, upper, columns, coefficients }: Row, model: Model): boolean {
  const signs = columns.map((j, k) => {
    const column = model.columns[j];
    const sign = column.lower && column.lower.n >= 0n ? 1 : column.upper && column.upper.n <= 0n ? -1 : 0;
    return coefficients[k].n > 0n ? sign : -sign;
  });
  if (lower && !upper) return lower.n < 0n && signs.every((sign) => sign > 0);
  return upper !== null && !lower && upper.n > 0n && signs.every((sign) => sign < 0);
}

/** `framed` text has CPLEX's three keywords. It may come from a solver, so it gets fewer of these warnings. */
export function doubtModel(
  page: Undressing,
  model: Model,
  rowPlaces: readonly number[],
  signed: Signed,
  framed: boolean,
): void {
  const { source } = page;
  const { columns, rows } = model;
  if (columns.length > MOST_DOUBTED) return;
  const places = new Map(columns.map(({ name }) => [name, [] as number[]]));
  for (const { 0: name, index } of page.find(NAMES)) places.get(name)?.push(index);
  const rowsOf = columns.map((): number[] => []);
  rows.forEach((row, r) => row.columns.forEach((j) => rowsOf[j].push(r)));
  const renaming = (name: string, to: string): Mend<number> => ({
    label: `Write ${to}`,
    edits: (places.get(name) ?? []).map((from) => ({ from, to: from + name.length, insert: to })),
  });
  const said = source.notices().map(({ message }) => message);
  const costs = columns.filter(({ cost }) => cost.n !== 0n).length;

  columns.forEach(({ name, cost, lower, upper }, j) => {
    if (name.includes('|') || said.some((message) => message.includes(quote(name)))) return;
    const at = places.get(name)?.[0] ?? null;
    const own = rowsOf[j].map((r) => rows[r]);
    const warn = (kind: string, place: number | null, message: string, ...mends: Mend<number>[]): void =>
      source.warn(kind, place, `${quote(name)} ${message}`, ...mends);
    const uses = own.length + Number(cost.n !== 0n);
    const unsigned = lower?.n === 0n && !signed.names.has(name);
    const single = (row: Row): boolean => row.columns.length === 1 && row.coefficients[0].n > 0n;
    const below = rowsOf[j].find(
      (r) =>
        single(rows[r]) && (rows[r].lower ? rows[r].lower.n < 0n : rows[r].upper && rows[r].upper.n <= 0n),
    );

    const [, stem, factor] = /^(.+)\(([\d.]+)\)$/.exec(name) ?? [];
    const twin =
      uses <= 2 &&
      columns.find(
        (other, k) =>
          k !== j &&
          rowsOf[k].length + Number(other.cost.n !== 0n) >= uses &&
          (uses === 1 || k < j) &&
          alike(name, other.name) &&
          (uses === 1 || name.length < 4),
      );
    if (places.has(stem)) {
      warn(
        'factor',
        at,
        `is read as a variable of its own, not as ${factor} times ${quote(stem)}.`,
        renaming(name, `${factor} ${stem}`),
      );
    } else if (twin && !signed.names.has(name)) {
      warn(
        'twin',
        at,
        `is read as a variable of its own, although it looks like ${quote(twin.name)}.`,
        renaming(name, twin.name),
      );
    } else if (framed && signed.at === null) return;
    else if (unsigned && below !== undefined) {
      warn(
        'below zero',
        rowPlaces[below],
        'still cannot be negative: every variable has the lower bound 0.',
        freeing(source, name, rowPlaces[below]),
      );
    } else if (own.length === 0 && cost.n !== 0n && !upper && rows.length > 0) {
      warn('no row', at, 'is in the objective and in no row. Is a row missing, or is the name misspelled?');
    } else if (unsigned && costs === 1 && cost.n !== 0n && own.length === 1 && own[0].lower && own[0].upper) {
      warn(
        'objective sign',
        at,
        'stands for the objective, but as a variable it cannot be negative.',
        freeing(source, name, rowPlaces[rowsOf[j][0]]),
      );
    } else if (
      unsigned &&
      uses === 1 &&
      own.length === 1 &&
      !upper &&
      !(own[0].lower && own[0].upper && own[0].columns.length > 1 && /^\p{L}_?\d*$/u.test(name))
    ) {
      // The last condition spares a slack such as s1, which normally occurs in just one equation.
      warn(
        'once',
        at,
        /^\p{L}{3,}/u.test(name)
          ? 'occurs only here, and is read as a variable. If it is a word, remove it.'
          : 'occurs only here, and is read as a variable of its own.',
      );
    } else if (unsigned && signed.at !== null && !own.some((row) => single(row) && row.lower)) {
      warn(
        'unsigned',
        signed.at,
        'is missing from the sign line, and is read as >= 0 all the same.',
        freeing(source, name, signed.at),
        mend(`Keep ${name} ≥ 0`, `\n${name} >= 0`, freeing(source, name, signed.at).edits[0].from),
      );
    }
  });

  if (framed) return;
  if (costs === 0 && rows.length > 0)
    source.warn('no objective', 0, 'The objective has no variable in it, so any feasible point is optimal.');
  rows.forEach((row, r) => {
    if (row.columns.length > 1 && isIdle(row, model))
      source.warn(
        'idle',
        rowPlaces[r],
        `The row ${quote(row.name)} always holds, given the signs of its variables. Is a sign wrong, or should a variable be free?`,
      );
  });
}
