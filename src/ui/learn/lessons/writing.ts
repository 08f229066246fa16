/** What the lessons' files share: short ways to write options, and readings of a stop. */
import { neg, type Rational } from '../../../algebra/rational.ts';
import type { UpdateCase } from '../../../simplex/stages.ts';
import { entry } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { say, type Prose } from '../../prose/prose.ts';
import { DEFAULT_SETUP } from '../../store/address.ts';
import type { Lesson, Option, Page } from '../lesson.ts';
import { exact, type Recording, type Stop } from '../recording.ts';

export const option = (label: Prose, right: boolean, whyNot: Prose): Option => ({ label, right, whyNot });

/** Cases 1 to 3, given why each would be wrong. */
export const caseOptions = (taken: readonly UpdateCase[], whyNot: readonly [Prose, Prose, Prose]): Option[] =>
  ([1, 2, 3] as const).map((each) =>
    option(
      say`Case ${String(each)}`,
      taken.every((one) => one === each),
      whyNot[each - 1],
    ),
  );

/** Practice on the example and strategy of some pages. */
export const yourTurn = (
  { example, strategies: [strategy] }: Pick<Page, 'example' | 'strategies'>,
  label: string,
): Lesson['practice'] => ({
  label,
  place: {
    view: 'step',
    source: { kind: 'example', id: example },
    setup: { ...DEFAULT_SETUP, strategy },
    turn: 'predict',
  },
});

export const allRows = ({ form }: Recording): number[] => [...form.rowNames.keys()];

export const allColumns = ({ form }: Recording): number[] => [...form.columnNames.keys()];

export const valueAt = ({ stage }: Moment, column: number): Rational => exact(stage.state.values[column]);

export const objectiveAt = (moment: Moment): Rational => valueAt(moment, moment.form.objectiveColumn);

/** What a unit of the column adds to the objective. The objective's row holds it with the sign turned. */
export const earnings = (run: Recording, column: number): Rational => neg(run.coefficient(0, column));

/** The entry of Bw or of V in a row, under a working column. */
export const storedAt = ({ stage: { state } }: Moment, row: number, column: number): Rational =>
  exact(entry(state.stored[state.workingColumns.indexOf(column)], row));

export function inspected({ stage }: Moment) {
  const { tableau, workingInverse, blockInverses } = stage.state;
  if (!tableau || !workingInverse) throw new Error('The problem is too large for a lesson.');
  return { tableau, workingInverse, blockInverses: [...blockInverses.values()] };
}

/** A variable's line in the ratio test, with the step at which it would reach its bound. */
export function candidateOf({ stage }: Stop<'ratio'>, column: number) {
  const found = stage.candidates.find((candidate) => candidate.column === column);
  if (!found) throw new Error('That variable does not move in this pivot.');
  const ratio = typeof found.limit === 'string' ? null : found.limit.ratio;
  return { value: exact(found.value), rate: exact(found.rate), ratio };
}
