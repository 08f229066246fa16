import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, position } from './fixtures.ts';
import { test, visitEveryView } from './support/own-site.ts';
import { button, editor, write } from './support/problem-view.ts';

test.use({ serviceWorkers: 'allow' });

const notice = (page: Page) => page.getByRole('complementary', { name: 'New version' });
const script = (page: Page) => page.locator('script[type=module]');

async function visit(page: Page, address: string): Promise<void> {
  await page.goto(address);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
}

/** A release in which every script has a new address, and the old ones are gone from the host. */
function publishRelease(folder: string): void {
  renameSync(join(folder, 'assets'), join(folder, 'release-2'));
  for (const path of ['index.html', 'sw.js'].map((file) => join(folder, file))) {
    const text = readFileSync(path, 'utf8').replaceAll('assets/', 'release-2/');
    writeFileSync(path, text.replace(/\b[\da-f]{32}\b/g, '$&-2'));
  }
}

const returnToTab = (page: Page) =>
  page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

const keptFiles = (page: Page): Promise<string[]> =>
  page.evaluate(async () => {
    const [name] = await caches.keys();
    return (await (await caches.open(name)).keys()).map((request) => request.url);
  });

test('after one visit, it reloads with no host, and opens views and examples not yet seen', async ({
  page,
  site,
}) => {
  await visit(page, `${site.url}#example=two-plants&pivot=7&stage=ratio`);
  await expect(notice(page)).toHaveCount(0);
  await site.close();
  const failed: string[] = [];
  page.on('requestfailed', (request) => {
    if (request.failure()?.errorText !== 'net::ERR_ABORTED') failed.push(request.url());
  });

  await page.reload();
  await expect(position(page)).toContainText(/Pivot 7.*Ratio test/s);
  await page.goto(`${site.url}index.html?from=course#example=shared-overtime&pivot=end`);
  await expect(position(page)).toContainText(/optimal.*55/is);
  await visitEveryView(page);
  expect(failed).toEqual([]);
});

test(
  'a new release waits to be asked for, and keeps the place and the draft',
  { tag: '@sweep' },
  async ({ page, site }) => {
    await visit(page, `${site.url}#view=problem`);
    await write(page, 'max: 3 homework; limit: homework <= 4;');
    await expect(page).toHaveURL(/problem=/);
    await page.goto(`${site.url}#example=two-plants&pivot=7&stage=ftran-3`);
    await expect(position(page)).toContainText('FTRAN 3');

    publishRelease(site.folder);
    await returnToTab(page);
    await expect(notice(page)).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Next stage' }).click();
    await expect(position(page)).toContainText('Ratio test');
    await expect(script(page)).toHaveAttribute('src', /assets/);

    await site.close();
    await notice(page).getByRole('button', { name: 'Reload' }).click();
    await expect(script(page)).toHaveAttribute('src', /release-2/);
    await expect(position(page)).toContainText(/Pivot 7.*Ratio test/s);
    await expect(notice(page)).toHaveCount(0);
    expect((await keptFiles(page)).filter((file) => file.includes('/assets/'))).toEqual([]);
    await page.goto(`${site.url}#view=problem`);
    await button(page, 'Back to your draft').click();
    await expect(editor(page)).toContainText('homework <= 4');
  },
);

test(
  'a tab that stays on the old release goes on working when another takes the new one',
  { tag: '@sweep' },
  async ({ page, context, site }) => {
    await visit(page, site.url);
    publishRelease(site.folder);
    const second = await context.newPage();
    await second.goto(site.url);
    await returnToTab(second);
    await notice(second).getByRole('button', { name: 'Reload' }).click();
    await expect(script(second)).toHaveAttribute('src', /release-2/);

    await notice(page).getByRole('button', { name: 'Later' }).click();
    await expect(notice(page)).toHaveCount(0);
    await visitEveryView(page);
    await expect(script(page)).toHaveAttribute('src', /assets/);
  },
);
