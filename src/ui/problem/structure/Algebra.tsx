/** The parts of a problem as a textbook sets them. */
import { Fragment } from 'react';
import { abs, equals, toText, type Rational } from '../../../algebra/rational.ts';
import { decimalText } from '../../../formats/numbers.ts';
import type { Column, Row } from '../../../problem/problem.ts';
import { hueName } from '../../prose/hue.ts';
import { nameParts } from '../../prose/name-parts.ts';
import { Num } from '../../prose/Num.tsx';
import { MINUS } from '../../prose/number-text.ts';

export interface Variable extends Column {
  readonly block: number;
}

function ColumnName({ variable: { name, block } }: { variable: Variable }) {
  const parts = nameParts(name);
  return (
    <span className="name" data-hue={hueName(block)}>
      {parts ? <i>{parts.letter}</i> : name}
      {parts?.subscript && <sub>{parts.subscript}</sub>}
    </span>
  );
}

/** As it was most likely typed: 0.35 stays a decimal, and 1/3 a fraction. A zero here is not faded. */
function Value({ value }: { value: Rational }) {
  const decimal = value.d > 8n || value.d === 5n || value.n === 0n ? decimalText(value) : null;
  return decimal !== null && /^[-\d.]{1,12}$/.test(decimal) ? (
    <span className="num">{decimal.replace('-', MINUS)}</span>
  ) : (
    <Num value={value} as="fractions" />
  );
}

/** With no variable it is a constant. */
export function Term({ value, variable, first }: { value: Rational; variable?: Variable; first: boolean }) {
  const size = abs(value);
  const isOne = size.n === 1n && size.d === 1n;
  return (
    <span className="structure-term" data-first={first || undefined}>
      <span>{value.n < 0n ? MINUS : first ? '' : '+'}</span>
      <span>
        {!(variable && isOne) && <Value value={size} />}
        {variable && !isOne && !nameParts(variable.name) && '\u2009'}
        {variable && <ColumnName variable={variable} />}
      </span>
    </span>
  );
}

export function RightSide({ row: { lower, upper } }: { row: Row }) {
  if (lower && upper && !equals(lower, upper))
    return (
      <>
        ∈ [<Value value={lower} />, <Value value={upper} />]
      </>
    );
  const side = upper ?? lower;
  if (!side) return 'unlimited';
  return (
    <>
      {!lower ? '≤' : upper ? '=' : '≥'} <Value value={side} />
    </>
  );
}

/** Every variable's sign or bounds. Those that have the same share a statement, and the unusual ones come first. */
export function Signs({ variables }: { variables: readonly Variable[] }) {
  const groups = new Map<string, Variable[]>();
  for (const variable of variables) {
    const key = [variable.lower, variable.upper].map((bound) => (bound ? toText(bound) : '')).join(' ');
    groups.set(key, [...(groups.get(key) ?? []), variable]);
  }
  const usual = ([key]: [string, unknown]): number => Number(key === '0 ');
  return (
    <ul className="structure-signs" aria-label="Signs">
      {[...groups]
        .sort((a, b) => usual(a) - usual(b))
        .map(([key, members]) => {
          const [{ lower, upper }] = members;
          const between = lower && upper && !equals(lower, upper);
          const side = upper ?? lower;
          return (
            <li key={key} data-usual={key === '0 ' || undefined}>
              {between && (
                <>
                  <Value value={lower} />
                  {'\u00a0≤\u00a0'}
                </>
              )}
              {members.map((variable, k) => (
                <Fragment key={variable.name}>
                  {k > 0 && ', '}
                  <ColumnName variable={variable} />
                </Fragment>
              ))}
              {`\u00a0${!side ? 'free' : `${!upper ? '≥' : lower && !between ? '=' : '≤'}\u00a0`}`}
              {side && <Value value={side} />}
            </li>
          );
        })}
    </ul>
  );
}
