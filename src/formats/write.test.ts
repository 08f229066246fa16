import fc from 'fast-check';
import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { anyName, aroundZero, brief, fractionOver, plainName, problems } from '../../test/format-samples.ts';
import { solveWithHighs } from '../../test/highs.ts';
import { compare, parseRational, rational, toNumber, toText } from '../algebra/rational.ts';
import type { Problem, Row } from '../problem/problem.ts';
import { csvText } from './csv-write.ts';
import { loadLp } from './load-lp.ts';
import { loadProblem } from './load.ts';
import { exactText, roundedText } from './numbers.ts';
import { writeDec, writeLp, writeMps } from './write.ts';

const highs = await loadHighs();
const seeded = (numRuns: number) => ({ seed: 4, numRuns });
const negation = { message: expect.stringContaining('minimizes the negated objective') };
const decimals = fractionOver(1, 1, 2, 10, 1000);
const fractions = fractionOver(1, 1, 3, 7, 8);

const order = ({ lower, upper }: Pick<Row, 'lower' | 'upper'>): number =>
  lower && upper ? compare(lower, upper) : NaN;
const without = (problem: Problem, unwanted: (row: Row) => boolean): Problem => ({
  ...problem,
  rows: problem.rows.map((row) => (unwanted(row) ? { ...row, upper: null } : row)),
});
/** MPS and sheets give each row's entries in the order of the columns. */
const byColumn = (problem: Problem): Problem => ({
  ...problem,
  rows: problem.rows.map((row) => {
    const columns = row.columns.toSorted((a, b) => a - b);
    return { ...row, columns, coefficients: columns.map((j) => row.coefficients[row.columns.indexOf(j)]) };
  }),
});

/** With nothing that a portable file has to put otherwise, but for ranges and the sense. */
const unchanged = problems(plainName, decimals)
  .filter(({ columns, rows }) => columns.length > 0 && rows.length > 0)
  .map((problem) => ({
    ...problem,
    objectiveConstant: rational(0),
    columns: problem.columns.map((column) => (order(column) > 0 ? { ...column, upper: null } : column)),
  }));

describe('writing, then reading', () => {
  test('exact LP gives the very same problem, whatever its names', () => {
    const check = (problem: Problem): void => {
      const { text, notices } = writeLp(problem, { exact: true });
      expect(notices).toEqual([]);
      expect(loadProblem(text).problem).toEqual(problem);
    };
    fc.assert(fc.property(problems(anyName, fractions), check), seeded(400));
  });

  test('portable LP gives the same problem where it gives no notice', () => {
    const check = (problem: Problem): void => {
      const { text, notices } = writeLp(problem, { exact: false });
      expect(notices).toEqual([]);
      expect(loadLp(text).problem).toEqual(problem);
    };
    const unranged = unchanged.map((problem) => without(problem, (row) => Math.abs(order(row)) === 1));
    fc.assert(fc.property(unranged, check), seeded(100));
  });

  test('MPS with its .dec gives the same problem, with numbered blocks', () => {
    const check = (problem: Problem): void => {
      const { text, notices } = writeMps(problem);
      expect(notices).toEqual(problem.sense === 'max' ? [negation] : []);
      const blockNames = problem.blockNames.map((_, i) => `${i + 1}`);
      expect(loadProblem(text, { dec: writeDec(problem).text }).problem).toEqual({
        ...byColumn(problem),
        blockNames,
      });
    };
    const uncrossed = unchanged.map((problem) => without(problem, (row) => order(row) > 0));
    fc.assert(fc.property(uncrossed, check), seeded(100));
  });

  test('a sheet gives the same problem', () => {
    const check = (problem: Problem): void => {
      const { columns, rows, sense, objectiveName } = problem;
      const cells = [
        ['name', ...columns.map(({ name }) => name), 'sign', 'rhs'],
        [`${sense} ${objectiveName}`, ...columns.map(({ cost }) => toText(cost))],
        ...rows.map((row) => [
          row.name,
          ...columns.map((_, j) =>
            row.columns.includes(j) ? exactText(row.coefficients[row.columns.indexOf(j)]) : '',
          ),
          row.upper ? (row.lower ? '=' : '<=') : '>=',
          toText(row.lower ?? row.upper ?? rational(-(10n ** 30n))),
        ]),
        ['lower', ...columns.map(({ lower }) => (lower ? toText(lower) : '-inf'))],
        ['upper', ...columns.map(({ upper }) => (upper ? toText(upper) : ''))],
      ];
      const expected = { ...byColumn(problem), objectiveConstant: rational(0) };
      expect(brief(loadProblem(csvText(cells), { structure: 'none' }).problem)).toBe(brief(expected));
    };
    const sheets = problems(plainName, fractions)
      .filter(({ columns }) => columns.length > 0)
      .map((problem) => without(problem, (row) => Math.abs(order(row)) === 1));
    fc.assert(fc.property(sheets, check), seeded(100));
  });
});

