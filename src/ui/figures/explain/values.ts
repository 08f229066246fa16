/** The sums behind the variables' values. */
import { isZero, negated } from '../../../algebra/numeric.ts';
import { columnEntries } from '../../../problem/standard-form.ts';
import type { State } from '../../../simplex/state.ts';
import { entryOf, homeOf, range } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { movesValues, type Workings } from '../../moment/workings.ts';
import { numberText } from '../../prose/number-text.ts';
import { col, row, say, type Prose } from '../../prose/prose.ts';
import { coefficient, minus, plus, sumOf, type Explanation, type Quantity } from './explanation.ts';

export const valueEntry = (state: State, column: number): Quantity => ({
  spot: `x:${column}`,
  value: state.values[column],
});

export const rhsEntry = ({ form, stage }: Moment, at: number): Quantity => ({
  spot: `rhs:${at}`,
  value: (stage.state.rhs ?? form.rhs)[at],
});

function subject({ form }: Moment, state: State, column: number): Prose {
  const side = state.violated.get(column);
  const bound = side && form[side][column];
  if (!bound) return [col(column)];
  const beyond = `${side === 'lower' ? 'below' : 'above'} its bound ${numberText(bound, 'fractions')}`;
  return say`${col(column)}, ${beyond},`;
}

/** A value that has just moved is explained by the step. Any other basic value is solved from one of its rows. */
export function explainValue(
  moment: Moment,
  state: State,
  { contest }: Workings,
  column: number,
): Explanation {
  const { form, stage } = moment;
  const name = subject(moment, state, column);
  if (movesValues(stage) && state === stage.state && contest?.id === 'ratio' && contest.length !== null) {
    const moved = contest.candidates.find((candidate) => candidate.column === column);
    if (moved) {
      const [old, step] = [plus({ value: moved.value }), { value: contest.length }];
      const way = contest.direction > 0 ? plus : minus;
      if (column === contest.entering)
        return { words: [...name, ' has moved by the step'], sum: sumOf([old, way(step)]) };
      // `rate` is −d̄ when the entering variable rises, and d̄ when it falls.
      const against =
        contest.direction > 0
          ? minus({ value: negated(moved.rate) }, step)
          : plus({ value: moved.rate }, step);
      const words = ` is its old value, ${contest.direction > 0 ? 'less' : 'plus'} its entry of $d̄$ times the step`;
      return { words: [...name, words], sum: sumOf([old, against]) };
    }
  }
  const home = homeOf(form, state, column);
  if (!home.basic) return { words: [...name, ' is nonbasic, so it stays where it was put'] };
  const rows = [...columnEntries(form, column).keys()];
  const at = rows.find((r) => r === home.row) ?? rows[rows.length - 1];
  const others = range(0, form.columnNames.length)
    .filter((j) => j !== column && !isZero(entryOf(form, at, j)))
    .map((j) => minus(coefficient(form, at, j), valueEntry(state, j)));
  return {
    words: [...name, ...say` is what row ${row(at)} leaves for it`],
    sum: sumOf([plus(rhsEntry(moment, at)), ...others], coefficient(form, at, column)),
  };
}
