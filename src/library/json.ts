import { numericText, numericValue, type Numeric } from '../algebra/numeric.ts';
import type { Report } from '../worker/report.ts';

/** fromEntries defines each name, so that one such as `__proto__` is a name like any other. */
const byName = <T>(numbers: ReadonlyMap<string, Numeric>, write: (x: Numeric) => T): Record<string, T> =>
  Object.fromEntries([...numbers].map(([name, x]) => [name, write(x)]));

/** A report with the public fields of `--json`, which the library returns too. */
export function jsonOf<R extends Report>(report: R) {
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
