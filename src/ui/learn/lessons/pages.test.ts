import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { written } from '../../../../test/lesson-scripts.ts';
import { numericText, numericValue } from '../../../algebra/numeric.ts';
import { mul, rational } from '../../../algebra/rational.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { judgeNumber } from '../../judge/judge.ts';
import { mathsTex, proseText } from '../../prose/write.ts';
import { positionOf } from '../../store/position.ts';
import { shotOf, type Script } from '../lesson.ts';
import { relativeTo } from '../question-stop.ts';
import { LESSON_IDS, LESSONS, type LessonId } from './list.ts';

/**
 * The right answers, worked out from the examples' LP text, where every right-hand side and bound is `b` times
 * and every profit `c` times the file's. Neither changes which pivots are taken.
 */
const answers = (b: number, c: number): Record<LessonId, (string | number)[]> => ({
  blocks: [
    'steel',
    `It is at most ${b * c * (5 * 3 + 4 * 4 + 8 * 5 + 3 * 4)}.`,
    b * (3 * 3 + 2 * 4 + 3 * 5 + 4),
    'steel',
    9 + 4 + 4,
  ],
  factors: [7 - 4, 'Each square by itself', 1, 2 - 3, 3],
  product: [
    6 * b + 10,
    -2,
    -1,
    'One of itself, and nothing else',
    'Its column of B_w, with that of V beneath',
  ],
  // Two x2 less one x1 make a unit of a1 and none of a2, and take two hops.
  exchange: ['It uses none of the old key.', -2, 'No', -2, 'The basis is the same, so they move as before.'],
  // A unit of x1 takes three of steel, and displaces a unit of x2, which took two.
  'phase-1': [-1, -1, 3 - 2, 's_a1', (b * 4) / 2],
  // x2 is basic with slack in both of North's rows, so steel is worth its profit over its two units of steel.
  btran: ['None', (c * 4) / 2, c * (8 - 3 * 2), c * (3 - 1 * 2), 2],
  // A unit of x4 takes one of steel, which half a unit of x2 gives up.
  ftran: ['Only that of its own block', -1 / 2, 1 / 2, 's_b1', 0],
  updates: [
    'The Working Basis and V',
    'One block’s keys',
    'A working column, nonzero in row a2 of V',
    'Case 1',
    'Case 2',
  ],
  cca: [
    'Case 2',
    'No: any column that helps will do.',
    'Park',
    3,
    'The textbook rule',
    'Block inverses, in FTRAN 3',
    'It grows far less than that.',
  ],
  rosen: ['Case 1', b * 9, `It is at most ${b * c * (5 * -8 + 4 * 15 + 8 * 5 + 3 * 4)}.`, b * -8, 'CCA'],
  // A unit of overtime makes one more x1, at the cost of half an x2.
  coupling: [2, c * (8 - 3 / 2 - 4), 'Make the Working Basis larger.', 's_a1', 'Free y, and try again.'],
  // The orchards want 4 and 1, and 1 and 4, of their crops. The last x2 goes with the first 3 of the 12 missing units.
  'dual-starts': [0, 'x3', 1, (c * 3) / 2, b * (3 * 4 + 3 + 3 + 2 * 4), 1 - 3 / 12],
  // A unit of s_a2 is half a unit less of x1, which earns 6 for 3 of milk.
  'ratio-pricing': [(c * 6) / 3, 'SM', 1, 'No'],
  'special-blocks': [3, 0 - 1, 1, c * (6 + 1)],
  // With a1 and a2 both tight, a unit of seed makes two more x1 and one less x2.
  uncertainty: [1, 'Grow', c * (4 - (2 * 5 - 8)), 'Nothing', `It is at most ${b * c * 72}.`],
  // At a price p of steel, North's (3, 4) breaks even: 31 = 17p. Its blend takes the 6 of steel that South leaves.
  'dantzig-wolfe': [
    b * (17 + 19 - 25),
    `${c * (4 * 17 - 2 * 31)}/17`,
    `${b * c * (52 * 17 + 31 * 6 + 7 * (4 * 17 - 2 * 31))}/17`,
    (c * 4) / 2,
    -2,
    `Any amount from 0 to ${b * 7}`,
  ],
});

const scaled =
  (b: number, c: number) =>
  (form: StandardForm): StandardForm => {
    const { start, index, value } = form.matrix;
    const isProfit = (k: number) => index[k] === 0 && k !== start[form.objectiveColumn];
    return {
      ...form,
      rhs: form.rhs.map((x) => mul(x, rational(b))),
      upper: form.upper.map((x) => x && mul(x, rational(b))),
      matrix: { start, index, value: Array.from(value, (x, k) => (isProfit(k) ? mul(x, rational(c)) : x)) },
    };
  };

function proseOf({ text, before, question, explanation, after }: Script) {
  const replies =
    'options' in question
      ? question.options.flatMap(({ label, right, whyNot }) => (right ? [label] : [label, whyNot]))
      : [question.hint, ...(question.slips ?? []).map(({ why }) => why)];
  return [...text, before.look, question.ask, ...replies, ...explanation, after.look ?? before.look];
}

const PAGES = LESSON_IDS.flatMap((id) =>
  LESSONS[id].pages.map((page, k) => ({ id, k, page, name: `${id} ${k + 1}` })),
);

describe.each(PAGES)('$name', ({ id, k, page }) => {
  test.each([
    [1, 1],
    [5, 7],
  ])('has the one right answer, with the data scaled by %i and %i', (b, c) => {
    const {
      form,
      script: { question },
    } = written(page, scaled(b, c));
    const expected = answers(b, c)[id][k];
    if ('options' in question) {
      const right = question.options.filter((option) => option.right);
      expect(right.map(({ label }) => proseText(label, form, 'fractions'))).toEqual([expected]);
    } else {
      expect(judgeNumber(question, String(expected), []).verdict).toBe('right');
      expect(judgeNumber(question, String(numericValue(question.answer) + 1), []).verdict).toBe('wrong');
      for (const { value, why } of question.slips ?? [])
        expect(proseText(judgeNumber(question, numericText(value), []).words, form, 'fractions')).toContain(
          proseText(why, form, 'fractions'),
        );
    }
  });

  test('reads as whole sentences, sets its formula, and never goes back to answer', () => {
    const { form, script } = written(page);
    for (const prose of proseOf(script)) {
      const text = proseText(prose, form, 'fractions');
      expect(text).not.toBe('');
      expect(text).not.toMatch(/undefined|NaN|\[object| {2}| [.,:]/);
    }
    for (const line of script.formula?.lines ?? [])
      expect(katex.renderToString(mathsTex(line, form, 'fractions'))).toContain('<math');
    expect(relativeTo(script.before.at, positionOf(shotOf(script, true).at))).toBeGreaterThanOrEqual(0);
  });
});

test('every lesson has an answer listed for each page', () => {
  expect(LESSON_IDS.map((id) => answers(1, 1)[id].length)).toEqual(
    LESSON_IDS.map((id) => LESSONS[id].pages.length),
  );
});
