/** Splits a row's left side into each block's contribution. */
import { numericValue, type Numeric } from '../../../algebra/numeric.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { State } from '../../../simplex/state.ts';
import { cached } from '../cached.ts';

export interface Use {
  /** By the block of the columns, or COMMON or COUPLING. */
  readonly parts: ReadonlyMap<number, number>;
  readonly total: number;
  /** Of the row's limits, the nearer. The objective and a free row have none. */
  readonly limit: number | null;
}

/** Cached by the array of values, which a pivot's stages share. A pass over a large matrix per stage is too slow. */
const known = new WeakMap<ArrayLike<Numeric>, Map<number, Map<number, number>>>();

function partsOf(
  { matrix, objectiveColumn, columnBlock }: StandardForm,
  values: ArrayLike<Numeric>,
  rows: readonly number[],
) {
  const byRow = cached(known, values, () => new Map());
  const fresh = new Map(rows.filter((row) => !byRow.has(row)).map((row) => [row, new Map<number, number>()]));
  for (let j = 0; j < objectiveColumn && fresh.size > 0; j++) {
    const value = numericValue(values[j]);
    for (let k = matrix.start[j]; value !== 0 && k < matrix.start[j + 1]; k++) {
      const parts = fresh.get(matrix.index[k]);
      // Row 0 holds the costs negated.
      const part = parts ? value * numericValue(matrix.value[k]) * (matrix.index[k] === 0 ? -1 : 1) : 0;
      parts?.set(columnBlock[j], (parts.get(columnBlock[j]) ?? 0) + part);
    }
  }
  for (const [row, parts] of fresh) byRow.set(row, parts);
  return byRow;
}

export function usesOf(
  form: StandardForm,
  { values, rhs = form.rhs }: State,
  rows: readonly number[],
): Use[] {
  const byRow = partsOf(form, values, rows);
  return rows.map((row) => {
    const [parts, b, slack] = [
      byRow.get(row) ?? new Map<number, number>(),
      numericValue(rhs[row]),
      numericValue(values[form.logical[row]]),
    ];
    if (row === 0) return { parts, total: slack, limit: null };
    const relation = form.relation[row];
    const span = numericValue(form.upper[form.logical[row]] ?? 0);
    const limit = relation === 'free' ? null : slack > span / 2 ? b - span : b;
    return { parts, total: relation === '>=' ? b + slack : b - slack, limit };
  });
}
