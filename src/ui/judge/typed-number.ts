/** A number as a student types it, and how near it comes to an answer. */
import { numericValue, type Numeric } from '../../algebra/numeric.ts';
import type { Rational } from '../../algebra/rational.ts';
import { abs, compare, equals, parseRational, rational, sub, toNumber } from '../../algebra/rational.ts';

/** A field's attributes: a plain keyboard, since a phone's number pad has no slash and often no minus. */
export const TYPED = { autoComplete: 'off', autoCapitalize: 'none', spellCheck: false } as const;

export interface Typed {
  readonly value: Rational;
  /** Digits after the point. Null for a fraction or an integer, which claims to be exact. */
  readonly places: number | null;
}

/** Takes "-7/3", "−2,5", "(1)/(3)" and "½". Null for anything else: "1½" and "2(3)" must not turn into 11/2 and 23. */
export function readNumber(text: string): Typed | null {
  if (/[\d)]\s*[(¼-¾⅐-⅞²³¹]|\)\s*\d/.test(text)) return null;
  const plain = text
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/[⁄÷]/g, '/')
    .replace(/[()]/g, '')
    .replace(/([+-])\s+/g, '$1')
    .replace(',', '.')
    .trim();
  const value = parseRational(plain);
  return value && { value, places: /^[+-]?\d*\.(\d+)$/.exec(plain)?.[1].length ?? null };
}

/** What floating point may have lost on the way to an answer. */
const ROUNDING = 1e-9;

export function same(a: Numeric, b: Numeric): boolean {
  if (typeof a !== 'number' && typeof b !== 'number') return equals(a, b);
  const [x, y] = [numericValue(a), numericValue(b)];
  return Math.abs(x - y) <= ROUNDING * Math.max(1, Math.abs(x), Math.abs(y));
}

/**
 * A decimal that is the answer rounded or cut is `equal` from two places and two significant digits on, and
 * before that `rough`: 0.3 might be 1/3 as well as 2/7.
 */
export function closeness({ value, places }: Typed, answer: Numeric): 'equal' | 'rough' | 'different' {
  if (same(value, answer)) return 'equal';
  if (places === null) return 'different';
  const unit = rational(1n, 10n ** BigInt(places));
  const within =
    typeof answer === 'number'
      ? Math.abs(toNumber(value) - answer) < toNumber(unit) * (1 - 1e-6)
      : compare(abs(sub(value, answer)), unit) < 0;
  if (!within) return 'different';
  return places >= 2 && compare(abs(value), rational(10n, unit.d)) >= 0 ? 'equal' : 'rough';
}
