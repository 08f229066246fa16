import { abs, equals, MINUS_ONE, ZERO, type Rational } from '../../algebra/rational.ts';
import { COMMON, type Bound, type Column, type Problem, type Row } from '../../problem/problem.ts';
import { quote } from '../input-error.ts';
import { exactText } from '../numbers.ts';
import { cleanText, matchAt } from '../source.ts';
import {
  crossedBounds,
  listNotice,
  PortableSpelling,
  withConstantAsColumn,
  type Written,
} from '../spelling.ts';
import { HEADING, isInfinity, isUnit, NAME, plainText, SENSE, SUBJECT_TO } from './words.ts';

interface Spelling {
  readonly objective: string;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  number(value: Rational): string;
}

const WIDTH = 100;

const survives = (text: string): boolean => plainText(cleanText(text)) === text;

const matchesAll = (pattern: RegExp, text: string): boolean => matchAt(pattern, text, 0)?.[0] === text;

/** A JSON string, with an escape for each character that reading would change or an editor would hide. */
const quoted = (name: string): string =>
  JSON.stringify(name).replace(/[^ -~]/gu, (character) =>
    survives(character) && !/\p{C}/u.test(character)
      ? character
      : character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );

function exactName(name: string): string {
  const plain =
    matchesAll(NAME, name) &&
    !/[ /;]|^and$|^(?:st|s\.t|constraints)\W|^(?:max|min)\W/i.test(name) &&
    ![HEADING, SENSE, SUBJECT_TO].some((keyword) => matchesAll(keyword, name)) &&
    !isInfinity(name) &&
    !isUnit(name) &&
    !/^inf(?:inity)?,/i.test(name) &&
    survives(name);
  return plain ? name : quoted(name);
}

const blockName = (name: string): string =>
  /^[\p{L}\d_](?:[\p{L}\d_ .-]*[\p{L}\d_.])?$/u.test(name) && survives(name) ? name : quoted(name);

/** Whether the columns first appear in their own order, when the objective names only those with a cost. */
function appearInOrder({ columns, rows }: Problem): boolean {
  let next = 0;
  const inOrder = (j: number): boolean => j < next || j === next++;
  return (
    columns.every((column, j) => column.cost.n === 0n || inOrder(j)) &&
    rows.every((row) => row.columns.every(inOrder)) &&
    next === columns.length
  );
}

class LpWriter {
  readonly lines: string[] = [];
  private readonly spelling: Spelling;

  constructor(spelling: Spelling) {
    this.spelling = spelling;
  }

  term(value: Rational, name: string): string {
    const size = abs(value);
    const factor = name !== '' && size.n === 1n && size.d === 1n ? '' : ` ${this.spelling.number(size)}`;
    return `${value.n < 0n ? '-' : '+'}${factor}${name === '' ? '' : ` ${name}`}`;
  }

  /** Lines break before a sign, so that none starts with a name that could be taken for a keyword. */
  sum(head: string, terms: readonly string[], tail: string): void {
    let line = head;
    terms.forEach((term, k) => {
      if (k > 0 && line.length + term.length >= WIDTH) {
        this.lines.push(line);
        line = '  ';
      }
      line += ` ${k === 0 && term[0] === '+' ? term.slice(2) : term}`;
    });
    this.lines.push(line + tail);
  }

  objective(problem: Problem): void {
    const all = !appearInOrder(problem);
    const terms = problem.columns.flatMap(({ cost }, j) =>
      all || cost.n !== 0n ? [this.term(cost, this.spelling.columns[j])] : [],
    );
    if (terms.length === 0 && problem.columns.length > 0)
      terms.push(this.term(ZERO, this.spelling.columns[0]));
    if (problem.objectiveConstant.n !== 0n) terms.push(this.term(problem.objectiveConstant, ''));
    this.lines.push(problem.sense === 'max' ? 'Maximize' : 'Minimize');
    this.sum(` ${this.spelling.objective}:`, terms, '');
  }

