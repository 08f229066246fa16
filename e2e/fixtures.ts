import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';

export { expect };

/**
 * Every test fails on an uncaught error, a breach of the Content-Security-Policy or a request to
 * another host. A test that provokes one on purpose takes it out of `faults`, with `splice(0)`.
 */
export const test = base.extend<{ faults: string[] }>({
  faults: [
    async ({ context, baseURL }, use) => {
      const faults: string[] = [];
      const home = new URL(baseURL!).hostname;
      context.on('weberror', (event) => faults.push(`page error: ${event.error().message}`));
      context.on('console', (message) => {
        if (/Content.Security.Policy/i.test(message.text())) faults.push(`policy: ${message.text()}`);
      });
      context.on('request', (request) => {
        const { protocol, hostname, href } = new URL(request.url());
        if (/^https?:$/.test(protocol) && hostname !== home) faults.push(`another host: ${href}`);
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** Opens the app at a fragment such as `example=two-plants&pivot=7`. On an open page it only changes the hash. */
export async function open(page: Page, hash = ''): Promise<void> {
  await page.goto(hash === '' ? './' : `./#${hash.replace(/^#/, '')}`);
}

/** Presses a control of the View menu, and closes the menu if it is still open. */
export async function fromViewMenu(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name: 'View', exact: true }).click();
  const menu = page.getByRole('group', { name: 'View', exact: true });
  await menu.getByText(name, { exact: true }).click();
  if (name !== 'Present') await page.keyboard.press('Escape');
}

/** The status line. Compare has one for each side. */
export const position = (page: Page): Locator => page.getByRole('status', { name: 'Position' });

/** Runs axe on the page as it stands: every rule but the experimental ones and those of WCAG's level AAA. */
export async function expectAccessible(page: Page, narrow = (axe: AxeBuilder) => axe): Promise<void> {
  // Details of what passed, and a second page to merge frames in, would take longer than the checks.
  const axe = new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice']);
  const { violations } = await narrow(axe).analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 5).map((node) => `${id} at ${node.target.join(' ')}: ${node.failureSummary}`),
  );
  expect(found).toEqual([]);
}
