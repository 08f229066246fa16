import { describe, expect, it } from 'vitest';
import { Trial } from '../../../test/inverse-trial.ts';
import { FloatArithmetic } from '../float.ts';
import { createWorkingInverse } from './create.ts';

type Column = Map<number, number>;
const column = (...entries: [row: number, value: number][]): Column => new Map(entries);

/** The size of the factors, the work that they took, and the largest residual of B·(B⁻¹b) = b. */
function factorize(columns: Column[]) {
  const order = columns.length;
  const start = new Int32Array(order + 1);
  columns.forEach(({ size }, j) => (start[j + 1] = start[j] + size));
  const index = Int32Array.from(columns.flatMap((entries) => [...entries.keys()]));
  const value = Float64Array.from(columns.flatMap((entries) => [...entries.values()]));
  const arithmetic = new FloatArithmetic();
  const inverse = createWorkingInverse(arithmetic, 'product', order);
  expect(inverse.invert({ start, index, value }, order)).toBeNull();
  const { operations } = arithmetic;

  const b = Float64Array.from(columns, (_, i) => 1 + (i % 3));
  const x = b.slice();
  inverse.ftran(x, 0);
  columns.forEach((entries, j) => {
    for (const [i, a] of entries) b[i] -= a * x[j];
  });
  const fill = inverse.describe(false).nonzeros - index.length;
  return { fill, work: operations / index.length, residual: Math.max(...b.map(Math.abs)) };
}

describe('the sparse LU factorization', () => {
  const order = 2000;
  const { random } = new Trial(new FloatArithmetic(), 1);
  const shuffled = (columns: Column[]) => {
    const rows = random.shuffled([...columns.keys()]);
    return random.shuffled(columns.map((entries) => new Map([...entries].map(([i, a]) => [rows[i], a]))));
  };

  it('takes a shuffled triangle with no fill and one operation an entry', () => {
    const triangle = Array.from({ length: order }, (_, j) =>
      column([random.integer(0, j), 1], [random.integer(0, j), -1], [j, 4]),
    );
    const { fill, work, residual } = factorize(shuffled(triangle));
    expect({ fill, work }).toEqual({ fill: 0, work: 1 });
    expect(residual).toBeLessThan(1e-10);
  });

  it('leaves the full row and column of an arrow for last', () => {
    const arrow = Array.from({ length: order }, (_, j) => column([0, 1], [j, 4]));
    arrow[0] = new Map(arrow.map((_, i) => [i, 1]));
    const { fill, residual } = factorize(shuffled(arrow));
    // Only the unit diagonal of L is new.
    expect(fill).toBeLessThan(order);
    expect(residual).toBeLessThan(1e-9);
  });

  it('stays accurate where elimination fills in', () => {
    const scattered = Array.from({ length: 500 }, (_, j) =>
      column(...random.sample(500, 3).map((i): [number, number] => [i, random.next() - 0.5]), [j, 1]),
    );
    const { fill, residual } = factorize(shuffled(scattered));
    expect(fill).toBeGreaterThan(2000);
    expect(fill).toBeLessThan(20_000);
    expect(residual).toBeLessThan(1e-9);
  });

  it('passes over a tiny pivot, though it would cost the least fill', () => {
    const { residual } = factorize([
      column([0, 1e-10], [1, 1]),
      column([0, 1], [1, 1], [2, 1], [3, 1]),
      column([1, 1], [2, 3], [3, 1]),
      column([1, 2], [2, 1], [3, 5]),
    ]);
    expect(residual).toBeLessThan(1e-13);
  });
});
