import { describe, expect, it } from 'vitest';
import { exampleForm, momentsOf } from '../../../../../test/moments.ts';
import { numericText, numericValue } from '../../../../algebra/numeric.ts';
import { loadLp } from '../../../../formats/load-lp.ts';
import { columnEntries, standardForm } from '../../../../problem/standard-form.ts';
import { fittingStrategies } from '../../../../strategies/list.ts';
import { exerciseOf } from '../../../../worker/exercise/exercise.ts';
import type { Moment } from '../../../moment/moment.ts';
import { proseText } from '../../../prose/write.ts';
import { QUESTION_KINDS } from '../../../store/address.ts';
import { questionsOf } from './ask.ts';
import { judgeSet, judgeVector } from './judges.ts';

const told = ({ form }: Moment, prose) => proseText(prose, form, 'fractions');

describe('on two-plants', () => {
  const run = momentsOf(exampleForm('two-plants'));
  function answer(pivot: number, kind, given: string): string {
    const moment = run.find((each) => each.pivot === pivot && questionsOf(each, [kind]).length > 0)!;
    const [question] = questionsOf(moment, [kind]);
    const parts = given.split(',');
    const { verdict, words } =
      'options' in question
        ? question.options.find(({ label }) => told(moment, label) === given)!
        : 'members' in question
          ? judgeSet(
              question,
              parts.map((name) => question.members.findIndex(({ label }) => told(moment, label) === name)),
            )
          : judgeVector(question, parts);
    return `${verdict}: ${told(moment, words)}`;
  }

  it.each([
    [9, 'inverses', 'Working Basis,South', /^right/],
    [9, 'inverses', 'South', /^wrong: Every FTRAN goes through/],
    [9, 'inverses', 'Working Basis,North,South', /^wrong: x4 has no entry in the rows of North/],
    [7, 'inverses', 'Working Basis', /^right: s_trucks lies in the common rows alone/],
    [7, 'partner', 's_a2', /^right: s_a2 has 1 in row a2/],
    [7, 'partner', 's_steel', /^wrong: s_steel belongs to no block/],
    [7, 'partner', 's_trucks', /^wrong: s_trucks is not basic yet/],
    [7, 'partner', 'x2', /^wrong: x2 is a key already/],
    [7, 'factor', '1,1', /^right/],
    [7, 'factor', '-1,1', /^wrong: That is the column of s_a2 as it stands/],
    [7, 'factor', '0,1', /^wrong: That is x1 in terms of the old keys/],
    [7, 'factor', '1,7', /^wrong: Look again at a2\./],
    [7, 'factor', '1,', /^again/],
    [5, 'factor', '-1,1', /^right: The new column is d̂/],
    [5, 'factor', '0,1', /^wrong: That is the problem’s own column/],
  ])('pivot %i, %s: %s', (pivot, kind, given, said) => expect(answer(pivot, kind, given)).toMatch(said));

  it('does not name the partner in what it says of the case, if that is asked next', () => {
    const moment = run.find(({ pivot, stage }) => pivot === 7 && stage.id === 'update')!;
    const questions = questionsOf(moment, QUESTION_KINDS);
    expect(questions.map(({ kind }) => kind)).toEqual(['case', 'partner', 'factor']);
    const { hint, solution, options } = questions[0];
    for (const prose of [hint, solution, ...options.map(({ words }) => words)])
      expect(told(moment, prose)).not.toContain('s_a2');
  });
});

describe('under every strategy', () => {
  const { text, start } = exerciseOf({ shows: 'factors', set: '', seed: '5' });
  const moments = ['two-plants', 'shared-overtime', 'minimum-orders']
    .map(exampleForm)
    .flatMap((form) => fittingStrategies(form).flatMap((strategy) => momentsOf(form, { strategy })))
    .concat(momentsOf(standardForm(loadLp(text).problem), { options: start }));
  const asked = (kind) =>
    moments.flatMap((moment) => questionsOf(moment, [kind]).map((question) => ({ question, moment })));

  it('asks for a column that the new keys multiply back to the problem’s own', () => {
    const moves = new Set();
    for (const { question, moment } of asked('factor')) {
      const { form, stage } = moment;
      const named = question.prompt.flatMap((piece) => (piece.kind === 'column' ? piece.index : []));
      const j = named.at(-1);
      const whole = new Map(stage.state.stored[stage.state.workingColumns.indexOf(j)]);
      question.rows.forEach((r, k) => whole.set(r, question.answer[k]));
      const product = form.rowNames.map(() => 0);
      for (const [r, x] of whole)
        for (const [at, a] of stage.state.keys[r] < 0 ? [[r, 1]] : columnEntries(form, stage.state.keys[r]))
          product[at] += numericValue(a) * numericValue(x);
      product.forEach((x, r) => expect(x).toBeCloseTo(numericValue(columnEntries(form, j).get(r) ?? 0), 9));
      expect(judgeVector(question, question.answer.map(numericText)).verdict).toBe('right');
      moves.add(stage.move);
    }
    expect([...moves].sort()).toEqual(['exchange', 'replace-block', 'replace-working']);
  });

  it('counts as read the inverses that the whole FTRAN then reads, and no other', () => {
    const questions = asked('inverses');
    expect(questions.length).toBeGreaterThan(100);
    for (const { question, moment } of questions) {
      const { stages, index, form } = moment;
      const read = stages.slice(index, index + 3).flatMap(({ work }) => work.blocksRead);
      expect(question.members.map(({ belongs }) => belongs)).toEqual([
        true,
        ...form.blockNames.map((_, i) => read.includes(i + 1)),
      ]);
    }
  });
});
