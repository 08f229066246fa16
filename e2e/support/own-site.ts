/** For the tests of hosting, which need a site that they may change and shut down. */
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import type { Site } from '../../src/cli/site.ts';
import { test as base, expect } from '../fixtures.ts';
import { BUILT_SITE, hostSite } from './built-site.ts';

export const test = base.extend<{ site: Site & { folder: string } }>({
  // Playwright finds what a fixture needs by reading this pattern.
  // eslint-disable-next-line no-empty-pattern
  site: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'gbbf-site-'));
    cpSync(BUILT_SITE, folder, { recursive: true });
    const site = await hostSite(folder);
    await use({ ...site, folder });
    await site.close();
    rmSync(folder, { recursive: true });
  },
});

/** Opens each view from the header, and sees that its scripts arrive and that it shows no error. */
export async function visitEveryView(page: Page): Promise<void> {
  const links = await page.getByRole('navigation', { name: 'Views' }).getByRole('link').all();
  expect(links.length).toBeGreaterThan(1);
  for (const link of links.reverse()) {
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await expect(page.getByRole('main').locator('button, a').first()).toBeVisible();
    await expect(page.getByText('Loading…')).toHaveCount(0);
    await expect(page.getByRole('alert').filter({ hasText: /\S/ })).toHaveCount(0);
  }
}
