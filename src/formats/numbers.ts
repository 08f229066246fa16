import { MAX_DIGITS, MAX_EXPONENT, parseRational, toText, type Rational } from '../algebra/rational.ts';
import { quote } from './input-error.ts';
import type { Source } from './source.ts';

const LIMIT = `a number must have fewer than ${MAX_DIGITS} digits and an exponent within ±${MAX_EXPONENT}`;
const SMALL = 10n ** BigInt(MAX_DIGITS - 1);
const REMEMBERED = 50_000;

/** Reads decimals exactly. Models repeat a few values many times, and these share one object. */
export class NumberReader {
  private readonly source: Source;
  private readonly known = new Map<string, Rational>();

  constructor(source: Source) {
    this.source = source;
  }

  /** `text` has the form of a decimal, so only its size can be wrong. */
  read(text: string, at: number): Rational {
    const known = this.known.get(text);
    if (known) return known;
    const value = text.length > 2 * MAX_DIGITS ? null : parseRational(text);
    if (!value) throw this.source.error(at, `${quote(text)} is past the limit: ${LIMIT}.`);
    if (this.known.size < REMEMBERED) this.known.set(text, value);
    return value;
  }

  /**
   * Holds a computed number to the same limit as a written one. That way it can be exported and read back, and a chain
   * of products cannot grow without bound.
   */
  checked(value: Rational, at: number): Rational {
    if ((value.d < SMALL && value.n < SMALL && value.n > -SMALL) || parseRational(exactText(value)))
      return value;
    throw this.source.error(at, `The numbers here combine to one past the limit: ${LIMIT}.`);
  }
}

/** digits · 10^exponent, in the usual notation. */
function decimalOf(digits: bigint, exponent: number): string {
  const whole = `${digits < 0n ? -digits : digits}`;
  let length = whole.length;
  while (length > 1 && whole[length - 1] === '0') length--;
  const figures = whole.slice(0, length);
  const magnitude = whole.length + exponent - 1;
  const clamped = Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, magnitude));
  const power = magnitude >= -7 && magnitude < 21 ? 0 : clamped;
  const point = magnitude - power + 1;
  const mantissa =
    point <= 0
      ? `0.${'0'.repeat(-point)}${figures}`
      : point >= length
        ? figures.padEnd(point, '0')
        : `${figures.slice(0, point)}.${figures.slice(point)}`;
  return `${digits < 0n ? '-' : ''}${mantissa}${power === 0 ? '' : `e${power}`}`;
}

/** Null where the decimal never ends. */
export function decimalText({ n, d }: Rational): string | null {
  if (d === 1n) return n < 1e15 && n > -1e15 ? `${n}` : decimalOf(n, 0);
  // The decimal ends only if d = 2^a · 5^b. Then d divides 10^k, where k is the number of bits in d.
  const places = d.toString(2).length;
  const power = 10n ** BigInt(places);
  return power % d === 0n ? decimalOf(n * (power / d), -places) : null;
}

/** A decimal where one is exact and within the limit, else a fraction. */
export function exactText(value: Rational): string {
  const decimal = decimalText(value);
  return decimal !== null && (decimal.length < MAX_DIGITS || parseRational(decimal))
    ? decimal
    : toText(value);
}

/** To 17 significant digits, which is all that a double holds. */
export function roundedText({ n, d }: Rational): string {
  const size = n < 0n ? -n : n;
  const scaled = (places: number): bigint => {
    const power = 10n ** BigInt(Math.abs(places));
    const [top, bottom] = places >= 0 ? [size * power, d] : [size, d * power];
    return (2n * top + bottom) / (2n * bottom);
  };
  let places = 17 - `${size}`.length + `${d}`.length;
  if (scaled(places) >= 10n ** 17n) places--;
  return decimalOf(n < 0n ? -scaled(places) : scaled(places), -places);
}
