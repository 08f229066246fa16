import { numericText, numericValue, type Numeric } from '../../algebra/numeric.ts';
import { equals } from '../../algebra/rational.ts';
import { COUPLING, type Bound } from '../../problem/problem.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Options } from '../options.ts';
import type { State } from '../state.ts';

/** Floating point may have perturbed a bound by about this share. */
const NEAR = 1e-5;

function isAt(value: Numeric, bound: Bound): boolean {
  if (bound === null) return false;
  if (typeof value !== 'number') return equals(value, bound);
  return Math.abs(value - numericValue(bound)) <= NEAR * (1 + Math.abs(value));
}

const distance = (value: Numeric, bound: Bound): number =>
  bound === null ? Infinity : Math.abs(numericValue(value) - numericValue(bound));

/** The options under which any strategy starts with the basis, the keys and the point of a recorded state. */
export function startHere(
  form: StandardForm,
  {
    keys,
    workingRows,
    workingColumns,
    values,
  }: Pick<State, 'keys' | 'workingRows' | 'workingColumns' | 'values'>,
): Required<Pick<Options, 'basis' | 'keys' | 'at-upper' | 'y0'>> {
  const { columnNames, columnBlock, lower, upper } = form;
  const working = new Set(workingRows);
  const basicKeys = Array.from(keys).filter((_, row) => !working.has(row));
  const basic = new Set([...workingColumns, ...basicKeys]);
  const nonbasic = [...columnNames.keys()].filter((j) => !basic.has(j));
  const isLoose = (j: number): boolean =>
    columnBlock[j] === COUPLING && !isAt(values[j], lower[j]) && !isAt(values[j], upper[j]);
  const isUp = (j: number): boolean =>
    lower[j] !== null && !isLoose(j) && distance(values[j], upper[j]) < distance(values[j], lower[j]);
  const listed = (columns: readonly number[]): string => columns.map((j) => columnNames[j]).join(';');
  return {
    basis: listed([...basic].filter((j) => j !== form.objectiveColumn).sort((a, b) => a - b)),
    keys: listed(basicKeys),
    'at-upper': listed(nonbasic.filter(isUp)),
    y0: nonbasic
      .filter(isLoose)
      .map((j) => `${columnNames[j]}=${numericText(values[j])}`)
      .join(';'),
  };
}
