import { describe, expect, it } from 'vitest';
import { parseRational, toText } from '../../algebra/rational.ts';
import { closeness, readNumber } from './typed-number.ts';

describe('a typed number', () => {
  it.each([
    ['-7/3', '-7/3'],
    [' − 14 / 6 ', '-7/3'],
    ['(-1)/(3)', '-1/3'],
    ['2,5', '5/2'],
    ['.25', '1/4'],
    ['+3', '3'],
    ['-½', '-1/2'],
  ])('reads %s', (text, value) => expect(toText(readNumber(text)!.value)).toBe(value));

  it.each(['', 'x1', '1/0', '1 1/2', '1½', '1/2/3', '1,2,3', '--1', '1e999999', '2(3)', '(1)(2)'])(
    'does not guess at "%s"',
    (text) => expect(readNumber(text)).toBeNull(),
  );

  it.each([
    ['2/6', '1/3', 'equal'],
    ['0.5', '1/2', 'equal'],
    ['0.33', '1/3', 'equal'],
    ['-0.67', '-2/3', 'equal'],
    ['0.666', '2/3', 'equal'],
    ['0.3', '1/3', 'rough'],
    ['0.01', '1/70', 'rough'],
    ['0.014', '1/70', 'equal'],
    ['33/100', '1/3', 'different'],
    ['0.35', '1/3', 'different'],
    ['0.26', '1/4', 'different'],
    ['0.330', '1/3', 'different'],
    ['-0.33', '1/3', 'different'],
    ['2', '7/3', 'different'],
  ])('%s against %s is %s', (text, answer, expected) =>
    expect(closeness(readNumber(text)!, parseRational(answer)!)).toBe(expected),
  );
});
