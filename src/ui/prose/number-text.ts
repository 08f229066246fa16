import { numericSign, numericValue, type Numeric } from '../../algebra/numeric.ts';
import type { Notation } from './display.ts';

export const MINUS = '−';

/** `brief` is decimals to three digits, for where there is no room for more. */
export type NumberForm = Notation | 'brief';

/** A number as it is to be set: ± digits, over a denominator or times a power of ten. */
interface NumberParts {
  readonly negative: boolean;
  readonly digits: string;
  readonly denominator: string | null;
  readonly exponent: number | null;
  /** An exact number lost digits. Floating point never says so, since all of it is rounded. */
  readonly rounded: boolean;
}

/** A fraction with a longer numerator or denominator is unreadable, so it is given in decimals. */
const LONGEST_PART = 6;
const LONGEST_INTEGER = 9;
const SIGNIFICANT = 4;

/** |x| as mantissa · 10^exponent, also where an exact x is beyond the range of a double. */
function scientific(x: Numeric): { mantissa: number; exponent: number } {
  let size = Math.abs(numericValue(x));
  let shift = 0;
  if (typeof x !== 'number' && (size < 1e-300 || size > 1e300)) {
    const [top, bottom] = [x.n < 0n ? -x.n : x.n, x.d].map(String);
    size = Number(`0.${top.slice(0, 17)}`) / Number(`0.${bottom.slice(0, 17)}`);
    shift = top.length - bottom.length;
  }
  const [mantissa, exponent] = size
    .toExponential(SIGNIFICANT - 2)
    .split('e')
    .map(Number);
  return { mantissa, exponent: exponent + shift };
}

export function numberParts(x: Numeric, notation: NumberForm): NumberParts {
  const plain = { negative: numericSign(x) < 0, denominator: null, exponent: null, rounded: false };
  const exact = typeof x !== 'number';
  if (exact) {
    const [top, bottom] = [x.n < 0n ? -x.n : x.n, x.d].map(String);
    if (x.d === 1n && top.length <= LONGEST_INTEGER) return { ...plain, digits: top };
    if (notation === 'fractions' && Math.max(top.length, bottom.length) <= LONGEST_PART)
      return { ...plain, digits: top, denominator: bottom };
  } else if (x === 0 || !Number.isFinite(x)) {
    return { ...plain, digits: x === 0 ? '0' : Number.isNaN(x) ? '?' : '∞' };
  }
  const size = Math.abs(numericValue(x));
  if (size < 1e-4 || size >= 10 ** LONGEST_INTEGER) {
    const { mantissa, exponent } = scientific(x);
    const rounded = exact && Number(`${mantissa}e${exponent}`) !== size;
    return { ...plain, digits: String(mantissa), exponent, rounded: rounded || size === 0 || size > 1e300 };
  }
  const brief = notation === 'brief';
  const [places, digits] = brief ? [Number(size < 1000), SIGNIFICANT - 1] : [2, SIGNIFICANT];
  const text = size >= 100 ? size.toFixed(places) : size.toPrecision(size < 1 ? digits - 1 : digits);
  const rounded = exact && Number(text) !== size;
  // 6.9989 is 7.00, which nobody takes for a whole number.
  return { ...plain, digits: rounded && brief ? text : String(Number(text)), rounded };
}

/** "−110/3", "36.67" or "1.5e−7", for a label or an announcement. */
export function numberText(x: Numeric, notation: NumberForm): string {
  const { negative, digits, denominator, exponent } = numberParts(x, notation);
  const tail = denominator !== null ? `/${denominator}` : exponent !== null ? `e${exponent}` : '';
  return `${negative ? '-' : ''}${digits}${tail}`.replaceAll('-', MINUS);
}
