import { Fragment } from 'react';
import { numericSign, numericValue } from '../../../algebra/numeric.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { Num } from '../../prose/Num.tsx';
import { MINUS } from '../../prose/number-text.ts';
import { ProseView } from '../../prose/ProseView.tsx';
import type { Quantity, Sum } from './explanation.ts';
import type { Pointed } from './pointed.ts';

function Factor({ quantity: { value }, bare = false }: { quantity: Quantity; bare?: boolean }) {
  const number = <Num value={value} />;
  return numericSign(value) < 0 && !bare ? <span className="sum-factor">({number})</span> : number;
}

/** A row of a large problem has more terms than anyone would read. */
const MOST_TERMS = 14;

function SumView({ sum: { terms, divisor, absolute } }: { sum: Sum }) {
  const divides = divisor !== undefined && numericValue(divisor.value) !== 1;
  const bracketed = divides && terms.length > 1;
  return (
    <>
      {absolute && '|'}
      {bracketed && '['}
      {terms.slice(0, MOST_TERMS).map(({ sign, factors }, t) => (
        <Fragment key={t}>
          {t > 0 ? ` ${sign < 0 ? MINUS : '+'}\u00a0` : sign < 0 && MINUS}
          {factors.map((quantity, f) => (
            <Fragment key={f}>
              {f > 0 && '\u202f·\u202f'}
              <Factor quantity={quantity} bare={t === 0 && sign > 0 && factors.length === 1} />
            </Fragment>
          ))}
        </Fragment>
      ))}
      {terms.length > MOST_TERMS && ` and ${terms.length - MOST_TERMS} more terms`}
      {bracketed && ']'}
      {divides && ' ÷ '}
      {divides && <Factor quantity={divisor} />}
      {absolute && '|'}
    </>
  );
}

export function ExplanationView({ form, pointed }: { form: StandardForm; pointed: Pointed }) {
  const { words, sum, value } = pointed;
  const [first] = sum?.terms ?? [];
  const copied = sum?.terms.length === 1 && first.sign > 0 && first.factors.length === 1 && !sum.divisor;
  return (
    <>
      <ProseView form={form} prose={words} />
      {value !== undefined && (
        <>
          {': '}
          <span className="sum">
            {sum && first && !copied && (
              <>
                <SumView sum={sum} />
                {' =\u00a0'}
              </>
            )}
            <Num value={value} />
          </span>
          {sum && !first && ', since every term is zero'}
        </>
      )}
    </>
  );
}
