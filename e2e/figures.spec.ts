import type { Page } from '@playwright/test';
import { expect, expectAccessible, fromViewMenu, open, position, test } from './fixtures.ts';

const figure = (page: Page, name: string) => page.getByRole('figure', { name, exact: true });
const legend = (page: Page) => page.getByRole('list', { name: 'Legend' });

async function goTo(page: Page, hash: string, reads: string): Promise<void> {
  await open(page, `example=two-plants&${hash}`);
  await expect(position(page)).toContainText(reads);
}

test('each stage says what it reads and writes, and the sheet holds still', async ({ page }) => {
  await goTo(page, 'pivot=7&stage=ftran-1', 'FTRAN 1');
  await page.evaluate(() => document.fonts.ready);
  const boxes = () =>
    page
      .locator('.sheet-part table')
      .evaluateAll((all) => all.map((part) => JSON.stringify(part.getBoundingClientRect())));
  await expect(page.locator('.sheet-part')).toHaveCount(2);
  const atFirst = await boxes();
  const marked = (mark: string) =>
    page
      .locator(`[data-factor].${mark}`)
      .evaluateAll((all) => [...new Set(all.map((cell) => cell.getAttribute('data-factor')))].sort().join());
  // s_trucks enters, and belongs to no block.
  for (const [words, read, written] of [
    [/reads aq.*writes d hat/, '', ''],
    [/reads Bw−1, d hat.*writes d bar W/, 'working', ''],
    [/reads V, d bar W.*writes d bar S/, 'v', ''],
    [/reads values, d bar.*writes ratios/, '', ''],
    [/reads η, old vr.*writes Ai, Bw, Bi, V/, '', 'blocks,v,working'],
    [/reads d hat ?, d bar W.*writes values, Bw, V/, '', 'v,working'],
  ] as const) {
    await expect(legend(page)).toContainText(words);
    expect([await marked('read'), await marked('written')]).toEqual([read, written]);
    expect(await boxes()).toEqual(atFirst);
    await page.keyboard.press('ArrowRight');
  }
});

test('a result shows its sum and lights its sources, by pointer and by keyboard', async ({ page }) => {
  const factors = figure(page, 'The factors');
  await goTo(page, 'pivot=1&stage=ratio', 'Ratio test');
  await factors.locator('td.least').hover();
  await expect(factors.locator('.explanation')).toContainText(/\[10 −\s0\] ÷ 2 =\s5/);
  await expect(factors.locator('td[data-lit=source]')).toHaveText([/^10/, /^2/]);
  await page.mouse.move(0, 0);
  await expect(factors.locator('td[data-lit=source]')).toHaveCount(0);

  await factors.locator('td.least').focus();
  await page.keyboard.press('ArrowLeft');
  await expect(factors.locator('.explanation')).toContainText(/7 −\s0 =\s7/);
  await expect(position(page)).toContainText('Ratio test');
});

test('a click opens a folded block, and another folds it again', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 657 });
  await open(page, 'example=five-plants&pivot=24&stage=ftran-1');
  const matrix = figure(page, 'The matrix');
  const row = (name: string) => matrix.getByRole('rowheader', { name, exact: true });
  await expect(row('b1')).toBeVisible();
  await row('York').click();
  await expect(row('y1')).toBeVisible();
  await matrix.getByRole('columnheader', { name: 'York' }).press('Enter');
  await expect(row('y1')).toHaveCount(0);
});

test('the stage chooses the picture, unless one is pinned', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 657 });
  await open(page, 'example=five-plants&pivot=24&stage=ratio');
  await expect(figure(page, 'The blocks')).toBeVisible();
  await page.keyboard.press('ArrowRight');
  await expect(figure(page, 'Update cases').locator('[aria-current="step"]')).toContainText('Case 3');
  await page.getByRole('button', { name: 'Steps', exact: true }).click();
  await page.keyboard.press('ArrowLeft');
  await expect(position(page)).toContainText('Ratio test');
  await expect(page.locator('[data-picture]')).toHaveAttribute('data-picture', 'steps');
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
  await fromViewMenu(page, 'Reveal');
  await expect(price).toHaveAccessibleName('0, not computed by the method');
  await expectAccessible(page);
});

test('the factors turn to their inverses, their etas and their product', async ({ page }) => {
  await goTo(page, 'pivot=2&stage=ratio&block-inverse=product', 'Ratio test');
  await page.getByRole('switch', { name: 'Inverses' }).click();
  await expect(page.locator('[data-spot="block-inverse:3:4"]')).toHaveText('−1/2');
  await page.getByRole('switch', { name: 'Etas' }).click();
  await expect(page.getByRole('list', { name: /^Etas/ }).getByRole('listitem')).toHaveText([/1\/2/]);
  await page.getByRole('switch', { name: 'Product' }).click();
  await expect(figure(page, 'The product').locator('.group')).toHaveText([
    /basis/,
    /keys/,
    /B hat w/,
    /V hat/,
  ]);
  await expectAccessible(page);
});

test('an exchange shows before and after, and its columns travel again on Replay', async ({ page }) => {
  await goTo(page, 'pivot=7&stage=ratio', 'Ratio test');
  const lane = (name: string) => page.locator(`th[data-lane="${name}"]`);
  await expect(lane('key:4')).toContainText('x1');
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...given) {
      this.closest('th')?.setAttribute('data-arrivals', `${this.closest('th')!.dataset.arrivals ?? ''}+`);
      return animate.apply(this, given);
    };
  });
  const arrivals = () =>
    page
      .locator('[data-arrivals]')
      .evaluateAll((all) => all.map((th) => th.dataset.lane + th.dataset.arrivals));
  await page.keyboard.press('ArrowRight');
  await expect.poll(arrivals).toEqual(['key:4+', 'working:2+']);
  await expect(lane('working:2')).toContainText('x1');
  await page.getByRole('switch', { name: 'Before' }).click();
  await expect(lane('key:4')).toContainText('x1');
  await page.getByRole('button', { name: 'Replay' }).click();
  await expect(lane('working:2')).toContainText('x1');
  await expect.poll(arrivals).toEqual(['key:4++', 'working:2++']);
});

test('the tableau marks the same pivot', async ({ page }) => {
  await goTo(page, 'pivot=1&stage=ratio', 'Ratio test');
  await page.getByRole('switch', { name: 'Tableau' }).click();
  const row = figure(page, 'The tableau').getByRole('row', { name: /leaves/ });
  await expect(row.getByRole('rowheader')).toContainText('s_a2');
  await expect(row.locator('td.pivot')).toHaveAccessibleName('2, pivot');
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
