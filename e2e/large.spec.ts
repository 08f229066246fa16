import type { Page } from '@playwright/test';
import { packProblem } from '../src/formats/link.ts';
import { writeLp } from '../src/formats/lp/write-lp.ts';
import { plants } from '../src/problem/plants.ts';
import { expect, expectAccessible, open, position, test } from './fixtures.ts';

async function openPlants(page: Page, rest: string): Promise<void> {
  await open(page, `v=1&problem=${await packProblem(writeLp(plants(40), { exact: true }).text)}&${rest}`);
}

/** The share of the canvas that is painted in a rectangle, itself given in shares of the canvas. */
const painted = (page: Page, [left, top, right, bottom]: number[]) =>
  page.locator('.nonzeros canvas').evaluate(
    (canvas: HTMLCanvasElement, [x0, y0, x1, y1]) => {
      const { width, height } = canvas;
      const context = canvas.getContext('2d');
      const { data } = context.getImageData(x0 * width, y0 * height, (x1 - x0) * width, (y1 - y0) * height);
      return (4 * data.filter((value, k) => k % 4 === 3 && value > 0).length) / data.length;
    },
    [left, top, right, bottom],
  );

const COMMON_ROWS = [0, 0, 1, 0.05];
const OFF_THE_DIAGONAL = [0, 0.6, 0.4, 1];
const MIDDLE = [0.4, 0.4, 0.6, 0.6];

test('a large matrix’s overview is a picture of its block angle, which zooms to the block in play', async ({
  page,
}) => {
  await openPlants(page, 'pivot=200&stage=ftran-1');
  await expect(position(page)).toContainText('FTRAN 1');
  await page.getByRole('switch', { name: 'Overview' }).click();
  await expect(page.getByRole('figure', { name: 'The matrix' })).toContainText(
    '410 rows, 800 columns, 40 blocks',
  );
  await expect.poll(() => painted(page, COMMON_ROWS)).toBe(1);
  expect(await painted(page, OFF_THE_DIAGONAL)).toBe(0);
  expect(await painted(page, MIDDLE)).toBeLessThan(0.3);

  await page.getByRole('button', { name: 'Follow the block in play' }).click();
  await expect.poll(() => painted(page, MIDDLE)).toBe(1);
  const picture = page.getByRole('application');
  await picture.hover();
  await expect(page.locator('.explanation').first()).toContainText(
    /The coefficient of x(\d+)_\d+ in b\1_\d+/,
  );

  await picture.press('ArrowRight');
  await expect(position(page)).toContainText('FTRAN 1');
  await picture.press('0');
  await expect(page.locator('.zoom-level')).toHaveText('×1');
  await picture.press('+');
  await expect(page.locator('.zoom-level')).toHaveText('×2');
});

test('the factors of a large problem show the Working Basis and the one block in play', async ({ page }) => {
  await openPlants(page, 'pivot=1&stage=ftran-1');
  const factors = page.getByRole('figure', { name: 'The factors' });
  await expect(factors.locator('[data-spot^="block-inverse:"].read')).toHaveCount(10 * 10);
  await expect(factors.getByRole('columnheader', { name: /39/ })).toHaveCount(1);
  await page.keyboard.press('ArrowRight');
  await expect(factors.locator('[data-spot^="working-inverse:"].read')).toHaveCount(11 * 11);
  await factors.locator('td.written').first().hover();
  await expect(factors.locator('.explanation')).toContainText(/at z: .* =\s−\d+/);
  await expectAccessible(page);
});
