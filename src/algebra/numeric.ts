import { neg, sign, toNumber, toText, type Rational } from './rational.ts';

/** A number of either arithmetic, as records carry it. */
export type Numeric = Rational | number;

export const numericValue = (x: Numeric): number => (typeof x === 'number' ? x : toNumber(x));
export const numericSign = (x: Numeric): number => (typeof x === 'number' ? Math.sign(x) || 0 : sign(x));
export const numericText = (x: Numeric): string => (typeof x === 'number' ? String(x) : toText(x));

/** A finite double is a fraction whose denominator is a power of two. */
export function fractionOf(x: Numeric): Rational {
  if (typeof x !== 'number') return x;
  let [n, shift] = [x, 0];
  for (; Number.isFinite(n) && !Number.isInteger(n); shift++) n *= 2;
  return { n: BigInt(n), d: 1n << BigInt(shift) };
}

/** An entry that a sparse record leaves out is 0. */
export const isZero = (x: Numeric | undefined): boolean => numericSign(x ?? 0) === 0;
/** Never the −0 of floating point. */
export const negated = (x: Numeric): Numeric => (typeof x === 'number' ? 0 - x : neg(x));
