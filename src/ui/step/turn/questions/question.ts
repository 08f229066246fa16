/** A question, as plain data. What is right is always what the engine recorded. */
import type { Numeric } from '../../../../algebra/numeric.ts';
import type { StandardForm } from '../../../../problem/standard-form.ts';
import type { State } from '../../../../simplex/state.ts';
import type { Needs } from '../../../figures/sheet/needs.ts';
import { right, type Judgement, type Slip } from '../../../judge/judge.ts';
import { columnGroups, homeOf } from '../../../moment/look-ups.ts';
import type { Moment } from '../../../moment/moment.ts';
import type { Maths } from '../../../prose/maths.ts';
import { col, list, row, say, type Prose } from '../../../prose/prose.ts';
import type { QuestionKind } from '../../../store/address.ts';

export interface Option extends Judgement {
  readonly label: Prose;
}

interface Asked {
  readonly kind: QuestionKind;
  readonly prompt: Prose;
  readonly hint: Prose;
  /** The answer, and why. */
  readonly solution: Prose;
  readonly needs: Needs;
  /** Numbers that it needs, and that the sheet may not hold yet. */
  readonly given?: Prose;
}

export interface PickQuestion extends Asked {
  readonly options: readonly Option[];
}

export interface NumberQuestion extends Asked {
  readonly answer: Numeric;
  /** The sum that gives the answer, without its result. */
  readonly sum: Maths;
  /** The likeliest first. */
  readonly slips: readonly Slip[];
}

/** Some of the members are to be ticked. `why` is said of one that is judged wrongly. */
export interface SetQuestion extends Asked {
  readonly members: readonly { readonly label: Prose; readonly belongs: boolean; readonly why: Prose }[];
}

/** A number for each of some rows. */
export interface VectorQuestion extends Asked {
  readonly rows: readonly number[];
  readonly answer: readonly Numeric[];
  readonly slips: readonly { readonly values: readonly Numeric[]; readonly why: Prose }[];
}

export type Question = PickQuestion | NumberQuestion | SetQuestion | VectorQuestion;

export const inMatrix = (columns: readonly number[], rows: readonly number[] = []): Needs => ({
  part: 'matrix',
  named: [...columns.map(col), ...rows.map(row)],
});

export const inFactors = (
  columns: readonly number[],
  rows: readonly number[] = [],
  inverse?: Needs['inverse'],
): Needs => ({ ...inMatrix(columns, rows), part: 'factors', inverse });

/** A question is made from the moment that reveals its answer, and is put at the stop before it. */
export type Reveal = Pick<Moment, 'form' | 'pivot' | 'stages' | 'index'>;

/** The basic or the nonbasic columns, z aside, from left to right as the matrix shows them. */
export const columnsThatAre = (basic: boolean, form: StandardForm, state: State): number[] =>
  columnGroups(form)
    .flatMap(({ columns }) => columns)
    .filter((j) => j !== form.objectiveColumn && homeOf(form, state, j).basic === basic);

/** An option for each column, and last one for none of them. */
export function columnOptions(
  columns: readonly number[],
  none: string | null,
  judge: (column: number | null) => Judgement,
): Option[] {
  const options = columns.map((j) => ({ label: say`${col(j)}`, ...judge(j) }));
  return none === null ? options : [...options, { label: say`${none}`, ...judge(null) }];
}

/** Any of several tied columns is right, though the run can take only one. */
export function rightAmong(ties: readonly number[], picked: number, taken: number, why: Prose): Judgement {
  const others = ties.filter((j) => j !== picked);
  return right(
    others.length === 0
      ? why
      : say`${col(picked)} ties with ${list(others, col)}, so ${others.length === 1 ? 'either' : 'any of them'} would do.
          The run takes ${col(taken)}.`,
  );
}
