import { expect, test } from 'vitest';
import { rational } from '../algebra/rational.ts';
import { plants } from '../problem/plants.ts';
import { Prng } from '../problem/prng.ts';
import { structureOf } from '../problem/problem.ts';
import { standardForm } from '../problem/standard-form.ts';
import { defaultArithmetic } from './default-arithmetic.ts';

/** A packing problem with few rows. Each column has `entries` coefficients, from 1 to `largest`. */
function wide(rowCount, columnCount, entries, largest) {
  const random = new Prng(1);
  const upper = rational(Math.floor((largest * columnCount * entries) / rowCount / 8));
  const rows = Array.from({ length: rowCount }, (_, r) => ({
    name: `r${r}`,
    lower: null,
    upper,
    columns: [],
    coefficients: [],
  }));
  const columns = Array.from({ length: columnCount }, (_, j) => {
    for (const r of random.sample(rowCount, entries)) {
      rows[r].columns.push(j);
      rows[r].coefficients.push(rational(random.integer(1, largest)));
    }
    return { name: `x${j}`, cost: rational(random.integer(10, 99)), lower: rational(0), upper: rational(1) };
  });
  const objective = { sense: 'max', objectiveName: 'gain', objectiveConstant: rational(0) };
  return standardForm({ ...objective, rows, columns, ...structureOf(rows.map(() => null)) });
}

test('is exact up to 60 rows, and floating point beyond', () => {
  expect([5, 6].map((blocks) => defaultArithmetic(standardForm(plants(blocks))))).toEqual(['exact', 'float']);
});

test('stays exact for a wide problem whose fractions are short, and not for one whose fractions are long', () => {
  expect(defaultArithmetic(wide(60, 1500, 3, 1))).toBe('exact');
  expect(defaultArithmetic(wide(24, 700, 18, 9999))).toBe('float');
});
