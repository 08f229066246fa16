import { compare, equals, MINUS_ONE, neg, sub, ZERO, type Rational } from '../../algebra/rational.ts';
import type { Problem } from '../../problem/problem.ts';
import { quote } from '../input-error.ts';
import type { Limits } from '../model-builder.ts';
import {
  crossedBounds,
  listNotice,
  PortableSpelling,
  withConstantAsColumn,
  type Written,
} from '../spelling.ts';

/** Free MPS that is also fixed MPS wherever the names and numbers are short enough. */
const card = (code: string, name: string, second = '', value = ''): string =>
  ` ${code.padEnd(2)} ${name.padEnd(8)}  ${second.padEnd(8)}  ${value}`.trimEnd();

const NEGATED =
  'MPS has no way to say “maximize” that every solver reads, so the file minimizes the negated objective. The solution is the same: change the sign of the optimal value and of the prices, or use LP text.';

export function writeMps(original: Problem): Written {
  const { problem, notices } = withConstantAsColumn(original);
  const negated = problem.sense === 'max';
  if (negated) notices.push({ message: NEGATED });
  const spelling = new PortableSpelling(problem);
  const entry = (name: string, row: string, value: Rational): string =>
    card('', name, row, spelling.number(value));
  const columns = problem.columns.map(({ cost, lower, upper }, j) => {
    const name = spelling.columns[j];
    const cards = cost.n === 0n ? [] : [entry(name, spelling.objective, negated ? neg(cost) : cost)];
    return { name, lower, upper, cards };
  });
  const rows = [card('N', spelling.objective)];
  const rhs: string[] = [];
  const ranges: string[] = [];
  const crossed: string[] = [];
  // Some readers take a set's name for a row or a column of the same name.
  const [rhsSet, rangeSet, boundSet] = ['RHS', 'RANGES', spelling.newColumn('BND')];

  problem.rows.forEach((row, r) => {
    const name = spelling.rows[r];
    const { lower, upper } = row;
    row.columns.forEach((j, k) => columns[j].cards.push(entry(columns[j].name, name, row.coefficients[k])));
    const order = lower && upper ? compare(lower, upper) : -1;
    rows.push(card(order >= 0 ? 'E' : upper && !lower ? 'L' : 'G', name));
    const side = lower ?? upper;
    if (order > 0) {
      // RANGES cannot state a lower limit above the upper one, so a slack column takes the crossed limits as bounds.
      const slack = spelling.newColumn(`Rg${name}`);
      columns.push({ name: slack, lower, upper, cards: [entry(slack, name, MINUS_ONE)] });
      crossed.push(`${quote(slack)} for ${quote(row.name)}`);
    } else if (!side) rhs.push(card('', rhsSet, name, '-1e30'));
    else if (side.n !== 0n) rhs.push(entry(rhsSet, name, side));
    if (lower && upper && order < 0) ranges.push(entry(rangeSet, name, sub(upper, lower)));
  });

  const bounds = columns.flatMap((column) =>
    boundsOf(column).map(([code, value]) =>
      card(code, boundSet, column.name, value ? spelling.number(value) : ''),
    ),
  );
  const lines = [
    negated ? ['* @negated: the costs below are minus those of an objective to be maximized.'] : [],
    'NAME          PROBLEM',
    'ROWS',
    rows,
    'COLUMNS',
    columns.flatMap(({ name, cards }) => (cards.length > 0 ? cards : entry(name, spelling.objective, ZERO))),
    'RHS',
    rhs,
    ranges.length > 0 ? ['RANGES', ...ranges] : [],
    bounds.length > 0 ? ['BOUNDS', ...bounds] : [],
    'ENDATA\n',
  ];
  const slacks = listNotice(
    'Each row whose limits cross became an equation with a new, bounded variable',
    crossed,
  );
  notices.push(...spelling.notices(), ...slacks, ...crossedBounds(problem));
  return { text: lines.flat().join('\n'), notices };
}

function boundsOf({ lower, upper }: Limits): [code: string, value?: Rational][] {
  if (!upper) return !lower ? [['FR']] : lower.n === 0n ? [] : [['LO', lower]];
  if (!lower) return [['MI'], ['UP', upper]];
  if (equals(lower, upper)) return [['FX', upper]];
  // Some readers drop the default lower bound 0 at a negative UP, so LO is then written after it.
  return lower.n === 0n && upper.n > 0n
    ? [['UP', upper]]
    : [
        ['UP', upper],
        ['LO', lower],
      ];
}
