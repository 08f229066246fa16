import type { Page } from '@playwright/test';
import { expect, expectAccessible, open, position, test } from './fixtures.ts';
import { misfits } from './support/fit.ts';

test.use({ viewport: { width: 1366, height: 657 } });

const band = (page: Page) => page.getByRole('region', { name: 'Ranges and what if' });

test('steel goes past its range, and the pivots lead to the new optimum', async ({ page }) => {
  await open(page, 'example=two-plants&pivot=end');
  await page.getByRole('button', { name: 'Ranges and what if' }).click();
  await expect(band(page).getByRole('row', { name: /steel/ })).toHaveText(/19\s*25\s*33/);
  await expect(band(page)).toContainText('One FTRAN');
  await expectAccessible(page);

  const steel = page.getByRole('textbox', { name: 'Right side of steel' });
  await expect(position(page)).toContainText('Optimal · profit 64');
  await steel.fill('30');
  await expect(position(page)).toContainText('As given · profit 64');
  await expect(band(page)).toContainText('from 64 to 74');
  await expect(page.locator('[data-figure="matrix"]')).toContainText('11/2');
  await expect(page.locator('[data-figure="polygons"]')).toContainText('5.5');

  await steel.fill('36');
  await expect(band(page)).toContainText('feasible no longer: s_a1');
  await page.reload();
  await page.getByRole('button', { name: 'Step through it from the old basis' }).click();
  await expect(position(page)).toContainText('Pivot 1 of 2 · Given basis');
  await page.getByRole('button', { name: 'Next pivot' }).click();
  await expect(position(page)).toContainText('Pivot 2 of 2');
  await page.getByRole('button', { name: 'Next pivot' }).click();
  await expect(position(page)).toContainText('Optimal · profit 81');

  await page.getByRole('button', { name: 'Ranges and what if' }).click();
  await expect(band(page).getByRole('row', { name: /steel/ })).toContainText('36');
  await page.goBack();
  await expect(band(page)).toContainText('feasible no longer: s_a1');
});

test('the keyboard picks a number and moves it', async ({ page }) => {
  await open(page, 'example=two-plants&pivot=end');
  await page.getByRole('button', { name: 'Ranges and what if' }).press('Enter');
  await expect(page.getByRole('slider')).toBeVisible();
  await expect(page.getByRole('radio', { name: 'Right side of steel' })).toBeChecked();
  for (const key of ['Tab', 'Tab', 'ArrowUp']) await page.keyboard.press(key);
  await expect(page.getByRole('textbox', { name: 'Cost of x4' })).toBeVisible();
  for (const key of ['Tab', 'Tab', 'Tab', 'ArrowRight']) await page.keyboard.press(key);
  await expect(band(page)).toContainText('the plan holds, and profit goes from 64');
  await expect(page).toHaveURL(/pivot=end&what-if=cost:x4%3D3\./);
  await page.keyboard.press('End');
  await expect(band(page)).toContainText(/optimal no longer: .* attracts/);
  await page.getByRole('button', { name: 'Back to the verdict' }).press('Enter');
  await expect(page.getByRole('button', { name: 'Ranges and what if' })).toBeFocused();
});

test('five plants have 38 ranges, and the sheet stays in the window', async ({ page }) => {
  await open(page, 'example=five-plants&pivot=end&what-if=rhs:h1=40');
  await expect(band(page).getByRole('radio')).toHaveCount(38);
  await expect(band(page)).toContainText('feasible no longer');
  await expect(band(page)).toContainText(/Scroll for \d+ more/);
  await page.locator('.range-list').evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(band(page)).not.toContainText('Scroll for');
  expect(await page.evaluate(misfits)).toEqual([]);
  await expect(page.getByRole('button', { name: 'Step through it from' })).toBeInViewport({ ratio: 1 });
});

test('a large problem finds a range by name, and a link to no number says so', async ({ page }) => {
  await open(page, 'example=many-plants&pivot=end&what-if=rhs:nothing');
  await expect(page.getByRole('alert')).toContainText('“rhs:nothing”');
  await page.getByRole('searchbox').fill('b47_3');
  await band(page).getByRole('row', { name: /b47_3/ }).click();
  await expect(band(page)).toContainText('the inverse of block 47 alone');
});
