import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import cases from '../../test/cases/manifest.json';
import { errorOf, refusal } from '../../test/format-samples.ts';
import { solveWithHighs } from '../../test/highs.ts';
import { parseRational, toNumber, ZERO } from '../algebra/rational.ts';
import { refuseTooManyCells } from './csv/cells.ts';
import { InputError } from './input-error.ts';
import { MAX_FILE_BYTES } from './limits.ts';
import { loadProblem } from './load.ts';
import { refuseTooManyTerms } from './lp/term-count.ts';
import { refuseTooManyEntries } from './mps/entry-count.ts';
import { readModel } from './read.ts';
import { writeLp } from './write.ts';

const textOf = (file: string): string =>
  readFileSync(new URL(`../../test/cases/${file}`, import.meta.url), 'utf8');

test.each(cases)('$file gives its answer', ({ file, dec, status, objectiveExact }) => {
  const load = () => loadProblem(textOf(file), { dec: dec && textOf(dec) });
  if (status === 'error') return expect(refusal(load)).toMatch(/^Line \d+, column \d+: /);
  const objective = objectiveExact
    ? expect.closeTo(toNumber(parseRational(objectiveExact) ?? ZERO), 7)
    : null;
  expect(solveWithHighs(load().problem)).toMatchObject({ status, objective });
});

test('the content tells the format, whatever the extension', () => {
  for (const file of ['typed-slides.lp', 'ranges.mps', 'typed-sheet.csv']) {
    for (const name of ['a.lp', 'a.mps', 'a.csv', 'a.txt'])
      expect(readModel(textOf(file), name).format).toBe(file.split('.')[1]);
  }
  expect(() => readModel('x', 'a.mps')).toThrow(
    expect.objectContaining({ file: 'a.mps', message: expect.stringContaining('MPS') }),
  );
});

test.each(['typed-slides.lp', 'ranges.mps', 'typed-sheet.csv'])(
  '%s reads the same in a code fence',
  (file) => {
    const text = textOf(file);
    expect(readModel(`\`\`\`text\n${text}\n\`\`\`\n`)).toMatchObject({
      model: readModel(text).model,
      notices: [],
    });
  },
);

test.each(['a.lp', 'a.mps', 'a.csv'])('an empty %s is called empty', (name) => {
  expect(refusal(() => readModel(' \n', name))).toContain('no problem here yet');
});

test('a message spells out a control character', () => {
  expect(errorOf('name,x,sign,rhs\nmax,4\x1b[0m\nr,1,<=,1')).toContain('“4\\x1b[0m”');
});

describe('mutated text is read or refused, and what is read can be written again', () => {
  const piece = fc.oneof(
    fc.constantFrom(
      ...'\n\n  \t,;:"\\*/+-=<>().e0159x$₁…',
      '1e400',
      'inf',
      ' free',
      '\nend\n',
      '\nBOUNDS\n',
      'max',
      '\\ @block ',
    ),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(4), piece), { minLength: 1, maxLength: 3 });

  test.each([
    'early-shrink-cycles.lp',
    'typed-slides.lp',
    'ranges.mps',
    'mi-bound.mps',
    'typed-sheet.csv',
    'unbounded-block.dec',
  ])('%s', (file) => {
    const original = textOf(file);
    const model = textOf('unbounded-block.lp');
    const seen = { read: 0, refused: 0 };
    const check = (changes: [number, number, string][]): void => {
      const text = changes.reduce((text, [place, length, put]) => {
        const at = place % text.length;
        return text.slice(0, at) + put + text.slice(at + length);
      }, original);
      let problem;
      try {
        ({ problem } = file.endsWith('.dec')
          ? loadProblem(model, { dec: text })
          : loadProblem(text, { structure: 'none' }));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.line ?? 1).toBeLessThanOrEqual(text.split(/[\r\n]/).length);
        seen.refused++;
        return;
      }
      expect(loadProblem(writeLp(problem, { exact: true }).text).problem).toEqual(problem);
      seen.read++;
    };
    fc.assert(fc.property(edits, check), { seed: 4, numRuns: file.endsWith('.dec') ? 2000 : 400 });
    expect(Math.min(seen.read, seen.refused)).toBeGreaterThan(10);
  });
});

describe('the limit of 2,000,000 nonzeros', () => {
  const names = Array.from({ length: 1000 }, (_, j) => `x${j}`);
  const terms = names.join(' + 1e1 ');
  // Each text is broken at its start, so only a count made before reading can name the limit.
  test.each([
    [
      'LP',
      refuseTooManyTerms,
      `max ^ ${terms}\nst\n${`r: ${terms} <= 1 \\ a remark\n`.repeat(2000)}`,
      'x0 <= 1\n',
      'Bounds\nx0 <= 1',
    ],
    [
      'MPS',
      refuseTooManyEntries,
      `ROWS\n N z\nCOLUMNS\n x z 1\n${' x a 1 b -1\n'.repeat(1_000_000)}`,
      ' x a 1\n',
      'RHS\n B a 1\n',
    ],
    [
      'CSV',
      refuseTooManyCells,
      `name,x,sign,rhs\nmax,1\n${`r1,${'12,'.repeat(1000)}0,<=,1\n`.repeat(2000)}`,
      'r,1,<=,1\n',
      '',
    ],
  ])('is exact in %s, and comes before reading', (_, count, full, oneMore, tail) => {
    expect(() => count(full + tail)).not.toThrow();
    expect(errorOf(full + oneMore + tail)).toContain('limit of 2,000,000 nonzeros');
  });
});

test('text past the limit of a file is refused', () => {
  expect(errorOf(' '.repeat(MAX_FILE_BYTES + 1))).toContain('limit of 64 MB');
});
