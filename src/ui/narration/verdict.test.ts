import { expect, test } from 'vitest';
import { exampleForm, momentsOf } from '../../../test/moments.ts';
import { loadLp } from '../../formats/load-lp.ts';
import { standardForm } from '../../problem/standard-form.ts';
import { mathsTex, proseText } from '../prose/write.ts';
import { narrate } from './narrate.ts';

function told(moment) {
  const { title, sentence, notes, numbers } = narrate(moment);
  return {
    title,
    text: [sentence, ...notes].map((prose) => proseText(prose, moment.form, 'fractions')).join(' '),
    maths: numbers.map((maths) => mathsTex(maths, moment.form, 'fractions')),
  };
}

const CROSSED = 'Maximize\n x + y\nSubject To\n cap: x + y <= 9\nBounds\n 5 <= y <= 2.5\nEnd\n';

test.each(['exact', 'float'])('crossed bounds are their own certificate, in %s arithmetic', (arithmetic) => {
  const form = standardForm(loadLp(CROSSED).problem);
  const { title, text, maths } = told(momentsOf(form, { arithmetic }).at(-1));
  expect(title).toBe('Verdict: infeasible');
  expect(text).toContain('y must be at least 5 and at most 5/2, which no number is.');
  expect(maths.join().replaceAll(' ', '')).toBe('5\\ley\\le\\tfrac{5}{2}');
});

test.each([
  ['uncertified', /certificate fails/],
  ['pivot-limit', /allowance of pivots/],
  ['overflow', /beyond what floating point can hold/],
])('a run that ends %s says why, claims nothing, and says what to try', (cause, why) => {
  const last = momentsOf(exampleForm('two-plants'), { arithmetic: 'float' }).at(-1);
  const stage = { ...last.stage, outcome: { status: 'undecided', cause } };
  const { title, text, maths } = told({ ...last, stage, stages: [...last.stages.slice(0, -1), stage] });
  expect(title).toBe('No verdict');
  expect(text).toMatch(why);
  expect(text).toContain('no verdict is given. Exact arithmetic, or another strategy');
  expect(text).not.toMatch(/optimal|infeasible|unbounded/i);
  expect(maths).toEqual([]);
});

test.each(['two-plants', 'impossible-order', 'endless-profit'])(
  'the verdict of %s says how it was proved',
  (id) => {
    const last = momentsOf(exampleForm(id), { arithmetic: 'float' }).at(-1);
    expect(told(last).text).toContain('checked exactly, in fractions');
    const stage = { ...last.stage, outcome: { ...last.stage.outcome, tolerance: 1e-9 } };
    const { text } = told({ ...last, stage });
    expect(text).toContain('off by 1e-9 of its own terms');
    expect(text).not.toContain('exactly');
  },
);
