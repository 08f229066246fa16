/** What the lessons say in words, without a number to show it, held against the runs. */
import { expect, test } from 'vitest';
import { dot, inverseOf, times } from '../../../../test/exact-matrix.ts';
import { written } from '../../../../test/lesson-scripts.ts';
import { exampleForm, momentsOf } from '../../../../test/moments.ts';
import { numericText, numericValue } from '../../../algebra/numeric.ts';
import { neg, rational, sub, toText } from '../../../algebra/rational.ts';
import type { Update } from '../../../simplex/stages.ts';
import { kindOf, type Effort } from '../../../worker/compare/growth-plan.ts';
import { rungOf } from '../../../worker/compare/growth.ts';
import { keyRowOf, keyRows, vRow } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { givenWay, storedColumn, weighted } from '../bench/trials.ts';
import { shotOf, type Recipe } from '../lesson.ts';
import { exact, type Recording } from '../recording.ts';
import { LESSONS, type LessonId } from './list.ts';

const dense = (run: Recording, j: number) => run.form.rowNames.map((_, r) => run.coefficient(r, j));

function open(id: LessonId, number: number) {
  const { form, runs, script } = written(LESSONS[id].pages[number - 1]);
  const [run] = runs;
  const value = (at: Moment, name: string) => numericValue(at.stage.state.values[run.column(name)]);
  const names = (columns: Iterable<number>) => [...columns].map((j) => form.columnNames[j]);
  /** The working columns under which a key's row of V is not zero. */
  const partners = ({ stage: { state } }: Moment, key: string) => {
    const entries = vRow(state, keyRowOf(state, run.column(key))!);
    return names(state.workingColumns.filter((_, s) => numericValue(entries[s]) !== 0));
  };
  return {
    form,
    run,
    runs,
    script,
    before: script.before.at,
    after: shotOf(script, true).at,
    value,
    names,
    partners,
  };
}

test('blocks: both resources are overdrawn, and at the prices neither plant can do better', () => {
  const { run, before, value } = open('blocks', 3);
  expect(Math.max(value(before, 's_steel'), value(before, 's_trucks'))).toBeLessThan(0);

  const { at, prices } = run.optimum;
  const price = numericValue(prices.get(run.row('steel'))!);
  const plants = [
    {
      net: [5 - 3 * price, 4 - 2 * price],
      plan: ['x1', 'x2'],
      corners: [
        [0, 0],
        [5, 0],
        [3, 4],
        [0, 7],
      ],
    },
    {
      net: [8 - 3 * price, 3 - price],
      plan: ['x3', 'x4'],
      corners: [
        [0, 0],
        [5, 0],
        [5, 4],
        [0, 9],
      ],
    },
  ];
  for (const { net, plan, corners } of plants) {
    const worth = ([u, v]: number[]) => net[0] * u + net[1] * v;
    expect(worth(plan.map((name) => value(at, name)))).toBe(Math.max(...corners.map(worth)));
  }
  // North's best plans are a whole edge, and the optimum is inside it.
  expect([plants[0].net[1], value(at, 'x1'), value(at, 'x2')]).toEqual([0, 0, 3]);
});

test('factors: the Working Basis keeps its size, and V is zero outside the block of its column', () => {
  const { run, before, partners } = open('factors', 3);
  expect(new Set(run.moments.map(({ stage }) => stage.state.workingColumns.length))).toEqual(new Set([3]));
  expect(['x1', 'x2', 'x3', 'x4'].map((key) => partners(before, key))).toEqual([['s_a2'], ['s_a2'], [], []]);
});

test('product: a dragged point keeps every row, and each stored column is a recipe', () => {
  for (const number of [1, 2]) {
    const { form, run, before } = open('product', number);
    const guest = before.stage.state.workingColumns.find((j) => form.columnBlock[j] > 0)!;
    const values = Array.from(givenWay(before, guest, rational(3, 4)).stage.state.values, exact);
    const rows = form.rowNames.map((_, r) => values.map((_, j) => run.coefficient(r, j)));
    expect(rows.map((line) => dot(line, values))).toEqual([...form.rhs]);

    const { state } = before.stage;
    for (const j of state.workingColumns)
      expect(weighted(form, Array.from(state.keys), storedColumn(state, j))).toEqual(dense(run, j));
  }
});

