import { describe, expect, test } from 'vitest';
import { solveWithHighs } from '../../test/highs.ts';
import { add, ONE } from '../algebra/rational.ts';
import { plants } from './plants.ts';
import { Prng } from './prng.ts';
import { COMMON, shapeOf } from './problem.ts';
import { randomFault, randomProblem } from './random.ts';

const SPEC = { seed: 1, blocks: 3, rowsPerBlock: 2, columnsPerBlock: 3, commonRows: 2, couplingColumns: 0 };

describe('random problems', () => {
  test('have the shape asked for and an optimum, whatever the shape', () => {
    const random = new Prng(7);
    for (let seed = 0; seed < 80; seed++) {
      const blocks = random.integer(1, 5);
      const [rowsPerBlock, columnsPerBlock] = [random.integer(1, 4), random.integer(1, 5)];
      const [commonRows, couplingColumns] = [random.integer(0, 4), blocks > 1 ? random.integer(0, 3) : 0];
      const problem = randomProblem({
        seed,
        blocks,
        rowsPerBlock,
        columnsPerBlock,
        commonRows,
        couplingColumns,
      });
      expect(shapeOf(problem)).toMatchObject({
        rows: blocks * rowsPerBlock + commonRows,
        columns: blocks * columnsPerBlock + couplingColumns,
        blocks,
        commonRows,
        couplingColumns,
      });
      expect(solveWithHighs(problem).status, `seed ${seed}`).toBe('optimal');
    }
  });

  test('have common rows that bind: more of them gives more profit', () => {
    for (let seed = 0; seed < 20; seed++) {
      const problem = randomProblem({ ...SPEC, seed });
      const rows = problem.rows.map((row, r) =>
        problem.rowBlock[r] === COMMON ? { ...row, upper: add(row.upper, ONE) } : row,
      );
      const gain = solveWithHighs({ ...problem, rows }).objective - solveWithHighs(problem).objective;
      expect(gain, `seed ${seed}`).toBeGreaterThan(0.01);
    }
  });

  test('depend on the seed alone', () => {
    expect(randomProblem(SPEC)).toEqual(randomProblem(SPEC));
    expect(randomProblem({ ...SPEC, seed: 2 })).not.toEqual(randomProblem(SPEC));
  });

  test.each([
    [{ blocks: 0 }, 'blocks', 'range'],
    [{ seed: 1.5 }, 'seed', 'range'],
    [{ commonRows: NaN }, 'commonRows', 'range'],
    [{ rowsPerBlock: 51 }, 'rowsPerBlock', 'range'],
    [{ blocks: 1, couplingColumns: 1 }, 'couplingColumns', 'one-block'],
  ])('refuse %j', (change, field, cause) => {
    expect(randomFault({ ...SPEC, ...change })).toEqual({ field, cause });
    expect(() => randomProblem({ ...SPEC, ...change })).toThrow(field);
  });
});

test('plants has ten rows and twenty columns a block, and an optimum', () => {
  const problem = plants(6, 3, 2);
  expect(shapeOf(problem)).toMatchObject({
    rows: 70,
    columns: 122,
    blocks: 6,
    commonRows: 10,
    couplingColumns: 2,
  });
  expect(solveWithHighs(problem).status).toBe('optimal');
});
