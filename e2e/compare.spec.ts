import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { expect, open, position, test } from './fixtures.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const side = (page: Page, name: 'Left' | 'Right') => page.getByRole('group', { name: `${name} side` });
const parting = (page: Page) => page.getByRole('region', { name: 'Where the paths part' });
const all = (page: Page) => page.getByRole('region', { name: 'All strategies' });
const score = (page: Page, measure: string) =>
  page.getByRole('figure', { name: 'Scoreboard' }).locator(`td[data-measure=${measure}]`);

test('opens on Rosen against CCA, and shows where and why they part', async ({ page }) => {
  await open(page, 'view=compare');
  await expect(position(page)).toHaveText([/Pivot 1 of 8 · BTRAN 1/, /Pivot 1 of 9 · BTRAN 1/]);
  await expect(parting(page)).toContainText(
    /^Rosen: Ignore the keys’ bounds.* CCA: Solve each block.*part at pivot 6/,
  );
  await button(page, 'Next stage').click();
  await expect(parting(page)).toContainText(/part at pivot 6.*Rosen has relaxed the bounds of the key x4/);
  await button(page, 'Go there').click();
  await expect(position(page)).toHaveText([/Pivot 6 .*Ratio test/, /Pivot 6 .*Ratio test/]);
  await expect(score(page, 'pivots')).toHaveText(['5 of 8', '5 of 9']);

  await open(page, 'view=compare&example=two-plants&left=rosen&right=cca&pivot=8&stage=check');
  const north = page.locator('.block-view[data-block="1"] > p');
  await expect(north.locator('[data-side=left]')).toContainText('outside: x1 = −8');
  await expect(north.locator('[data-side=right]')).not.toContainText('outside:');
  await expect(page.locator('[data-panel=factors] figure')).toHaveCount(2);
  await button(page, 'Matrix').click();
  await expect(page.locator('[data-panel=matrix] table')).toHaveCount(2);
  await button(page, 'Chart').click();
  const chart = page.getByRole('figure', { name: 'The objective' });
  await expect(chart.locator('.chart-bound-label')).toHaveText(['≤ 72', '≤ 64']);
  await expect(chart.locator('[data-side=left] .chart-dot[data-feasible=false]')).toHaveCount(5);

  await chart.locator('[data-side=right] [data-pivot="9"]').click();
  await expect(position(page)).toHaveText([/Optimal · profit 64/, /Pivot 9 of 9 · Update/]);
  await button(page, 'By work').click();
  await expect(page).toHaveURL(/pivot=9&stage=update&axis=work/);
  await expect(score(page, 'case3')).toHaveText(['0 of 0', '1 of 1']);
});

test('one set of controls moves both sides, until they are unlocked', async ({ page }) => {
  await open(page, 'view=compare&pivot=7&stage=ratio&panels=stage');
  await expect(position(page)).toHaveText([/Pivot 7 .*Ratio test/, /Pivot 7 .*Ratio test/]);
  for (let k = 0; k < 3; k++) await page.keyboard.press('ArrowRight');
  await expect(position(page)).toHaveText([/Pivot 8 .*BTRAN 1/, /Pivot 8 .*BTRAN 1/]);
  await button(page, 'Previous stage').click();
  await expect(page).toHaveURL(/pivot=7&stage=update&part=2/);
  await button(page, 'Go to end').click();
  await expect(position(page)).toHaveText([/Optimal · profit 64.*8 pivots/, /Optimal · profit 64.*9 pivots/]);
  await expect(button(page, 'Next stage')).toBeDisabled();
  await button(page, 'Go to start').click();

  await page.getByRole('switch', { name: 'Move together' }).click();
  await side(page, 'Right').getByRole('button', { name: 'Next pivot' }).click();
  await page.keyboard.press('Shift+ArrowRight');
  await expect(page).toHaveURL(/left.pivot=1.*right.pivot=3/);
  await page.reload();
  await expect(position(page)).toHaveText([/Pivot 1 /, /Pivot 3 /]);
  await side(page, 'Left').getByRole('button', { name: 'Next pivot' }).click();
  await page.getByRole('switch', { name: 'Move together' }).click();
  await expect(position(page)).toHaveText([/Pivot 2 /, /Pivot 2 /]);
});

