import { describe, expect, test } from 'vitest';
import { briefOf, errorOf, noticesOf, numbersOf } from '../../../test/format-samples.ts';
import { workbook } from '../../../test/workbook.ts';
import { decodeFile } from '../decode.ts';
import { readModel } from '../read.ts';

const CLEAN = numbersOf(readModel('max 5x + 4y\nst\n2x + y <= 14\nx + 2y <= 10').model);
const ROWS = 'Boards,2,1,14,<=,14\nScrews,1,2,10,<=,10';

describe('a sheet laid out for a solver is the clean problem, and names what it leaves out', () => {
  test.each([
    [
      'Wyndor Glass Co.,,,,,,\n,,Doors,Windows,,,\n,Profit Per Batch,$5,$4,,,\n,,,,Hours,,Hours\n,,Hours Used Per Batch Produced,,Used,,Available\n,Plant 1,2,1,14,<=,14\n,Plant 2,1,2,10,<=,10\n,,,,,,\n,,Doors,Windows,,,Total Profit\n,Batches Produced,6,2,,,$38',
      [/“Profit Per Batch”.*maximized/, /“Used”/, /Hours/, /Hours Used/, /“Batches Produced”.*changing/],
    ],
    [
      `,Aqua,Hydro,,,\nNumber to make,6,2,Total profit,,\nUnit profits,5,4,38,,\nConstraints,,,Used,,Available\n${ROWS}`,
      [/“Used” is not read/, /Constraints Used/, /“Number to make.*changing/, /“Unit profits”.*maximized/],
    ],
    [`,x,y,,,\nValues,6,2,,,\nMaximize,5,4,38,,\n${ROWS}`, [/before the signs/, /“Values”/]],
    [
      `,x,y,Taken,,Limit\nSolution,6,2,,,\nObjective (max),5,4,,,\n${ROWS}`,
      [/“Taken” is not read/, /“Solution”/],
    ],
    [`Maximize the profit\n,x,y,LHS,,RHS\nObjective,5,4,,,\nSubject to:\n${ROWS}`, [/“LHS”/]],
    [
      `,x,y,Used,,Limit\nPrice,9,7\nCost,4,3\nProfit (max),5,4\n${ROWS}`,
      [/“Used”/, /“Price”.*left out/, /“Cost”.*left out/],
    ],
    [
      '\tx\ty\t\t\t\tSlack\nmax\t5\t4\nBoards\t2\t1\t≤\t14\thours\t0\nScrews\t1\t2\t≤\t10\t\t0',
      [/“Slack”/, /“hours”/],
    ],
    [
      ';Tische;Regale;Verbrauch;;Kapazität\nMenge;0;0\nGewinn (max.);5;4;0\nHolz;2;1;0;<=;14\nZeit;1;2;0;<=;10',
      [/“Verbrauch”/, /“Menge”/],
    ],
    ['name,Unit,x,y,sign,rhs\nmax,,5,4\nBoards,m,2,1,<=,14\nScrews,kg,1,2,<=,10', [/“Unit” is not read/]],
    ['Product,1,2,,\nMax profit,5,4,,\nBoards,2,1,<=,14\nScrews,1,2,<=,10', []],
    [
      ',x,y,,\nBoards,2,1,<=,14\nScrews,1,2,<=,10\nTime (min),3,3,,\nMax profit,5,4,,',
      [/“Time \(min\)” has no sign/],
    ],
  ])('%j', (text, doubts) => {
    expect(numbersOf(readModel(text).model)).toBe(CLEAN);
    const notices = noticesOf(text);
    for (const doubt of doubts) expect(notices).toContainEqual(expect.stringMatching(doubt));
    expect(notices.length).toBeLessThanOrEqual(doubts.length);
  });
});

test.each([
  'name,New cars,Used cars,sign,rhs\nMax sales,5,4\nBoards,2,1,<=,14\nScrews,1,2,<=,10',
  'x,y,sign,rhs,name\n5,4,,,max profit\n2,1,<=,14,Boards\n1,2,<=,10,Screws',
  ',x,y,,Limit\n-,-,-,-,-\nmax,5,4\nBoards,2,1,<=,14\nScrews,1,2,<=,10',
])('keeps every variable of %j', (text) => expect(numbersOf(readModel(text).model)).toBe(CLEAN));

test('rows of least and most are bounds, wherever the objective stands', () => {
  const text = ',x,y,,\nMaximum,9,8,,\nMin production,1,,,\nUnit cost,5,4,,\nneed,1,1,>=,3';
  expect(briefOf(text)).toBe('min Unit cost 5x 4y | need 1x 1y [3,inf] | x [1,9] | y [0,8]');
  expect(noticesOf(text)).toHaveLength(3);
});

test.each([
  [`,x,y,Taken,,Limit\nmax,5,4,38\n${ROWS}`, /“Taken” may hold the rows' totals/],
  ['name,Line,x,y,sign,rhs\nmax,,5,4\na,1,2,1,<=,14\nb,2,1,2,<=,10', /“Line” has no cost/],
])('doubts a column of %j', (text, doubt) => expect(noticesOf(text)).toEqual([expect.stringMatching(doubt)]));

test.each([
  [',x,y,\nmax,5,4,\na,2,1,14', /^Line 3.*needs a sign/],
  [',x,y,,\nCoefficients,5,4,,\na,1,1,<=,3', /^Line 2.*“Coefficients” is to be maximized or minimized/],
  [',x,y,,\nmax,5,4,,\n,y,x,,\na,1,2,<=,3', /^Line 3.*“y” is in another column/],
  [',A,B,,\nmin,5,4,,\nplant,1,2,<=,3\n,>=,>=,,\nneed,1,1,,', /^Line 4.*several signs/],
])('refuses %j', (text, message) => expect(errorOf(text)).toMatch(message));

describe('a workbook', () => {
  const model = (a: number | { xml: string }) => [
    ['', 'Desks, oak', 'Shelves', 'Used', '', 'Limit'],
    ['max', 5, 4],
    ['Boards', a, 1, { xml: '><f>SUMPRODUCT(B2:C2,B3:C3)</f><v/>' }, '<=', 14],
  ];

  test('gives the sheet that has constraints, with numbers as the spreadsheet shows them', async () => {
    const text = await decodeFile(
      workbook({ Notes: [['Week 3']], Model: model({ xml: '><f>7/100</f><v>7.0000000000000007E-2</v>' }) }),
    );
    expect(briefOf(text)).toBe('max z 5Desks, oak 4Shelves | Boards 7/100Desks, oak 1Shelves [-inf,14]');
  });

  test('names the sheet that it passes over', async () => {
    expect(noticesOf(await decodeFile(workbook({ A: model(2), B: model(3) })))).toContainEqual(
      expect.stringMatching(/Only the sheet “A”.*“B”/),
    );
  });

  test.each([' t="e"><v>#REF!</v>', '><f>A1</f>'])('does not take the cell %j for zero', async (xml) => {
    expect(errorOf(await decodeFile(workbook({ A: model({ xml }) })))).toMatch(
      /^Line 3.*“#\w+!?”.*not a number/,
    );
  });

  test('is held to the limits before its cells are read', async () => {
    const far =
      '<worksheet><sheetData><row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData></worksheet>';
    await expect(decodeFile(workbook({ A: [] }, { 'xl/worksheets/sheet0.xml': far }))).rejects.toThrow(
      'limit of 20,000,000 cells',
    );
    const swollen = workbook({ A: model(2) }, { 'xl/sharedStrings.xml': ' '.repeat(2 ** 26) });
    await expect(decodeFile(swollen)).rejects.toThrow('limit of 64 MB');
  });
});
