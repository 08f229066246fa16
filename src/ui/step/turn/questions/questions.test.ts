import { describe, expect, it } from 'vitest';
import { exampleForm, momentsOf } from '../../../../../test/moments.ts';
import { numericText, numericValue } from '../../../../algebra/numeric.ts';
import { loadLp } from '../../../../formats/load-lp.ts';
import { standardForm } from '../../../../problem/standard-form.ts';
import { STRATEGIES, unmetNeed } from '../../../../strategies/list.ts';
import { judgeNumber } from '../../../judge/judge.ts';
import type { Moment } from '../../../moment/moment.ts';
import { workingsOf } from '../../../moment/workings.ts';
import { narrate } from '../../../narration/narrate.ts';
import type { Maths } from '../../../prose/maths.ts';
import { proseText } from '../../../prose/write.ts';
import { questionsOf } from './ask.ts';
import { ADVICE } from './slips.ts';

const questionOf = (moment: Moment) =>
  questionsOf(moment, ['price', 'entering', 'column', 'leaving', 'case']).at(0);
const formOf = (text: string) => standardForm(loadLp(text).problem);

/** Answers the last question of a kind in a pivot, by an option's label or a typed number. */
function answer(moments: Moment[], pivot: number, kind: string, given: string): string {
  const moment = moments.findLast((each) => each.pivot === pivot && questionOf(each)?.kind === kind)!;
  const question = questionOf(moment)!;
  const { verdict, words } =
    'options' in question
      ? question.options.find(({ label }) => proseText(label, moment.form, 'fractions') === given)!
      : judgeNumber(question, given, ADVICE);
  return `${verdict}: ${proseText(words, moment.form, 'fractions')}`;
}

describe('diagnoses on two-plants', () => {
  const cca = momentsOf(exampleForm('two-plants'));
  it.each([
    [5, 'entering', 's_a2', /^right: s_a2 has reduced cost −2/],
    [5, 'entering', 's_a1', /^wrong: s_a1 attracts, with reduced cost −1, but s_a2 has −2/],
    [5, 'entering', 's_b2', /^wrong: s_b2 does attract, with reduced cost −3, .* South, .* turn of North/],
    [5, 'entering', 'None', /^wrong: There is a column that would cut the infeasibility/],
    [1, 'entering', 'x3', /^wrong: x3 belongs to South, and North is being solved alone/],
    [9, 'entering', 's_b2', /^wrong: s_b2 does not attract: .* −2, .* fall to raise profit, .* lower bound/],
    [7, 'leaving', 'x1', /^right: x1 reaches 0 first, after a step of 1/],
    [7, 'leaving', 's_steel', /^wrong: That ratio is 5, but x1 reaches 0 at 1\.$/],
    [7, 'leaving', 'x2', /^wrong: x2 rises from 6 .* no upper bound/],
    [7, 'leaving', 'x3', /^wrong: x3 does not move/],
    [7, 'leaving', 'Nothing stops it', /^wrong: The step does end/],
    [5, 'case', 'Case 1', /^right/],
    [5, 'case', 'Case 3', /^wrong: .* s_trucks is in the Working Basis/],
    [6, 'case', 'Case 3', /^wrong: x4 is the key of row b1, and that row of V is zero/],
    [7, 'case', 'Case 2', /^wrong: x1 is the key of row a2, but that row of V has 1 under s_a2/],
    [7, 'case', 'Case 3', /^right/],
    [9, 'column', '1/2', /^right/],
    [9, 'column', '0.5', /^right/],
    [9, 'column', '0', /^wrong: That forgets V/],
    [9, 'column', '-1/2', /^wrong: That has the wrong sign on V/],
    [9, 'column', '2', /^wrong: That is upside down/],
    [9, 'column', '17', /^wrong: That is too high/],
    [9, 'column', 'half', /^again: Type one number/],
    [5, 'column', '1', /^wrong/],
    [5, 'price', '1', /^right/],
    [5, 'price', '-1', /^wrong: The size is right, but the sign is wrong/],
    [5, 'price', '3', /^wrong: .* still to go through the inverse of North/],
    [5, 'price', '8', /^wrong: That multiplies by the block’s basis itself/],
    [5, 'price', '2', /^wrong: That is the price of row a2/],
    [9, 'price', '8', /^wrong: That counts only the objective’s row/],
    [9, 'price', '0', /^wrong: That forgets the common rows/],
  ])('pivot %i, %s: %s', (pivot, kind, given, said) => expect(answer(cca, pivot, kind, given)).toMatch(said));

  it('tells that a relaxed problem lets a key pass its bound', () => {
    const rosen = momentsOf(exampleForm('two-plants'), { strategy: 'rosen' });
    expect(answer(rosen, 5, 'leaving', 'x1')).toMatch(/^wrong: .* does not enforce a key’s bounds/);
  });
});

describe('ties', () => {
  const tied = momentsOf(
    formOf('max\n 3 x + 3 y + w\nst\n\\ @block A\n r: x + y + w <= 4\n s: 2 x + w <= 8\n t: x <= 5\nend'),
  );

  it('takes every column with the best reduced cost', () => {
    expect(answer(tied, 1, 'entering', 'x')).toMatch(/^right: x ties with y/);
    expect(answer(tied, 1, 'entering', 'y')).toMatch(/^right: y ties with x.* The run takes x/);
    expect(answer(tied, 1, 'entering', 'w')).toMatch(/^wrong/);
  });

  it('takes every variable at the least ratio', () => {
    expect(answer(tied, 1, 'leaving', 's_r')).toMatch(/^right/);
    expect(answer(tied, 1, 'leaving', 's_s')).toMatch(/^right: s_s ties with s_r.* The run takes s_r/);
    expect(answer(tied, 1, 'leaving', 's_t')).toBe('wrong: That ratio is 5, but s_r reaches 0 at 4.');
  });

  it('takes every largest violation, and every least dual ratio', () => {
    const text =
      'min\n x + y + 5 w\nst\n c: x + y + w >= 4\n d: x + y + w >= 4\n e: x >= 1\n\\ @block A\n r: x + y + w <= 9\nend';
    const dual = momentsOf(formOf(text), { strategy: 'dual' });
    const verdicts = (kind: string, names: string[]) =>
      names.map((name) => answer(dual, 1, kind, name).slice(0, 5));
    expect(verdicts('leaving', ['s_c', 's_d', 's_e', 's_r'])).toEqual(['right', 'right', 'wrong', 'wrong']);
    expect(verdicts('entering', ['x', 'y', 'w', 'None'])).toEqual(['right', 'right', 'wrong', 'wrong']);
  });
});

