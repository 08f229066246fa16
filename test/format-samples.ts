import fc from 'fast-check';
import { rational, toText, type Rational } from '../src/algebra/rational.ts';
import { InputError, located } from '../src/formats/input-error.ts';
import type { Limits } from '../src/formats/model-builder.ts';
import { readModel } from '../src/formats/read.ts';
import { structureOf, type Bound, type Model, type Problem } from '../src/problem/problem.ts';

const interval = (lower: Bound, upper: Bound): string =>
  `[${lower ? toText(lower) : '-inf'},${upper ? toText(upper) : 'inf'}]`;

/** A model in one line, by none of the writers: `max z 3x +1 | c1 1x 2y [-inf,4] | y [0,2]`. Default bounds are left out. */
export function brief({ sense, objectiveName, objectiveConstant, columns, rows }: Model): string {
  const costs = columns.map(({ name, cost }) => `${toText(cost)}${name}`);
  const constant = objectiveConstant.n === 0n ? [] : [`const ${toText(objectiveConstant)}`];
  return [
    [sense, objectiveName, ...costs, ...constant],
    ...rows.map((row) => [
      row.name,
      ...row.columns.map((j, k) => `${toText(row.coefficients[k])}${columns[j].name}`),
      interval(row.lower, row.upper),
    ]),
    ...columns
      .filter(({ lower, upper }) => upper || lower?.n !== 0n)
      .map(({ name, lower, upper }) => [name, interval(lower, upper)]),
  ]
    .map((words) => words.join(' '))
    .join(' | ');
}

/** A model with no names, each row's coefficients in the order of the columns. */
export function numbersOf({ sense, objectiveConstant, columns, rows }: Model): string {
  const dense = (row: Model['rows'][number]): string =>
    columns.map((_, j) => toText(row.coefficients[row.columns.indexOf(j)] ?? rational(0))).join(' ');
  return [
    `${sense} ${columns.map(({ cost }) => toText(cost)).join(' ')} + ${toText(objectiveConstant)}`,
    ...rows.map((row) => `${dense(row)} ${interval(row.lower, row.upper)}`),
    columns.map(({ lower, upper }) => interval(lower, upper)).join(' '),
  ].join(' | ');
}

export const briefOf = (text: string): string => brief(readModel(text).model);
export const noticesOf = (text: string): string[] => readModel(text).notices.map(located);

/** The located message of the InputError that `read` throws. */
export function refusal(read: () => unknown): string {
  try {
    read();
  } catch (error) {
    if (error instanceof InputError) return located(error);
    throw error;
  }
  throw new Error('It was read without an error.');
}

export const errorOf = (text: string): string => refusal(() => readModel(text));

const AWKWARD =
  String.raw`end End st s.t. st. subject to max Min: bounds free Free inf infinity -inf e1 E 2e1 and bin gen sos1 semi z c1 c2 x
  x[a,b] x(1,2) x[a,b x(a x,y x,1 x/2 a/b a;b <b> $5 $x % # #x \ \le " "x" =1+1 a:b x₁ 𝑥 é − 1 .5 x. … RHS BND Rgc1 'MARKER' *a BLOCK nan max.x`.split(
    /\s+/,
  );

/** Keywords, operators and anything else that Unicode has. */
export const anyName = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.constantFrom(...AWKWARD, 'a b', ' a', 'a\nb', 'a\u00a0b', '\ud800', 'x[a, b]', '# a'),
  },
  {
    weight: 2,
    arbitrary: fc
      .array(fc.constantFrom(...AWKWARD), { minLength: 2, maxLength: 3 })
      .map((parts) => parts.join('')),
  },
  fc.string({ minLength: 1, maxLength: 6 }),
  fc.string({ minLength: 1, maxLength: 4, unit: 'binary' }),
);
export const plainName = fc.stringMatching(/^[p-y][0-9_]{0,12}$/);

export const fractionOver = (...denominators: number[]): fc.Arbitrary<Rational> =>
  fc
    .tuple(fc.integer({ min: -30, max: 30 }), fc.constantFrom(...denominators))
    .map(([n, d]) => rational(n, d));

/** Any problem: with empty, free, ranged and crossed rows, unused columns, and blocks whose rows lie apart. */
export function problems(name: fc.Arbitrary<string>, value: fc.Arbitrary<Rational>): fc.Arbitrary<Problem> {
  const bound = fc.option(value, { freq: 3 });
  const limits = fc.oneof(
    fc.record({ lower: bound, upper: bound }),
    fc.record({ lower: fc.constant(rational(0)), upper: bound }),
    value.map((both) => ({ lower: both, upper: both })),
  );
  const entry = fc.tuple(
    fc.nat(),
    value.filter(({ n }) => n !== 0n),
  );
  return fc
    .record({
      sense: fc.constantFrom('min' as const, 'max' as const),
      objectiveConstant: fc.oneof(fc.constant(rational(0)), value),
      blocks: fc.array(name, { maxLength: 3 }),
      columns: fc.uniqueArray(fc.tuple(name, fc.oneof(fc.constant(rational(0)), value), limits), {
        selector: ([key]) => key,
        maxLength: 12,
      }),
      rows: fc.uniqueArray(fc.tuple(name, fc.array(entry, { maxLength: 12 }), limits, fc.nat(3)), {
        selector: ([key]) => key,
        minLength: 1,
        maxLength: 7,
      }),
    })
    .map(({ sense, objectiveConstant, blocks, columns, rows: [[objectiveName], ...rows] }) => ({
      sense,
      objectiveName,
      objectiveConstant,
      columns: columns.map(([name, cost, limits]) => ({ name, cost, ...limits })),
      rows: rows.map(([name, entries, limits]) => {
        const terms = new Map(columns.length > 0 ? entries.map(([j, a]) => [j % columns.length, a]) : []);
        return { name, ...limits, columns: [...terms.keys()], coefficients: [...terms.values()] };
      }),
      ...structureOf(rows.map((row) => blocks[row[3]] ?? null)),
    }));
}

/** Turns each bound so that x = 0 is feasible. */
export function aroundZero(problem: Problem): Problem {
  const turned = <T extends Limits>(item: T): T => ({
    ...item,
    lower: item.lower && item.lower.n > 0n ? rational(-item.lower.n, item.lower.d) : item.lower,
    upper: item.upper && item.upper.n < 0n ? rational(-item.upper.n, item.upper.d) : item.upper,
  });
  return { ...problem, columns: problem.columns.map(turned), rows: problem.rows.map(turned) };
}
