/** The problem's matrix, with b and the prices at its right, and the values and the reduced costs beneath. */
import { isZero } from '../../../algebra/numeric.ts';
import { COMMON } from '../../../problem/problem.ts';
import { homeOf, range } from '../../moment/look-ups.ts';
import { col, row, say } from '../../prose/prose.ts';
import { canHaveEntry, coefficient } from '../explain/explanation.ts';
import { rhsEntry } from '../explain/values.ts';
import { columnOrder } from '../../moment/column-order.ts';
import {
  dBarCell,
  differ,
  nonzeroRows,
  priceCell,
  ratioCell,
  rowNames,
  stateBefore,
  valueCell,
  variableName,
  type Drawn,
} from '../sheet/cells.ts';
import { GAP } from '../sheet/fold.ts';
import { LINES_BENEATH } from '../sheet/scale.ts';
import { lineLabel, single, styled, type Cell, type Region } from '../sheet/table.ts';
import { lowerLines, type LowerLine } from './lower-lines.ts';

export const rowsOfColumn = ({ form: { matrix } }: Drawn, j: number): Iterable<number> =>
  matrix.index.subarray(matrix.start[j], matrix.start[j + 1]);

function entryCell({ moment: { stage }, form }: Drawn, r: number, j: number): Cell {
  if (!canHaveEntry(form, r, j)) return {};
  const own = coefficient(form, r, j);
  const read = 'priced' in stage ? stage.priced.has(j) : stage.id === 'ftran-1' && j === stage.entering;
  const where = r === 0 ? say`in the objective row, $z − c·x = c_0$` : say`in row ${row(r)}`;
  return {
    ...own,
    of: 'priced' in stage ? '$a_j$' : '$a_q$',
    part: form.rowBlock[r] === COMMON ? COMMON : form.columnBlock[j],
    styles: [read && !isZero(own.value) && 'read'],
    explain: () => ({ words: say`The coefficient of ${col(j)} ${where}` }),
  };
}

function rhsCell({ moment, form, state }: Drawn, r: number): Cell {
  const own = rhsEntry(moment, r);
  // The `parameter` stage lowers t and opens its pivot, so there every row that differs from b counts as written.
  const before = (moment.stage.id === 'parameter' ? undefined : stateBefore(moment).rhs) ?? form.rhs;
  return {
    ...own,
    of: '$b$',
    styles: [differ(own.value, before[r]) && 'written'],
    explain: () => ({ words: say`The ${state.rhs ? 'shifted ' : ''}right-hand side of ${row(r)}` }),
  };
}

/** A value, with an underline whose style tells a key, a pseudobasic key and a working column apart. */
function homeCell(drawn: Drawn, j: number): Cell {
  const { row: r, working, pseudobasic } = homeOf(drawn.form, drawn.state, j);
  const cell = styled(
    valueCell(drawn, j),
    working ? 'working' : pseudobasic ? 'pseudobasic' : r !== null && 'key',
  );
  return r === null || working ? cell : { ...cell, part: drawn.form.columnBlock[j] };
}

/** The values are dropped if a strategy needs every line. `alone` (no factors shown) adds the ratio test's lines. */
function linesBeneath(drawn: Drawn, alone: boolean): LowerLine[] {
  const { form, moment, workings } = drawn;
  const testing = workings.contest === moment.stage && moment.stage.id === 'ratio';
  const ratios = { label: 'ratio', cell: (j: number) => ratioCell(drawn, j) };
  const ownBound =
    testing && workings.entering !== null && ratioCell(drawn, workings.entering).value !== undefined;
  const lines =
    alone && testing
      ? [{ label: '$d̄$', cell: (j: number) => dBarCell(drawn, j) }, ratios]
      : lowerLines(drawn);
  if (!alone && ownBound)
    lines.push({ ...ratios, cell: (j) => (j === workings.entering ? ratios.cell(j) : undefined) });
  const bound = (j: number): Cell | undefined => {
    const value = form.upper[j];
    const words = say`The upper bound of ${col(j)}`;
    return value ? { spot: `upper:${j}`, value, explain: () => ({ words }) } : undefined;
  };
  const bounded = form.upper.some((upper, j) => upper && j < form.objectiveColumn);
  const all = [{ label: 'value', cell: (j: number) => homeCell(drawn, j) }, ...lines].slice(-LINES_BENEATH);
  return bounded ? [...all, { label: 'at most', cell: bound }] : all;
}

/** `bare` is the problem alone, with nothing of a run. */
export function matrixRegions(drawn: Drawn, alone: boolean, bare: boolean): Region[] {
  const { form, state, folding, workings } = drawn;
  const { order } = columnOrder(form);
  const lines = bare ? [] : linesBeneath(drawn, alone);
  const along = (cell: Cell | undefined, j: number): Cell =>
    styled(
      { ...cell, column: j },
      j === workings.entering ? 'in-entering' : j === workings.leaving && 'in-leaving',
    );
  const vector = (
    size: number,
    name: string,
    cell: (r: number) => Cell,
    nonzeros: () => number[],
  ): Region => ({
    segments: single(size),
    heading: () => ({ head: 'col', text: [name] }),
    cell,
    nonzeros,
  });
  return [
    rowNames(drawn, bare ? undefined : (k) => lines[k] && lineLabel(lines[k].label)),
    {
      segments: folding.across('matrix'),
      title: true,
      heading: (k) => along(variableName(drawn, order[k]), order[k]),
      cell: (r, k) => along(entryCell(drawn, r, order[k]), order[k]),
      beneath: bare ? undefined : (line, k) => lines[line] && along(lines[line].cell(order[k]), order[k]),
      nonzeros: (k) => rowsOfColumn(drawn, order[k]),
    },
    { segments: single(GAP) },
    vector(
      folding.fixed.rhs,
      state.rhs ? '$b(t)$' : '$b$',
      (r) => rhsCell(drawn, r),
      () => range(0, Math.min(form.rhs.length, 200)).filter((r) => !isZero(form.rhs[r])),
    ),
    bare || !workings.backward?.pi.size
      ? { segments: single(folding.fixed.prices) }
      : vector(
          folding.fixed.prices,
          '$Π$',
          (r) => priceCell(drawn, r),
          () => nonzeroRows(workings.backward?.pi),
        ),
  ];
}
