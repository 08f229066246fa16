/**
 * The dual of a problem. Each row becomes a variable of the same name, whose value is the row's price, and each
 * column a row of the same name. So common rows turn into coupling columns, and coupling columns into common rows.
 */
import { equals, ONE, ZERO, type Rational } from '../algebra/rational.ts';
import {
  columnBlocks,
  COMMON,
  structureOf,
  type Bound,
  type Column,
  type Problem,
  type Row,
} from './problem.ts';

interface Limits {
  readonly lower: Bound;
  readonly upper: Bound;
}

/** A limit's price is a variable of the dual. Its sign is 1 where it cannot be below 0, −1 not above, 0 free. */
interface Price {
  readonly side: 'lower' | 'upper' | 'fixed';
  readonly limit: Rational;
  readonly sign: number;
}

/** `goal` is 1 when maximizing, where a higher upper limit can only raise z. */
function pricesOf({ lower, upper }: Limits, goal: number): Price[] {
  if (lower && upper && equals(lower, upper)) return [{ side: 'fixed', limit: upper, sign: 0 }];
  return [
    ...(upper ? [{ side: 'upper', limit: upper, sign: goal } as const] : []),
    ...(lower ? [{ side: 'lower', limit: lower, sign: -goal } as const] : []),
  ];
}

function namer(names: readonly string[]): (wish: string) => string {
  const taken = new Set(names);
  return (wish) => {
    let name = wish;
    while (taken.has(name)) name += '_';
    taken.add(name);
    return name;
  };
}

/**
 * A ranged row has two prices: NAME for its upper limit and NAME_lower. A column's bound has one too, NAME_lower,
 * NAME_upper or NAME_fixed, unless the bound is 0: then the price costs nothing, and is only its row's slack.
 */
export function dualOf(problem: Problem): Problem {
  const goal = problem.sense === 'max' ? 1 : -1;
  const fresh = namer(problem.rows.map(({ name }) => name));
  const columns: Column[] = [];
  const terms = problem.columns.map(() => ({ columns: [] as number[], coefficients: [] as Rational[] }));
  const addPrice = (
    name: string,
    { limit, sign }: Price,
    entries: Pick<Row, 'columns' | 'coefficients'>,
  ): void => {
    entries.columns.forEach((j, k) => {
      terms[j].columns.push(columns.length);
      terms[j].coefficients.push(entries.coefficients[k]);
    });
    columns.push({ name, cost: limit, lower: sign > 0 ? ZERO : null, upper: sign < 0 ? ZERO : null });
  };

  for (const row of problem.rows) {
    const prices = pricesOf(row, goal);
    prices.forEach((price, k) =>
      addPrice(k === 0 ? row.name : fresh(`${row.name}_${price.side}`), price, row),
    );
    // A row with no limit has the price 0.
    if (prices.length === 0) columns.push({ name: row.name, cost: ZERO, lower: ZERO, upper: ZERO });
  }

  const rows = problem.columns.map((column, j): Row => {
    const prices = pricesOf(column, goal);
    const slack = prices.find(({ limit }) => limit.n === 0n);
    for (const price of prices)
      if (price !== slack)
        addPrice(fresh(`${column.name}_${price.side}`), price, { columns: [j], coefficients: [ONE] });
    const limitOn = (side: number): Bound => (!slack || slack.sign === side ? column.cost : null);
    return { name: column.name, lower: limitOn(-1), upper: limitOn(1), ...terms[j] };
  });

  const blocks = Array.from(columnBlocks(problem), (block) =>
    block > COMMON ? problem.blockNames[block - 1] : null,
  );
  return {
    sense: goal > 0 ? 'min' : 'max',
    objectiveName: namer(rows.map(({ name }) => name))(problem.objectiveName),
    objectiveConstant: problem.objectiveConstant,
    columns,
    rows,
    ...structureOf(blocks),
  };
}