it('offers a bound flip and a ray as answers of the ratio test', () => {
  const run = momentsOf(formOf('max\n 2 x + y\nst\n\\ @block A\n r: x - y <= 4\nbounds\n x <= 3\nend'), {
    strategy: 'primal',
  });
  expect(answer(run, 1, 'leaving', 'x itself')).toMatch(/^right: x reaches its own bound of 3/);
  expect(answer(run, 1, 'leaving', 's_r')).toBe('wrong: That ratio is 4, but x reaches 3 at 3.');
  expect(answer(run, 2, 'leaving', 'Nothing stops it')).toMatch(/^right/);
});

/** The value of a hint's sum, which has only products, signs and brackets. */
function evaluate(sum: Maths): number {
  const tokens = sum.flatMap((piece): (string | number)[] =>
    typeof piece === 'string'
      ? (piece.match(/[-+()0]/g) ?? [])
      : piece.kind === 'number'
        ? [numericValue(piece.value)]
        : [],
  );
  function read(): number {
    let [total, term] = [0, null as number | null];
    let sign = 1;
    for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
      if (token !== '+' && token !== '-') term = (term ?? sign) * (token === '(' ? read() : Number(token));
      else [total, term, sign] = [total + (term ?? 0), null, token === '-' ? -1 : 1];
    }
    return total + (term ?? 0);
  }
  return read();
}

describe('under every strategy', () => {
  const examples = [
    'two-plants',
    'shared-overtime',
    'minimum-orders',
    'rush-order',
    'cycling',
    'impossible-order',
    'endless-profit',
  ];
  const runs = examples
    .map(exampleForm)
    .flatMap((form) => [
      ...STRATEGIES.filter(({ id }) => !unmetNeed(id, form)).map(({ id }) =>
        momentsOf(form, { strategy: id }),
      ),
      momentsOf(form, { strategy: 'primal', options: { candidates: '3' } }),
    ]);
  const asked = runs.flatMap((run) =>
    run.flatMap((moment, k) => {
      const question = questionOf(moment);
      return question && k > 0 ? [{ question, moment, before: run[k - 1] }] : [];
    }),
  );

  it('asks at every kind of stage', () => {
    const stages =
      'btran-2 btran-3 candidates dual-ratio ftran-1 ftran-2 ftran-3 leaving pricing ratio ratio-pricing update';
    expect([...new Set(asked.map(({ moment }) => moment.stage.id))].sort()).toEqual(stages.split(' '));
  });

  it('counts what the run then does as right, and gives every other option a reason', () => {
    for (const { question, moment } of asked) {
      if (!('options' in question)) continue;
      const { form, stage } = moment;
      const text = (prose: typeof question.prompt) => proseText(prose, form, 'fractions');
      const rights = question.options
        .filter(({ verdict }) => verdict === 'right')
        .map(({ label }) => text(label));
      if (stage.id === 'update') {
        expect(rights).toEqual([stage.updateCase === 'grow' ? 'Grow' : `Case ${stage.updateCase}`]);
        continue;
      }
      const taken = workingsOf(moment)[question.kind as 'entering' | 'leaving'];
      if (taken === null) expect(rights.join()).toMatch(/^(None|Nothing stops it)$/);
      else expect(rights.map((label) => label.replace(' itself', ''))).toContain(form.columnNames[taken]);
      for (const { words } of question.options) expect(text(words)).toMatch(/\w.*\.$/);
    }
  });

  it('asks for an entry that its hint adds up to, and that the tableau or Π holds', () => {
    for (const { question, moment } of asked) {
      if ('options' in question) continue;
      expect(evaluate(question.sum)).toBeCloseTo(numericValue(question.answer), 9);
      expect(judgeNumber(question, numericText(question.answer), ADVICE).verdict).toBe('right');
      expect(judgeNumber(question, `${numericValue(question.answer) + 1}`, ADVICE).verdict).toBe('wrong');
      const [first, second] = question.prompt.flatMap((piece) =>
        typeof piece === 'object' && 'index' in piece ? piece.index : [],
      );
      const { stages, index, stage } = moment;
      const held =
        question.kind === 'column'
          ? stage.state.tableau[first].get(second)
          : stages
              .slice(index)
              .find((each) => each.id === 'btran-3')!
              .hiddenPi!.get(first);
      expect(numericText(held ?? 0)).toBe(numericText(question.answer));
    }
  });

  it('does not name the case before it is asked for', () => {
    const cases = asked.filter(({ question }) => question.kind === 'case');
    expect(cases.length).toBeGreaterThan(200);
    for (const { before } of cases) {
      const { title, sentence, notes } = narrate(before);
      const said = [sentence, ...notes].map((prose) => proseText(prose, before.form, 'fractions'));
      expect([title, ...said].join(' ')).not.toMatch(/Case \d|\bgrows?\b/);
    }
  });
});
