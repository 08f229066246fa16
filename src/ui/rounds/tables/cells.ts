/** The cells of the problem's own rows and columns, which the masters and the blocks' table share. */
import { negated, type Numeric } from '../../../algebra/numeric.ts';
import { sub } from '../../../algebra/rational.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Explanation, Quantity } from '../../figures/explain/explanation.ts';
import type { Cell } from '../../figures/sheet/table.ts';
import { columnGroups, entryOf } from '../../moment/look-ups.ts';
import { col, row, say } from '../../prose/prose.ts';
import type { Line } from './grid.ts';

/** The file's own columns of a block, of COMMON or of COUPLING. */
export const ownColumns = (form: StandardForm, part: number): number[] =>
  (
    (part < 0 ? columnGroups(form).find(({ block }) => block === part) : columnGroups(form)[part])?.columns ??
    []
  ).filter((j) => j < form.objectiveColumn);

/** As the file has it: row 0 gives c_j, and not its negative. */
export const given = (form: StandardForm, r: number, j: number): Quantity => ({
  spot: `a:${r}:${j}`,
  value: r === 0 ? negated(entryOf(form, r, j)) : entryOf(form, r, j),
});

export const givenCell = (form: StandardForm, r: number, j: number, part: number): Cell => ({
  ...given(form, r, j),
  part,
  explain: () => ({ words: say`The coefficient of ${col(j)} in ${row(r)}` }),
});

export const rowsOfColumn = ({ matrix }: StandardForm, j: number): number[] => [
  ...matrix.index.subarray(matrix.start[j], matrix.start[j + 1]),
];

export const rowLine = (form: StandardForm, r: number, need: number): Line => ({
  part: form.rowBlock[r],
  name: { text: [row(r)] },
  need,
});

export const variableName = (j: number): Cell => ({ text: [col(j)], column: j });

export const SIGNS = { '<=': '≤', '>=': '≥', '=': '=', range: '≤*', free: '' };

export function relationCell(form: StandardForm, r: number): Cell {
  const span = form.upper[form.logical[r]];
  if (r === 0) return {};
  const ranged = form.relation[r] === 'range' && span;
  const explain = ranged
    ? () => ({ words: say`${row(r)} has a lower limit too, of ${sub(form.rhs[r], span)}` })
    : undefined;
  return { text: [SIGNS[form.relation[r]]], explain };
}

export const rhsCell = (form: StandardForm, r: number): Cell =>
  r === 0 || form.relation[r] === 'free'
    ? {}
    : { spot: `rhs:${r}`, value: form.rhs[r], explain: () => ({ words: say`The right side of ${row(r)}` }) };

/** A result, which has the box of what is written while it is `fresh`. */
export const result = (value: Numeric, of: string, fresh: boolean, explain: () => Explanation): Cell => ({
  value,
  of,
  styles: [fresh && 'written'],
  explain,
});
