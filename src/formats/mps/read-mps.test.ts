import { describe, expect, test } from 'vitest';
import { briefOf, errorOf, noticesOf } from '../../../test/format-samples.ts';

/** `tail` starts on line 8, still within COLUMNS. */
const mps = (tail: string, head = 'NAME'): string =>
  `${head}\nROWS\n N cost\n L r\nCOLUMNS\n x cost 1 r 2\n y r 3\n${tail}\nENDATA\n`;
const BASE = 'min cost 1x 0y | r 2x 3y';

describe('free MPS', () => {
  test.each([
    ['RHS\n B r 0.1', '[-inf,1/10]'],
    ['rhs\n r 1.0D3', '[-inf,1000]'],
    ['RHS\nRHS r 4 $ in column 1', '[-inf,4]'],
    ['\nRHS\n\n* note\n\t*b*\tr\t4 * note', '[-inf,4]'],
    ['RHS\n B r 1e30', '[-inf,inf]'],
    ['BOUNDS\n UP B x 4\n MI B x\n LO y -1\n UP B y 1e30', '[-inf,0] | x [-inf,4] | y [-1,inf]'],
    ['BOUNDS\n FR B x 7\n BV B y 7', '[-inf,0] | x [-inf,inf] | y [0,1]'],
    ['BOUNDS\n FR x\n FX y 2', '[-inf,0] | x [-inf,inf] | y [2,2]'],
    ['BOUNDS\n UP B x 4\n PL B x\n LO B y -Inf', '[-inf,0] | y [-inf,inf]'],
    ['BOUNDS\n UP x x 4\n UP x y 5', '[-inf,0] | x [0,4] | y [0,5]'],
  ])('%j', (tail, expected) => expect(briefOf(mps(tail))).toBe(`${BASE} ${expected}`));

  test.each([
    ['G', -3, '[5,8]'],
    ['L', -3, '[2,5]'],
    ['E', 3, '[5,8]'],
    ['E', -3, '[2,5]'],
    ['E', 0, '[5,5]'],
  ])('a range on %s of %d', (type, range, expected) => {
    expect(briefOf(mps(`RHS\n B r 5\nRANGES\n R r ${range}`).replace(' L ', ` ${type} `))).toBe(
      `${BASE} ${expected}`,
    );
  });

  test.each(['NAME\nOBJSENSE MAX', 'NAME a\nOBJSENSE\n    MAXIMIZE', 'OBJSENSE\nMAX\nNAME'])(
    '%j maximizes',
    (head) => {
      expect(briefOf(mps('', head))).toMatch(/^max /);
    },
  );

  test('the constant is minus the right side of the objective', () => {
    expect(briefOf(mps('RHS\n B cost -2.5'))).toContain('0y const 5/2 |');
  });

  test('a column may be called RHS, lie in pieces, or leave out its name', () => {
    expect(briefOf(mps(' RHS r 1\n cost 9\n y cost 4'))).toBe('min cost 1x 4y 9RHS | r 2x 3y 1RHS [-inf,0]');
  });

  test('a marked integer is in [0, 1] only if it has no bound at all', () => {
    const text = mps(" M 'MARKER' 'INTORG'\n a r 1\n b r 1\n M 'MARKER' 'INTEND'\n c r 1\nBOUNDS\n LO B b 2");
    expect(briefOf(text)).toMatch(/\[-inf,0\] \| a \[0,1\] \| b \[2,inf\]$/);
    expect(noticesOf(text)).toEqual([expect.stringContaining('2 integer variables')]);
  });

  test('the objective is the first N row, wherever it stands, or the one that OBJNAME gives', () => {
    const text = 'ROWS\n G r\n N a\n N b\nCOLUMNS\n x a 1 b 2\nENDATA';
    expect(briefOf(text)).toBe('min a 1x | r [0,inf]');
    expect(noticesOf(text)).toEqual([expect.stringMatching(/^Line 4.*“b” is left out/)]);
    expect(briefOf(`OBJNAME b\n${text}`)).toBe('min b 2x | r [0,inf]');
  });

  test('a file may be indented as a whole', () => {
    expect(briefOf(mps('').replace(/^/gm, '    '))).toBe(`${BASE} [-inf,0]`);
  });
});

