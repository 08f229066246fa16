import type { Page } from '@playwright/test';
import { expect, expectAccessible, fromViewMenu, open, position, test } from './fixtures.ts';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

test('the empty address shows the problem before any pivot, and three ways on', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 657 });
  await open(page);
  await expect(page.getByRole('figure', { name: 'The matrix' })).toContainText('North');
  await expect(page.locator('[data-spot^="x:"], dialog')).toHaveCount(0);
  const ways = page.getByRole('navigation', { name: 'Ways on' }).getByRole('link');
  await expect(ways.last()).toBeInViewport({ ratio: 1 });
  for (const [k, reads] of ['Pivot 9 of 9 · FTRAN 1', 'Lesson 1', 'Rosen'].entries()) {
    await ways.nth(k).click();
    await expect(ways).toHaveCount(0);
    await expect(page.getByRole('main')).toContainText(reads);
    await page.goBack();
  }
  await expect(ways).toHaveCount(3);
  await page.keyboard.press('ArrowRight');
  await expect(position(page)).toContainText('Pivot 1 of 9 · BTRAN 1');
  await expect(page.getByRole('region', { name: 'This stage' })).toContainText('They share steel and trucks');
});

test('a round of pricing names its blocks in the stage bar', async ({ page }) => {
  await open(page, 'example=five-plants&pivot=end&stage=pricing&part=3');
  const stages = page.getByRole('list', { name: 'Stages' });
  const now = stages.getByRole('listitem').filter({ has: page.locator('[aria-current]') });
  const before = await now.textContent();
  expect(before).toMatch(/^(Leeds|York|Hull|Bath|Derby|Common)3Pricing$/);
  await stages.getByRole('button', { name: /2 earlier turns/ }).click();
  await expect(page).toHaveURL(/stage=pricing&part=2/);
  await expect(now).not.toHaveText(before!);
});

test('what has no room in the band is under More', async ({ page }) => {
  await page.setViewportSize({ width: 800, height: 600 });
  await open(page, 'example=five-plants&pivot=24&stage=ftran-1');
  const hidden = page.locator('.stage-panel [hidden]:has(.maths)');
  await expect(hidden.first()).toBeAttached();
  await press(page, 'More');
  await expect(page.getByRole('dialog').locator('.maths:visible')).toHaveCount(
    await page.locator('.stage-panel .maths').count(),
  );
});

test('the buttons go through every stage both ways', async ({ page }) => {
  await open(page, 'example=two-plants');
  await expect(position(page)).toContainText('Pivot 1 of 9 · BTRAN 1');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  const stages = ['BTRAN 2', 'BTRAN 3', 'Pricing', 'FTRAN 1', 'FTRAN 2', 'FTRAN 3', 'Ratio test', 'Update'];
  for (const stage of stages) {
    await press(page, 'Next stage');
    await expect(position(page)).toContainText(`Pivot 1 of 9 · ${stage}`);
  }
  await expect(position(page)).toContainText('profit 25');
  for (const [button, reads] of [
    ['Next stage', 'Pivot 2 of 9 · BTRAN 1'],
    ['Previous stage', 'Pivot 1 of 9 · Update'],
    ['Next pivot', 'Pivot 2 of'],
    ['Go to end', 'Optimal · profit 64'],
    ['Previous stage', 'Pricing'],
    ['Previous pivot', 'Pivot 9 of'],
    ['Go to start', 'Pivot 1 of 9 · BTRAN 1'],
  ]) {
    await press(page, button);
    await expect(position(page)).toContainText(reads);
  }
  await expect(page.getByRole('button', { name: 'Previous stage' })).toBeDisabled();
});

test('the keys step, play and open the help', async ({ page }) => {
  await open(page, 'example=two-plants');
  await expect(position(page)).toContainText('BTRAN 1');
  for (const [key, reads] of [
    ['ArrowRight', 'Pivot 1 of 9 · BTRAN 2'],
    ['Shift+ArrowRight', 'Pivot 2 of 9 · BTRAN 1'],
    ['ArrowLeft', 'Pivot 1 of 9 · Update'],
    ['End', 'Optimal'],
    ['Shift+ArrowLeft', 'Pivot 9 of'],
    ['Home', 'Pivot 1 of 9 · BTRAN 1'],
  ]) {
    await page.keyboard.press(key);
    await expect(position(page)).toContainText(reads);
  }
  await page.keyboard.press('Space');
  await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
  await expect(position(page)).not.toContainText(/BTRAN [12]/);
  await page.keyboard.press('Home');
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Help' })).toContainText('One pivot back or on');
  await page.keyboard.press('End');
  await page.keyboard.press('Escape');
  await expect(position(page)).toContainText('Pivot 1 of 9 · BTRAN 1');
});

