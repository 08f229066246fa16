/** An exact fraction in lowest terms, with d > 0. Plain data, so it crosses a worker's boundary whole. */
export interface Rational {
  readonly n: bigint;
  readonly d: bigint;
}

export const ZERO: Rational = { n: 0n, d: 1n };
export const ONE: Rational = { n: 1n, d: 1n };
export const MINUS_ONE: Rational = { n: -1n, d: 1n };

function gcd(a: bigint, b: bigint): bigint {
  if (a < 0n) a = -a;
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a < 0n ? -a : a;
}

export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  const n = BigInt(numerator);
  const d = BigInt(denominator);
  if (d === 0n) throw new RangeError('Division by zero');
  if (d === 1n) return { n, d };
  const g = d < 0n ? -gcd(n, d) : gcd(n, d);
  return { n: n / g, d: d / g };
}

export function add(a: Rational, b: Rational): Rational {
  if (a.n === 0n) return b;
  if (b.n === 0n) return a;
  if (a.d === 1n && b.d === 1n) return { n: a.n + b.n, d: 1n };
  // Only a factor that the denominators share can cancel, which keeps both gcds small.
  const g = gcd(a.d, b.d);
  const n = a.n * (b.d / g) + b.n * (a.d / g);
  if (n === 0n) return ZERO;
  const h = g === 1n ? 1n : gcd(n, g);
  return { n: n / h, d: (a.d / g) * (b.d / h) };
}

export const neg = (a: Rational): Rational => (a.n === 0n ? a : { n: -a.n, d: a.d });
export const sub = (a: Rational, b: Rational): Rational => add(a, neg(b));
export const abs = (a: Rational): Rational => (a.n < 0n ? neg(a) : a);
export const sign = (a: Rational): number => (a.n > 0n ? 1 : a.n < 0n ? -1 : 0);
export const equals = (a: Rational, b: Rational): boolean => a.n === b.n && a.d === b.d;

export function mul(a: Rational, b: Rational): Rational {
  if (a.n === 0n || b.n === 0n) return ZERO;
  if (a.d === 1n && b.d === 1n) return { n: a.n * b.n, d: 1n };
  const g = gcd(a.n, b.d);
  const h = gcd(b.n, a.d);
  return { n: (a.n / g) * (b.n / h), d: (a.d / h) * (b.d / g) };
}

export function div(a: Rational, b: Rational): Rational {
  if (b.n === 0n) throw new RangeError('Division by zero');
  return mul(a, b.n < 0n ? { n: -b.d, d: -b.n } : { n: b.d, d: b.n });
}

export function compare(a: Rational, b: Rational): number {
  const difference = a.d === b.d ? a.n - b.n : a.n * b.d - b.n * a.d;
  return difference > 0n ? 1 : difference < 0n ? -1 : 0;
}

const bitLength = (x: bigint): number => (x < 0n ? -x : x).toString(16).length * 4;

export function toNumber(a: Rational): number {
  const n = Number(a.n);
  if (a.d === 1n) return n;
  const d = Number(a.d);
  const isExact = d <= Number.MAX_SAFE_INTEGER || (d < Infinity && BigInt(d) === a.d);
  if (Math.abs(n) <= Number.MAX_SAFE_INTEGER && isExact) return n / d;
  // Either part may overflow a double while the quotient does not: divide first, keeping 64 bits.
  const shift = 64 - bitLength(a.n) + bitLength(a.d);
  const quotient = shift >= 0 ? (a.n << BigInt(shift)) / a.d : a.n / (a.d << BigInt(-shift));
  const half = Math.trunc(shift / 2);
  return Number(quotient) * 2 ** -half * 2 ** (half - shift);
}

/** "-110/3", or "7" for an integer. */
export const toText = (a: Rational): string => (a.d === 1n ? `${a.n}` : `${a.n}/${a.d}`);

/** Past these a number is refused before any BigInt is made of it. */
export const MAX_DIGITS = 400;
export const MAX_EXPONENT = 400;

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

function parseDecimal(text: string): Rational | null {
  const match = DECIMAL.exec(text);
  if (!match) return null;
  const [, minus, whole, fraction = '', power = '0'] = match;
  const digits = whole + fraction;
  if (digits === '' || digits.length >= MAX_DIGITS || Math.abs(Number(power)) > MAX_EXPONENT) return null;
  const n = minus === '-' ? -BigInt(digits) : BigInt(digits);
  const exponent = Number(power) - fraction.length;
  return exponent >= 0 ? rational(n * 10n ** BigInt(exponent)) : rational(n, 10n ** BigInt(-exponent));
}

/** Reads "0.1", "-2e-3" or "1/3" exactly; null for anything else, or past the limits. */
export function parseRational(text: string): Rational | null {
  const parts = text.split('/');
  if (parts.length > 2) return null;
  const [top, bottom] = parts.map((part) => parseDecimal(part.trim()));
  if (parts.length === 1) return top;
  return top && bottom && bottom.n !== 0n ? div(top, bottom) : null;
}
