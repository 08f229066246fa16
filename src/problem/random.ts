import { Prng } from './prng.ts';
import type { Problem } from './problem.ts';
import { productionProblem, resource, use, type Resource } from './production.ts';

export const RANDOM_LIMITS = {
  seed: { least: 0, most: 999_999_999 },
  blocks: { least: 1, most: 1000 },
  rowsPerBlock: { least: 1, most: 50 },
  columnsPerBlock: { least: 1, most: 100 },
  commonRows: { least: 0, most: 100 },
  couplingColumns: { least: 0, most: 50 },
} as const;

export type RandomField = keyof typeof RANDOM_LIMITS;
export type RandomSpec = Readonly<Record<RandomField, number>>;

export interface RandomFault {
  readonly field: RandomField;
  /** Not a whole number within its limits, or a coupling column with only one block to couple. */
  readonly cause: 'range' | 'one-block';
}

export function randomFault(spec: RandomSpec): RandomFault | null {
  for (const field of Object.keys(RANDOM_LIMITS) as RandomField[]) {
    const { least, most } = RANDOM_LIMITS[field];
    const value = spec[field];
    if (!Number.isInteger(value) || value < least || value > most) return { field, cause: 'range' };
  }
  return spec.blocks === 1 && spec.couplingColumns > 0
    ? { field: 'couplingColumns', cause: 'one-block' }
    : null;
}

/** A row before its numbers are drawn. A binding row has a positive price at the planted optimum. */
interface Pattern {
  readonly name: string;
  readonly block: string | null;
  readonly binding: boolean;
  readonly columns: Set<number>;
}

const range = (length: number, from = 0): number[] => Array.from({ length }, (_, i) => from + i);

/** Rows that hang together, each with a made product, and with every product in a row: a block alone is bounded. */
function blockRows(
  random: Prng,
  block: number,
  rows: number,
  binding: number,
  products: number[],
  made: number[],
) {
  const tight = random.sample(rows, binding);
  const patterns = range(rows).map((r): Pattern => ({
    name: `b${block}_${r + 1}`,
    block: `${block}`,
    binding: tight.includes(r),
    columns: new Set([made[(tight.includes(r) ? tight.indexOf(r) : r) % made.length]]),
  }));
  for (const j of products) {
    if (binding > 0) patterns[random.pick(tight)].columns.add(j);
    for (const r of random.sample(rows, random.integer(1, 2))) patterns[r].columns.add(j);
  }
  for (let r = 1; r < rows; r++) patterns[r].columns.add(random.pick([...patterns[r - 1].columns]));
  return patterns;
}

/**
 * A production problem in small integers, built backwards from its optimum: amounts and prices are drawn first,
 * then capacities and profits that meet them with complementary slackness. So it is feasible and bounded, and
 * the common rows bind, as many of them as there are columns.
 */
export function randomProblem(spec: RandomSpec): Problem {
  const fault = randomFault(spec);
  if (fault) throw new RangeError(`A random problem cannot have ${fault.field} = ${spec[fault.field]}`);
  const { blocks, rowsPerBlock, columnsPerBlock, commonRows, couplingColumns } = spec;
  const random = new Prng(spec.seed);
  const firstCoupling = blocks * columnsPerBlock;
  const amounts = new Array<number>(firstCoupling + couplingColumns).fill(0);

  const bindingCommon = Math.min(commonRows, firstCoupling);
  const common = range(commonRows).map((r): Pattern => ({
    name: `c${r + 1}`,
    block: null,
    binding: r < bindingCommon,
    columns: new Set(),
  }));
  const local: Pattern[] = [];
  let nextCoupling = firstCoupling;

  for (let b = 0; b < blocks; b++) {
    // As many positive columns as binding rows, in all, makes the optimum a vertex that is seldom degenerate.
    const share = Math.floor((bindingCommon + blocks - 1 - b) / blocks);
    const room = Math.min(rowsPerBlock, columnsPerBlock - share);
    const binding = random.integer(Math.ceil(room / 2), room);
    let positive = binding + share;
    while (positive > 1 && binding > 0 && nextCoupling < amounts.length) {
      amounts[nextCoupling++] = random.integer(1, 2);
      positive--;
    }
    const products = range(columnsPerBlock, b * columnsPerBlock);
    const made = random.shuffled(products).slice(0, positive);
    for (const j of made) amounts[j] = random.integer(3, 7);

    const rows = blockRows(random, b + 1, rowsPerBlock, binding, products, made);
    const scarce = rows.filter((row) => row.binding);
    for (const y of range(couplingColumns, firstCoupling))
      random.pick(binding > 0 ? scarce : rows).columns.add(y);
    local.push(...rows);

    for (const row of common) row.columns.add(random.pick(made));
    for (const j of products) for (const r of random.sample(bindingCommon, 2)) common[r].columns.add(j);
  }

  const worth = amounts.map(() => 0);
  const resources = [...common, ...local].map(({ name, block, binding, columns }): Resource => {
    const row = resource(name, block);
    const price = binding ? random.integer(1, 2) : 0;
    row.capacity = binding ? 0 : random.integer(1, 5);
    for (const j of [...columns].sort((a, b) => a - b)) {
      const coefficient = j < firstCoupling ? random.integer(1, 4) : -1;
      use(row, j, coefficient);
      row.capacity += coefficient * amounts[j];
      worth[j] += coefficient * price;
    }
    return row;
  });

  const products = worth.map((value, j) => {
    const loss = amounts[j] > 0 ? 0 : random.integer(1, 3);
    return j < firstCoupling
      ? { name: `x${j + 1}`, profit: Math.max(1, value - loss) }
      : { name: `y${j - firstCoupling + 1}`, profit: value - loss };
  });
  return productionProblem(products, resources);
}
