import type { Page } from '@playwright/test';
import { expect, expectAccessible, open, position, test } from './fixtures.ts';
import { button } from './support/problem-view.ts';

/** Each with what is drawn last in it. */
const VIEWS: Record<string, readonly [hash: string, last: string]> = {
  'the first visit': ['', '.sheet-part'],
  Step: ['example=shared-overtime&pivot=5&stage=update', '.stage-work'],
  'a large problem': ['example=many-plants&pivot=40&stage=ftran-1', '.dots'],
  Compare: ['view=compare&example=two-plants&pivot=7&stage=ratio', '[data-side=right] [data-figure=factors]'],
  Decompose: ['view=decompose&round=2&stage=block&turn=predict', '.planes'],
  'the end of Decompose': ['view=decompose&example=dry-summer&round=end&panels=master,chart', '.chart-dot'],
  Problem: ['view=problem&example=two-plants', '.structure-table'],
  Learn: ['view=learn', '.contents'],
  'the glossary': ['view=learn&lesson=glossary', '.learn-title'],
  'the map of methods': ['view=learn&lesson=methods', '.methods'],
  'a lesson on decomposition': ['view=learn&lesson=dantzig-wolfe&page=2', '.planes'],
  'a range': ['example=two-plants&pivot=end&what-if=rhs:steel=30', '.what-if'],
  'a lesson': ['view=learn&lesson=btran&page=2', '.question'],
  'Your turn': ['example=two-plants&pivot=7&stage=ratio&turn=predict&panels=stage', '.stage-work'],
  'presenter mode': ['example=two-plants&pivot=end&presenter=1&panels=stage', '.presenter'],
  'embed mode': ['example=two-freights&pivot=3&embed=1&panels=polygons', '.shares'],
};

async function expectAccessibleInBothThemes(page: Page, part = 'html'): Promise<void> {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await expectAccessible(page, (axe) => axe.include(part));
  }
}

const MENU = '.popover-panel, dialog';

async function tabTo(page: Page, name: string): Promise<void> {
  const focused = page.getByRole('button', { name }).and(page.locator(':focus-visible'));
  for (let presses = 0; presses < 40 && (await focused.count()) === 0; presses++)
    await page.keyboard.press('Tab');
  await expect(focused).toHaveCSS('outline-style', 'solid');
}

for (const [name, [hash, last]] of Object.entries(VIEWS))
  test(
    `${name} passes axe in both themes, and fits a phone`,
    { tag: name === 'Step' ? [] : '@sweep' },
    async ({ page }) => {
      await open(page, hash);
      await expect(page.locator(last).first()).toBeVisible();
      await expectAccessibleInBothThemes(page);
      await page.setViewportSize({ width: 390, height: 850 });
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    },
  );

test(
  'on a phone each menu opens by keyboard, passes axe, and gives the focus back',
  { tag: '@sweep' },
  async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 850 });
    await open(page, 'example=two-plants&panels=stage');
    await expect(position(page)).toContainText('Pivot 1 of 9');
    for (const name of [
      'Example',
      'Strategy',
      'Options',
      'View',
      'Export',
      'Panels',
      'Share',
      'Help',
      'Jump to',
    ]) {
      await tabTo(page, name);
      await page.keyboard.press('Enter');
      const menu = page.locator(MENU);
      await expect(menu.locator('.menu-item, select, input, kbd, .export-row').first()).toBeVisible();
      await expect(menu).toBeInViewport({ ratio: 0.99 });
      await expectAccessibleInBothThemes(page, MENU);
      await page.keyboard.press('Escape');
      await expect(menu).toBeHidden();
      await expect(page.locator(':focus')).toHaveAccessibleName(new RegExp(`^${name}`));
    }
  },
);

test('Tab reaches every control of the Step view, and each stage is announced', async ({ page }) => {
  await open(page, 'example=two-plants&pivot=7&stage=ratio');
  await expect(page.locator('.stage-work').first()).toBeVisible();
  const unreached = await page.evaluateHandle(() => {
    const controls = document.querySelectorAll('a, button:enabled, [role=slider], table:has([tabindex])');
    // The stage bar and each table are one stop, with arrow keys within.
    const stopOf = (control: Element) => control.closest('.stage-bar, table') ?? control;
    const stops = new Set(
      [...controls].filter((each) => each.checkVisibility({ visibilityProperty: true })).map(stopOf),
    );
    addEventListener('focusin', ({ target }) => stops.delete(stopOf(target as Element)));
    return stops;
  });
  const left = () => unreached.evaluate((stops) => [...stops].map((stop) => stop.outerHTML.slice(0, 80)));
  expect((await left()).length).toBeGreaterThan(25);
  for (let presses = 0; presses < 80; presses++) await page.keyboard.press('Tab');
  expect(await left()).toEqual([]);

  await button(page, 'Next stage').press('Enter');
  await expect(page.locator('.stage-panel [aria-live=polite]')).toContainText('x1 was the key of row a2');
  await expect(page.locator('.stage-formula math').first()).toBeAttached();
});

for (const reducedMotion of ['no-preference', 'reduce'] as const)
  test(`a column ${reducedMotion === 'reduce' ? 'does not travel under reduced motion' : 'travels in an update'}`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await open(page, 'example=two-plants&pivot=7&stage=ratio');
    await expect(page.locator('[data-figure=factors]')).toBeVisible();
    // At this rate an animation is still there to be counted, however slow the machine.
    const session = await page.context().newCDPSession(page);
    await session.send('Animation.setPlaybackRate', { playbackRate: 0.001 });
    await page.keyboard.press('ArrowRight');
    await expect(page.getByRole('heading', { name: /Case 3/ })).toBeVisible();
    expect(await page.evaluate(() => document.getAnimations().length > 0)).toBe(reducedMotion !== 'reduce');
  });
