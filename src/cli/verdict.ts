/** An outcome and its certificate, as paragraphs of plain text. */
import type { ArithmeticId } from '../algebra/arithmetic.ts';
import { numericSign, type Numeric } from '../algebra/numeric.ts';
import { counted } from '../formats/counts.ts';
import { visible } from '../formats/input-error.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import type { Outcome } from '../simplex/outcome.ts';
import { NO_VERDICT } from './failure.ts';
import { tell } from './terminal.ts';
import { numberText, table } from './text.ts';

/** A longer list leaves out its zeros. */
const SHORT_LIST = 30;

function listed(
  noun: string,
  heading: string,
  names: readonly string[],
  at: (i: number) => Numeric,
): string[] {
  const all = names.map((name, i) => ({ name, x: at(i) }));
  const shown = all.length > SHORT_LIST ? all.filter(({ x }) => numericSign(x) !== 0) : all;
  if (all.length === 0) return [];
  const lines = table([[noun, heading], ...shown.map(({ name, x }) => [name, numberText(x)])], 2);
  const zeros = all.length - shown.length;
  return [zeros > 0 ? `${lines}\nNot listed: ${counted(zeros, noun.toLowerCase())} with 0.` : lines];
}

export const UNDECIDED = {
  uncertified: 'floating point could not certify one',
  'pivot-limit': 'the run reached its limit of pivots',
  overflow: 'the numbers are beyond the range of floating point',
};

/** Says why there is no verdict, and sets the exit status for that. */
export function tellNoVerdict(file: string, arithmetic: ArithmeticId, cause: string): void {
  tell(`${file}: No verdict: ${cause}.${arithmetic === 'float' ? ' Try --arithmetic exact.' : ''}`);
  process.exitCode = NO_VERDICT;
}

/** Exact arithmetic needs no word on it. */
export function proofText(arithmetic: ArithmeticId, outcome: Outcome): string[] {
  if (arithmetic === 'exact' || outcome.status === 'undecided') return [];
  return [
    outcome.tolerance === 0
      ? 'Proved exactly: the final basis was checked in fractions.'
      : `Proved within a tolerance: each sum of the check may be off by ${outcome.tolerance.toExponential()} of its own terms.`,
  ];
}

export function verdictText(form: StandardForm, outcome: Outcome): string[] {
  const columns = form.columnNames.slice(0, form.objectiveColumn).map(visible);
  const [objective, ...rows] = form.rowNames.map(visible);
  switch (outcome.status) {
    case 'optimal':
      return [
        `Optimal: ${objective} = ${numberText(outcome.objective)}`,
        ...listed('Column', 'Value', columns, (j) => outcome.values[j]),
        ...listed('Row', 'Price', rows, (r) => outcome.prices.get(r + 1) ?? 0),
      ];
    case 'infeasible':
      if ('crossed' in outcome)
        return [
          `Infeasible: the lower bound of ${visible(form.columnNames[outcome.crossed])} is above its upper bound.`,
        ];
      return [
        `Infeasible: added with these weights, the rows have the right side ${numberText(outcome.total)}.\n` +
          `Within the bounds, their left side is at ${outcome.reach.side === 'lower' ? 'least' : 'most'} ` +
          `${numberText(outcome.reach.value)}.`,
        ...listed('Row', 'Weight', rows, (r) => outcome.multipliers.get(r + 1) ?? 0),
      ];
    case 'unbounded':
      return [
        `Unbounded: from this point, ${objective} ${form.sense === 'max' ? 'rises' : 'falls'} without limit along this ray.`,
        ...listed('Column', 'Point', columns, (j) => outcome.values[j]),
        ...listed('Column', 'Ray', columns, (j) => outcome.ray.get(j) ?? 0),
      ];
    case 'undecided':
      return ['No verdict.'];
  }
}
