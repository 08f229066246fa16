/** What release 68ef29f left in a browser, and those of its links that say what the page is to show. */
import { readFileSync } from 'node:fs';
import { expect, open, position, test } from './fixtures.ts';
import { button, editor, summary } from './support/problem-view.ts';

const released = (name: string) => JSON.parse(readFileSync(`test/released/${name}.json`, 'utf8'));

test('the release’s drafts, progress, theme and hosted address mean what they did', async ({ page }) => {
  const stored = released('storage');
  await page.addInitScript((items) => Object.assign(localStorage, items), stored);
  await open(page, 'view=learn');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  for (const [lesson, standing] of [
    ['Block-angular problems', '✓ Done'],
    ['The three factors', '1 of 5'],
    ['The three update cases', '2 of 5'],
  ])
    await expect(page.getByRole('listitem').filter({ hasText: standing })).toContainText(lesson);

  await open(page, 'view=problem&example=two-plants');
  for (const [name, text, structure] of [
    ['unbounded-block.lp', 'b_mix: 2 b1 - b2 <= 6', '2 blocks, 1 common row from unbounded-block.dec'],
    ['ranges.mps', 'SPANS', '4 blocks as you set them'],
    ['my-two-plants.lp', 'q2: 2c + d <= 7', '2 blocks, 1 common row as detected'],
  ]) {
    await button(page, 'Drafts').click();
    await page.getByRole('group', { name: 'Drafts' }).getByRole('button', { name }).first().click();
    await expect(editor(page)).toContainText(text);
    await expect(summary(page)).toHaveText(structure);
  }
  await button(page, 'Share').click();
  await expect(page.getByRole('textbox', { name: 'Link', exact: true })).toHaveValue(
    /^https:\/\/example\.org\/gbbf\/#/,
  );
});

test('the release’s links for a class show their stop', async ({ page }) => {
  const links = released('links').links.filter(({ shown }) => shown);
  expect(links).toHaveLength(7);
  for (const { link, shown } of links) {
    await page.goto('about:blank');
    await open(page, link);
    await expect(position(page), link).toHaveText(shown);
  }
});