  terms({ columns, coefficients }: Row): string[] {
    if (columns.length === 0) return [this.term(ZERO, this.spelling.columns.at(0) ?? '')];
    return columns.map((j, k) => this.term(coefficients[k], this.spelling.columns[j]));
  }

  /** The sign and right side of a row that is not ranged. */
  rightSide({ lower, upper }: Row, minusInfinity: string): string {
    if (lower) return ` ${upper ? '=' : '>='} ${this.spelling.number(lower)}`;
    return upper ? ` <= ${this.spelling.number(upper)}` : ` >= ${minusInfinity}`;
  }

  bound(name: string, { lower, upper }: Pick<Column, 'lower' | 'upper'>): string | null {
    const text = (bound: Bound): string => (bound ? this.spelling.number(bound) : '-inf');
    if (!upper) return !lower ? ` ${name} free` : lower.n === 0n ? null : ` ${name} >= ${text(lower)}`;
    if (lower && equals(lower, upper)) return ` ${name} = ${text(upper)}`;
    return ` ${text(lower)} <= ${name} <= ${text(upper)}`;
  }
}

/**
 * Exact text reads back here as the very same problem: it may hold fractions, quoted names and ranged rows.
 * Otherwise the text keeps to what other solvers read, and the notices say what had to change.
 */
export function writeLp(original: Problem, { exact }: { exact: boolean }): Written {
  const { problem, notices } = exact ? { problem: original, notices: [] } : withConstantAsColumn(original);
  const portable = exact ? null : new PortableSpelling(problem);
  const spelling: Spelling = portable ?? {
    objective: exactName(problem.objectiveName),
    rows: problem.rows.map((row) => exactName(row.name)),
    columns: problem.columns.map((column) => exactName(column.name)),
    number: exactText,
  };
  const writer = new LpWriter(spelling);
  const { lines } = writer;
  const bounds = problem.columns.map((column, j) => writer.bound(spelling.columns[j], column));
  const ranged: string[] = [];

  writer.objective(problem);
  lines.push('Subject To');
  // Even a problem with no blocks gets a mark, so that none are detected when it is read again.
  if (problem.rows.length === 0) lines.push('\\ @common');
  if (problem.rows.length === 0 && portable) {
    lines.push(` ${spelling.objective}_row: 0 ${spelling.columns[0]} >= 0`);
    notices.push({ message: 'A row that always holds was added, since GLPK reads no LP text without one.' });
  }
  problem.rows.forEach((row, r) => {
    const block = problem.rowBlock[r];
    if (r === 0 || block !== problem.rowBlock[r - 1]) {
      lines.push(block === COMMON ? '\\ @common' : `\\ @block ${blockName(problem.blockNames[block - 1])}`);
    }
    const head = ` ${spelling.rows[r]}:`;
    const { lower, upper } = row;
    if (!lower || !upper || equals(lower, upper)) {
      writer.sum(head, writer.terms(row), writer.rightSide(row, exact ? '-inf' : '-1e30'));
    } else if (portable) {
      // Solvers disagree on `l <= a <= u`, but all read `a - s = 0` with bounds on s.
      const slack = portable.newColumn(`Rg${spelling.rows[r]}`);
      writer.sum(
        head,
        [...(row.columns.length > 0 ? writer.terms(row) : []), writer.term(MINUS_ONE, slack)],
        ' = 0',
      );
      bounds.push(writer.bound(slack, row));
      ranged.push(`${quote(slack)} for ${quote(row.name)}`);
    } else writer.sum(`${head} ${exactText(lower)} <=`, writer.terms(row), ` <= ${exactText(upper)}`);
  });
  const given = bounds.filter((line) => line !== null);
  const text = lines.concat(given.length > 0 ? ['Bounds'] : [], given, 'End\n').join('\n');
  const slacks = listNotice(
    'Each row with two limits became an equation with a new, bounded variable',
    ranged,
  );
  if (portable) notices.push(...portable.notices(), ...slacks, ...crossedBounds(problem));
  return { text, notices };
}