describe('for other solvers', () => {
  test("HiGHS's readers find the same optimum, whatever the names and the fractions", () => {
    let optimal = 0;
    const check = (problem: Problem): void => {
      const expected = solveWithHighs(problem);
      const files = { lp: writeLp(problem, { exact: false }).text, mps: writeMps(problem).text };
      for (const format of ['lp', 'mps'] as const) {
        const found = highs.withModel({ format, data: files[format] }, (model) => {
          model.options.set({ output_flag: false });
          model.run();
          return model.getModelStatus() === highs.constants.modelStatus.optimal
            ? model.getObjectiveValue()
            : null;
        });
        const sign = format === 'mps' && problem.sense === 'max' ? -1 : 1;
        expect(found).toEqual(
          expected.objective === null ? null : expect.closeTo(sign * expected.objective, 6),
        );
        expect(loadProblem(files[format], { dec: writeDec(problem).text }).problem.rowBlock).toEqual(
          problem.rowBlock,
        );
      }
      if (expected.status === 'optimal') optimal++;
    };
    const solvable = problems(anyName, fractions).filter(
      ({ columns, rows }) => columns.length > 0 && rows.length > 0,
    );
    fc.assert(fc.property(solvable.map(aroundZero), check), seeded(100));
    fc.assert(fc.property(solvable, check), seeded(30));
    expect(optimal).toBeGreaterThan(30);
  });

  test('the notices name what was changed', () => {
    const { problem } = loadLp('min 1/3 "a b" + a_b + x[1]\nst\n\\ @block A\nend: 1 <= a_b + x[1] <= 2');
    const { text, notices } = writeLp(problem, { exact: false });
    expect(text).toContain(' z: 0.33333333333333333 a_b_2 + a_b + x(1)\n');
    expect(text).toContain(' _end: a_b + x(1) - Rg_end = 0\nBounds\n 1 <= Rg_end <= 2\n');
    expect(notices.map(({ message }) => message.split(': ')[1])).toEqual([
      '“end” is “_end”, “a b” is “a_b_2”, “x[1]” is “x(1)”.',
      '“1/3” is 0.33333333333333333.',
      '“Rg_end” for “end”.',
    ]);
    expect(writeMps(problem).notices).toEqual(notices.slice(0, 2));
    expect(writeDec(problem).notices[1].message).toContain('“A” is 1');
  });
});

describe('numbers', () => {
  test.each([
    '0',
    '-12.5',
    '0.0000001',
    '1e-8',
    '1.5e21',
    '-110/3',
    '1e400',
    '0.001e-400',
    '1000e400',
    `0.${'7'.repeat(398)}`,
  ])('%s is written as it was typed', (text) =>
    expect(exactText(parseRational(text) ?? rational(7))).toBe(text),
  );

  test('a rounded fraction is as near as a double', () => {
    const check = (n: bigint, d: bigint): void => {
      const value = rational(n, d);
      expect(Math.abs(Number(roundedText(value)) / toNumber(value) - 1)).toBeLessThan(3e-16);
    };
    const size = fc.bigInt({ min: 1n, max: 10n ** 40n });
    fc.assert(fc.property(size, size, check), seeded(300));
  });
});

test('CSV quotes what it must, and no text in it becomes a formula', () => {
  expect(
    csvText([
      ['=1+1', ' @a', '-x', '+y;=z', 'a"b,\n'],
      [-1.5, '-2e-7', null, 'x'],
    ]),
  ).toBe(`\ufeff'=1+1,' @a,'-x,"'+y;=z","a""b,\n"\r\n-1.5,-2e-7,,x\r\n`);
});
