import { expect, it } from 'vitest';
import { exampleForm, momentsOf } from '../../../../test/moments.ts';
import { loadLp } from '../../../formats/load-lp.ts';
import { standardForm } from '../../../problem/standard-form.ts';
import { fittingStrategies } from '../../../strategies/list.ts';
import { worksheet } from './worksheet.ts';

const form = exampleForm('two-plants');
const sheetOf = (pivot: number, config = {}) =>
  worksheet(
    'Title',
    momentsOf(form, config).find((moment) => moment.pivot === pivot)!,
    'fractions',
  );
const tasksOf = (tex: string) => tex.slice(tex.indexOf('\\task{'));

it('gives the numbers before the pivot, and the rule that decides it', () => {
  const tex = sheetOf(7);
  expect(tex).toContain('\\text{value} & 1 & 6 & 5 & 0 & 69 & -5');
  expect(tex).toMatch(/in turn, until.*outside the blocks.*North.*South/);
  expect(
    tasksOf(tex)
      .match(/(?<=\\task\{)[^.]+/g)!
      .join(),
  ).toBe('BTRAN 1,BTRAN 2,BTRAN 3,Pricing,FTRAN 1,FTRAN 2,FTRAN 3,Ratio test,Update');
});

it('is the same whatever enters, leaves or changes', () => {
  const run = momentsOf(form);
  const at = (pivot: number) => run.find((moment) => moment.pivot === pivot)!;
  // Pivot 7 is a Case 3. It is given the update of pivot 5, a Case 1 with other columns.
  const stages = [
    ...at(7).stages.filter(({ id }) => id !== 'update'),
    ...at(5).stages.filter(({ id }) => id === 'update'),
  ];
  expect(worksheet('Title', { ...at(7), stages }, 'fractions')).toBe(sheetOf(7));
});

it('gives the columns that its tasks do not lead to', () => {
  expect(sheetOf(5, { strategy: 'dual' })).toMatch(/enters, and .* leaves at \$0\$/);
  const chosen = sheetOf(5, { choices: [{ pivot: 5, column: form.columnNames.indexOf('s_b2') }] });
  expect(chosen).toMatch(/b2.* enters, and rises/);
  expect(chosen).not.toContain('Pricing.');
});

it('gives the bound flips of a long step, which change the new values', () => {
  const text = 'min\n x + 2 y\nst\n c: x + y >= 4\n\\ @block A\n r: x + y <= 9\nbounds\n x <= 1\nend';
  const [first] = momentsOf(standardForm(loadLp(text).problem), {
    strategy: 'dual',
    options: { 'dual-step': 'long' },
  });
  expect(worksheet('Title', first, 'fractions')).toContain('also takes $x$ to its upper bound');
});

it('has only empty boxes in its tasks, and names no case, under every strategy', () => {
  let made = 0;
  for (const each of [form, exampleForm('shared-overtime')])
    for (const strategy of fittingStrategies(each))
      for (const moment of momentsOf(each, { strategy }).filter(
        ({ index, atEnd }) => index === 0 && !atEnd,
      )) {
        const tex = worksheet('Title', moment, 'fractions');
        expect(tex).not.toMatch(/Case \d|[gG]row|undefined/);
        expect(tasksOf(tex)).not.toMatch(/& -?(\d|\\t?frac)/);
        made++;
      }
  expect(made).toBeGreaterThan(100);
});
