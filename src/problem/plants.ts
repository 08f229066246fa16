import { Prng } from './prng.ts';
import type { Problem } from './problem.ts';
import { productionProblem, resource, use, type Product, type Resource } from './production.ts';

const ROWS = 10;
const COLUMNS = 20;
const COMMON_ROWS = 10;

/**
 * The benchmark family. Each plant makes 20 products from 10 resources of its own, and all plants draw on
 * 10 scarce common ones. A coupling column buys one unit of one resource at every plant.
 */
export function plants(blocks: number, seed = 1, couplingColumns = 0): Problem {
  const random = new Prng(seed);
  const products: Product[] = [];
  const common = Array.from({ length: COMMON_ROWS }, (_, r) => resource(`c${r}`, null));
  const local: Resource[] = [];

  for (let block = 1; block <= blocks; block++) {
    const rows = Array.from({ length: ROWS }, (_, r) => resource(`b${block}_${r}`, `${block}`));
    for (let c = 0; c < COLUMNS; c++) {
      const j = products.push({ name: `x${block}_${c}`, profit: random.integer(10, 99) }) - 1;
      const needs = random.sample(ROWS, 2);
      if (!needs.includes(c % ROWS)) needs.push(c % ROWS);
      for (const r of needs) use(rows[r], j, random.integer(1, 9));
      for (const r of random.sample(COMMON_ROWS, 2)) use(common[r], j, random.integer(1, 9));
    }
    for (let y = 0; y < couplingColumns; y++) use(random.pick(rows), blocks * COLUMNS + y, -1);
    for (const row of rows) row.capacity = random.integer(50, 150);
    local.push(...rows);
  }
  for (let y = 0; y < couplingColumns; y++) products.push({ name: `y${y}`, profit: -blocks });
  for (const row of common) row.capacity = blocks * random.integer(35, 55);

  return productionProblem(products, [...common.filter((row) => row.columns.length > 0), ...local]);
}
