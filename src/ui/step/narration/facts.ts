/** Look-ups in what the engine recorded. */
import { isZero, numericValue, type Numeric } from '../../../algebra/numeric.ts';
import { ZERO } from '../../../algebra/rational.ts';
import { countText } from '../../../formats/counts.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import { columnEntries, type StandardForm } from '../../../problem/standard-form.ts';
import type { Direction, Group, Stage, StageId, Violation } from '../../../simplex/stages.ts';
import type { Entries, State } from '../../../simplex/state.ts';
import { rowsOf } from '../../figures/layout.ts';
import type { Moment } from '../../moment.ts';
import { foremost, tex } from './maths.ts';
import type { Atom, Maths, Prose } from './narration.ts';
import { block, col, list, row, say } from './prose.ts';

export type StageOf<Id extends StageId> = Extract<Stage, { id: Id }>;

/** The largest order of a matrix that is written out. */
export const WRITTEN_ORDER = 5;

/** The latest stage of this kind before the present one, within the pivot. */
export const earlier = <Id extends StageId>({ stages, index }: Moment, id: Id): StageOf<Id> | undefined =>
  stages.slice(0, index).findLast((stage): stage is StageOf<Id> => stage.id === id);

export const entry = (entries: Entries | null | undefined, at: number): Numeric => entries?.get(at) ?? ZERO;

export const gather = (entries: Entries | null | undefined, at: readonly number[]): Numeric[] =>
  at.map((index) => entry(entries, index));

export const nonzeros = (entries: Entries): [number, Numeric][] =>
  [...entries].filter((pair) => !isZero(pair[1])).sort((a, b) => a[0] - b[0]);

export const size = (x: Numeric): number => Math.abs(numericValue(x));

/** The largest few nonzeros, in order. */
export const largest = (entries: Entries, most: number): readonly [number, Numeric][] =>
  foremost(nonzeros(entries), (pair) => size(pair[1]), most);

export const positions = (state: State): number[] => state.workingColumns.map((_, s) => s);

/** S. */
export function keyRows(state: State): number[] {
  const working = new Set(state.workingRows);
  return Array.from(state.keys, (_, r) => r).filter((r) => !working.has(r));
}

/** The row of S of which a basic column is the key; null if it is in the Working Basis. */
export const keyRowOf = (state: State, column: number): number | null =>
  state.workingColumns.includes(column) ? null : Array.prototype.indexOf.call(state.keys, column);

export const vRow = (state: State, r: number): Numeric[] => state.stored.map((column) => entry(column, r));

/** A_i: block i's keys in the common rows. */
export function commonPart(form: StandardForm, state: State, i: number): Numeric[][] {
  const keys = rowsOf(form, i).map((r) => columnEntries(form, state.keys[r]));
  return rowsOf(form, COMMON).map((r) => keys.map((key) => entry(key, r)));
}

/** Bw⁻¹, where it is known and small enough to write out. */
export const workingInverse = (state: State) =>
  state.workingRows.length <= WRITTEN_ORDER ? state.workingInverse : undefined;

/** B_i⁻¹, likewise. */
export function blockInverse(state: State, i: number) {
  const inverse = state.blockInverses.get(i);
  return inverse && inverse.length <= WRITTEN_ORDER ? inverse : undefined;
}

export const squared = (order: number): string => `${countText(order)}×${countText(order)}`;

/** The objective, by the name that the problem gives it. */
export const OBJECTIVE: Atom = row(0);

export const objectiveValue = (form: StandardForm, state: State): Numeric =>
  state.values[form.objectiveColumn];

export const rising = (direction: Direction): string => (direction > 0 ? 'rises' : 'falls');

export function groupWords(group: Group): Prose {
  if (group === 'all') return say`all columns`;
  if (group === COMMON) return say`the columns outside the blocks`;
  return group === COUPLING ? say`the coupling columns` : say`the columns of ${block(group)}`;
}

/** "x1 = −8 and x4 = −5". */
export const valuesOf = (state: State, columns: readonly number[], most = 3): Prose =>
  list(columns, (j) => say`${col(j)} = ${state.values[j]}`, most);

/** Exact arithmetic gives a tie to the lowest column; floating point may prefer a larger pivot. */
export function tieWords(winner: number, ties: readonly number[]): Prose {
  const others = ties.filter((j) => j !== winner);
  if (others.length === 0) return [];
  const why = others.every((j) => j > winner) ? 'a tie goes to the earlier column' : 'is the safer pivot';
  return say` It ties with ${list(others, col, 3)}, and ${why}.`;
}

/** Where the one block that a stage reads needs no inverse at all (§3.6). `walk` is what is done on a tree. */
export function representationNotes({ state, work }: Stage, walk: string): Prose[] {
  if (work.blocksRead.length !== 1) return [];
  const [i] = work.blocksRead;
  const kept = state.blockRepresentations.get(i)?.representation;
  if (kept === 'tree')
    return [say`The keys of ${block(i)} form a spanning tree, so no inverse is stored: ${walk}.`];
  return kept === 'key'
    ? [say`With one row and one key, the inverse of ${block(i)} is a single division.`]
    : [];
}

export const violationTex = ({ column, value, side, bound }: Violation): Maths =>
  tex`${col(column)} = ${value} ${side === 'lower' ? '<' : '>'} ${bound}`;

export const violationWords = ({ column, value, side, bound }: Violation): Prose =>
  say`${col(column)} = ${value} is ${side === 'lower' ? 'below' : 'above'} its bound of ${bound}`;
