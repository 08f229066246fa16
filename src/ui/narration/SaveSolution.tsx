import { numericValue } from '../../algebra/numeric.ts';
import { csvText } from '../../formats/csv-write.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Outcome } from '../../simplex/outcome.ts';
import { download } from '../controls/download.ts';

type Optimum = Extract<Outcome, { status: 'optimal' }>;

/** Decimals, since a spreadsheet would take 1/2 for a date. */
const solutionCsv = (form: StandardForm, { objective, values, prices }: Optimum): string =>
  csvText([
    ['kind', 'name', 'number'],
    ['objective', form.rowNames[0], numericValue(objective)],
    ...form.columnNames
      .slice(0, form.objectiveColumn)
      .map((name, j) => ['value', name, numericValue(values[j])]),
    ...form.rowNames.map((name, r) => ['price', name, numericValue(prices.get(r) ?? 0)]).slice(1),
  ]);

/** The panel has room for only a few values and prices. This gives them all. */
export function SaveSolution({ form, outcome }: { form: StandardForm; outcome: Optimum }) {
  return (
    <button onClick={() => download('solution.csv', solutionCsv(form, outcome))}>
      Save all values and prices (CSV)
    </button>
  );
}
