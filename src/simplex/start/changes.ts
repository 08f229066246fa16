/** What if: the options `cost` and `rhs` give other numbers to a problem, whose rows and columns stay as they are. */
import { neg, type Rational } from '../../algebra/rational.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Options } from '../options.ts';
import type { Change } from '../stages.ts';
import { readValues } from './lists.ts';
import { refuseNames } from './option-fault.ts';

export function changesOf(form: StandardForm, { cost = '', rhs = '' }: Options): Change[] {
  const costs = [...readValues('cost', cost, form.columnNames)];
  const logicals = costs.filter(([j]) => j >= form.objectiveColumn).map(([j]) => form.columnNames[j]);
  refuseNames('cost', 'no-cost', logicals);
  const sides = [...readValues('rhs', rhs, form.rowNames.slice(1))];
  return [
    ...costs.map(([index, value]): Change => ({ kind: 'cost', index, value })),
    ...sides.map(([index, value]): Change => ({ kind: 'rhs', index: index + 1, value })),
  ];
}

/** A cost is the entry −c_j in row 0, and a cost of 0 has no entry. */
function withCosts({ matrix }: StandardForm, costs: ReadonlyMap<number, Rational>): StandardForm['matrix'] {
  const start = new Int32Array(matrix.start.length);
  const index: number[] = [];
  const value: Rational[] = [];
  const push = (r: number, entry: Rational): void => {
    index.push(r);
    value.push(entry);
  };
  for (let j = 0; j + 1 < start.length; j++) {
    const cost = costs.get(j);
    if (cost && cost.n !== 0n) push(0, neg(cost));
    for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++)
      if (!cost || matrix.index[k] > 0) push(matrix.index[k], matrix.value[k]);
    start[j + 1] = index.length;
  }
  return { start, index: Int32Array.from(index), value };
}

/** The problem that a run with these options solves. Both limits of a ranged row move with its right side. */
export function changedForm(form: StandardForm, options: Options): StandardForm {
  const changes = changesOf(form, options);
  if (changes.length === 0) return form;
  const rhs = [...form.rhs];
  const costs = new Map<number, Rational>();
  for (const { kind, index, value } of changes)
    if (kind === 'cost') costs.set(index, value);
    else rhs[index] = value;
  return { ...form, rhs, matrix: costs.size > 0 ? withCosts(form, costs) : form.matrix };
}
