import { createHash } from 'node:crypto';
import { numericText } from '../../src/algebra/numeric.ts';
import { columnEntries, type StandardForm } from '../../src/problem/standard-form.ts';

/** A digest of a problem's names, blocks and numbers, in their order. */
export function digestOf(form: StandardForm): string {
  const { sense, rowNames, columnNames, rowBlock, rhs, lower, upper } = form;
  const columns = columnNames.map((_, j) => [...columnEntries(form, j)].map(([i, x]) => [i, numericText(x)]));
  const sides = [rhs, lower, upper].map((numbers) => numbers.map((x) => x && numericText(x)));
  const text = JSON.stringify([sense, rowNames, columnNames, [...rowBlock], columns, sides]);
  return createHash('sha256').update(text).digest('hex').slice(0, 12);
}
