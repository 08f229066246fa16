import { expect, test } from 'vitest';
import { exact, fittingProblems, formOfFile, watch } from '../../test/runs.ts';
import { numericValue } from '../algebra/numeric.ts';
import { solve } from '../strategies/solve.ts';

const pricings = (stages) => stages.filter(({ id, entering }) => id === 'pricing' && entering);

test('under Bland’s rule by name, the lowest column that attracts enters, and the cycle never starts', () => {
  let overruled = 0;
  for (const { form } of fittingProblems('cca', 30))
    for (const { entering, choices, hiddenPriced } of pricings(
      watch(form, exact('cca', { entering: 'bland' }), true).stages,
    )) {
      const size = (j) => Math.abs(numericValue(hiddenPriced.get(j)));
      expect(entering.column).toBe(Math.min(...choices));
      overruled += Number(choices.some((j) => size(j) > size(entering.column)));
    }
  expect(overruled).toBeGreaterThan(5);
  const cycling = formOfFile('test/cases/largest-coefficient-cycle.lp');
  expect(solve(cycling, exact('primal', { entering: 'bland' })).totals.pivots).toBeLessThan(11);
});

test('no column that the student could choose improves z more than the greatest improvement', () => {
  const form = formOfFile('public/examples/five-plants.lp');
  const config = exact('primal', { entering: 'greatest' });
  const { pivots, path } = watch(form, config, true);
  const gainAt = (run, k) => (form.sense === 'max' ? 1 : -1) * numericValue(run[k].objective);
  const own = pivots.map(({ summary }) => summary);
  for (const k of [0, 3, 6])
    for (const column of pivots[k].stages.find(({ id }) => id === 'pricing').choices) {
      const other = [];
      solve(form, { ...config, choices: [{ pivot: k + 1, column }] }, (summary) => other.push(summary));
      expect(gainAt(other, k)).toBeLessThanOrEqual(gainAt(own, k));
    }
  expect(path).not.toEqual(watch(form, exact('primal')).path);
});

test('several blocks share a turn: the best of their columns enters, and only their inverses are read', () => {
  const form = formOfFile('public/examples/five-plants.lp');
  const { stages, end } = watch(form, exact('cca', { 'blocks-per-turn': '2' }), true);
  const main = stages.filter(({ context }) => context.step === 'main');
  const turns = main.filter(({ id }) => id === 'pricing').map(({ group }) => group);
  expect(turns.slice(0, 4)).toEqual([[1, 2], [3, 4], 5, 0]);
  for (const { id, group, work } of main)
    if (id === 'btran-3' && group !== 0) expect(work.blocksRead).toEqual([group].flat());
  for (const { group, entering, choices, hiddenPriced } of pricings(main)) {
    const size = (j) => Math.abs(numericValue(hiddenPriced.get(j)));
    expect(size(entering.column)).toBe(
      Math.max(...choices.filter((j) => [group].flat().includes(form.columnBlock[j])).map(size)),
    );
  }
  expect(end.outcome.objective).toEqual(solve(form, exact('cca')).outcome.objective);
});
