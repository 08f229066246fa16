import { expect, it } from 'vitest';
import { parseRational } from '../../../algebra/rational.ts';
import { writingOf } from './measure.ts';

const TYPE = { font: 0.875, tight: true, notation: 'fractions' };

it.each([
  [6, '-37/12', '−37/12'],
  [6, '938215/134052', '7.00'],
  [6, '-1/30000', '−3.33e−5'],
  [6, '123456', '123456'],
  [3, '-1/30000', '−3e−5'],
  [3, '123456', '1.2e5'],
])('in a cell of %s em, %s is %s', (room, text, shown) => {
  expect(writingOf(parseRational(text), TYPE, room).text).toBe(shown);
});
