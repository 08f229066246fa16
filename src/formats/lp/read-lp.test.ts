import { describe, expect, test } from 'vitest';
import { briefOf, errorOf, noticesOf } from '../../../test/format-samples.ts';
import { loadLp } from '../load-lp.ts';
import { readLp } from './read-lp.ts';

/** The rows start on line 3. */
const lp = (rows: string): string => `max x + y\nst\n${rows}`;
/** With both variables in a row already, so that they raise no doubt of their own. */
const withRow = (rows: string): string => `max x + y\nst x + y <= 9\n${rows}`;
const rowsOf = (rows: string): string => briefOf(lp(rows)).replace(/^max z 1x 1y( \| )?/, '');

describe('the same problem, however it is typed', () => {
  test.each([
    'Maximize\n z: 3 x1 + 5 x2\nSubject To\n c1: x1 + 2 x2 <= 4\nEnd\n',
    'MAXIMISE\n3 x1 + 5 x2\nSUCH THAT\nx1 + 2 x2 =< 4',
    'maximum\r3x1+5x2\rs.t.\rx1+2x2<4\r',
    '\ufeffmax\u00a0z = 3x₁ + 5x₂\r\nsubject to:\r\n x₁ + 2·x₂ ≤ 4\r\n x₁, x₂ ≥ 0\r\n\x1a',
    '𝑚𝑎𝑥 𝑧 = 3𝑥₁ + 5𝑥₂\v𝑠.𝑡. −𝑥₁ × −1 + 2𝑥₂ ⩽ 4',
    '/* lp_solve */ max: 3*x1 + 5*x2; // profit\nc1: x1 <= 4 - 2 x2;',
    'max 3x1 + 5x2 s.t. x1 + 2x2 <= 4, x1,x2 >= 0',
    'Maximize z = 3x1 + 5x2,\nsubject to\n x1 + 2x2 <= 4\nand\n x1 >= 0 and x2 >= 0.',
    'max 3x1 + 5x2\n4 >= x1 + 2x2\nx1, ..., x2 >= 0',
    'max z(x) = 3x1 + 5x2\nst 2(x1 / 2 + x2) + 1 <= 5\n0 <= x1, 0 <= x2',
    'max\nz:\n+3 x1\n+5\nx2\ns.t.\nc1:\n+1 x1\n+2 x2\n<=\n4\nend',
    'max\t3\tx1\t+\t5\tx2\nst\tx1\t+\t2\tx2\t<=\t4\t',
    '# homework\nmax x1 + 2x1 + 5x2\nconstraints:\n½ x1 + 1/2 x1 + (4/2)x2 < = 0.4e1',
  ])('%j', (text) => {
    expect(briefOf(text)).toBe('max z 3x1 5x2 | c1 1x1 2x2 [-inf,4]');
    expect(noticesOf(text)).toEqual([]);
  });
});

describe('rows', () => {
  test.each([
    ['x => 1\ny > 2\nx == 3', 'c1 1x [1,inf] | c2 1y [2,inf] | c3 1x [3,3]'],
    ['2 <= x + y <= 6\n6 >= x >= -1/2', 'c1 1x 1y [2,6] | c2 1x [-1/2,6]'],
    ['r: 2 <= x\n + y + 1 <= 6', 'r 1x 1y [1,5]'],
    ['x - 5 + x >= 6 + y - x', 'c1 3x -1y [11,inf]'],
    ['x - x + y <= 0.1', 'c1 1y [-inf,1/10]'],
    ['2e1 x + 2y <= 1E+2', 'c1 20x 2y [-inf,100]'],
    ['x <= 4\n- y >= -3', 'c1 1x [-inf,4] | c2 -1y [-3,inf]'],
    ['x <= 4 -\n y', 'c1 1x 1y [-inf,4]'],
    ['a: x <= 4 b: y <= 2 x c: x >= 1', 'a 1x [-inf,4] | b 1y -2x [-inf,0] | c 1x [1,inf]'],
    ['end: x <= 1\nmax: y <= 2\nst: x >= 1', 'end 1x [-inf,1] | max 1y [-inf,2] | st 1x [1,inf]'],
    [
      '(2) x <= 1\n3) y <= 1\nLabour hours: x <= 2',
      '2 1x [-inf,1] | 3 1y [-inf,1] | Labour hours 1x [-inf,2]',
    ],
    ['x <= 1\nc1: y <= 1', 'c1_ 1x [-inf,1] | c1 1y [-inf,1]'],
    ['x, y <= 5', 'c1 1x [-inf,5] | c2 1y [-inf,5]'],
    ['x <= 30%\ny <= $500', 'c1 1x [-inf,3/10] | c2 1y [-inf,500]'],
    ['low: x >= 0', 'low 1x [0,inf]'],
    ['x >= 0, y unrestricted in sign', 'y [-inf,inf]'],
    ['r: x + 3 >= -inf\ns: x <= 1e30', 'r 1x [-inf,inf] | s 1x [-inf,inf]'],
    ['x <= 1\nLazy Constraints\ny <= 2', 'c1 1x [-inf,1] | c2 1y [-inf,2]'],
  ])('%j', (rows, expected) => expect(rowsOf(rows)).toBe(expected));

  test('keeps names that look like numbers, keywords or lists', () => {
    const names =
      'x[a,b] x(1,2) x[-1] x_{1,2} x1,2 inflow e1 z s_a1 bin gen x#1#2 x$Pie St.Louis größe'.split(' ');
    const { model } = readLp(
      `min ${names.join(' + ')}\nst\n${names.map((name) => `${name} + 2 ${name} >= 1`).join('\n')}`,
    );
    expect(model.columns.map(({ name }) => name)).toEqual(names);
    expect(model.rows.map(({ columns }) => columns)).toEqual(names.map((_, j) => [j]));
    expect(model.objectiveName).toBe('z_');
  });

  test('collects constants in the objective, which may be empty', () => {
    expect(briefOf('min - 2 - x + 3 + 0.5')).toBe('min z -1x const 3/2');
    expect(briefOf('min\nobj:\nst\nx >= 1')).toBe('min obj 0x | c1 1x [1,inf]');
  });

  test('gives the start of each row in the text as it was typed', () => {
    expect(readLp('\ufeffmax 𝑥\r\nst\r\n a: 𝑥 <= 1; b: 𝑥 <= 2\r\n𝑥 >= 0\r\n𝑥 <= 3').rowStarts).toEqual([
      { line: 3, column: 2 },
      { line: 3, column: 14 },
      { line: 5, column: 1 },
    ]);
  });
});

