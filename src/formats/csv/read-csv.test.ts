import { describe, expect, test } from 'vitest';
import { briefOf, errorOf, noticesOf } from '../../../test/format-samples.ts';
import { readModel } from '../read.ts';

describe('the same sheet, however it is saved', () => {
  test.each([
    'name,x,y,sign,rhs\nmax,1.5,2,,\nr,,-3,<=,1200\n',
    'name;x;y;sign;rhs\r\nMAX;1,5;2;;\r\nr;0;−3;≤;1.200,00',
    '\tx\ty\nMaximise\t3/2\t2\nr\t\t(3)\t<=\t1 200',
    "sep=;\nMaximize profit\nWeek 3, plant 2;;\n\n;;;;\n;Name;x;y;Sign;RHS\n;max;150%;$2\n\n;r;-;-3;'<=;1200",
    'Max profit plan\n"name","x","y","sign","rhs"\n"r","","-3","<=","1,200.00"\n"max","1.5","2","",""',
    'name, x, y, rhs, sign\n, 1.5, 2, , max\nr, , -3, 1.2E+03, =<',
    'name,x,y,sign,rhs\nmax,"1,5",2,,\nname,x,y,sign,rhs\nr,,-3,<=,1200',
    'name,x,y,sign,rhs\nmax,１．５,２,,\nr,,－３,<=,１２００',
    '| name | x | y | sign | rhs |\n|---|--:|--:|:-:|---|\n| max | 1.5 | 2 | | |\n| r | | -3 | <= | 1200 |',
  ])('%j', (text) => {
    expect(briefOf(text)).toBe('max z 3/2x 2y | r -3y [-inf,1200]');
    expect(readModel(text)).toMatchObject({ format: 'csv', structure: null, notices: [] });
  });
});

const sheet = (rows: string): string => `name,x,y,sign,rhs,block\nmin cost,1,1\n${rows}`;

test('reads blocks, bounds, and constraints named like an objective', () => {
  const text = sheet('max hours,1,1,>=,2,\n,1,,=,3,A\nb,,1,<=,4,B\nlower,-inf,1\nupper,5,');
  expect(briefOf(text)).toBe(
    'min cost 1x 1y | max hours 1x 1y [2,inf] | c2 1x [3,3] | b 1y [-inf,4] | x [-inf,5] | y [1,inf]',
  );
  expect(readModel(text).structure).toEqual({ blockNames: ['A', 'B'], rowBlock: [0, 1, 2] });
});

test('a row of units under the header does not become the header', () => {
  const text = 'name,chairs,tables,sign,rhs\n,pieces,sets,,\nmax,3,2,,\nr,1,1,<=,4';
  expect(briefOf(text)).toBe('max z 3chairs 2tables | r 1chairs 1tables [-inf,4]');
  expect(noticesOf(text)).toEqual([expect.stringMatching(/^Line 2.*“pieces sets”.*remark/)]);
});

describe('a number with two readings', () => {
  test.each([
    ['name;x;sign;rhs\nmax;0,5\nr;1;<=;1,250', '5/4', 0],
    ['name;x;sign;rhs\nmax;0,5\nr;1;<=;1.250', '1250', 1],
    ['name;x;sign;rhs\nmax;1\nr;1;<=;1,250', '5/4', 1],
    ['name,x,sign,rhs\nmax,0.5\nr,1,<=,"1,250"', '1250', 1],
    ['name,x,sign,rhs\nmax,1\nr,1,<=,1.250', '5/4', 0],
  ])('follows the rest of %j', (text, value, notices) => {
    expect(briefOf(text)).toContain(`[-inf,${value}]`);
    expect(noticesOf(text)).toHaveLength(notices);
  });
});

test.each([
  [sheet('r,1,1,<='), /^Line 3.*right side.*read as 0/],
  [sheet('a,1,,<=,1,Plant A\nb,,1,<=,1,plant A'), /“Plant A” and “plant A”.*two different blocks/],
  [sheet('Source: the plant'), /^Line 3.*remark/],
  ['name,x,total,sign,rhs\nmax,1,7\nr,1,7,<=,9', /“total” is not read as a variable/],
  ['name,x,sign,rhs\nmax,1,,64', /^Line 2, column 8.*right side is ignored/],
])('warns of %j', (text, expected) => expect(noticesOf(text)).toEqual([expect.stringMatching(expected)]));

test.each([
  [sheet('r,1,"1,250",<=,2'), /^Line 3, column 5.*could be 1.250 or 1250/],
  [sheet('r,1,5,2,<=,2'), /^Line 3, column 9.*decimal comma/],
  [sheet('r,1,1,<=,2,A,7'), /^Line 3, column 14.*no name/],
  [sheet('r,1,01-Mar,<=,2'), /^Line 3, column 5.*“01-Mar” in the column “y” is not a number/],
  [sheet('r,1,1,#NAME?,2'), /^Line 3.*needs a sign/],
  [sheet('r,1,1,,2'), /^Line 3.*needs a sign/],
  [sheet('max,1,1'), /^Line 3.*second objective/],
  [sheet('r,"1,1,<=,2'), /^Line 3.*quote/],
  ['name,x,x,sign,rhs\nmax,1,1', /^Line 1, column 8.*Two columns/],
  ['name,x,sign,rhs\nr,1,<=,2', /no objective/],
  ['max,1,1,,\nr,1,1,<=,2', /needs a header/],
  ['name,x,sign,rhs\nmax,1\nr,1,<=,2,5', /^Line 3.*no name/],
])('refuses %j', (text, expected) => expect(errorOf(text)).toMatch(expected));
