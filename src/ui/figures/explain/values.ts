/** The sums behind the variables' values. */
import { isZero } from '../../../algebra/numeric.ts';
import { columnEntries } from '../../../problem/standard-form.ts';
import type { State } from '../../../simplex/state.ts';
import { entryOf, homeOf, range } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { movesValues, type Workings } from '../../moment/workings.ts';
import { numberText } from '../../prose/number-text.ts';
import { col, row as rowAtom, say, type Prose } from '../../prose/prose.ts';
import { coefficient, minus, plus, sumOf, type Explanation, type Quantity } from './explanation.ts';

export const valueEntry = (state: State, column: number): Quantity => ({
  spot: `x:${column}`,
  value: state.values[column],
});

export const rhsEntry = ({ form, stage }: Moment, row: number): Quantity => ({
  spot: `rhs:${row}`,
  value: (stage.state.rhs ?? form.rhs)[row],
});

function subject({ form, stage }: Moment, column: number): Prose {
  const side = stage.state.violated.get(column);
  const bound = side && form[side][column];
  if (!bound) return [col(column)];
  const beyond = `${side === 'lower' ? 'below' : 'above'} its bound ${numberText(bound, 'fractions')}`;
  return say`${col(column)}, ${beyond},`;
}

/** A value that has just moved is the old one plus the step. Any other basic value is what its row leaves. */
export function explainValue(moment: Moment, { contest }: Workings, column: number): Explanation {
  const { form, stage } = moment;
  const { state } = stage;
  const name = subject(moment, column);
  if (movesValues(stage) && contest?.id === 'ratio' && contest.length !== null) {
    const moved = contest.candidates.find((candidate) => candidate.column === column);
    if (moved) {
      const rate: Quantity = { spot: `rate:${column}`, value: moved.rate };
      const step: Quantity = { spot: `ratio:${contest.leaving}`, value: contest.length };
      const sum = sumOf([plus({ value: moved.value }), plus(rate, step)]);
      return { words: [...name, ' is its old value, plus its rate times the step'], sum };
    }
  }
  const home = homeOf(form, state, column);
  if (!home.basic) return { words: [...name, ' is nonbasic, so it stays where it was put'] };
  const rows = [...columnEntries(form, column).keys()];
  const row = rows.find((r) => r === home.row) ?? rows[rows.length - 1];
  const others = range(0, form.columnNames.length)
    .filter((j) => j !== column && !isZero(entryOf(form, row, j)))
    .map((j) => minus(coefficient(form, row, j), valueEntry(state, j)));
  return {
    words: [...name, ...say` is what row ${rowAtom(row)} leaves for it`],
    sum: sumOf([plus(rhsEntry(moment, row)), ...others], coefficient(form, row, column)),
  };
}
