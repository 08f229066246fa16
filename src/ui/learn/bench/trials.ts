/** What a reader tries by hand on a recorded basis: sums of its columns, with no solving. */
import { add, mul, neg, ONE, sign, sub, ZERO, type Rational } from '../../../algebra/rational.ts';
import { COMMON } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Side } from '../../../simplex/stages.ts';
import type { State } from '../../../simplex/state.ts';
import { entry, entryOf, keyRows, rowsOf } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { exact } from '../recording.ts';

/** A working column's entries of Bw and V, by row. */
export const storedColumn = ({ keys, stored, workingColumns }: State, column: number): Rational[] =>
  Array.from(keys, (_, r) => exact(entry(stored[workingColumns.indexOf(column)], r)));

/** What the file's own variables take of a row. The objective's row holds the profit negated. */
export const takenOf = (form: StandardForm, { values }: State, r: number): Rational =>
  Array.from(values)
    .slice(0, form.objectiveColumn)
    .reduce<Rational>((sum, x, j) => add(sum, mul(exact(entryOf(form, r, j)), exact(x))), ZERO);

/**
 * The point after a working column of a block has risen by `rise`, with no path to it. The keys follow V, and the
 * common rows' logicals take up whatever Bw says. The lessons' variables have no bound but 0.
 */
export function givenWay(moment: Moment, column: number, rise: Rational): Moment {
  const { form, stage } = moment;
  const rates = storedColumn(stage.state, column);
  const values = Array.from(stage.state.values, exact);
  const fall = (j: number, rate: Rational) => (values[j] = sub(values[j], mul(rate, rise)));
  fall(column, neg(ONE));
  for (const r of keyRows(stage.state)) fall(stage.state.keys[r], rates[r]);
  for (const r of rowsOf(form, COMMON)) {
    const logical = r === 0 ? form.objectiveColumn : form.logical[r];
    fall(logical, mul(rates[r], exact(entryOf(form, r, logical))));
  }
  const violated = new Map(values.flatMap((x, j): [number, Side][] => (sign(x) < 0 ? [[j, 'lower']] : [])));
  const moved = { ...stage, state: { ...stage.state, values, violated } };
  return { ...moment, stage: moved, pivot: 0, summaries: [], startPoint: null };
}

/** An entry of B_N with these keys. A common row has no key, and a column of the identity stands there. */
export const keyEntry = (form: StandardForm, keys: readonly number[], r: number, place: number): Rational =>
  keys[place] < 0 ? (r === place ? ONE : ZERO) : exact(entryOf(form, r, keys[place]));

/** B_N times a column of weights. */
export const weighted = (
  form: StandardForm,
  keys: readonly number[],
  weights: readonly Rational[],
): Rational[] =>
  keys.map((_, r) =>
    weights.reduce((sum, w, place) => add(sum, mul(w, keyEntry(form, keys, r, place))), ZERO),
  );
