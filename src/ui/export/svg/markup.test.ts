import { expect, it } from 'vitest';
import { escaped, paint, tag } from './markup.ts';

it('keeps a name from becoming markup, in an attribute and in text', () => {
  const name = '"><b>&\u0000\ud800😀';
  const written = '&#34;&#62;&#60;b&#62;&#38;\ufffd\ufffd😀';
  expect(tag('g', { 'aria-label': name }, escaped(name))).toBe(`<g aria-label="${written}">${written}</g>`);
});

it.each([
  ['rgb(31, 85, 168)', { fill: '#1f55a8', 'fill-opacity': null }],
  ['color(srgb 1 0.2 0 / 0.75)', { fill: '#ff3300', 'fill-opacity': 0.75 }],
  ['rgba(0, 0, 0, 0)', { fill: 'none' }],
  ['none', { fill: 'none' }],
])('writes %s as SVG 1.1 has it', (computed, attributes) => {
  expect(paint('fill', computed)).toEqual(attributes);
});
