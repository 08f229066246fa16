/** The starting proposals that a user writes, such as "x1=2;x2=1/2". */
import { add, compare, mul, sub, toText, ZERO, type Rational } from '../algebra/rational.ts';
import { plural } from '../formats/counts.ts';
import { InputError, quote } from '../formats/input-error.ts';
import { COMMON } from '../problem/problem.ts';
import { columnEntries, type StandardForm } from '../problem/standard-form.ts';
import { readValues } from '../simplex/start/lists.ts';
import { UnusableOption } from '../simplex/start/option-fault.ts';

function valuesIn(form: StandardForm, text: string, refuse: (cause: string) => never): Map<number, Rational> {
  try {
    return readValues('y0', text, form.columnNames.slice(0, form.objectiveColumn));
  } catch (error) {
    if (!(error instanceof UnusableOption)) throw error;
    const { fault } = error;
    if (!('names' in fault)) return refuse('cannot be read. Write names and numbers, as in "x1=2;x2=1/2"');
    const names = fault.names.map(quote).join(', ');
    return refuse(
      fault.cause === 'repeated'
        ? `gives ${names} twice`
        : `names ${names}, which ${plural(fault.names.length, 'is no column', 'are not columns')} of this problem`,
    );
  }
}

/** The block that a proposal names, and its values. Throws an InputError unless it is a point of that block. */
export function readProposal(
  form: StandardForm,
  text: string,
): { block: number; values: Map<number, Rational> } {
  const refuse = (cause: string): never => {
    throw new InputError(`The proposal ${quote(text)} ${cause}.`);
  };
  const { columnBlock, columnNames, rowNames, lower, upper } = form;
  const values = valuesIn(form, text, refuse);
  const [first, ...others] = values.keys();
  if (values.size === 0)
    refuse('names no column. For a block that makes nothing, give one of its columns as 0');
  const block = columnBlock[first];
  const stray = [first, ...others].find((j) => columnBlock[j] <= COMMON || columnBlock[j] !== block);
  if (stray !== undefined)
    refuse(
      columnBlock[stray] <= COMMON
        ? `names ${quote(columnNames[stray])}, which belongs to no one block`
        : `spans two blocks, with ${quote(columnNames[first])} and ${quote(columnNames[stray])}. Give one proposal for each`,
    );

  const beyond = (j: number, x: Rational) =>
    lower[j] && compare(x, lower[j]) < 0 ? lower[j] : upper[j] && compare(x, upper[j]) > 0 ? upper[j] : null;
  const activity = new Map<number, Rational>();
  for (let j = 0; j < form.objectiveColumn; j++) {
    if (columnBlock[j] !== block) continue;
    const x = values.get(j) ?? ZERO;
    const bound = beyond(j, x);
    if (bound) refuse(`has ${quote(columnNames[j])} at ${toText(x)}, beyond its bound ${toText(bound)}`);
    for (const [r, a] of columnEntries(form, j)) activity.set(r, add(activity.get(r) ?? ZERO, mul(a, x)));
  }
  for (let r = form.blockStart[block]; r < form.blockStart[block + 1]; r++) {
    const [left, rhs] = [activity.get(r) ?? ZERO, form.rhs[r]];
    const bound = beyond(form.logical[r], form.relation[r] === '>=' ? sub(left, rhs) : sub(rhs, left));
    if (bound)
      refuse(
        `breaks the row ${quote(rowNames[r])}, whose left side comes to ${toText(left)} against its limit ${toText(sub(rhs, bound))}`,
      );
  }
  return { block, values };
}