describe('fixed MPS', () => {
  const FIXED = [
    'NAME          SPACES',
    'ROWS',
    ' N  NET COST',
    ' L  MILL 1    $ a comment',
    'COLUMNS',
    '    OAK 1     NET COST  1.00000000000000e0 MILL 1  2',
    '    OAK 2     MILL 1              3.                                    00000007',
    '              NET COST            4.',
    'RHS',
    '              MILL 1              5.',
    'BOUNDS',
    ' UP BND 1     OAK 2               6.',
    ' MI           OAK 1',
    'ENDATA',
  ].join('\n');

  test('has spaces in names, blank names, and numbers that overflow', () => {
    expect(briefOf(FIXED)).toBe(
      'min NET COST 1OAK 1 4OAK 2 | MILL 1 2OAK 1 3OAK 2 [-inf,5] | OAK 1 [-inf,inf] | OAK 2 [0,6]',
    );
  });

  test('reports its own error, not that of the free layout', () => {
    expect(errorOf(FIXED.replace('MILL 1              5', 'MILL 2              5'))).toMatch(
      /^Line 10, column 15.*“MILL 2”/,
    );
  });
});

describe('warns', () => {
  test.each([
    [' y r 4', '2x 7y', /“y” has two entries in row “r”/],
    [' x cost 4', 'cost 5x', /“x” has two entries in row “cost”/],
    ['RHS\n A r 1\n B r 2\n r 4', '[-inf,1]', /^Line 10.*“B” is left out/],
    ['BOUNDS\n UP B x -2', 'x [0,-2]', /^Line 9.*lower bound stays 0/],
  ])('%j', (tail, read, notice) => {
    expect(briefOf(mps(tail))).toContain(read);
    expect(noticesOf(mps(tail))).toEqual([expect.stringMatching(notice)]);
  });

  test('of a sense that only a comment gives', () => {
    const text = mps('', '*SENSE:Maximize\nNAME');
    expect(briefOf(text)).toMatch(/^min /);
    expect(noticesOf(text)).toEqual([expect.stringMatching(/^Line 1.*OBJSENSE MAX/)]);
    expect(noticesOf(mps('', '*SENSE:Maximize\nOBJSENSE MAX'))).toEqual([]);
  });
});

describe('refuses', () => {
  test.each([
    [' y nowhere 1', /^Line 8, column 4.*no row “nowhere”/],
    [' y r 1,5', /^Line 8, column 6.*not a comma/],
    [' y r 1e999', /^Line 8.*limit/],
    [' y r', /^Line 8.*missing/],
    ['BOUNDS\n UP B w 1', /^Line 9.*no column “w”/],
    ['BOUNDS\n UP B x', /^Line 9.*no value/],
    ['BOUNDS\n XX B x 1', /^Line 9.*“XX”/],
    ['BOUNDS\n SC B x 1', /^Line 9.*Semi-continuous/],
    ['QUADOBJ\n x x 1', /^Line 8.*Quadratic/],
    ['ENDATA\nNAME\nQMATRIX\n x x 1', /Quadratic/],
    ['SOS\n S1 SOS s 1', /^Line 8.*SOS/],
    ['INDICATORS\n IF r x 1', /^Line 8.*Indicator/],
    ['RIGHT\n B r 1', /^Line 8.*“RIGHT” is not a section/],
  ])('%j', (tail, expected) => expect(errorOf(mps(tail))).toMatch(expected));

  test('a file that is cut short', () => {
    expect(errorOf(mps('RHS').replace('ENDATA', ''))).toMatch(/^Line 8.*without ENDATA/);
  });
});