test('exchange: a swapped key spoils just the recipe that uses it, and the row eta gives the new inverse', () => {
  for (const [number, survives] of [
    [1, true],
    [2, false],
  ] as const) {
    const { form, run, before, script } = open('exchange', number);
    const { column, weights, solution, swap } = script.after.stills![0] as Recipe;
    const keys = Array.from(before.stage.state.keys).with(swap!.row, swap!.column);
    const makes = (each: typeof weights) => weighted(form, keys, each).map(toText).join();
    const wanted = dense(run, column).map(toText).join();
    expect([makes(weights) === wanted, makes(solution!)]).toEqual([survives, wanted]);
    expect(form.columnBlock[swap!.column]).toBe(form.rowBlock[swap!.row]);
    expect(run.summaries[before.pivot - 1].updateCase).toBe(survives ? 2 : 3);
  }

  const { before, after } = open('exchange', 4);
  const [old, fresh] = [before, after].map(({ stage }) =>
    stage.state.workingInverse!.map((line) => line.map(exact)),
  );
  const { row, position } = after.stage as Update;
  const minusV = vRow(before.stage.state, row!).map((x) => neg(exact(x)));
  expect(fresh).toEqual(old.with(position!, times(old, minusV)));
});

test('phase 1: the pivot removes what its reduced cost promises, and is the last of its phase', () => {
  const { run, before, value } = open('phase-1', 5);
  const { pivot } = before;
  const rate = numericValue(run.stop(pivot, 'pricing').stage.priced.get(run.column('s_a1'))!);
  expect(rate * value(run.stop(pivot, 'update'), 's_a1')).toBe(value(before, 's_steel'));
  expect(run.summaries.slice(pivot - 1).map(({ context }) => context.phase)).toEqual([1, 2]);
});

test('btran: the first stage is skipped while the keys are within bounds, and North is never read', () => {
  const { run, before, after } = open('btran', 1);
  expect(run.summaries[before.pivot - 1].feasible).toBe(true);
  expect(run.moments.filter(({ stage }) => stage.id === 'btran-1' && !stage.skipped)).toEqual([]);
  expect(new Set(after.stages.flatMap(({ work }) => work.blocksRead))).toEqual(new Set([2]));

  const other = open('btran', 5);
  const { c, skipped } = other.run.stop(other.after.pivot, 'btran-1').stage;
  expect([skipped, [...c.values()].map(numericText)]).toEqual([false, ['-1', '-1']]);
});

test('ftran: the column is the one that inverting the whole basis gives', () => {
  const { run, before } = open('ftran', 4);
  const { state, entering, updated } = run.stop(before.pivot, 'ftran-3').stage;

  const basic = [...state.workingColumns, ...keyRows(state).map((r) => state.keys[r])];
  expect(basic.map((j) => numericText(updated.get(j) ?? 0))).toEqual(
    times(inverseOf(basic.map((j) => dense(run, j)))!, dense(run, entering)).map(toText),
  );
});

test('updates: the rows of V are as described, and an exchange moves no value', () => {
  const [two, three, last] = [2, 3, 5].map((number) => open('updates', number));
  expect(two.partners(two.before, 'x4')).toEqual([]);
  expect(two.after.stage.state.stored).toEqual(two.before.stage.state.stored);
  expect(three.partners(three.before, 'x1')).toEqual(['s_a2']);
  expect(three.after.stage.state.values).toEqual(three.before.stage.state.values);
  expect([last.partners(last.before, 's_b1'), last.partners(last.before, 'x2')]).toEqual([[], ['s_a1']]);

  const { run, after } = open('updates', 1);
  expect(after.stage.state.stored.at(-1)).toEqual(run.stop(after.pivot, 'ftran-1').stage.dHat);
});

