/** Turns of phrase that several stages, questions and lessons share. */
import { type Numeric } from '../../algebra/numeric.ts';
import { countText } from '../../formats/counts.ts';
import { COMMON, COUPLING } from '../../problem/problem.ts';
import type { Role } from '../../simplex/run.ts';
import type { Direction, Group, Obstacle, Stage, Violation } from '../../simplex/stages.ts';
import type { Entries, State } from '../../simplex/state.ts';
import { nonzeros, size } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { foremost, tex, type Maths } from '../prose/maths.ts';
import { block, col, list, row, say, type Atom, type Prose } from '../prose/prose.ts';

/** The largest order of a matrix that is written out. */
export const WRITTEN_ORDER = 5;

/** The largest few nonzeros, in order. */
export const largest = (entries: Entries, most: number): readonly [number, Numeric][] =>
  foremost(nonzeros(entries), (pair) => size(pair[1]), most);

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

/** What a pricing seeks to improve, where C holds more than the textbook's. */
export const WEIGHED: Readonly<Record<'objective' | 'estimates', Prose>> = {
  objective: say`the weighted sum of infeasibility and objective`,
  estimates: say`${OBJECTIVE} at the estimated prices`,
};

export const rising = (direction: Direction): string => (direction > 0 ? 'rises' : 'falls');

export function groupWords(group: Group): Prose {
  if (group === 'all') return say`all columns`;
  if (typeof group === 'object') return say`the columns of ${list(group, block, 3)}`;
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

/** Why a key's row gets no new key, so that the Working Basis grows. */
export const obstacleWords = (obstacle: Obstacle, entering: number): Prose =>
  ({
    'coupling-enters': say`${col(entering)} is a coupling column, which cannot be a key`,
    'coupling-partners': say`only coupling columns are nonzero there, and they cannot be keys`,
    'weak-partner': say`its entries there are too small for floating point to pivot on safely`,
    'weak-entering': say`the entry of ${col(entering)} in that row is lost in rounding`,
  })[obstacle];

/** The run takes a student's choice wherever it can, so a column that has the role that was asked for was chosen. */
export const wasChosen = ({ config, pivot }: Moment, role: Role, column: number | null): boolean =>
  config.choices?.some(
    (choice) => choice.pivot === pivot && choice.role === role && choice.column === column,
  ) ?? false;
