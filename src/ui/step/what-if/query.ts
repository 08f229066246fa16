/** The link's `what-if`: `rhs:steel` or `cost:x1` picks a number, and `rhs:steel=30` tries a value for it. */
import { isZero } from '../../../algebra/numeric.ts';
import { parseRational, toText, type Rational } from '../../../algebra/rational.ts';
import { decimalText } from '../../../formats/numbers.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Datum } from '../../../simplex/stages.ts';
import type { Moment } from '../../moment/moment.ts';
import { col, row, type Atom } from '../../prose/prose.ts';

export interface Query {
  readonly datum: Datum;
  readonly value: Rational | null;
}

export const nameOf = (form: StandardForm, { kind, index }: Datum): string =>
  (kind === 'rhs' ? form.rowNames : form.columnNames)[index];

export const atomOf = ({ kind, index }: Datum): Atom => (kind === 'rhs' ? row(index) : col(index));

export const sameDatum = (a: Datum, b: Datum): boolean => a.kind === b.kind && a.index === b.index;

const LONGEST_DECIMAL = 12;

/** As one would type it. */
export function valueText(value: Rational): string {
  const decimal = decimalText(value);
  return decimal !== null && decimal.length <= LONGEST_DECIMAL ? decimal : toText(value);
}

export const queryText = (form: StandardForm, { datum, value }: Query): string =>
  `${datum.kind}:${nameOf(form, datum)}${value ? `=${valueText(value)}` : ''}`;

/** Null where it names no number of this problem, or gives it no number. */
export function readQuery(form: StandardForm, text: string): Query | null {
  const [, kind, rest] = /^(rhs|cost):(.+)$/.exec(text) ?? [];
  if (kind !== 'rhs' && kind !== 'cost') return null;
  const find = (name: string): Datum | null => {
    const index = kind === 'rhs' ? form.rowNames.indexOf(name, 1) : form.columnNames.indexOf(name);
    return index < 0 || (kind === 'cost' && index >= form.objectiveColumn) ? null : { kind, index };
  };
  const whole = find(rest);
  if (whole) return { datum: whole, value: null };
  const cut = rest.lastIndexOf('=');
  const [datum, value] = [cut > 0 && find(rest.slice(0, cut)), parseRational(rest.slice(cut + 1))];
  return datum && value ? { datum, value } : null;
}

/** The first row with a price, since its range has the most to show. */
export function firstQuery({ form, stage }: Moment): Query {
  const prices = stage.id === 'verdict' && stage.outcome.status === 'optimal' ? stage.outcome.prices : null;
  const priced = form.rowNames.findIndex((_, r) => r > 0 && !isZero(prices?.get(r)));
  const datum: Datum =
    form.shape.rows > 0 ? { kind: 'rhs', index: Math.max(1, priced) } : { kind: 'cost', index: 0 };
  return { datum, value: null };
}
