import { describe, expect, test } from 'vitest';
import { inverseOf, times, toSparseMatrix, toVector, unit } from '../../../test/exact-matrix.ts';
import { exampleForm, momentsOf } from '../../../test/moments.ts';
import { exact, fittingProblems, formOfText, watch } from '../../../test/runs.ts';
import { ExactArithmetic } from '../../algebra/exact.ts';
import { createBlockInverse } from '../../algebra/inverse/create.ts';
import { ZERO } from '../../algebra/rational.ts';
import { systemOf } from '../../factorization/system.ts';
import { randomProblem } from '../../problem/random.ts';
import { columnEntries, standardForm } from '../../problem/standard-form.ts';
import { STRATEGIES } from '../../strategies/list.ts';
import { solve, startRun } from '../../strategies/solve.ts';
import { WholeLu } from './whole-lu.ts';

const columnOf = (form, j) => form.rowNames.map((_, r) => columnEntries(form, j).get(r) ?? ZERO);
const basicColumns = ({ keys, workingRows, workingColumns }) =>
  [...workingColumns, ...[...keys].filter((_, r) => !workingRows.includes(r))].sort((a, b) => a - b);
const sum = (stages) => stages.reduce((total, { work }) => total + work.operations, 0);

/** What the engine's ordinary LU counts for a whole solve, with no observer and no pruning. */
function plainCount(form, state, way, x) {
  const arithmetic = new ExactArithmetic();
  const basis = basicColumns(state).map((j) => columnOf(form, j));
  const lu = createBlockInverse(arithmetic, 'lu', basis.length);
  lu.invert(toSparseMatrix(arithmetic, basis), basis.length);
  const made = arithmetic.operations;
  lu[way](toVector(arithmetic, x), 0);
  return { made, solved: arithmetic.operations - made };
}

const moments = STRATEGIES.flatMap(({ id }) =>
  [...fittingProblems(id, 2)].flatMap(({ form }) => momentsOf(form, { strategy: id })),
)
  .concat(momentsOf(exampleForm('five-plants')))
  .filter(({ form }) => form.shape.blocks > 0);
const at = (id) => moments.filter(({ stage }) => stage.id === id);

