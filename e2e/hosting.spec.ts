import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { serveSite } from '../src/cli/site.ts';
import { expect, position } from './fixtures.ts';
import { BUILT_SITE } from './support/built-site.ts';
import { test, visitEveryView } from './support/own-site.ts';

const FIRST_SCREEN_BYTES = 250_000;

for (const [path, file] of [
  ['/', ''],
  ['/~ada/week%203/v1.2/', 'index.html?from=course'],
])
  test(`every view works at ${path}${file}, and asks for nothing outside its folder`, async ({ page }) => {
    const site = await serveSite(BUILT_SITE, 0, path);
    const strays: string[] = [];
    page.on('response', (response) => {
      if (response.status() >= 400) strays.push(response.url());
    });
    try {
      await page.goto(`${site.url}${file}#example=two-plants&pivot=end`);
      await expect(position(page)).toContainText(/optimal.*64/is);
      await visitEveryView(page);
      expect(page.url()).toContain(`${site.url}${file}#`);
      expect(strays).toEqual([]);
    } finally {
      await site.close();
    }
  });

test('a link from the command line opens its problem and strategy on a hosted copy', async ({
  page,
  baseURL,
}) => {
  const flags = ['--strategy', 'rosen', '--option', 'v=regenerated', '--base', baseURL!];
  const link = execFileSync(process.execPath, [
    'dist-cli/gbbf.js',
    'link',
    'test/cases/typed-sheet.csv',
    ...flags,
  ]);
  await page.goto(`${String(link).trim()}&pivot=end`);
  await expect(position(page)).toContainText(/optimal.*64/is);
  // Rosen's method takes 8 pivots here, and the default takes 9.
  await page.getByRole('button', { name: 'Previous pivot' }).click();
  await expect(position(page)).toContainText('Pivot 8 of 8');
  expect(page.url()).toContain('v-matrix=regenerated');
});

test('the page carries its own policy, for a host that sends no headers', async ({ page, faults, site }) => {
  await page.route(site.url, (route) => route.fulfill({ path: join(BUILT_SITE, 'index.html') }));
  await page.goto(site.url);
  await expect(page.getByRole('figure', { name: 'The matrix' })).toBeVisible();

  const other = await serveSite(BUILT_SITE, 0);
  const refused: string[] = [];
  await page.exposeFunction('refused', (what: string) => refused.push(what));
  await page.evaluate((elsewhere) => {
    const { refused } = window as unknown as { refused: (what: string) => void };
    document.addEventListener('securitypolicyviolation', (event) => refused(event.effectiveDirective));
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'void 0' }));
    document.head.append(Object.assign(document.createElement('style'), { textContent: 'p {}' }));
    // A timer given text is an eval that the test's own privileges do not cover.
    setTimeout('void 0');
    new Image().src = `${elsewhere}icon.svg`;
    fetch(elsewhere).catch(() => undefined);
  }, other.url);
  await expect
    .poll(() => refused.toSorted())
    .toEqual(['connect-src', 'img-src', 'script-src', 'script-src-elem', 'style-src-elem']);
  await other.close();
  faults.splice(0);
});

test('the first screen needs at most 250 kB of gzipped script, its worker included', async ({
  page,
  site,
}) => {
  const scripts = new Set<string>();
  page.context().on('request', (request) => {
    if (request.url().endsWith('.js')) scripts.add(request.url().slice(site.url.length));
  });
  await page.goto(site.url);
  await expect(page.getByRole('figure', { name: 'The matrix' })).toBeVisible();
  // The budget also covers the first stop of the run, with its pictures.
  await page.keyboard.press('ArrowRight');
  await expect(position(page)).toContainText('Pivot 1');
  await expect(page.locator('.katex').first()).toBeVisible();
  await page.waitForLoadState('networkidle');

  const workers = page.workers().map((worker) => worker.url().slice(site.url.length));
  expect(workers).not.toEqual([]);
  expect([...scripts]).toEqual(expect.arrayContaining(workers));
  const sizes = [...scripts].map(
    (file) => [file, gzipSync(readFileSync(join(BUILT_SITE, file))).length] as const,
  );
  const total = sizes.reduce((sum, [, bytes]) => sum + bytes, 0);
  console.log(`First screen: ${total} bytes of gzipped script`);
  expect(total, sizes.map((size) => size.join(': ')).join('\n')).toBeLessThanOrEqual(FIRST_SCREEN_BYTES);
});