test('cca: the keys stay feasible, Park passes its turn, and the small problem favours full pricing', () => {
  const { run, before, after } = open('cca', 3);
  for (const { stage } of run.moments)
    for (const r of keyRows(stage.state))
      expect(numericValue(stage.state.values[stage.state.keys[r]])).toBeGreaterThanOrEqual(0);
  expect(run.summaries.slice(before.pivot - 2, before.pivot).map(({ feasible }) => feasible)).toEqual([
    false,
    true,
  ]);
  expect(run.stop(after.pivot, 'pricing', 0).stage.attractive).toEqual([]);

  const [cca, primal] = open('cca', 5).runs.map(({ summaries }) => summaries.at(-1)!.totals);
  const work = ({ operations }: typeof cca) =>
    Object.values<number>({ ...operations }).reduce((a, b) => a + b);
  expect(work(primal)).toBeLessThan(work(cca));
});

test('rosen: he skips FTRAN 3, meets the common rows at once, and ends where CCA does', () => {
  const {
    runs: [rosen, cca],
    after,
    value,
  } = open('rosen', 2);
  expect([rosen, cca].map((run) => run.stop(5, 'ftran-3').stage.skipped)).toEqual([true, false]);
  expect([value(after, 's_steel'), value(after, 's_trucks')]).toEqual([0, 0]);
  expect(open('rosen', 3).before.pivot).toBe(after.pivot + 1);

  expect(rosen.optimum.values).toEqual(cca.optimum.values);

  const { pivot } = open('rosen', 5).before;
  const early = rosen.summaries.slice(0, pivot).filter(({ feasible }) => feasible);
  expect(early.map(({ point }) => point!.slice(2))).toEqual([
    [0, 0],
    [0, 0],
  ]);
  expect([rosen, cca].map(({ summaries }) => summaries[pivot - 1].feasible)).toEqual([false, false]);
  expect(value(cca.stop(pivot, 'update'), 's_steel')).toBeLessThan(0);
});

test('coupling: y reaches both blocks, is the only partner of the key, and is fixed again', () => {
  const entered = open('coupling', 2);
  expect(['x1', 's_b2'].map((key) => entered.partners(entered.after, key))).toEqual([['y'], ['y']]);
  const grown = open('coupling', 3);
  expect(grown.partners(grown.before, 'x2')).toEqual(['y']);
  expect(grown.names(grown.after.stage.state.workingColumns)).toEqual(['z', 'y', 'x2']);

  const { run, before, after, value } = open('coupling', 5);
  expect([value(before, 's_a1') < 0, value(after, 's_a1')]).toEqual([true, 0]);
  expect(after.stage.context.step).toBe('fix-after-2');
  expect(value(run.stop(after.pivot, 'update'), 'y')).toBe(value(after, 'y'));
});

test('dual starts: no column attracts, the ceiling falls, and Lemma 3 leaves out only zeros', () => {
  const { run, after, form } = open('dual-starts', 1);
  const costs = [...run.stop(after.pivot, 'pricing').stage.priced.values()].map(numericValue);
  expect([costs.length, Math.max(...costs) <= 0]).toEqual([
    form.columnNames.length - form.rowNames.length,
    true,
  ]);
  const ceilings = run.summaries.slice(after.pivot - 2).map(({ objective }) => numericValue(objective));
  expect(ceilings).toEqual(ceilings.toSorted((a, b) => b - a));
  expect(
    numericValue(run.stop(after.pivot + 1, 'update', 0).stage.state.values[run.column('x4')]),
  ).toBeLessThan(0);
  // z's entry under a row's logical is the row's price.
  const price = run
    .stop(after.pivot, 'update')
    .stage.state.tableau![run.column('s_timber')].get(form.objectiveColumn);
  expect(numericText(price!)).toBe('1/2');

  const lemma = open('dual-starts', 3);
  const { leaving, priced, state } = run.stop(lemma.after.pivot, 'pivot-row').stage;
  const movers = form.columnNames.flatMap((_, j) =>
    j !== leaving && numericValue(state.tableau![j].get(leaving) ?? 0) !== 0 ? j : [],
  );
  expect(new Set(movers)).toEqual(new Set(priced.keys()));
  expect(run.summaries.at(-1)!.updateCase).toBe(2);

  const { summaries } = open('dual-starts', 4).run;
  expect(summaries.slice(3).map(({ feasible }) => feasible)).toEqual([false, false, false, true]);
});

