/** The options and relaxed needs that Winkler's report mentions in passing. */
import { expect, test } from 'vitest';
import { awkwardProblem } from '../../test/awkward-problems.ts';
import { solveWithHighs } from '../../test/highs.ts';
import { exact, fittingProblems, formOfFile, watch } from '../../test/runs.ts';
import { numericValue } from '../algebra/numeric.ts';
import { columnBlocks, COMMON, COUPLING } from '../problem/problem.ts';
import { standardForm } from '../problem/standard-form.ts';
import { unmetNeed } from './list.ts';
import { solve } from './solve.ts';

/** The common rows lose their entries in the blocks' columns. */
function inTwoStages(problem) {
  const blocks = columnBlocks(problem);
  const rows = problem.rows.map((row, r) => {
    const kept = (_, k) => problem.rowBlock[r] !== COMMON || blocks[row.columns[k]] <= COMMON;
    return { ...row, columns: row.columns.filter(kept), coefficients: row.coefficients.filter(kept) };
  });
  return { ...problem, rows };
}

test('Beale and Gass solve problems with rows on y alone, and no others with common rows', () => {
  const verdicts = [];
  for (let seed = 1; verdicts.length < 60; seed++) {
    const problem = inTwoStages(awkwardProblem(seed));
    const form = standardForm(problem);
    if (form.shape.commonRows === 0 || form.shape.couplingColumns === 0) continue;
    const highs = solveWithHighs(problem);
    verdicts.push(highs.status);
    for (const strategy of ['beale', 'gass']) {
      const { outcome } = solve(form, exact(strategy, { 'phase-1': seed % 2 ? 'plain' : 'ratio' }));
      expect(outcome.status, `seed ${seed}, ${strategy}`).toBe(highs.status);
      if (highs.status === 'optimal') expect(numericValue(outcome.objective)).toBeCloseTo(highs.objective, 6);
    }
  }
  expect(new Set(verdicts).size).toBe(3);
  expect(unmetNeed('gass', formOfFile('public/examples/shared-overtime.lp'))).toBe('no-common-rows');
});

test.each(['beale', 'gass'])('%s uses the ratio rules in Phase 1 when asked, and only then', (strategy) => {
  const ruled = { plain: 0, ratio: 0 };
  for (const { form } of fittingProblems(strategy, 40))
    for (const pricing of ['plain', 'ratio'])
      for (const { id, context } of watch(form, exact(strategy, { 'phase-1': pricing })).stages)
        if (id === 'ratio-pricing') ruled[pricing] += context.phase === 1 ? 1 : NaN;
  expect(ruled.plain).toBe(0);
  expect(ruled.ratio).toBeGreaterThan(5);
});

test('Hartman and Lasdon bring y into Phase 1 only where the problem is infeasible without it', () => {
  const seen = { spared: 0, needed: 0 };
  for (let seed = 1; seed <= 150; seed++) {
    const problem = awkwardProblem(seed);
    const form = standardForm(problem);
    if (form.shape.couplingColumns === 0) continue;
    const usesY = (options) =>
      watch(form, exact('hartman-lasdon', options)).pivots.some(
        ({ summary }) => summary.context.phase === 1 && form.columnBlock[summary.entering] === COUPLING,
      );
    const columns = problem.columns.map((column, j) => {
      const rest = column.lower ?? column.upper ?? { n: 0n, d: 1n };
      return form.columnBlock[j] === COUPLING ? { ...column, lower: rest, upper: rest } : column;
    });
    if (solveWithHighs({ ...problem, columns }).status === 'infeasible')
      seen.needed += Number(usesY({ 'phase-1-y': 'needed' }));
    else {
      expect(usesY({ 'phase-1-y': 'needed' }), `seed ${seed}`).toBe(false);
      seen.spared += Number(usesY({}));
    }
  }
  expect(Math.min(seen.spared, seen.needed)).toBeGreaterThan(2);
});