describe('bounds', () => {
  test.each([
    ['bound\n-inf <= x <= +Infinity\n-4 <= y <= 6', 'x [-inf,inf] | y [-4,6]'],
    ['Bounds\nx FREE\n3 >= y', 'x [-inf,inf] | y [0,3]'],
    ['Bounds:\n1 <= x\n-1e30 <= y <= 1e+30', 'x [1,inf] | y [-inf,inf]'],
    ['Bounds\nx = 2\ny >= -∞\ny <= -1', 'x [2,2] | y [-inf,-1]'],
    ['x >= 0\nBounds\nx free', ''],
    ['Bounds\nx = 0\nBinaries\nx y\ngen\nsemi\nend', 'x [0,0] | y [0,1]'],
    ['free x;\nc: y <= 1;', 'c 1y [-inf,1] | x [-inf,inf]'],
  ])('%j', (rows, expected) => expect(rowsOf(rows)).toBe(expected));
});

describe('blocks', () => {
  test('marks apply to the rows that follow, and a name may come again', () => {
    const rows =
      'x+y<=1\n\\ @block North plant\nx<=1 \\@BLOCK B\ny<=1\n\\ @common\nx+y<=2\n\\ @block North plant\nx<=2';
    expect(readLp(lp(rows)).structure).toEqual({
      blockNames: ['North plant', 'B'],
      rowBlock: [0, 1, 2, 0, 1],
    });
  });

  test('are detected only where there is no mark', () => {
    const rows = 'x + y <= 5\nx <= 1\nx <= 2\ny <= 3\ny <= 4';
    expect(loadLp(lp(rows))).toMatchObject({
      structureFrom: 'detected',
      problem: { rowBlock: [0, 1, 1, 2, 2] },
    });
    expect(loadLp(lp(`\\ @common\n${rows}`)).problem.rowBlock).toEqual([0, 0, 0, 0, 0]);
  });
});

