import type { Page } from '@playwright/test';
import { writeLp } from '../src/formats/write.ts';
import { plants } from '../src/problem/plants.ts';
import { deflateSync } from 'node:zlib';
import { expect, open, position, test } from './fixtures.ts';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

function plantsLink(blocks: number): string {
  const { text } = writeLp(plants(blocks), { exact: true });
  return `v=1&problem=${deflateSync(text).toString('base64url')}`;
}

test('a worker that cannot load, or that fails later, can be started again at the same place', async ({
  page,
  faults,
}) => {
  await page.route(/run\.worker/, (route) => route.abort(), { times: 1 });
  await open(page, 'example=two-plants&pivot=7');
  await expect(page.getByRole('alert')).toContainText('worker failed');
  await press(page, 'Start again');
  await expect(position(page)).toContainText('Pivot 7 of 9');

  await page
    .workers()
    .at(-1)!
    .evaluate(() => {
      setTimeout(() => {
        throw new Error('out of memory');
      });
    });
  await expect(page.getByRole('alert')).toContainText('out of memory');
  await expect(page.locator('[data-panel]')).toHaveCount(0);
  await press(page, 'Start again');
  await expect(position(page)).toContainText('Pivot 7 of 9');
  expect(faults.splice(0).filter((fault) => !fault.includes('out of memory'))).toEqual([]);
});

test(
  'a slow run can be explored, cancelled and continued, and a new run replaces it',
  { tag: '@sweep' },
  async ({ page }) => {
    // Exact arithmetic at this size takes far longer than the test.
    await open(page, `${plantsLink(150)}&arithmetic=exact&strategy=primal`);
    await expect(position(page)).toContainText('Pivot 1 · BTRAN 1');
    await press(page, 'Next pivot');
    await expect(position(page)).toContainText('Pivot 2 · BTRAN 1');

    await press(page, 'Go to end');
    await expect(page.getByRole('progressbar')).toBeVisible();
    await press(page, 'Cancel');
    await expect(page.getByText(/Cancelled after [\d,]+ pivots/)).toBeVisible();
    await expect(position(page)).toContainText('Pivot 2 · BTRAN 1');
    await press(page, 'Continue');
    await expect(page.getByText(/Solving: [\d,]+ pivots/)).toBeVisible();

    await open(page, 'example=two-plants&pivot=end');
    await expect(position(page)).toContainText('Optimal · profit 64');
    await expect.poll(() => page.workers().length).toBe(1);
    await expect(page.getByRole('slider', { name: 'Timeline' })).toHaveAttribute('aria-valuemax', '10');
  },
);

test('any pivot of a long run can be reached', { tag: '@sweep' }, async ({ page }) => {
  await open(page, `${plantsLink(100)}&pivot=end`);
  await expect(position(page)).toContainText(/Optimal.*after \d,\d{3} pivots/);
  const timeline = page.getByRole('slider', { name: 'Timeline' });
  const stops = Number(await timeline.getAttribute('aria-valuemax'));
  await timeline.click();
  await expect(position(page)).toContainText(/Pivot \d+ of/);
  expect(Number(await timeline.getAttribute('aria-valuenow')) / stops).toBeCloseTo(0.5, 1);

  await press(page, 'Jump to');
  await page.getByLabel('Pivot number').fill('1234');
  await page.keyboard.press('Enter');
  await expect(position(page)).toContainText(`Pivot 1234 of ${stops - 1}`);
  await page.keyboard.press('ArrowLeft');
  await expect(position(page)).toContainText(`Pivot 1233 of ${stops - 1} · Update`);

  // An address as long as this one is written in a pause.
  await expect.poll(() => page.url().slice(-40)).toContain('&pivot=1233&stage=update');
});

test('an exact run whose fractions grow out of hand offers floating point', async ({ page }) => {
  await open(page, `${plantsLink(30)}&arithmetic=exact`);
  await press(page, 'Use floating point');
  await expect(page).toHaveURL(/arithmetic=float/);
  await press(page, 'Go to end');
  await expect(position(page)).toContainText('Optimal');
});
