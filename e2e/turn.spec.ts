import { deflateSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, fromViewMenu, open, position, test } from './fixtures.ts';
import { button, downloaded } from './support/problem-view.ts';

const turn = (page: Page) => page.getByRole('region', { name: 'Your turn' });
const feedback = (page: Page) => page.getByRole('status', { name: 'Feedback' });
const timeline = (page: Page) => page.locator('[data-figure="timeline"]');

/** A name such as x1 is read in parts, with or without spaces between them. */
const pick = (page: Page, name: string) =>
  turn(page)
    .getByRole('button', { name: new RegExp(`^${[...name.replaceAll(' ', '')].join(' ?')}`) })
    .click();

test('a pivot is predicted, wrongly and rightly, and nothing shows before it is answered', async ({
  page,
}) => {
  await open(page, 'example=two-plants&pivot=7');
  await fromViewMenu(page, 'Reveal');
  await page.getByRole('switch', { name: 'Your turn' }).click();
  await expect(turn(page)).toContainText('price');
  await page.getByRole('button', { name: 'View', exact: true }).click();
  await expect(page.getByRole('switch', { name: /Reveal|Tableau|Decimals/ })).toHaveText(['Decimals']);
  await page.keyboard.press('Escape');
  await expect(page.locator('.ghost, [data-spot="pi-hat:2"], [data-spot="pi:2"]')).toHaveCount(0);
  await expect(timeline(page)).toContainText('?');
  await expect(timeline(page)).not.toContainText('3');

  await test.step('by keyboard, a price', async () => {
    await page.keyboard.press('ArrowRight');
    await expect(turn(page).getByRole('textbox', { name: /price.*trucks/ })).toBeFocused();
    await expect(position(page)).toContainText('Pivot 7 · BTRAN 1');
    for (const [typed, said] of [
      ['one', 'Type one number'],
      ['-1', 'the sign is wrong'],
      ['2/2', 'Right.'],
    ]) {
      await page.keyboard.press('ControlOrMeta+A');
      await page.keyboard.type(typed);
      await page.keyboard.press('Enter');
      await expect(feedback(page)).toContainText(said);
    }
    await expect(page.locator('[data-spot="pi-hat:2"]').first()).toBeVisible();
    await expect(button(page, 'Next question')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(turn(page).getByRole('group', { name: /Which column enters/ })).toBeFocused();
  });

  await pick(page, 's_b2');
  await expect(feedback(page)).toContainText('belongs to South');
  await pick(page, 's_trucks');
  await button(page, 'Next question').click();
  await turn(page).getByRole('textbox').fill('0');
  await button(page, 'Check').click();
  await expect(feedback(page)).toContainText('That forgets');
  await button(page, 'Hint').click();
  await expectAccessible(page);
  await button(page, 'Show me').click();
  await expect(feedback(page)).toContainText('The answer:');

  await button(page, 'Next question').click();
  await pick(page, 's_steel');
  await expect(feedback(page)).toContainText('That ratio is 5, but x1 reaches 0 at 1.');
  await pick(page, 'x1');
  await expect(position(page)).toContainText('Ratio test');

  await button(page, 'Next question').click();
  const taken = page.getByRole('figure', { name: 'Update cases' }).locator('[aria-current="step"]');
  await expect(turn(page)).toContainText('Which update case');
  await expect(taken).toHaveCount(0);
  await expect(timeline(page)).not.toContainText('3');
  await pick(page, 'Case 3');
  await expect(feedback(page)).toContainText('Right.');
  await expect(taken).toContainText('Case 3');
  await expect(timeline(page)).toContainText('3');
  await expect(turn(page)).toContainText('1 of 5 right at the first try');
});

test(
  'Play stops at a question, and a run of questions ends in a score',
  { tag: '@sweep' },
  async ({ page }) => {
    await open(page, 'example=two-plants&pivot=8&stage=ftran-2&turn=predict&ask=case');
    await expect(position(page)).toContainText('FTRAN 2');
    await button(page, 'Play').click();
    await expect(turn(page)).toContainText('Which update case');
    await expect(button(page, 'Play')).toBeVisible();
    await expect(position(page)).toContainText('Pivot 8 · Ratio test');
    for (const name of ['Case 1', 'Next question', 'Case 3', 'Case 2', 'Next question'])
      await pick(page, name);
    await expect(position(page)).toContainText('Optimal');
    await expect(feedback(page)).toHaveText('The update case: 1 of 2');
    await button(page, 'Start again').click();
    await expect(position(page)).toContainText('Pivot 1 ·');
    await expect(turn(page)).not.toContainText('first try');
  },
);

test('the dual method asks for its leaving variable before the pivot opens, and has no choices', async ({
  page,
}) => {
  await open(page, 'example=two-plants&strategy=dual&pivot=5&stage=update&turn=predict&ask=leaving');
  await expect(turn(page)).toContainText('picks the leaving variable first');
  await pick(page, 'x2');
  await expect(feedback(page)).toContainText('within its bounds');
  await button(page, 'Show me').click();
  await expect(position(page)).toContainText('Pivot 6');
  await button(page, 'Choose').click();
  await button(page, 'Use CCA').click();
  await expect(turn(page)).toContainText('Which do you bring in?');
});

test('a chosen path is reopened from its link, and undone', { tag: '@sweep' }, async ({ page, context }) => {
  await open(page, 'example=two-plants&pivot=5&turn=choose');
  await button(page, 'Next choice').click();
  await expect(feedback(page)).toContainText('takes s_a2');
  await pick(page, 's_b2');
  await expect(feedback(page)).toContainText('You bring in s_b2');
  await expect(button(page, 'Next choice')).toBeFocused();
  await expect(page.getByRole('region', { name: 'This stage' })).toContainText('You chose it');
  const reads = await position(page).innerText();
  expect(reads).not.toContain('of 9');
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
  expect(link).toContain('choose=5:s_b2');

  const other = await context.newPage();
  await other.goto(link);
  await expect(position(other)).toHaveText(reads, { useInnerText: true });
  await expect(turn(other).getByRole('button', { name: /b2/, pressed: true })).toBeVisible();
  await button(other, 'Go to end').click();
  await expect(position(other)).toContainText('Optimal · profit 64');
  await expect(turn(other)).toContainText('Left to itself, CCA takes 9.');
  await button(other, 'Undo choice').click();
  await expect(position(other)).toContainText('Pivot 5 of 9');
  expect(other.url()).not.toContain('choose=');
  await other.goBack();
  await expect(turn(other)).toContainText('s_b2 at pivot 5');
});

test(
  'an exercise on the factors asks in turn for the case, the partner and a new column',
  { tag: '@sweep' },
  async ({ page, context }) => {
    await open(page, 'exercise=factors&seed=5&turn=predict');
    const stage = page.getByRole('region', { name: 'This stage' });
    await expect(stage).toContainText('The given basis');
    await expect(stage).not.toContainText(/Case \d/);
    await button(page, 'Next question').click();
    await turn(page).getByRole('checkbox', { name: 'Working Basis' }).check();
    await turn(page).getByRole('checkbox').nth(1).check();
    await turn(page).getByRole('checkbox').nth(2).check();
    await button(page, 'Check').click();
    await expect(feedback(page)).toContainText('V says how far');
    await expectAccessible(page);

    await button(page, 'Share').click();
    const link = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
    expect(link).toMatch(/v=1&problem=.*basis=.*keys=.*ask=inverses,column,case,partner,factor/);
    const other = await context.newPage();
    await other.goto(link.replace(/stage=[\w-]+(&part=\d)?/, 'stage=ratio'));
    await pick(other, 'Case 3');
    await expect(feedback(other)).toContainText('that row of V is not zero');
    for (const asked of ['With which column', '’s column of V']) {
      await button(other, 'Next question').click();
      await expect(turn(other)).toContainText(asked);
      await expect(position(other)).toContainText('Ratio test');
      await expect(timeline(other)).not.toContainText('3');
      await button(other, 'Show me').click();
    }
    await expect(other.getByRole('region', { name: 'This stage' })).toContainText('Case 3');
    await expect(turn(other)).toContainText('1 of 3 right');
  },
);

test('a tie of the ratio test and the partner of an exchange are chosen, and are part of the link', async ({
  page,
}) => {
  await open(page, 'example=cycling&pivot=1&stage=ratio&turn=choose');
  await expect(turn(page)).toContainText('Which leaves?');
  await pick(page, 's_a2');
  await expect(page.getByRole('region', { name: 'This stage' })).toContainText('you chose it');
  expect(page.url()).toContain('leave=1:s_a2');
  await button(page, 'Undo choice').click();
  await expect(page).not.toHaveURL(/leave=/);

  const text =
    'max\n 3 x + 3 y + 4 w\nst\n c: 2 x + y + w <= 8\n d: x + 2 y + w <= 8\n\\ @block A\n r: x + y + 3 w <= 12\nend';
  await open(
    page,
    `v=1&problem=${deflateSync(text).toString('base64url')}&basis=x;y;s_r&keys=s_r&turn=choose`,
  );
  await button(page, 'Next choice').click();
  await pick(page, 'w');
  await expect(feedback(page)).toContainText('You bring in w');
  await button(page, 'Next choice').click();
  await expect(feedback(page)).toContainText('takes x');
  await pick(page, 'y');
  await page.reload();
  await expect(page).toHaveURL(/choose=1:w&partner=1:y/);
  await expect(page.getByRole('region', { name: 'This stage' })).toContainText('changes places with y');
});

test('a pivot is saved as a worksheet', async ({ page }) => {
  await open(page, 'example=two-plants&pivot=7&title=Case 3');
  await button(page, 'Export').click();
  const { text } = await downloaded(page, 'Worksheet');
  expect(text).toContain('Which case is it');
  expect(text).not.toContain('Case 3');
});

test(
  'a link for the class gives each student the problem in the answer key',
  { tag: '@sweep' },
  async ({ page }) => {
    await open(page, 'exercise=1');
    await page.getByRole('radio', { name: /Case 3/ }).check();
    await page.getByText('For instructors').click();
    await page.getByLabel('Assignment name').fill('Week 4');
    await page.getByLabel('Class list').fill('1024\n\n=<b>2048');
    await button(page, 'Make the answer key').click();
    const rows = page.getByRole('table', { name: 'Answer key' }).getByRole('row');
    await expect(rows.getByRole('rowheader')).toHaveText(['1024', '=<b>2048']);
    const [optimum, cases] = await rows.nth(1).getByRole('cell').allInnerTexts();
    expect(cases).toContain('3');
    expect((await downloaded(page, 'Download as CSV')).text).toContain("\r\n'=<b>2048,z = ");
    await expectAccessible(page);

    await page.goto(await page.getByLabel('Link for the class').inputValue());
    await page.reload();
    await expect(page.getByRole('heading', { name: 'Exercises: Week 4' })).toBeVisible();
    await page.getByLabel('Your name or student number').fill('1024');
    await page.keyboard.press('Enter');
    await expect(button(page, 'Next question')).toBeVisible();
    await button(page, 'Go to end').click();
    await expect(position(page)).toContainText(`Optimal · profit ${optimum}`);
    await button(page, 'Share').click();
    await expect(page.getByRole('textbox', { name: 'Link', exact: true })).toHaveValue(
      /v=1&problem=.*turn=predict/,
    );
  },
);
