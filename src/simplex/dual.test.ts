import { expect, test } from 'vitest';
import { dot } from '../../test/exact-matrix.ts';
import { basicColumns, denseColumns, PlainBasis } from '../../test/plain-simplex.ts';
import { exact, fittingProblems, formOfText, watch } from '../../test/runs.ts';
import { numericText } from '../algebra/numeric.ts';
import * as Q from '../algebra/rational.ts';

/** ‖ρ‖² for a basic column's row of the inverse, from the whole basis. */
function plainWeight(form, state, j) {
  const rho = new PlainBasis(denseColumns(form), basicColumns(state)).prices((k) =>
    k === j ? Q.ONE : Q.ZERO,
  );
  return dot(rho, rho);
}

test('steepest edge keeps the true weights, and takes the largest violation² ÷ weight', () => {
  let [carried, overruled] = [0, 0];
  for (const { form } of fittingProblems('dual', 250)) {
    for (const { stages } of watch(form, exact('dual', { leaving: 'steepest', 'dual-step': 'long' }))
      .pivots) {
      const choice = stages.find(({ id }) => id === 'leaving');
      if (choice?.rule !== 'steepest' || choice.leaving === null) continue;
      const scored = choice.violations.map(({ column, value, bound }) => {
        const square = Q.mul(Q.sub(value, bound), Q.sub(value, bound));
        return { column, square, score: Q.div(square, plainWeight(form, choice.state, column)) };
      });
      const first = (key) => scored.toSorted((a, b) => Q.compare(b[key], a[key]))[0].column;
      expect(choice.leaving).toBe(first('score'));
      if (first('square') !== choice.leaving) overruled++;
      for (const [j, weight] of stages.find(({ id }) => id === 'weights').weights) {
        expect(weight).toEqual(plainWeight(form, stages.at(-1).state, j));
        carried++;
      }
    }
  }
  expect(carried).toBeGreaterThan(100);
  expect(overruled).toBeGreaterThan(2);
});

test('a pivot row that is summed by rows gives the same path', () => {
  let summed = 0;
  for (const { form } of fittingProblems('dual', 150)) {
    const [byColumns, byRows] = ['columns', 'rows'].map((way) =>
      watch(form, exact('dual', { 'pivot-row': way })),
    );
    expect(byRows.path).toEqual(byColumns.path);
    summed += byRows.stages.filter((stage) => stage.summedRows).length;
  }
  expect(summed).toBeGreaterThan(50);
});

const cover = (need) =>
  formOfText(
    `min: a + 2 b + 3 c + 4 d\nst\nneed: a + b + c + d >= ${need}\nbounds\na <= 2\nb <= 2\nc <= 2\nd <= 2\nend`,
  );

test('a long step flips the cheap columns, and does in one pivot what takes the short step three', () => {
  const [short, long] = ['short', 'long'].map((step) =>
    watch(cover(5), exact('dual', { 'dual-step': step })),
  );
  expect(short.path).toEqual(['a/s_need', 'b/a', 'c/b']);
  expect(long.path).toEqual(['c/s_need']);
  const { flips, from, to } = long.stages.find(({ id }) => id === 'flips');
  expect(flips).toEqual([0, 1].map((column) => ({ column, side: 'upper' })));
  expect([from, to, long.end.outcome.objective].map(numericText)).toEqual(['-5', '-1', '9']);
});

test('a long step that passes every column proves infeasibility with no pivot', () => {
  const { path, end } = watch(cover(9), exact('dual', { 'dual-step': 'long' }));
  expect([path, end.outcome.status]).toEqual([[], 'infeasible']);
});
