import { numericText, numericValue, type Numeric } from '../algebra/numeric.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import type { Range, RangeEnd, Ranges } from '../simplex/ranging/range.ts';
import type { VerdictReport } from '../worker/report.ts';

/** fromEntries defines each name, so that one such as `__proto__` is a name like any other. */
const byName = <T>(numbers: ReadonlyMap<string, Numeric>, write: (x: Numeric) => T): Record<string, T> =>
  Object.fromEntries([...numbers].map(([name, x]) => [name, write(x)]));

/** A report with the public fields of `--json`, which the library returns too. */
export function jsonOf<R extends VerdictReport & { readonly solveMs: number }>(report: R) {
  const { values, duals, arithmetic, solveMs } = report;
  const exact = arithmetic === 'exact';
  return {
    ...report,
    values: byName(values, numericValue),
    duals: byName(duals, numericValue),
    solveMs: Number(solveMs.toFixed(3)),
    valuesExact: exact ? byName(values, numericText) : null,
    dualsExact: exact ? byName(duals, numericText) : null,
  };
}

/** The field `ranges`: by name, the lowest and the highest value, with null for no limit. */
export function rangesJson(form: StandardForm, { costs, rhs }: Ranges) {
  const endText = (end: RangeEnd | null): string | null => end && numericText(end.at);
  const named = (ranges: readonly Range[], names: readonly string[]) =>
    Object.fromEntries(
      ranges.map(({ index, lowest, highest }) => [
        names[index],
        [endText(lowest), endText(highest)] as const,
      ]),
    );
  return { costs: named(costs, form.columnNames), rhs: named(rhs, form.rowNames) };
}
