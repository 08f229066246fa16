import type { StandardForm } from '../../problem/standard-form.ts';

/** An objective with a longer name goes by its variable. */
const LONGEST_NAME = 10;

/** “profit 64” reads well, but a symbol needs its sign: “z = 64”. */
export function objectiveText(
  { rowNames, columnNames, objectiveColumn }: StandardForm,
  value: string,
): string {
  const name = rowNames[0].length > LONGEST_NAME ? columnNames[objectiveColumn] : rowNames[0];
  return `${name}${name.length > 3 ? '' : ' ='} ${value}`;
}
