import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as Q from './rational.ts';

const integer = fc.oneof(fc.bigInt(-12n, 12n), fc.bigInt(-(10n ** 30n), 10n ** 30n));
const nonzero = integer.filter((d) => d !== 0n);
const fraction = fc.tuple(integer, nonzero).map(([n, d]) => Q.rational(n, d));
const SEEDED = { seed: 1, numRuns: 300 };

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));

function expectFraction(actual: Q.Rational, n: bigint, d: bigint) {
  expect(actual.n * d).toBe(n * actual.d);
  expect(actual.d).toBeGreaterThan(0n);
  expect(gcd(actual.n < 0n ? -actual.n : actual.n, actual.d)).toBe(1n);
}

describe('fractions', () => {
  it('are made in lowest terms, with a positive denominator', () => {
    const law = fc.property(integer, nonzero, (n, d) => {
      expectFraction(Q.rational(n, d), n, d);
    });
    fc.assert(law, SEEDED);
  });

  it('follow the schoolbook formulas, and stay in lowest terms', () => {
    const law = fc.property(fraction, fraction, (a, b) => {
      expectFraction(Q.add(a, b), a.n * b.d + b.n * a.d, a.d * b.d);
      expectFraction(Q.sub(a, b), a.n * b.d - b.n * a.d, a.d * b.d);
      expectFraction(Q.mul(a, b), a.n * b.n, a.d * b.d);
      if (b.n !== 0n) expectFraction(Q.div(a, b), a.n * b.d, a.d * b.n);
      expect(Q.sub(a, a)).toEqual(Q.ZERO);
      expect(Q.compare(a, b)).toBe(Math.sign(Number(a.n * b.d - b.n * a.d)));
      expect(Q.equals(a, b)).toBe(a.n * b.d === b.n * a.d);
      expect(Q.mul(Q.abs(a), Q.rational(Q.sign(a)))).toEqual(a);
    });
    fc.assert(law, SEEDED);
  });

  it('refuse to divide by zero', () => {
    expect(() => Q.rational(1, 0)).toThrow(RangeError);
    expect(() => Q.div(Q.ONE, Q.ZERO)).toThrow(RangeError);
  });

  it('become doubles even where their parts would overflow', () => {
    const huge = 10n ** 400n;
    expect(Q.toNumber(Q.rational(-1, 3))).toBe(-1 / 3);
    expect(Q.toNumber(Q.rational(-huge - 1n, 4n * huge))).toBe(-0.25);
    expect(Q.toNumber(Q.rational(1n, 2n ** 1070n))).toBe(2 ** -1070);
    expect(Q.toNumber(Q.rational(huge, 3n))).toBe(Infinity);
  });

  it('read back what they print', () => {
    const law = fc.property(fraction, (a) => {
      expect(Q.parseRational(Q.toText(a))).toEqual(a);
    });
    fc.assert(law, SEEDED);
  });

  it.each([
    ['0.1', 1, 10],
    ['-2e-3', -1, 500],
    ['+.5', 1, 2],
    ['3.', 3, 1],
    ['1.5E2', 150, 1],
    ['1 / -3', -1, 3],
    ['0.5/0.25', 2, 1],
  ])('read %s exactly', (text, n, d) => {
    expect(Q.parseRational(text)).toEqual({ n: BigInt(n), d: BigInt(d) });
  });

  it('refuse what is no number, or too long a one', () => {
    const long = ['9'.repeat(Q.MAX_DIGITS), `1e${Q.MAX_EXPONENT + 1}`];
    const texts = ['', '.', '-', 'e5', '1e', '1,5', '0x10', 'Infinity', '1/0', '1/', '1/2/3', ...long];
    expect(texts.filter((text) => Q.parseRational(text) !== null)).toEqual([]);
  });
});
