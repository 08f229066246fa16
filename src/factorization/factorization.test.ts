import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { randomOptions } from '../../test/awkward-problems.ts';
import { dot, identity, times, unit } from '../../test/exact-matrix.ts';
import { basicColumns, denseColumns, PlainBasis } from '../../test/plain-simplex.ts';
import { exact, fittingProblems, watch } from '../../test/runs.ts';
import { neg, ZERO } from '../algebra/rational.ts';
import { COUPLING } from '../problem/problem.ts';
import { STRATEGIES } from '../strategies/list.ts';
import { solve, startRun } from '../strategies/solve.ts';

const MAY_BE_LARGER = ['rosen', 'ritter', 'hartman-lasdon'];
const same = assert.deepStrictEqual;
const dense = (entries, indices) => [...indices].map((i) => entries.get(i) ?? ZERO);
const inverts = (rows, matrix) =>
  same(
    matrix.map((column) => rows.map((row) => dot(row, column))),
    identity(matrix.length),
  );

/** B_N·(Bw; V) gives the working columns, the inverses are those of B_i and Bw, and the values satisfy the rows. */
function checkFactors(form, columns, state) {
  const rows = [...form.rowNames.keys()];
  const blockFactor = rows.map((r) => (state.keys[r] < 0 ? unit(rows.length, r) : columns[state.keys[r]]));
  state.workingColumns.forEach((j, s) => same(times(blockFactor, dense(state.stored[s], rows)), columns[j]));
  inverts(
    state.workingInverse,
    state.stored.map((column) => dense(column, state.workingRows)),
  );
  [...state.blockInverses.values()].forEach((inverse, i) => {
    const part = (vector) => vector.slice(form.blockStart[i + 1], form.blockStart[i + 2]);
    inverts(inverse, part(blockFactor).map(part));
  });
  const activity = rows.map((r) =>
    dot(
      columns.map((column) => column[r]),
      Array.from(state.values),
    ),
  );
  same(activity, Array.from(state.rhs ?? form.rhs));
}

function checkLemma2(form, { workingColumns, workingRows, stored }) {
  const isCoupling = (j) => form.columnBlock[j] === COUPLING;
  assert.ok(workingColumns.length <= form.blockStart[1] + workingColumns.filter(isCoupling).length);
  const pseudobasic = workingRows.slice(form.blockStart[1]);
  workingColumns.forEach((j, s) => assert.ok(isCoupling(j) || pseudobasic.every((r) => !stored[s].has(r))));
}

function checkRun(form, stages, seen) {
  const columns = denseColumns(form);
  let state, basis, pi;
  for (const stage of stages) {
    if (stage.state !== state) {
      state = stage.state;
      checkFactors(form, columns, state);
      basis = new PlainBasis(columns, basicColumns(state));
    }
    if (stage.id === 'btran-1') pi = basis.prices((j) => stage.c.get(j) ?? ZERO);
    if (stage.id === 'btran-3') for (const [r, price] of stage.pi) same(price, pi[r]);
    for (const [j, d] of stage.priced ?? []) same(d, neg(dot(pi, columns[j])));
    if (stage.id === 'ftran-3') same(dense(stage.updated, basis.basic), basis.solve(columns[stage.entering]));
    seen.add(stage.id).add(stage.move).add(stage.updateCase).add(stage.reason).add(stage.outcome?.status);
  }
}

test('after every move the factors multiply out, and BTRAN and FTRAN equal a plain solve', () => {
  const seen = new Set();
  for (const { id } of STRATEGIES)
    for (const { form, seed } of fittingProblems(id, 40)) {
      const { stages, pivots } = watch(form, exact(id, randomOptions(seed, id, true)), true);
      checkRun(form, stages, seen);
      if (!MAY_BE_LARGER.includes(id))
        for (const pivot of pivots) checkLemma2(form, pivot.stages.at(-1).state);
    }
  const moves = ['replace-working', 'replace-block', 'exchange', 'grow', 'shrink', 'swap-pseudobasic'];
  const reasons = ['violated', 'no-partner', 'ray', 'minimal', 'attractive', 'logical'];
  const expected = [...moves, ...reasons, 1, 2, 3, 'flip', 'fix', 'optimal', 'infeasible', 'unbounded'];
  expect(expected.filter((kind) => !seen.has(kind))).toEqual([]);
});

test('in exact arithmetic the representations never change the path', () => {
  const used = new Set();
  for (const { id } of STRATEGIES)
    for (const { form, seed } of fittingProblems(id, 25)) {
      const config = exact(id, randomOptions(seed, id, true));
      const chosen = watch(form, config);
      expect(chosen.path).toEqual(watch(form, exact(id, randomOptions(seed, id, false))).path);
      const { blockRepresentations, workingRepresentation, vStored } = startRun(form, config, true).state();
      for (const { representation } of [...blockRepresentations.values(), workingRepresentation])
        used.add(representation);
      used.add(vStored);
    }
  expect(used).toEqual(new Set(['product', 'lu', 'tree', 'key', 'dense', 'explicit', true, false]));
});

test.each(['exact', 'float'])(
  'watching a run in %s arithmetic changes neither its counts nor its verdict',
  (arithmetic) => {
    for (const { id } of STRATEGIES)
      for (const { form, seed } of fittingProblems(id, 10)) {
        const config = { strategy: id, arithmetic, options: randomOptions(seed, id, true) };
        const { outcome, totals } = watch(form, config, true).end;
        expect({ outcome, totals }).toEqual(solve(form, config));
      }
  },
);