test('each side has its own strategy and options, and one that does not fit says so', async ({ page }) => {
  await open(page, 'view=compare&panels=parting');
  await button(page, 'Right strategy CCA').click();
  await page.getByRole('button', { name: /^Rosen’s partitioning/ }).click();
  await expect(parting(page)).toContainText('Both take the same 8 pivots');
  await side(page, 'Right').getByRole('button', { name: 'Options' }).click();
  await page.getByLabel('Solve relaxed problems by').selectOption('dual');
  await expect(page).toHaveURL(/right=rosen&right.form=dual/);
  await expect(parting(page)).toContainText('Rosen (Dual pivots) chooses the leaving variable first');

  await open(page, 'view=compare&example=shared-overtime&left=rosen&pivot=2&panels=stage');
  await expect(page.getByRole('alert')).toContainText('needs a problem with no coupling columns');
  await button(page, 'Go to end').click();
  await expect(position(page)).toHaveText([/Stopped/, /Optimal · profit 55/]);

  await open(page, 'view=compare&example=shared-overtime&pivot=99&panels=stage');
  await expect(button(page, 'Left strategy Ritter')).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('asks for pivot 99');
  await open(page, 'view=compare&example=nothing');
  await expect(page.getByRole('alert')).toContainText('no example called');
});

test(
  'All strategies sorts, exports, and runs a batch that can be cancelled',
  { tag: '@sweep' },
  async ({ page }) => {
    await open(page, 'view=compare&panels=all');
    const rows = all(page).locator('tbody tr');
    await expect(rows).toHaveText(Array<RegExp>(10).fill(/Optimal64/));
    await expect(all(page)).toContainText('GUB is left out');
    await button(page, 'Pivots').click();
    await button(page, 'Pivots').click();
    const pivots = (await rows.locator('[data-measure=pivots]').allTextContents()).map(Number);
    expect(pivots).toEqual(pivots.toSorted((a, b) => b - a));
    expect(pivots[0]).toBeGreaterThan(pivots[9]);

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Download CSV').click(),
    ]);
    expect(await readFile(await download.path(), 'utf8')).toContain('\r\n,cca,exact,optimal,64,9,2,6,1,0,0,');

    await button(page, 'Random batch').click();
    await page.getByLabel('Problems', { exact: true }).fill('0');
    await button(page, 'Run the batch').click();
    await expect(page.getByRole('alert')).toContainText('Problems must be');
    await page.getByLabel('Problems', { exact: true }).fill('1000');
    await button(page, 'Run the batch').click();
    await expect(page).toHaveURL(/batch=problems:1000,/);
    await expect(all(page).getByRole('progressbar')).toBeVisible();
    await expect(rows).toHaveCount(10);
    await button(page, 'Cancel').click();
    await expect(all(page)).toContainText(/Cancelled after (\d+) of 1000 problems.*Means over \1 problem/s);

    await open(page, 'view=compare&panels=all&batch=problems:2,coupling:1');
    await expect(rows).toHaveText(Array<RegExp>(8).fill(/2 optimal/));
  },
);

test('compares on a large problem', { tag: '@sweep' }, async ({ page }) => {
  await open(page, 'view=compare&example=many-plants&pivot=40&stage=update');
  await expect(position(page)).toHaveText([/Pivot 40 .*Update/, /Pivot 40 .*Update/]);
  await expect(parting(page)).toContainText(/part at pivot \d+.*Rosen [^.]*relaxed/);
  await expect(page.locator('[data-panel=factors] table')).toHaveCount(2);
  await button(page, 'Go to end').click();
  await expect(position(page)).toHaveText([/Optimal/, /Optimal/]);
  const [left, right] = await page.locator('.position-main').allTextContents();
  expect(left).toBe(right);
  await expect(button(page, 'Run all')).toBeVisible();
});
