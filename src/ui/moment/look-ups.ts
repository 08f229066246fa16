/** Look-ups in the problem and in what the engine recorded. Nothing here decides anything again. */
import { isZero, numericValue, type Numeric } from '../../algebra/numeric.ts';
import { ZERO } from '../../algebra/rational.ts';
import { COMMON, COUPLING } from '../../problem/problem.ts';
import { columnEntries, type StandardForm } from '../../problem/standard-form.ts';
import type { Stage, StageId } from '../../simplex/stages.ts';
import type { Entries, State } from '../../simplex/state.ts';
import type { Moment } from './moment.ts';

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

export type StageOf<Id extends StageId> = Extract<Stage, { id: Id }>;

/** The latest stage of this kind before the present one, within the pivot. */
export const earlier = <Id extends StageId>({ stages, index }: Moment, id: Id): StageOf<Id> | undefined =>
  stages.slice(0, index).findLast((stage): stage is StageOf<Id> => stage.id === id);

export const entry = (entries: Entries | null | undefined, at: number): Numeric => entries?.get(at) ?? ZERO;

export const gather = (entries: Entries | null | undefined, at: readonly number[]): Numeric[] =>
  at.map((index) => entry(entries, index));

export const nonzeros = (entries: Entries): [number, Numeric][] =>
  [...entries].filter((pair) => !isZero(pair[1])).sort((a, b) => a[0] - b[0]);

export const size = (x: Numeric): number => Math.abs(numericValue(x));

export const positions = (state: State): number[] => state.workingColumns.map((_, s) => s);

/** S: the block rows whose keys are basic by being keys. */
export function keyRows(state: State): number[] {
  const working = new Set(state.workingRows);
  return Array.from(state.keys, (_, r) => r).filter((r) => !working.has(r));
}

/** The row of S of which a basic column is the key; null if it is in the Working Basis. */
export const keyRowOf = (state: State, column: number): number | null =>
  state.workingColumns.includes(column) ? null : Array.prototype.indexOf.call(state.keys, column);

export const vRow = (state: State, r: number): Numeric[] => state.stored.map((column) => entry(column, r));

/** How many each working column has. */
export function nonzerosOfV({ stored, workingRows }: State): number[] {
  const working = new Set(workingRows);
  return stored.map((column) => [...column].filter(([r, x]) => !working.has(r) && !isZero(x)).length);
}

/** A_i: block i's keys in the common rows. */
export function commonPart(form: StandardForm, state: State, i: number): Numeric[][] {
  const keys = rowsOf(form, i).map((r) => columnEntries(form, state.keys[r]));
  return rowsOf(form, COMMON).map((r) => keys.map((key) => entry(key, r)));
}

export const objectiveValue = (form: StandardForm, state: State): Numeric =>
  state.values[form.objectiveColumn];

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

/** The basic variable that stands in a row's place: its key, or for the k-th row of W the k-th working column. */
export const basicAt = ({ keys, workingRows, workingColumns }: State, r: number): number =>
  workingColumns[workingRows.indexOf(r)] ?? keys[r];