describe('warns of what may not be meant', () => {
  test.each([
    ['Bounds\nx <= -2', /^Line 4.*lower bound stays 0/],
    ['General\nx y', /^Line 4.*2 integer variables.*relaxation/],
    ['x + y <= 40 hours', /^Line 3.*“hours” is taken for a label or a unit/],
    ['x + y <= 40 h', /^Line 3.*“h” appears only on right sides/],
    ['x >= -5', /^Line 3.*“x” still cannot be negative/],
    ['x >= 0, low: y <= 0', /^Line 3, column 9.*“y” still cannot be negative/],
    ['e1 <= 1\nx + 2e1 <= 30', /^Line 4.*“2e1” is read as a number/],
    ['X + y <= 1', /“x” and “X” are read as two/],
    ['x <= 2 + x.\nx. <= 1', /“x” and “x.”/],
    ['caf\u00e9 + cafe\u0301 <= 1', /two different variables/],
    ['\\ @block North\nx <= 1\n\\ @block north\ny <= 1', /“North” and “north”.*two different blocks/],
    ['x + 2xy <= 1', /“xy”.*“x” times “y”/],
    ['|x - y| <= 4', /“\|x”.*absolute value/],
    ['xj >= 0', /^Line 3.*“xj” is used nowhere else/],
    ['Bounds\nw <= 1', /^Line 4.*“w” is not in the objective/],
    ['a: x <= 1\na: y <= 1', /^Line 4.*called “a_3”/],
    ['x/2 <= 1', /^Line 3, column 2.*division/],
    ['km/h <= 1', /“km\/h” is read as the name/],
    ['2. x + y <= 1', /^Line 3.*read as a coefficient/],
    ['1 <= x, y <= 5', /^Line 3.*each variable/],
    ['4 >= x\n- y >= -3', /^Line 4.*read as a new row/],
    ['\\ @blok A\nx <= 1', /^Line 3.*not a mark/],
    ['x <= 1\n\\ @block A', /^Line 4.*no block “A”/],
    ['End\nx <= 1', /^Line 4.*after End/],
    ['Bounds\nx >= 50\nSemi-continuous\nx', /^Line 6.*semi-continuous.*cannot be 0/],
  ])('%j', (rows, expected) => expect(noticesOf(withRow(rows))).toEqual([expect.stringMatching(expected)]));

  test('the objective used as a variable', () => {
    expect(noticesOf('max z = x\nx + z <= 3')).toEqual([
      expect.stringContaining('names the objective and also a variable'),
    ]);
  });

  test('a repeated habit is summed up', () => {
    const notices = noticesOf(withRow(`${'a: x <= 1\n'.repeat(11)}General\nx`));
    expect(notices).toHaveLength(4);
    expect(notices[2]).toContain('And 7 more');
  });
});

describe('refuses, with the place and the cause', () => {
  test.each([
    ['x y <= 1', /^Line 3, column 3.*product of variables.*missing/],
    ['x * y <= 1', /^Line 3, column 5.*not linear/],
    ['x(1-y) <= 1', /^Line 3, column 2.*not linear/],
    ['x^2 <= 1', /^Line 3, column 2.*power/],
    ['x² <= 1', /^Line 3, column 2.*power/],
    ['x**2 <= 1', /^Line 3, column 2.*power/],
    ['x + [ x * y ] <= 1', /^Line 3, column 5.*quadratic/],
    ['x/y <= 1', /^Line 3, column 1.*divides by a variable/],
    ['1 / x <= 1', /^Line 3, column 5.*Dividing by a variable/],
    ['1/0 x <= 1', /^Line 3, column 3.*zero/],
    ['1,5 x <= 1', /^Line 3, column 2.*“1,5” has a comma/],
    ['x <= 1,000', /^Line 3, column 7.*comma/],
    ['x <= 1 000', /^Line 3, column 8.*sign is missing/],
    ['x <= 1.2.3', /^Line 3, column 9.*sign is missing/],
    ['x + y\nb: x <= 1', /^Line 3, column 1.*no <=/],
    ['a: x <= 18\n - 2y\nb: x <= 1', /^Line 4.*continues the line above/],
    ['x <=\nb: x <= 1', /^Line 3, column 4.*right side is missing/],
    ['x <=\nEnd', /^Line 3, column 4.*right side is missing/],
    ['x <= 1 +\nEnd', /^Line 3, column 8.*term is missing/],
    ['x <> 1', /not equal/],
    ['x ≠ 1', /not equal/],
    ['1 <= x >= 2', /point the same way/],
    ['x <= y <= 2', /number at each end/],
    ['3 <= 4', /no variable/],
    ['x \\le \\sqrt{4}', /^Line 3, column 7.*LaTeX command “.sqrt”/],
    ['x <= 4(250)', /^Line 3, column 7/],
    ['x >= inf', /Nothing can be at least/],
    ['x, ..., y <= 4', /Write these out/],
    ['min x', /only one objective/],
    ['\\ @block', /needs a name/],
    ['Bounds\nx + y <= 1', /^Line 4.*belongs among the rows/],
    ['b: x = 1 -> y <= 2', /indicator/],
    ['SOS\ns1: S1:: x:1 y:2', /SOS/],
    ['Bounds\n2 <= x <= 9\nSemi-Continuous\nx', /^Line 6.*Semi-continuous/],
    ['semis\nx', /Semi-continuous/],
    ['x <= 1e401', /limit.*400/],
    [`x <= ${'1'.repeat(400)}`, /limit.*400/],
    ['1e300 * 1e300 * 1e300 x <= 1', /combine.*limit/],
    [`${'('.repeat(21)}x${')'.repeat(21)} <= 1`, /at most 20 deep/],
  ])('%j', (rows, expected) => expect(errorOf(lp(rows))).toMatch(expected));

  test.each([
    ['', /no problem here yet/],
    ['Homework 3\nx <= 4', /^Line 1.*starts with Maximize/],
    ['max x + y\n-x + y <= 4', /^Line 2.*Write Subject To/],
    ['min x + [ x^2 ] / 2', /quadratic/],
  ])('%j', (text, expected) => expect(errorOf(text)).toMatch(expected));
});
