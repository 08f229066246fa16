import type { Page } from '@playwright/test';
import { expect, expectAccessible, open, position, test } from './fixtures.ts';

const figure = (page: Page, name: string) => page.getByRole('figure', { name, exact: true });
const activities = (page: Page) =>
  page
    .locator('[data-factor]')
    .evaluateAll((all) => all.map((f) => f.getAttribute('data-activity')).join(' '));

async function goTo(page: Page, hash: string, reads: string): Promise<void> {
  await open(page, `example=two-plants&${hash}`);
  await expect(position(page)).toContainText(reads);
}

test('each stage lights the factor that it reads, and no figure changes its size', async ({ page }) => {
  await goTo(page, 'pivot=7&stage=ftran-1', 'FTRAN 1');
  await expect(page.locator('svg.polygon')).toHaveCount(2);
  await page.evaluate(() => document.fonts.ready);
  const boxes = () =>
    page
      .locator('.figure table, svg.polygon')
      .evaluateAll((all) => all.map((part) => JSON.stringify(part.getBoundingClientRect())));
  const atFirst = await boxes();
  // s_trucks enters, and belongs to no block.
  for (const lit of [
    'skipped unused unused',
    'unused read unused',
    'unused unused read',
    'idle idle idle',
    'written written written',
    'unused written written',
  ]) {
    await expect.poll(() => activities(page)).toBe(lit);
    expect(await boxes()).toEqual(atFirst);
    await page.keyboard.press('ArrowRight');
  }
});

test('a result shows its sum and lights its sources, by pointer and by keyboard', async ({ page }) => {
  const matrix = figure(page, 'The matrix');
  await goTo(page, 'pivot=1&stage=ratio', 'Ratio test');
  await matrix.locator('td.pivot').hover();
  await expect(matrix.locator('.explanation')).toContainText(/\[0 −\s10\] ÷ \(−2\) =\s5/);
  await expect(matrix.locator('td.source')).toHaveText([/^10/, /^−2/]);

  await page.mouse.move(0, 0);
  await expect(matrix.locator('td.source')).toHaveCount(0);
  await matrix.locator('td.pivot').focus();
  await page.keyboard.press('ArrowLeft');
  await expect(matrix.locator('.explanation')).toContainText(/\[0 −\s7\] ÷ \(−1\) =\s7/);
  await expect(position(page)).toContainText('Ratio test');
});

test('a variable lights up in every figure', async ({ page }) => {
  await goTo(page, 'pivot=7&stage=ratio', 'Ratio test');
  await figure(page, 'The matrix')
    .getByRole('columnheader', { name: /^x\s?1/ })
    .hover();
  for (const name of ['The matrix', 'The factors', 'The blocks'])
    await expect(figure(page, name).locator('.name-lit, .svg-name-lit').first()).toContainText('x1');
});

test('what the method never computes is blank until it is revealed', async ({ page }) => {
  await goTo(page, 'pivot=1&stage=pricing', 'Pricing');
  const price = figure(page, 'The matrix').getByRole('row', { name: /^b1/ }).getByRole('cell').last();
  await expect(price).toHaveText('');
  await page.getByRole('switch', { name: 'Reveal' }).click();
  await expect(price).toHaveText('0, not computed by the method');
  await expectAccessible(page);
});

test('a factor turns to its inverse, and lists its etas', async ({ page }) => {
  await goTo(page, 'pivot=2&stage=ratio&block-inverse=product', 'Ratio test');
  const factors = figure(page, 'The factors');
  await factors.getByRole('button', { name: 'inverse of B N' }).click();
  await expect(factors.getByRole('table', { name: /each block inverted/ })).toContainText('−1/2');
  await factors.getByRole('button', { name: 'etas of B N' }).click();
  await expect(factors.getByRole('list', { name: /^Etas/ }).getByRole('listitem')).toHaveText([/1\/2/]);
});

test('in an exchange, columns travel between a block and the Working Basis', async ({ page }) => {
  await goTo(page, 'pivot=7&stage=ratio', 'Ratio test');
  await expect(page.locator('[data-factor]')).toHaveCount(3);
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...given) {
      this.closest('[data-factor]')?.setAttribute('data-arrival', '');
      return animate.apply(this, given);
    };
  });
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('[data-arrival]')).toHaveCount(3);
});

test('the tableau marks the same pivot', async ({ page }) => {
  await goTo(page, 'pivot=1&stage=ratio', 'Ratio test');
  await page.getByRole('switch', { name: 'Tableau' }).click();
  const row = figure(page, 'The tableau').getByRole('row', { name: /leaves/ });
  await expect(row.getByRole('rowheader')).toContainText('s_a2');
  await expect(row.locator('td.pivot')).toHaveText('2, pivot');
  await expectAccessible(page);
});

test('at Rosen’s first bound, x1 = −8 is outside its polygon', async ({ page }) => {
  await goTo(page, 'strategy=rosen&pivot=8&stage=check', 'Pivot 8');
  const blocks = figure(page, 'The blocks');
  await expect(blocks.getByRole('img', { name: /^North/ })).toHaveAccessibleName(
    /\(−8, 15\), which is outside/,
  );
  await expect(blocks).toContainText('outside: x1 = −8');
  const [point, region] = await Promise.all(
    ['.stop-now', '.region'].map((part) => blocks.locator(part).first().boundingBox()),
  );
  expect(point.x + point.width).toBeLessThan(region.x);
});
