/** What makes each strategy that method and no other. Each test counts what it has seen, so none passes empty. */
import { expect, test } from 'vitest';
import { basicColumns, denseColumns, PlainBasis, plainPath } from '../../test/plain-simplex.ts';
import { dot } from '../../test/exact-matrix.ts';
import { exact, fittingProblems, watch } from '../../test/runs.ts';
import * as Q from '../algebra/rational.ts';
import { COMMON, COUPLING } from '../problem/problem.ts';

/** Calls `check` on the runs of some seeded problems, and expects it to report at least `least` cases in all. */
function forRuns(strategy, options, least, check) {
  let cases = 0;
  for (const { form } of fittingProblems(strategy, 220))
    cases += check(watch(form, exact(strategy, options)), form);
  expect(cases).toBeGreaterThanOrEqual(least);
}

const only = (stages, id) => stages.filter((stage) => stage.id === id);
const goalOf = (form) => (form.sense === 'max' ? 1 : -1);
const boundOf = (form, j, side) => (side > 0 ? form.upper : form.lower)[j];

/** The columns that attract under the shifted costs, by a plain solve. */
function attractive(form, state) {
  const columns = denseColumns(form);
  const basis = new PlainBasis(columns, basicColumns(state));
  const shift = (j) => state.costShifts?.get(j) ?? Q.ZERO;
  const pi = basis.prices((j) => (j === form.objectiveColumn ? Q.ONE : shift(j)));
  return [...columns.keys()].filter((j) => {
    const way = basis.basic.includes(j) ? 0 : goalOf(form) * Q.compare(shift(j), dot(pi, columns[j]));
    return way !== 0 && !(boundOf(form, j, way) && Q.equals(boundOf(form, j, way), state.values[j]));
  });
}

const violated = (form, { values }) =>
  [...values.keys()].filter((j) =>
    [-1, 1].some((side) => boundOf(form, j, side) && Q.compare(values[j], boundOf(form, j, side)) === side),
  );

test.each(['primal', 'hartman-lasdon'])('%s takes the path of the plain simplex method', (strategy) =>
  forRuns(strategy, {}, 400, ({ path }, form) => {
    expect(path).toEqual(plainPath(form));
    return path.length;
  }),
);

test('under Partial Block Pricing, pricing a block and its FTRAN read that one inverse', () =>
  forRuns('cca', {}, 1000, ({ stages }, form) => {
    for (const { group, work } of only(stages, 'btran-3'))
      expect(work.blocksRead).toEqual(group > 0 ? [group] : []);
    for (const { entering, work } of only(stages, 'ftran-1'))
      expect(work.blocksRead).toEqual([form.columnBlock[entering]].filter(Boolean));
    return only(stages, 'btran-3').length;
  }));

test('BTRAN 1 costs nothing while every infeasible variable is in the Working Basis', () =>
  forRuns('primal', {}, 25, ({ stages }) => {
    for (const { c, state, skipped, work } of only(stages, 'btran-1')) {
      expect(skipped).toBe([...c.keys()].every((j) => state.workingColumns.includes(j)));
      if (skipped) expect(work.operations).toBe(0);
    }
    return only(stages, 'btran-1').filter(({ skipped, work }) => !skipped && work.operations > 0).length;
  }));

test.each([
  ['rosen', 'primal'],
  ['rosen', 'dual'],
  ['ritter', 'primal'],
  ['ritter', 'dual'],
])("%s's relaxed %s pivots are Case 1 and never read V, and the bounds are monotone", (strategy, kind) =>
  forRuns(strategy, { form: kind }, 15, ({ pivots, stages }, form) => {
    for (const { summary, stages } of pivots.filter(({ summary }) => summary.context.step !== 'blocks')) {
      expect([1, 'flip']).toContain(summary.updateCase);
      const { skipped, work } = only(stages, 'ftran-3').at(-1);
      expect([skipped, work.operations]).toEqual([true, 0]);
    }
    const bounds = only(stages, 'check').flatMap(({ bound }) => bound ?? []);
    bounds.slice(1).forEach((bound, i) => expect(Q.compare(bound, bounds[i])).not.toBe(goalOf(form)));
    return bounds.slice(1).length;
  }),
);

test.each(['largest', 'cheap'])('dual stays dual feasible when the %s violation leaves', (leaving) =>
  forRuns('dual', { leaving }, 100, ({ stages }, form) => {
    for (const { state } of only(stages, 'leaving')) expect(attractive(form, state)).toEqual([]);
    return only(stages, 'pivot-row').length;
  }),
);

test('by Lemma 3, a key with v_r = 0 needs one block inverse, and only that block and y are priced', () =>
  forRuns('dual', {}, 10, ({ pivots }, form) => {
    const spared = pivots.filter(({ stages }) => only(stages, 'pivot-row')[0]?.lemma3Block);
    for (const { stages } of spared) {
      const [{ lemma3Block, priced }] = only(stages, 'pivot-row');
      expect(only(stages, 'btran-3').at(-1).work.blocksRead).toEqual([lemma3Block]);
      for (const j of priced.keys()) expect([lemma3Block, COUPLING]).toContain(form.columnBlock[j]);
    }
    return spared.length;
  }));

