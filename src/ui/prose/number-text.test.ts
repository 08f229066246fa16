import { expect, it } from 'vitest';
import { parseRational } from '../../algebra/rational.ts';
import { nameParts } from './name-parts.ts';
import { numberParts, numberText } from './number-text.ts';

it.each([
  ['-110/3', '−110/3', '−36.67', true],
  ['1/8', '1/8', '0.125', false],
  ['0', '0', '0', false],
  ['123456789', '123456789', '123456789', false],
  ['1234567/7654321', '0.161', '0.161', true],
  ['1e-9', '1e−9', '1e−9', false],
  ['-2.5e390', '−2.5e390', '−2.5e390', true],
])('%s is %s in fractions and %s in decimals', (text, fraction, decimal, rounded) => {
  const x = parseRational(text);
  expect([numberText(x, 'fractions'), numberText(x, 'decimals')]).toEqual([fraction, decimal]);
  expect(numberParts(x, 'decimals').rounded).toBe(rounded);
});

it.each([
  [-0, '0'],
  [0.1 + 0.2, '0.3'],
  [-1234.5678, '−1234.57'],
  [1.5e-7, '1.5e−7'],
  [-Infinity, '−∞'],
])('the float %s is %s', (x, text) => expect(numberText(x, 'fractions')).toBe(text));

it('only a name that reads as a symbol gets a subscript', () => {
  const subscripts = ['y', 'x12', 's_a2', 'inflow', 'x[1,2]', '<b>'].map(
    (name) => nameParts(name)?.subscript,
  );
  expect(subscripts).toEqual(['', '12', 'a2', undefined, undefined, undefined]);
});
