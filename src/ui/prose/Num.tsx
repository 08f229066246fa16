import { numericSign, numericText, type Numeric } from '../../algebra/numeric.ts';
import { useDisplay } from './display.ts';
import { MINUS, numberParts, type NumberForm } from './number-text.ts';
import './type.css';

const LONGEST_TITLE = 200;

/** A number in the reader's notation, unless `as` says otherwise. Where digits are dropped, its title has them all. */
export function Num({ value, as }: { value: Numeric; as?: NumberForm }) {
  const notation = useDisplay((display) => as ?? display.notation);
  const { negative, digits, denominator, exponent, rounded } = numberParts(value, notation);
  const whole = rounded || typeof value === 'number' ? numericText(value) : '';
  return (
    <span
      className={numericSign(value) === 0 ? 'num num-zero' : 'num'}
      title={whole !== '' && whole.length <= LONGEST_TITLE ? whole : undefined}
    >
      {rounded && notation === 'fractions' && '≈'}
      {negative && MINUS}
      {denominator === null ? (
        digits
      ) : (
        <span className="num-fraction">
          <span>{digits}</span>
          <span className="spoken">/</span>
          <span>{denominator}</span>
        </span>
      )}
      {exponent !== null && (
        <>
          ×10<span className="spoken">^</span>
          <sup>{String(exponent).replace('-', MINUS)}</sup>
        </>
      )}
    </span>
  );
}