test("primal-dual's D stays dual feasible, and only columns with D_j = 0 enter", () =>
  forRuns('primal-dual', {}, 100, ({ stages }, form) => {
    const columns = denseColumns(form);
    const movable = (j) => !(form.lower[j] && form.upper[j] && Q.equals(form.lower[j], form.upper[j]));
    let d = new Map();
    for (const stage of stages) {
      if (stage.id === 'update' && stage.context.step === 'restricted')
        expect(d.has(stage.entering)).toBe(false);
      if (stage.id !== 'restrict') continue;
      ({ d } = stage);
      for (const [j, entry] of d) expect(boundOf(form, j, goalOf(form) * Q.sign(entry))).not.toBeNull();
      if (![...form.logical].every(movable)) continue;
      // The logicals' entries of D give its prices, and those must give all the rest.
      const rate = (j) => Q.sub(stage.state.costShifts?.get(j) ?? Q.ZERO, d.get(j) ?? Q.ZERO);
      const pi = [...form.logical].map((j, r) => (r === 0 ? Q.ONE : Q.div(rate(j), columns[j][r])));
      for (let j = 0; j < form.objectiveColumn; j++)
        if (movable(j)) expect(dot(pi, columns[j])).toEqual(rate(j));
    }
    return only(stages, 'dual-move').length;
  }));

test("parametric's t never rises, and its basis is optimal at every t", () =>
  forRuns('parametric', {}, 200, ({ stages }, form) => {
    let t = Q.ONE;
    for (const { from, to, state } of only(stages, 'parameter')) {
      expect(from).toEqual(t);
      expect(Q.compare(to, from)).toBeLessThanOrEqual(0);
      expect([...attractive(form, state), ...violated(form, state)]).toEqual([]);
      t = to;
    }
    return only(stages, 'parameter').length;
  }));

test.each(['general', 'beale', 'ratio-pricing'])(
  '%s has no basic coupling column while y is fixed',
  (strategy) =>
    forRuns(strategy, {}, 10, ({ pivots, stages }, form) => {
      for (const { context, state } of stages)
        if (['general-1', 'blocks', 'general-3', 'general-5'].includes(context.step))
          expect(state.workingColumns.map((j) => form.columnBlock[j])).not.toContain(COUPLING);
      for (const { stages } of pivots.filter(({ stages }) => only(stages, 'fix').length > 0))
        expect(stages.at(-1).state.values).toEqual(only(stages, 'fix')[0].state.values);
      return only(stages, 'fix').length;
    }),
);

test('ratio pricing takes the first rule whose set is not empty, and works out c_j only where d_j attracts', () => {
  const fired = new Set();
  forRuns('ratio-pricing', {}, 100, ({ stages }) => {
    stages.forEach(({ id, candidates, priced, entering, rule }, i) => {
      if (id !== 'ratio-pricing') return;
      expect([...priced.keys()]).toEqual(stages[i - 4].attractive);
      const sign = Math.min(...candidates.map(({ c }) => Q.sign(c)));
      const score = ({ c, d }) => (sign < 0 ? Q.div(d, c) : sign === 0 ? Q.neg(d) : Q.div(c, d));
      const [best] = candidates
        .filter(({ c }) => Q.sign(c) === sign)
        .sort((a, b) => Q.compare(score(b), score(a)));
      expect([entering, rule]).toEqual([best.column, sign + 2]);
      fired.add(rule);
    });
    return only(stages, 'ratio-pricing').length;
  });
  expect(fired).toEqual(new Set([1, 2, 3]));
});

test('gass lets in only y, keys, and columns that an earlier round found attractive', () =>
  forRuns('gass', {}, 10, ({ stages }, form) => {
    const allowed = new Set();
    const firstStage = form.shape.commonRows > 0 ? [COUPLING, COMMON] : [COUPLING];
    for (const stage of stages) {
      if (stage.id === 'restrict') for (const key of stage.state.keys) allowed.add(key);
      if (stage.rule === 'survey') for (const j of stage.attractive) allowed.add(j);
      if (stage.id === 'update' && stage.context.step === 'restricted')
        expect(allowed.has(stage.entering) || firstStage.includes(form.columnBlock[stage.entering])).toBe(
          true,
        );
    }
    return stages.filter(({ move }) => move === 'swap-pseudobasic').length;
  }));

test('hartman-lasdon prices with logicals as the pseudobasic keys, and shrinks only every fifth pivot', () =>
  forRuns('hartman-lasdon', {}, 5, ({ pivots, stages }, form) => {
    for (const { state } of only(stages, 'btran-1'))
      for (const r of state.workingRows.slice(form.blockStart[1]))
        expect(state.keys[r]).toBeGreaterThan(form.objectiveColumn);
    const shrinking = pivots.filter(({ summary }) => summary.moves.includes('shrink'));
    for (const { summary } of shrinking) expect(summary.totals.pivots % 5).toBe(1);
    return shrinking.length;
  }));

test("gub chooses a set's key with no BTRAN, and the set is then feasible", () =>
  forRuns('gub', {}, 100, ({ pivots }, form) => {
    const direct = pivots.filter(
      ({ summary }) => summary.context.step === 'keys' && summary.context.phase === null,
    );
    for (const { stages, summary } of direct) {
      expect(stages.slice(-5).map(({ id }) => id)).toEqual([
        'key',
        'ftran-1',
        'ftran-2',
        'ftran-3',
        'update',
      ]);
      expect(violated(form, stages.at(-1).state).map((j) => form.columnBlock[j])).not.toContain(
        summary.context.block,
      );
    }
    return direct.length;
  }));

test('multiple pricing takes the greatest change, and some pivots need no BTRAN', () =>
  forRuns('primal', { candidates: '3' }, 100, ({ pivots }) => {
    for (const { stages } of pivots) {
      const [{ candidates, entering }] = only(stages, 'candidates');
      const { gain, length } = candidates.find(({ column }) => column === entering);
      expect(length).toEqual(only(stages, 'ratio')[0].length);
      for (const other of candidates) expect(Q.compare(other.gain, gain)).toBeLessThanOrEqual(0);
    }
    return pivots.filter(({ stages }) => only(stages, 'btran-1').length === 0).length;
  }));
