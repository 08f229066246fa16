import { compare, ONE, toText, ZERO, type Rational } from '../algebra/rational.ts';
import type { Problem } from '../problem/problem.ts';
import { quote, type Notice } from './input-error.ts';
import { decimalText, roundedText } from './numbers.ts';

export interface Written {
  readonly text: string;
  readonly notices: Notice[];
}

const MAX_LENGTH = 200;
const KEYWORD =
  /^(?:(?:max|min)(?:imi[sz]e|imum)?|subject|such|st|s\.t\.?|st\.|bounds?|gen(?:erals?)?|int(?:egers?)?|bin(?:ary|aries)?|free|semis?|sos[12]?|sec|gin|end|name|objsense|rhs|ranges|rows|columns|endata|constraints|and|presolved|incomplete|nblocks|(?:block|master|static|linking)(?:conss?|vars?)?|consdefaultmaster)$/i;
/** The names that CPLEX allows, except those that some reader takes for a number, an operator or a comment. */
const PORTABLE = /^(?!inf|nan|[eE](?:\d|$))[A-Za-z_](?:[\w.#$%&@~]|\([\w.,#$%&@~]*\))*$/i;

const isPortable = (name: string): boolean =>
  name.length <= MAX_LENGTH && PORTABLE.test(name) && !KEYWORD.test(name);

function portableName(name: string): string {
  const letters = name
    .slice(0, MAX_LENGTH)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .slice(0, MAX_LENGTH - 20);
  const bracketed = letters.replaceAll('[', '(').replaceAll(']', ')');
  if (isPortable(bracketed)) return bracketed;
  const plain = letters.replace(/[^\w.]/g, '_');
  return isPortable(plain) ? plain : `_${plain}`;
}

/** Gives out names that differ from those taken, and from each other. */
function namer(taken: Set<string>): (wish: string) => string {
  const counts = new Map<string, number>();
  return (wish) => {
    let name = wish;
    let count = counts.get(wish) ?? 1;
    while (taken.has(name)) name = `${wish}_${++count}`;
    counts.set(wish, count);
    taken.add(name);
    return name;
  };
}

/** Names and numbers as other solvers accept them. LP, MPS and .dec all use it, so their names agree. */
export class PortableSpelling {
  readonly objective: string;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  /** A name for something that the problem does not have, such as the slack of a ranged row. */
  readonly newColumn: (wish: string) => string;
  private readonly renamed: string[] = [];
  private readonly rounded = new Map<string, string>();

  constructor({ objectiveName, rows, columns }: Problem) {
    const rowNames = this.rename([objectiveName, ...rows.map((row) => row.name)]);
    this.objective = rowNames[0];
    this.rows = rowNames.slice(1);
    this.columns = this.rename(columns.map((column) => column.name));
    const fresh = namer(new Set(this.columns));
    this.newColumn = (wish) => fresh(portableName(wish));
  }

  private rename(names: readonly string[]): string[] {
    const kept = new Set(names.filter(isPortable));
    const fresh = namer(new Set(kept));
    return names.map((name) => {
      if (kept.has(name)) return name;
      const changed = fresh(portableName(name));
      this.renamed.push(`${quote(name)} is ${quote(changed)}`);
      return changed;
    });
  }

  number(value: Rational): string {
    const decimal = decimalText(value);
    if (decimal !== null && decimal.length <= 40) return decimal;
    const rounded = roundedText(value);
    this.rounded.set(toText(value), rounded);
    return rounded;
  }

  notices(): Notice[] {
    const roundings = [...this.rounded].map(([exact, rounded]) => `${quote(exact)} is ${rounded}`);
    return [
      ...listNotice('Names were changed so that other solvers can read them', this.renamed),
      ...listNotice('Fractions were rounded to 17 digits, since other solvers read only decimals', roundings),
    ];
  }
}

/** GLPK refuses a constant in an LP objective, and reads one in MPS with the sign opposite to HiGHS's. */
export function withConstantAsColumn(problem: Problem): { problem: Problem; notices: Notice[] } {
  const { objectiveConstant: cost, columns } = problem;
  // LP text cannot state an objective or a row without naming some column.
  if (cost.n === 0n && columns.length > 0) return { problem, notices: [] };
  const name = namer(new Set(columns.map((column) => column.name)))('constant');
  const message = `The objective's constant became the cost of a new variable, ${quote(name)}, which is fixed at 1.`;
  return {
    problem: {
      ...problem,
      objectiveConstant: ZERO,
      columns: [...columns, { name, cost, lower: ONE, upper: ONE }],
    },
    notices: [{ message }],
  };
}

/** With a lower bound above the upper one, GLPK reports an error and HiGHS says infeasible, so the user is told. */
export const crossedBounds = ({ columns, rows }: Problem): Notice[] =>
  listNotice(
    'The problem is infeasible, which GLPK reports as “incorrect bounds”, since a lower limit is above its upper limit',
    [...columns, ...rows]
      .filter(({ lower, upper }) => lower && upper && compare(lower, upper) > 0)
      .map(({ name }) => quote(name)),
  );

/** One notice with the first few of the items; none if there are none. */
export function listNotice(what: string, items: readonly string[]): Notice[] {
  if (items.length === 0) return [];
  const more = items.length > 5 ? `, and ${items.length - 5} more` : '';
  return [{ message: `${what}: ${items.slice(0, 5).join(', ')}${more}.` }];
}
