import { expect, test } from 'vitest';
import { awkwardProblem } from '../../../test/awkward-problems.ts';
import { solveWithHighs } from '../../../test/highs.ts';
import { exact, formOfFile, watch } from '../../../test/runs.ts';
import { numericText, numericValue } from '../../algebra/numeric.ts';
import { add, mul, rational, sub } from '../../algebra/rational.ts';
import { standardForm } from '../../problem/standard-form.ts';
import { fittingStrategies } from '../../strategies/list.ts';
import { solve, startRun } from '../../strategies/solve.ts';
import { whatIf } from '../../worker/what-if.ts';
import { explainRange, rangesOf } from './ranger.ts';

const plants = formOfFile('public/examples/two-plants.lp');

/** The problem itself with one number changed, for a solver that knows nothing of options. */
function changed(problem, form, { kind, index }, value) {
  if (kind === 'cost')
    return { ...problem, columns: problem.columns.with(index, { ...problem.columns[index], cost: value }) };
  const r = form.logical[index] - form.objectiveColumn - 1;
  const row = problem.rows[r];
  const moved = (limit) => limit && add(limit, sub(value, form.rhs[index]));
  return {
    ...problem,
    rows: problem.rows.with(r, { ...row, lower: moved(row.lower), upper: moved(row.upper) }),
  };
}

test('the old basis is optimal at each end of a range, and just past it the named variable objects', () => {
  const seen = { ends: 0, open: 0, degenerate: 0, pivots: 0 };
  for (let seed = 1; seed <= 45; seed++) {
    const problem = awkwardProblem(seed);
    const form = standardForm(problem);
    const strategies = fittingStrategies(form);
    const session = startRun(form, exact(strategies[seed % strategies.length]), false);
    const ranges = rangesOf(session);
    if (!ranges) continue;
    const optimum = session.state();
    if (ranges.degenerate.length > 0) seen.degenerate++;
    for (const range of [...ranges.costs, ...ranges.rhs])
      for (const [end, way] of [
        [range.lowest, -1],
        [range.highest, 1],
      ]) {
        const place = `seed ${seed}, ${range.kind} ${range.index}, end ${way}`;
        const goOn = (value) => ({ ...whatIf(form, {}, optimum, { ...range, value }), arithmetic: 'exact' });
        const at = end?.at ?? add(range.value, rational(1000 * way));
        const { outcome, totals } = solve(form, goOn(at));
        const objective = add(optimum.values[form.objectiveColumn], mul(range.slope, sub(at, range.value)));
        expect([totals.pivots, outcome.objective, end?.objective ?? objective], place).toEqual([
          0,
          objective,
          objective,
        ]);
        seen[end ? 'ends' : 'open']++;
        if (!end) continue;

        const past = add(at, rational(way, 1000));
        const run = watch(form, goOn(past));
        const objectors =
          range.kind === 'rhs'
            ? run.stages[0].violations.map(({ column }) => column)
            : run.stages.find(({ id }) => id === 'pricing').attractive;
        expect(Math.min(...objectors), place).toBe(end.column);
        const highs = solveWithHighs(changed(problem, form, range, past));
        expect(run.end.outcome.status, place).toBe(highs.status);
        if (highs.status === 'optimal')
          expect(numericValue(run.end.outcome.objective), place).toBeCloseTo(highs.objective, 6);
        for (const { summary } of run.pivots)
          expect(summary.context.phase, place).toBe(range.kind === 'rhs' ? null : 2);
        seen.pivots += run.pivots.length;
      }
  }
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(10);
});

test('floating point gives the same ranges from the same basis, however the problem is scaled', () => {
  let compared = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const problem = awkwardProblem(seed);
    const times = (r: number) => (x) => x && mul(x, rational(10 ** (r % 4)));
    const rows = problem.rows.map((row, r) => ({
      ...row,
      lower: times(r)(row.lower),
      upper: times(r)(row.upper),
      coefficients: row.coefficients.map(times(r)),
    }));
    const form = standardForm({ ...problem, rows });
    const session = startRun(form, exact('primal'), false);
    const ranges = rangesOf(session);
    if (!ranges) continue;
    const { options } = whatIf(form, {}, session.state(), ranges.costs[0]);
    const floats = rangesOf(startRun(form, { strategy: 'primal', arithmetic: 'float', options }));
    const numbers = ({ costs, rhs }) =>
      [...costs, ...rhs].flatMap(({ slope, lowest, highest }) => [
        slope,
        lowest?.at,
        highest?.at,
        highest?.objective,
      ]);
    expect(numbers(floats)).toEqual(numbers(ranges).map((x) => x && expect.closeTo(numericValue(x), 6)));
    expect([floats.degenerate, floats.indifferent]).toEqual([ranges.degenerate, ranges.indifferent]);
    compared++;
  }
  expect(compared).toBeGreaterThan(15);
});

test('a right side takes one FTRAN, a basic cost one BTRAN, and a nonbasic cost neither', () => {
  const session = startRun(plants, exact('cca'));
  const explained = (kind, name: string) =>
    explainRange(session, {
      kind,
      index: (kind === 'rhs' ? plants.rowNames : plants.columnNames).indexOf(name),
    });
  const ids = ({ stages }) => stages.map(({ id }) => id);
  const steel = explained('rhs', 'steel');
  expect(ids(steel)).toEqual(['ftran-1', 'ftran-2', 'ftran-3']);
  expect(numericText(steel.rates.get(plants.objectiveColumn))).toBe('2');
  expect(steel.objections).toContainEqual({ ...steel.range.highest, objective: undefined });
  expect(steel.range).toEqual(rangesOf(session).rhs[0]);
  expect(ids(explained('cost', 'x2'))).toEqual(['btran-1', 'btran-2', 'btran-3', 'pivot-row']);
  expect(ids(explained('cost', 'x1'))).toEqual([]);
  expect(session.finish().totals).toEqual(solve(plants, exact('cca')).totals);
});

test('a second change keeps the first', () => {
  const { state } = watch(plants, exact('cca')).stages.at(-1);
  const { options } = whatIf(plants, { rhs: 'steel=1;a1=2', cost: 'x1=3' }, state, {
    kind: 'rhs',
    index: 1,
    value: rational(7, 2),
  });
  expect([options.rhs, options.cost]).toEqual(['a1=2;steel=7/2', 'x1=3']);
});