test('ratio pricing: CCA takes the dearer column, the later offers tie, and neither has a Phase 2', () => {
  const { runs, names } = open('ratio-pricing', 4);
  expect(names(runs.map(({ summaries }) => summaries[3].entering))).toEqual(['x2', 's_a2']);
  for (const { summaries } of runs)
    expect(summaries.findIndex(({ feasible }) => feasible)).toBe(summaries.length - 1);
  const { run, before } = open('ratio-pricing', 2);
  expect(before.pivot - open('ratio-pricing', 1).before.pivot).toBe(3);
  expect([...run.stop(before.pivot, 'pricing').stage.priced.values()].map(numericText)).toEqual(['-1', '-1']);
});

test('special blocks: a column of Bw is a difference, the cycle has all three keys, and the lines are free', () => {
  const { run, after } = open('special-blocks', 2);
  const [own, key] = ['x4', 'x3'].map((name) => dense(run, run.column(name)));
  expect(storedColumn(after.stage.state, run.column('x4')).slice(0, 3)).toEqual(
    own.map((x, r) => sub(x, key[r])).slice(0, 3),
  );

  const net = open('special-blocks', 3);
  const { dHat, state } = net.run.stop(net.after.pivot, 'ftran-1').stage;
  const falls = ['g12', 'g24', 'g34'].map((name) =>
    numericValue(dHat.get(keyRowOf(state, net.run.column(name))!)!),
  );
  expect(falls).toEqual([1, 1, -1]);
  const { pi } = net.run.stop(open('special-blocks', 4).after.pivot, 'btran-3').stage;
  expect(['line12', 'line34'].map((name) => numericValue(pi.get(net.run.row(name))!))).toEqual([0, 0]);
});

test('uncertainty: y grows the Working Basis past a zero row, and Gass on the dual has Rosen’s bounds', () => {
  const { run, before, partners } = open('uncertainty', 2);
  expect([partners(before, 's_a1'), run.stop(before.pivot, 'update', 0).stage.obstacle]).toEqual([
    [],
    'coupling-enters',
  ]);

  const gass = open('uncertainty', 5).run;
  const { run: rosen } = open('rosen', 4);
  const bounds = rosen.moments.flatMap(({ stage }) => (stage.id === 'check' ? stage.bound! : []));
  expect(gass.summaries.filter(({ feasible }) => feasible).map(({ objective }) => objective)).toEqual([
    rosen.summaries[rosen.blocksSolved.pivot - 1].objective,
    ...bounds,
  ]);
  expect(gass.optimum.values[gass.column('steel')]).toEqual(rosen.optimum.prices.get(rosen.row('steel')));
});

test('the map of methods: the General Algorithm may break a common row, but never a block that it has met', () => {
  const form = exampleForm('shared-crane');
  const broken = momentsOf(form, { strategy: 'general' }).flatMap(({ stage }) => [
    ...stage.state.violated.keys(),
  ]);
  expect(new Set(broken.map((j) => form.columnNames[j]))).toEqual(new Set(['s_steel']));
});

test('cca: with more blocks its pivots stay cheap, and it overtakes a plain method that mostly prices', () => {
  const job = {
    kind: kindOf(open('cca', 7).form.shape),
    entrants: [{ strategy: 'cca', options: {} }],
  } as const;
  const [few, many] = [6, 60].map((blocks) => {
    const { plain, entrants } = rungOf(job, blocks);
    return { plain: plain!, cca: entrants[0]! };
  });
  const each = ({ operations, pivots }: Effort) => operations / pivots;
  expect(each(many.cca) / each(few.cca)).toBeLessThan(1.5);
  expect(each(many.plain) / each(few.plain)).toBeGreaterThan(4);
  expect(many.cca.pivots).toBeGreaterThan(many.plain.pivots);
  expect(many.cca.operations).toBeLessThan(many.plain.operations);
  expect(many.plain.pricing / many.plain.operations).toBeGreaterThan(0.5);
});
