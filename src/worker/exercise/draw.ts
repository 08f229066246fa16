/** The random problems among which an exercise is sought. Released seeds depend on every draw made here. */
import { rational } from '../../algebra/rational.ts';
import type { Prng } from '../../problem/prng.ts';
import { COMMON, type Problem } from '../../problem/problem.ts';
import { productionProblem, resource, use, type Resource } from '../../problem/production.ts';
import type { ExerciseCase } from './protocol.ts';

/** Mostly ones and twos, which keep the fractions small. */
function drawRow(
  random: Prng,
  name: string,
  block: string | null,
  first: number,
  products: number,
): Resource {
  const row = resource(name, block);
  for (let j = first; j < first + products; j++) {
    const coefficient = random.pick([0, 1, 1, 1, 2, 2, 3]);
    if (coefficient > 0) use(row, j, coefficient);
  }
  row.capacity = block === null ? random.integer(6, 24) : random.integer(4, 12);
  return row;
}

/** Two blocks of two products each, so that both have a polygon. A grow needs a coupling column, a flip a bound. */
export function draw(random: Prng, shows: ExerciseCase): Problem {
  const products = ['x1', 'x2', 'x3', 'x4'].map((name) => ({ name, profit: random.integer(2, 9) }));
  const common = (shows === 'grow' ? ['c1'] : ['c1', 'c2']).map((name) => drawRow(random, name, null, 0, 4));
  const blocks = ['A', 'B'].map((block, i) =>
    [1, 2].map((r) => drawRow(random, `${block.toLowerCase()}${r}`, block, 2 * i, 2)),
  );
  if (shows === 'grow') {
    for (const rows of blocks) use(random.pick(rows), products.length, -1);
    products.push({ name: 'y', profit: -random.integer(1, 6) });
  }
  const problem = productionProblem(products, [...common, ...blocks.flat()]);
  if (shows !== 'flip') return problem;
  const [limited, upper] = [random.integer(0, products.length - 1), rational(random.integer(2, 6))];
  return { ...problem, columns: problem.columns.map((c, j) => (j === limited ? { ...c, upper } : c)) };
}

/** Each common row ties both blocks, and each block hangs together and is bounded alone. */
export const isWellFormed = ({ rows, rowBlock }: Problem): boolean =>
  rows.every(({ columns }, r) => columns.length >= (rowBlock[r] === COMMON ? 3 : 1)) &&
  [1, 2].every((i) =>
    rows.some(({ columns }, r) => rowBlock[r] === i && columns.filter((j) => j < 4).length === 2),
  );
