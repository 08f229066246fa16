import { inflateSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { unpackableLp } from '../test/unpackable.ts';
import { expect, expectAccessible, open, position, test } from './fixtures.ts';
import { button, downloaded, editor, HOMEWORK, openFiles, summary, write } from './support/problem-view.ts';

const linkBox = (page: Page) => page.getByRole('textbox', { name: 'Link', exact: true });
const parametersOf = (link: string) => Object.fromEntries(new URLSearchParams(new URL(link).hash.slice(1)));

async function share(page: Page): Promise<string> {
  await button(page, 'Share').click();
  return linkBox(page).inputValue();
}

test('a link writes down the defaults, is copied, and opens the same moment', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, 'pivot=7&stage=update');
  const link = await share(page);
  expect(parametersOf(link)).toMatchObject({
    example: 'two-plants',
    strategy: 'cca',
    arithmetic: 'exact',
    'block-goal': 'optimal',
    turns: 'strict',
    pivot: '7',
    stage: 'update',
  });
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  await button(page, 'Copy').click();
  await expect(page.getByText('Copied.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await expectAccessible(page);

  const other = await context.newPage();
  await other.goto(link);
  await expect(position(other)).toContainText(/Pivot 7.*Update/);
});

test(
  'detected blocks are written into the link, which can point at a hosted copy',
  { tag: '@sweep' },
  async ({ page }) => {
    await page.addInitScript(() => {
      navigator.clipboard.writeText = () => Promise.reject(new DOMException('refused', 'NotAllowedError'));
      document.execCommand = () => false;
    });
    await page.emulateMedia({ colorScheme: 'dark' });
    await open(page, 'view=problem');
    await write(page, 'max x\nst\nx y <= 1');
    await button(page, 'Share').click();
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText(/No link.*Line 3/);
    await button(page, 'Close').click();
    await write(page, HOMEWORK);
    const { problem } = parametersOf(await share(page));
    expect(inflateSync(Buffer.from(problem, 'base64url')).toString()).toMatch(
      /@block 1\s+p1:[^]*@block 2\s+q1:/,
    );

    await button(page, 'Copy').click();
    await expect(page.getByText('press Ctrl+C')).toBeVisible();
    await expect(linkBox(page)).toBeFocused();

    await expect(button(page, 'Copy').locator('..').getByText('This address is localhost')).toBeInViewport({
      ratio: 1,
    });
    await page.getByLabel('Address of a hosted copy').fill('example.org/gbbf/');
    await expect(page.getByText('This address is localhost')).toBeHidden();
    await page.getByText('Embed in a course page').click();
    await expect(page.getByLabel('Iframe code')).toHaveValue(
      /^<iframe src="https:\/\/example\.org\/gbbf\/#.*embed=1"/,
    );
    await expectAccessible(page);
    await page.reload();
    expect(await share(page)).toMatch(/^https:\/\/example\.org\/gbbf\/#view=problem&v=1&problem=/);
  },
);

test('a link too long for mail has a warning and the file, and no QR code', async ({ page }) => {
  await open(page, 'view=problem');
  await button(page, 'Random').click();
  await page.getByLabel('Blocks', { exact: true }).fill('80');
  await button(page, 'Make the problem').click();
  await expect(summary(page)).toContainText('80 blocks');
  await share(page);
  await expect(page.getByText('too long for mail or chat')).toBeVisible();
  await expect(page.getByRole('img', { name: 'QR code' })).toHaveCount(0);
  const { name, text } = await downloaded(page, 'Download the file');
  await button(page, 'Close').click();
  await button(page, 'New').click();
  await openFiles(page, { [name]: text });
  await expect(summary(page)).toHaveText('80 blocks, 2 common rows as marked in the text');
});

test(
  'a link that a browser would not open is not given, and the file is',
  { tag: '@sweep' },
  async ({ page }) => {
    await open(page, 'view=problem');
    await openFiles(page, { 'noise.lp': unpackableLp(6500) });
    await expect(summary(page)).toContainText('1 block');
    await button(page, 'Share').click();
    await expect(page.getByText(/have 1,\d{3},\d{3} characters, more than some browsers open/)).toBeVisible();
    await expect(linkBox(page)).toHaveCount(0);
    expect((await downloaded(page, 'Download the file')).text.match(/<= 1/g)).toHaveLength(6500);
  },
);

test(
  'two copies on one origin each have their own hosted address, and both find the drafts',
  { tag: '@sweep' },
  async ({ page, baseURL }) => {
    const other = new URL('/another-course/', baseURL).href;
    await page.route(`${other}**`, async (route) =>
      route.fulfill({ response: await route.fetch({ url: route.request().url().replace(other, baseURL!) }) }),
    );
    await open(page, 'view=problem');
    await write(page, HOMEWORK);
    await share(page);
    await page.getByLabel('Address of a hosted copy').fill('example.org/gbbf/');

    await page.goto(`${other}#view=problem&example=two-plants`);
    expect(await share(page)).toContain(`${other}#`);
    await button(page, 'Close').click();
    await button(page, 'Drafts').click();
    await page.getByRole('group', { name: 'Drafts' }).getByRole('button').first().click();
    await expect(editor(page)).toContainText('q2: 2c + d <= 7');

    await page.goto(`${baseURL}index.html`);
    expect(await share(page)).toMatch(/^https:\/\/example\.org\/gbbf\/#/);
  },
);