describe('one LU of the whole basis', () => {
  test('gives the entries that are wanted, as plain elimination does', () => {
    const form = exampleForm('five-plants');
    for (const { stage, pivot } of at('ftran-1').filter(
      (each) => each.form.shape.rows === 18 && each.pivot % 4 === 0,
    )) {
      const arithmetic = new ExactArithmetic();
      const columns = basicColumns(stage.state);
      const inverse = inverseOf(columns.map((j) => columnOf(form, j)));
      const lu = new WholeLu(systemOf(form, arithmetic), columns);
      const wanted = columns.filter((_, s) => (s + pivot) % 3 === 0);
      const x = columnOf(form, stage.entering);
      const updated = times(inverse, x);
      lu.ftran(
        x,
        wanted.map((j) => lu.place(j)),
      );
      expect(wanted.map((j) => x[lu.place(j)])).toEqual(wanted.map((j) => updated[columns.indexOf(j)]));

      const rows = [...columns.keys()].filter((r) => (r + pivot) % 3 === 0);
      const pi = unit(columns.length, lu.place(form.objectiveColumn));
      lu.btran(pi, rows);
      expect(rows.map((r) => pi[r])).toEqual(
        rows.map((r) => inverse[r][columns.indexOf(form.objectiveColumn)]),
      );
    }
    expect.assertions(14);
  });

  test('an FTRAN is set against the whole solve, or less of it in a relaxed problem', () => {
    let less = 0;
    for (const { form, stage, stages, index } of at('ftran-3')) {
      const { made, solved } = plainCount(form, stage.state, 'ftran', columnOf(form, stage.entering));
      expect(stage.state.storage.luOperations).toBe(made);
      if (stage.skipped) expect(stage.comparison.lu).toBeLessThanOrEqual(solved);
      else expect(stage.comparison.lu).toBe(solved);
      less += Number(stage.comparison.lu < solved);
      // The first stage may also carry the work of the choice before it.
      expect(stage.comparison.own).toBeLessThanOrEqual(sum(stages.slice(index - 2, index + 1)));
      if (stages[index - 3]?.id === 'pricing')
        expect(stage.comparison.own).toBe(sum(stages.slice(index - 2, index + 1)));
    }
    expect(less).toBeGreaterThan(0);
  });

  test('a partial BTRAN is set against only what the LU needs for the same prices', () => {
    let less = 0;
    for (const { form, stage, stages, index } of at('btran-3')) {
      const first = stages.findLastIndex(({ id }, k) => id === 'btran-1' && k < index);
      const costs = basicColumns(stage.state).map((j) => stages[first].c.get(j) ?? ZERO);
      const { solved } = plainCount(form, stage.state, 'btran', costs);
      if (stage.group === 'all') expect(stage.comparison.lu).toBe(solved);
      else expect(stage.comparison.lu).toBeLessThanOrEqual(solved);
      less += Number(stage.comparison.lu < solved);
      const pass = stages.slice(first, index + 1).filter(({ id }) => id.startsWith('btran'));
      if (first === 0) expect(stage.comparison.own).toBe(sum(pass));
    }
    expect(less).toBeGreaterThan(20);
  });

  test('an update is set against one eta, and neither side pays for the new values', () => {
    const changing = at('update').filter(({ stage }) => stage.move?.startsWith('replace'));
    for (const { form, stage, stages, index } of changing) {
      const { updated, skipped } = stages.findLast(({ id }, k) => id === 'ftran-3' && k < index);
      const entries = (column) => [...column.values()].filter(({ n }) => n !== 0n).length;
      expect(stage.comparison.lu).toBe(skipped ? entries(stage.workingEta) : entries(updated));
      if (stage.updateCase === 1) expect(stage.comparison.own).toBe(entries(stage.workingEta));
      const block = form.rowBlock[stage.row];
      if (stage.updateCase === 2 && stage.state.blockRepresentations.get(block).representation === 'product')
        expect(stage.comparison.own).toBe(
          [...stage.blockEta.keys()].filter((r) => form.rowBlock[r] === block).length,
        );
    }
    expect(changing.length).toBeGreaterThan(100);
  });
});

test.each(['exact', 'float'])('comparing changes neither the path nor the counts, in %s', (arithmetic) => {
  const [form, config] = [exampleForm('five-plants'), { strategy: 'rosen', arithmetic, options: {} }];
  const { end, stages } = watch(form, config, true);
  expect(stages.some(({ comparison }) => comparison)).toBe(true);
  expect(end.totals).toEqual(solve(form, config).totals);
});

test('there is no comparison without blocks, or where an LU is dear', () => {
  const compared = (form, config) =>
    startRun(form, config)
      .withInverses()
      .next(true)
      .stages.some((s) => s.comparison);
  const plain = formOfText('max: 2 x + y\nst\n\\ @common\nc1: x + y <= 4\nend');
  expect([plain.shape.blocks, compared(plain, exact('primal'))]).toEqual([0, false]);
  const fifty = exampleForm('many-plants');
  expect(compared(fifty, { ...exact('cca'), arithmetic: 'float' })).toBe(true);
  expect(compared(fifty, exact('cca'))).toBe(false);
});

test('the last inversion is recorded with what the meter booked for it', () => {
  const shape = {
    seed: 1,
    blocks: 2,
    rowsPerBlock: 4,
    columnsPerBlock: 16,
    commonRows: 14,
    couplingColumns: 0,
  };
  const session = startRun(standardForm(randomProblem(shape)), exact('primal'), false);
  let [booked, met] = [null, 0];
  for (let frame = session.next(true); frame.kind === 'pivot'; frame = session.next(true)) {
    const { pivots, operations } = frame.summary.totals;
    const stage = frame.stages.find(({ reinverted }) => reinverted?.length > 0);
    if (stage && ++met)
      expect(stage.state.lastInversion).toEqual({
        pivot: pivots,
        inverses: stage.reinverted,
        operations: operations.invert - booked,
      });
    booked = operations.invert;
  }
  expect(met).toBeGreaterThan(0);
});
