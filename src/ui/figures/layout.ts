/** Where rows and columns stand in a picture of the problem, and where a variable lives in the factors. */
import { numericValue, type Numeric } from '../../algebra/numeric.ts';
import { compare, ZERO } from '../../algebra/rational.ts';
import { COMMON, COUPLING } from '../../problem/problem.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Side } from '../../simplex/stages.ts';
import type { Entries, State } from '../../simplex/state.ts';

export const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from }, (_, k) => from + k);

export const rowsOf = (form: StandardForm, block: number): number[] =>
  range(form.blockStart[block], form.blockStart[block + 1]);

interface ColumnGroup {
  /** A block, COMMON or COUPLING. */
  readonly block: number;
  readonly columns: readonly number[];
}

const groupsOf = new WeakMap<StandardForm, readonly ColumnGroup[]>();

/** The order that shows the block angle: z and the columns of no block, block i at index i, then any coupling. */
export function columnGroups(form: StandardForm): readonly ColumnGroup[] {
  const known = groupsOf.get(form);
  if (known) return known;
  const last = form.blockNames.length + 1;
  const all = range(0, last + 1).map((k) => ({ block: k === last ? COUPLING : k, columns: [] as number[] }));
  all[COMMON].columns.push(form.objectiveColumn);
  form.columnBlock.forEach((block, j) => {
    if (j !== form.objectiveColumn) all[block === COUPLING ? last : block].columns.push(j);
  });
  const groups = all.filter(({ columns }) => columns.length > 0);
  groupsOf.set(form, groups);
  return groups;
}

export function entryOf({ matrix }: StandardForm, row: number, column: number): Numeric {
  for (let k = matrix.start[column]; k < matrix.start[column + 1]; k++)
    if (matrix.index[k] === row) return matrix.value[k];
  return ZERO;
}

export const at = (entries: Entries, index: number): Numeric => entries.get(index) ?? ZERO;

/** S: the block rows whose keys are basic by being keys. */
export function rowsOfS(form: StandardForm, state: State): number[] {
  const working = new Set(state.workingRows);
  return range(0, form.rowNames.length).filter((r) => !working.has(r));
}

/** A pseudobasic key may be in the Working Basis as well, as it is after a grow. */
export interface Home {
  /** The row whose key it is. */
  readonly row: number | null;
  readonly working: boolean;
  readonly pseudobasic: boolean;
  readonly basic: boolean;
}

export function homeOf(form: StandardForm, state: State, column: number): Home {
  const block = form.columnBlock[column];
  const row = block > COMMON ? (rowsOf(form, block).find((r) => state.keys[r] === column) ?? null) : null;
  const working = state.workingColumns.includes(column);
  const pseudobasic = row !== null && state.workingRows.includes(row);
  return { row, working, pseudobasic, basic: working || (row !== null && !pseudobasic) };
}

/** Floating point lets a value pass its bound by about this much. */
const SLACK = 1e-7;

/** The bound that a value is beyond, if any. */
export function violatedSide(form: StandardForm, column: number, value: Numeric): Side | null {
  const beyond = (side: Side, sign: number): boolean => {
    const bound = form[side][column];
    if (!bound) return false;
    if (typeof value !== 'number') return sign * compare(value, bound) > 0;
    return sign * (value - numericValue(bound)) > SLACK * (1 + Math.abs(value));
  };
  return beyond('lower', -1) ? 'lower' : beyond('upper', 1) ? 'upper' : null;
}
