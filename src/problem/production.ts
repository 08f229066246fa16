import { rational, ZERO, type Rational } from '../algebra/rational.ts';
import { structureOf, type Problem } from './problem.ts';

/** Σ coefficients[k] · x[columns[k]] ≤ capacity, in integers. */
export interface Resource {
  readonly name: string;
  readonly block: string | null;
  readonly columns: number[];
  readonly coefficients: number[];
  capacity: number;
}

export interface Product {
  readonly name: string;
  readonly profit: number;
}

export const resource = (name: string, block: string | null): Resource => ({
  name,
  block,
  columns: [],
  coefficients: [],
  capacity: 0,
});

export function use(row: Resource, column: number, coefficient: number): void {
  row.columns.push(column);
  row.coefficients.push(coefficient);
}

/** What both generators make: the most profit from nonnegative amounts, within every capacity. */
export function productionProblem(products: readonly Product[], resources: readonly Resource[]): Problem {
  // A million entries share a handful of values.
  const interned = new Map<number, Rational>([[0, ZERO]]);
  const exact = (integer: number): Rational => {
    let value = interned.get(integer);
    if (!value) interned.set(integer, (value = rational(integer)));
    return value;
  };
  return {
    sense: 'max',
    objectiveName: 'profit',
    objectiveConstant: ZERO,
    columns: products.map(({ name, profit }) => ({ name, cost: exact(profit), lower: ZERO, upper: null })),
    rows: resources.map(({ name, columns, coefficients, capacity }) => ({
      name,
      lower: null,
      upper: exact(capacity),
      columns,
      coefficients: coefficients.map(exact),
    })),
    ...structureOf(resources.map((row) => row.block)),
  };
}
