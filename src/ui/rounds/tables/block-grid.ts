/** The blocks' own problems, down the diagonal of one table. Nothing joins them but what the master has sent. */
import { isZero } from '../../../algebra/numeric.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import { minus, plus, sumOf } from '../../figures/explain/explanation.ts';
import type { Cell } from '../../figures/sheet/table.ts';
import { entry, nonzeros, range } from '../../moment/look-ups.ts';
import { col, row, say } from '../../prose/prose.ts';
import { hasAnswered, isAsked, isCuts, isPrices, isSolved, type Stop } from '../stops.ts';
import {
  given,
  givenCell,
  ownColumns,
  relationCell,
  result,
  rhsCell,
  rowLine,
  rowsOfColumn,
  variableName,
} from './cells.ts';
import type { Column, Grid } from './grid.ts';

const isNow = ({ stage }: Stop, block: number): boolean => stage.id === 'blocks' || stage.block === block;

function costCell(stop: Stop, j: number): Cell {
  const { form } = stop;
  const block = form.columnBlock[j];
  if (!isPrices(stop) || !isAsked(stop, block)) return givenCell(form, 0, j, COMMON);
  const { answers, prices, phase } = stop.round;
  const charges = () =>
    nonzeros(prices).map(([r, value]) => minus({ spot: `pi:${r}`, value }, given(form, r, j)));
  const cell = result(entry(answers[block - 1].costs, j), '$c_i − Π_0A_i$', isNow(stop, block), () => ({
    words: say`What a unit of ${col(j)} is worth at the master’s prices`,
    sum: sumOf([...(phase === 2 ? [plus(given(form, 0, j))] : []), ...charges()]),
  }));
  return { ...cell, part: COMMON };
}

function limitCell(stop: Stop, r: number): Cell {
  const { form } = stop;
  const block = form.rowBlock[r];
  if (r === 0 || form.relation[r] === 'free' || !isCuts(stop) || !isAsked(stop, block))
    return rhsCell(form, r);
  const { answers, values, sends } = stop.round;
  const moved = () =>
    ownColumns(form, COUPLING).map((j) =>
      minus(given(form, r, j), { spot: `x:${j}`, value: entry(values, j) }),
    );
  return result(entry(answers[block - 1].rhs, r), '$b_i − T_iy$', isNow(stop, block), () => ({
    words:
      sends === 'ray'
        ? say`How the right side of ${row(r)} moves along the direction`
        : say`The right side of ${row(r)}, with the coupling columns moved over`,
    sum: sumOf([...(sends === 'ray' ? [] : [plus({ value: form.rhs[r] })]), ...moved()]),
  }));
}

function weightCell(stop: Stop, r: number): Cell {
  const block = stop.form.rowBlock[r];
  const cut = r > 0 && isCuts(stop) && hasAnswered(stop, block) && stop.round.answers[block - 1].cut;
  if (!cut) return {};
  const words = say`The weight of ${row(r)} in the cut${cut.kind === 'optimality' ? ', which is its price' : ''}`;
  return {
    ...result(entry(cut.weights, r), 'weights', isNow(stop, block), () => ({ words })),
    spot: `pi:${r}`,
  };
}

function planCell(stop: Stop, j: number): Cell {
  const block = stop.form.columnBlock[j];
  const answer = hasAnswered(stop, block) ? stop.round?.answers[block - 1] : undefined;
  if (!answer || ('status' in answer && answer.status === 'infeasible')) return {};
  const words = say`${col(j)} in the block’s ${answer.worth === null ? 'last plan, from which it can improve for ever' : 'best plan'}`;
  return result(entry(answer.values, j), 'a plan', isNow(stop, block), () => ({ words }));
}

function blendCell(stop: Stop, j: number): Cell {
  if (!isPrices(stop) || !isSolved(stop) || stop.round.value === null) return {};
  const fresh = stop.stage.id === 'master' || stop.stage.id === 'plan';
  return result(entry(stop.round.values, j), 'the blend', fresh, () => ({
    words: say`${col(j)} in the master’s blend of the proposals`,
  }));
}

export function blockGrid(stop: Stop): Grid {
  const { form } = stop;
  const first = form.blockStart[1];
  const rows = [0, ...range(first, form.rowNames.length)];
  const own = range(1, form.blockNames.length + 1).flatMap((block) => ownColumns(form, block));
  const boundCell =
    (side: 'lower' | 'upper') =>
    (j: number): Cell => {
      const value = form[side][j];
      return value
        ? { value, explain: () => ({ words: say`The ${side} bound of ${col(j)}` }) }
        : { text: [side === 'lower' ? '−∞' : '∞'], styles: ['faint'] };
    };
  const lines = [
    own.some((j) => !form.lower[j] || !isZero(form.lower[j])) && (['at least', boundCell('lower')] as const),
    own.some((j) => form.upper[j]) && (['at most', boundCell('upper')] as const),
    isPrices(stop) && (['blend', (j: number) => blendCell(stop, j)] as const),
    ['best plan', (j: number) => planCell(stop, j)] as const,
  ].filter((line) => line !== false);

  const column = (j: number): Column => {
    const part = form.columnBlock[j];
    return {
      part,
      name: variableName(j),
      need: 2,
      cell: (k) =>
        k === 0
          ? costCell(stop, j)
          : form.rowBlock[rows[k]] === part
            ? givenCell(form, rows[k], j, part)
            : {},
      nonzeros: () => rowsOfColumn(form, j).flatMap((r) => (r === 0 ? 0 : r < first ? [] : r - first + 1)),
      get beneath() {
        return lines.map(([, cell]) => cell(j));
      },
    };
  };
  return {
    name: 'blocks',
    rows: rows.map((r) => rowLine(form, r, r === 0 ? 0 : 2)),
    columns: own.map(column),
    vectors: [
      { heading: '', cell: (k) => relationCell(form, rows[k]) },
      { heading: 'limit', cell: (k) => limitCell(stop, rows[k]) },
      ...(isCuts(stop) ? [{ heading: 'weight', cell: (k: number) => weightCell(stop, rows[k]) }] : []),
    ],
    beneath: lines.map(([name]) => name),
    most: { rows: rows.length, columns: own.length },
  };
}
