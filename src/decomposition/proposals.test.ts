import { expect, test } from 'vitest';
import { formOfFile, formOfText } from '../../test/runs.ts';
import { numericText } from '../algebra/numeric.ts';
import { InputError } from '../formats/input-error.ts';
import { decompose, startDecomposition } from './decompose.ts';

const PLANTS = formOfFile('public/examples/two-plants.lp');
const config = (proposals, arithmetic = 'exact') => ({ method: 'dantzig-wolfe', arithmetic, proposals });
const firstCosts = ({ rounds }) => rounds[0].joined.map(({ block, cost }) => [block, numericText(cost)]);

test.each(['exact', 'float'])(
  'the master starts from the proposals given, in %s arithmetic',
  (arithmetic) => {
    const result = decompose(PLANTS, config(['x3=0', 'x1=2;x2=1/2', 'x1=0'], arithmetic));
    expect(firstCosts(result)).toEqual([
      [1, '12'],
      [1, '0'],
      [2, '0'],
    ]);
    expect(result.rounds[0].phase).toBe(2);
    expect(numericText(result.rounds[0].value)).toBe('12');
    expect(Number(numericText(result.outcome.objective))).toBeCloseTo(64, 10);
  },
);

test('a block with no proposal starts from its own optimum, and one given twice counts once', () => {
  expect(firstCosts(decompose(PLANTS, config(['x2=3', 'x1=0; x2=3'])))).toEqual([
    [1, '12'],
    [2, '52'],
  ]);
});

test('from the optimal plan, the optimum is the first lower bound', () => {
  const { rounds } = decompose(PLANTS, config(['x2=3', 'x3=5;x4=4']));
  expect(new Set(rounds.map(({ lower }) => numericText(lower)))).toEqual(new Set(['64']));
});

const LIMITS = formOfText(`max
 a + b + c + d + loose
st
\\ @common
 shared: a + c + loose <= 9
\\ @block One
 least: a + b >= 1
 span: 2 <= a + 2 b <= 6
\\ @block Two
 same: c - d = 0
bounds
 a <= 4
 c >= 1
end`);

test.each([
  ['a', 'cannot be read. Write names and numbers, as in "x1=2;x2=1/2"'],
  ['a=much', 'cannot be read. Write names and numbers, as in "x1=2;x2=1/2"'],
  ['', 'names no column. For a block that makes nothing, give one of its columns as 0'],
  ['a=1;a=2', 'gives “a” twice'],
  ['e=1', 'names “e”, which is no column of this problem'],
  ['s_least=1', 'names “s_least”, which is no column of this problem'],
  ['loose=1', 'names “loose”, which belongs to no one block'],
  ['a=2;c=1', 'spans two blocks, with “a” and “c”. Give one proposal for each'],
  ['a=9/2', 'has “a” at 9/2, beyond its bound 4'],
  ['d=1', 'has “c” at 0, beyond its bound 1'],
  ['a=1/2', 'breaks the row “least”, whose left side comes to 1/2 against its limit 1'],
  ['a=1', 'breaks the row “span”, whose left side comes to 1 against its limit 2'],
  ['b=4', 'breaks the row “span”, whose left side comes to 8 against its limit 6'],
  ['c=1;d=2', 'breaks the row “same”, whose left side comes to -1 against its limit 0'],
])('the proposal "%s" is refused before any round: it %s', (proposal, cause) => {
  const start = () => startDecomposition(LIMITS, config([proposal]));
  expect(start).toThrow(InputError);
  expect(start).toThrow(`The proposal “${proposal}” ${cause}.`);
});

test('Benders takes no proposals', () => {
  const form = formOfFile('public/examples/harvest.lp');
  expect(() => startDecomposition(form, { ...config(['x=0']), method: 'benders' })).toThrow(
    /Only Dantzig–Wolfe starts from proposals/,
  );
});
