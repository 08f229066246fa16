import { expect, test } from 'vitest';
import { refusal } from '../../test/format-samples.ts';
import { located } from './input-error.ts';
import { loadProblem } from './load.ts';
import { readModel } from './read.ts';
import { isDec } from './recognize.ts';

const MODEL = 'max x + y + w\nst\nall: x + y <= 9\na: x - w <= 1\n"b 1": y - w <= 2\nblock: x <= 3';
const load = (dec: string) => loadProblem(MODEL, { dec, decName: 'm.dec' });

test.each([
  'PRESOLVED\n0\nNBLOCKS\n2\nBLOCK 1\na\nblock\nBLOCK 2\nb 1\nMASTERCONSS\nall\nLINKINGVARS\nw',
  '\\ from SCIP\r\nnblocks 2 blockconss 1\r\nb 1\r\nBlockCons 0 a block \\ two rows',
  'INCOMPLETE 1\nCONSDEFAULTMASTER 1\nBLOCK 7 a\nBLOCK 3\n b 1 \nBLOCK 7 block MASTERCONS z BLOCKVAR 7 x STATICVAR',
])('reads %j', (dec) => {
  expect(isDec(dec)).toBe(true);
  expect(load(dec)).toMatchObject({ structureFrom: 'dec', notices: [], problem: { rowBlock: [0, 1, 2, 1] } });
});

test.each([
  ['PRESOLVED 1\nBLOCK 1 a', /^Line 1.*presolved model/],
  ['NBLOCKS 2\nBLOCK 1 a', /^Line 1.*NBLOCKS says 2/],
  ['BLOCK 1 a\nBLOCK 2', /^Line 2.*Block 2 has no rows/],
  ['BLOCK 1 a\nLINKINGVARS v', /^Line 2, column 13.*no column “v”/],
  ['BLOCK 1 a\nBLOCK 2\nb 1\nBLOCKVARS 1 w', /^Line 4.*coupling column/],
])('warns of %j', (dec, expected) => {
  const { notices } = load(dec);
  expect(notices.map(located)).toEqual([expect.stringMatching(expected)]);
  expect(notices[0].file).toBe('m.dec');
});

test.each([
  ['BLOCK 1\na nowhere', /^Line 2, column 3.*no row “nowhere”/],
  ['PRESOLVED 1 BLOCK 1 t_a', /no row “t_a”.*presolved/],
  ['BLOCK 1 a\nBLOCK 2 a', /^Line 2.*already in block 1/],
  ['BLOCK a', /whole number/],
  ['NBLOCKS', /whole number/],
  ['a', /Expected NBLOCKS/],
  ['', /lists no rows/],
])('refuses %j', (dec, expected) => {
  expect(refusal(() => load(dec))).toMatch(expected);
  expect(() => load(dec)).toThrow(expect.objectContaining({ file: 'm.dec' }));
});

test('a .dec is told from a model, and is not read as one', () => {
  expect([MODEL, 'block,name,x,sign,rhs', 'block\tname\tx'].filter(isDec)).toEqual([]);
  expect(refusal(() => readModel('NBLOCKS 1'))).toContain('needs its model');
});

test('a .dec wins over marks, and a choice of structure over both', () => {
  const marked = MODEL.replace('a:', '\\ @block A\na:');
  expect(loadProblem(marked).problem.rowBlock).toEqual([0, 1, 1, 1]);
  expect(loadProblem(marked, { dec: 'BLOCK 1 a' }).problem.rowBlock).toEqual([0, 1, 0, 0]);
  expect(loadProblem(marked, { dec: 'BLOCK 1 a', structure: 'none' })).toMatchObject({
    structureFrom: 'none',
    problem: { rowBlock: [0, 0, 0, 0] },
  });
});