test('the timeline, the stage bar and Jump to lead to their stops', async ({ page }) => {
  await open(page, 'example=two-plants');
  const timeline = page.getByRole('slider', { name: 'Timeline' });
  await expect(timeline.locator('[data-case]')).toHaveText([...'222212312']);
  await timeline.locator('[data-pivot="3"]').hover();
  await page.mouse.down();
  await expect(position(page)).toContainText('Pivot 3 of');
  await timeline.locator('[data-pivot="6"]').hover();
  await page.mouse.up();
  await expect(position(page)).toContainText('Pivot 6 of');
  await timeline.press('ArrowLeft');
  await expect(position(page)).toContainText('Pivot 5 of');

  await page.getByRole('list', { name: 'Stages' }).getByRole('button', { name: 'FTRAN 2' }).click();
  await expect(position(page)).toContainText('Pivot 5 of 9 · FTRAN 2');

  for (const [kind, reads] of [
    ['Case 3', 'Pivot 7 of 9 · Update'],
    ['Feasibility', 'Pivot 8 of 9 · Update'],
  ]) {
    await press(page, 'Jump to');
    await page.getByRole('group', { name: 'Jump to' }).getByRole('button', { name: kind }).click();
    await expect(position(page)).toContainText(reads);
  }
});

test('the timeline marks exchanges and repeated bases, and Jump to goes to the next of a kind', async ({
  page,
}) => {
  const timeline = page.getByRole('slider', { name: 'Timeline' });
  await open(page, 'example=two-plants&strategy=rosen');
  await timeline.locator('[data-event="exchange"]').click();
  await expect(position(page)).toContainText('Pivot 8 of 8 · Rearrange');

  await open(page, 'example=cycling');
  for (const pivot of [6, 7]) {
    await press(page, 'Jump to');
    await page.getByRole('button', { name: 'A repeated basis' }).click();
    await expect(position(page)).toContainText(new RegExp(`Pivot ${pivot} of \\d+ · Update`));
  }
  await expect(page.getByRole('region', { name: 'This stage' })).toContainText('come again: pivot 2 started');
  await expect(timeline.locator('[data-event="repeat"]').first()).toBeVisible();
});

test('the brief pace passes the blocks alone of a large run in one step, and says so', async ({ page }) => {
  await open(page, 'example=many-plants&pace=brief');
  await expect(position(page)).toContainText('Pivot 1 of');
  await press(page, 'Next stage');
  await expect(page.getByRole('region', { name: 'This stage' })).toContainText(
    /Passed over: \d{3} pivots of the blocks alone/,
  );
  await expect(page).toHaveURL(/pivot=\d{3}&stage=btran-2.*pace=brief/);
  await press(page, 'Previous stage');
  await expect(position(page)).toContainText(/Pivot 1 of \d+ · Shortcuts/);
});

test('the switches change what is shown', async ({ page }) => {
  await open(page, 'example=two-plants&pivot=2&stage=ratio');
  await page.getByRole('switch', { name: 'Tableau' }).click();
  await expect(page.locator('[data-figure="tableau"]')).toBeVisible();
  const fractions = page.locator('[data-figure] .num-fraction');
  await expect(fractions.first()).toBeVisible();
  await fromViewMenu(page, 'Decimals');
  await expect(fractions).toHaveCount(0);
});

test('the opening example fits the screen, and nothing moves between stages', async ({ page }) => {
  await open(page, 'example=two-plants&pivot=7');
  await expect(page.locator('.sheet')).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
  const layout = () =>
    page.evaluate(() => ({
      scrolls: document.documentElement.scrollHeight > innerHeight,
      boxes: [...document.querySelectorAll('.sheet, [data-panel=stage], [data-picture], .timeline')].map(
        (box) => JSON.stringify(box.getBoundingClientRect()),
      ),
    }));
  const first = await layout();
  expect(first.scrolls).toBe(false);
  for (let stage = 0; stage < 12; stage++) {
    await page.keyboard.press('ArrowRight');
    expect(await layout()).toEqual(first);
  }

  await page.setViewportSize({ width: 1280, height: 720 });
  for (const panel of ['matrix', 'stage'])
    await expect(page.locator(`[data-panel="${panel}"]`)).toBeInViewport({ ratio: 0.99 });

  await page.setViewportSize({ width: 390, height: 850 });
  await page.locator('.pictures').scrollIntoViewIfNeeded();
  await expect(page.getByRole('button', { name: 'Next stage' })).toBeInViewport();
  await expect(position(page)).toBeInViewport();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('the theme outlives a reload, and axe finds nothing with a menu open', async ({ page }) => {
  await open(page, 'example=two-plants&pivot=7&stage=update');
  await expect(position(page)).toContainText('Update');
  await fromViewMenu(page, 'Dark theme');
  await page.reload();
  await press(page, 'View');
  await expect(page.getByRole('button', { name: 'Dark theme' })).toHaveAttribute('aria-pressed', 'true');
  await expect(position(page)).toContainText('Update');
  await page.getByRole('button', { name: 'Strategy' }).click();
  await expect(page.getByRole('button', { name: /^Rosen/ })).toBeVisible();
  await expectAccessible(page);
});
