import type { Locator, Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { packProblem } from '../src/formats/link.ts';
import { expect, fromViewMenu, open, position, test } from './fixtures.ts';
import { button } from './support/problem-view.ts';

const panels = (page: Page) =>
  page.locator('[data-panel]').evaluateAll((all) => [...new Set(all.map((each) => each.dataset.panel))]);
const typeSize = (page: Page) =>
  page.evaluate(() => parseFloat(getComputedStyle(document.documentElement).fontSize));
const scrolls = (page: Page) => page.evaluate(() => document.documentElement.scrollHeight > innerHeight + 1);
const row = (page: Page, name: string) => page.getByRole('group', { name, exact: true });

async function saved(group: Locator, name: string): Promise<Buffer> {
  const waiting = group.page().waitForEvent('download');
  await group.getByRole('button', { name, exact: true }).click();
  return readFile(await (await waiting).path());
}

/** The browser's own reading of a file: what it is made of, and the words in it. */
const parsed = (page: Page, svg: Buffer) =>
  page.evaluate((text) => {
    const all = [...new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('*')];
    return {
      tags: [...new Set(all.map((each) => each.localName))],
      words: all.flatMap((each) => each.getAttribute('aria-label')?.trim() ?? []),
      links: all.flatMap((each) => each.getAttribute('xlink:href') ?? []),
    };
  }, svg.toString());

/** A picture's width, and how many of its pixels have each of these colours. */
const pixels = (page: Page, png: Buffer, colours: number[][]) =>
  page.evaluate(
    async ([base64, wanted]) => {
      const image = new Image();
      image.src = `data:image/png;base64,${base64}`;
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const counts = wanted.map(() => 0);
      for (let k = 0; k < data.length; k += 4)
        wanted.forEach(
          ([r, g, b], i) => (counts[i] += Number(data[k] === r && data[k + 1] === g && data[k + 2] === b)),
        );
      return { width: image.width, counts };
    },
    [png.toString('base64'), colours] as const,
  );

test('presenter mode has large type and chosen panels, follows a clicker, and ends on Escape', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, 'example=two-plants&pivot=7&stage=ratio');
  await fromViewMenu(page, 'Present');
  await expect.poll(() => panels(page)).toEqual(['matrix', 'factors', 'stage']);
  await expect.poll(() => typeSize(page)).toBeGreaterThan(22);
  await expect.poll(() => scrolls(page)).toBe(false);

  await page.keyboard.press('PageDown');
  await expect(position(page)).toContainText('Pivot 7 of 9 · Update');
  await page.getByRole('slider').focus();
  await page.keyboard.press('PageUp');
  await expect(position(page)).toContainText('Pivot 7 of 9 · Ratio test');

  const fitted = await typeSize(page);
  await page.getByRole('button', { name: 'Larger type' }).click();
  await expect.poll(() => typeSize(page)).toBeGreaterThan(fitted);
  await page.getByRole('button', { name: 'Smaller type' }).click();

  await button(page, 'Panels').click();
  await page.getByRole('checkbox', { name: 'The matrix' }).uncheck();
  await page.keyboard.press('Escape');
  await page.reload();
  await expect.poll(() => panels(page)).toEqual(['factors', 'stage']);
  await expect(button(page, 'Full screen')).toBeVisible();
  await expect.poll(() => scrolls(page)).toBe(false);

  await page.keyboard.press('Escape');
  await expect.poll(() => panels(page)).toEqual(['matrix', 'factors', 'stage', 'polygons']);
  expect(await typeSize(page)).toBe(16);
  await expect(position(page)).toContainText('Pivot 7 of 9 · Ratio test');
});

test('a clicker moves both sides of Compare, and each side can be exported', async ({ page }) => {
  await open(page, 'view=compare&example=two-plants&pivot=6&presenter=1');
  await expect(position(page)).toContainText(['Pivot 6 of 8 · BTRAN 1', 'Pivot 6 of 9 · BTRAN 1']);
  expect(await panels(page)).toEqual(['parting', 'stage', 'factors', 'polygons']);
  await page.keyboard.press('PageDown');
  await expect(position(page)).toContainText(['BTRAN 2', 'BTRAN 2']);

  await button(page, 'Stop presenting').click();
  await button(page, 'Chart').click();
  await button(page, 'Export').click();
  const chart = await parsed(page, await saved(row(page, 'Export The objective'), 'SVG'));
  expect(chart.words).toEqual(expect.arrayContaining(['Rosen', 'CCA', 'the paths part']));
  const tex = String(await saved(row(page, 'Rosen as LaTeX'), 'Whole run'));
  expect(tex.match(/\\section\*\{Pivot \d/g)).toHaveLength(8);
  expect(tex).toContain('possible profit is $64$');
  await expect(position(page).first()).toContainText('Pivot 6 of 8 · BTRAN 2');
});

test('the iframe code from Share gives a working frame without the menus', async ({ page, baseURL }) => {
  await open(page, 'example=two-plants&pivot=7&presenter=1&panels=stage');
  await button(page, 'Share').click();
  await page.getByText('Embed in a course page').click();
  const body = await page.getByRole('textbox', { name: 'Iframe code' }).inputValue();
  await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`${baseURL}course.html`);

  const frame = page.frameLocator('iframe');
  await frame.getByRole('button', { name: 'Next pivot' }).click();
  await expect(frame.getByRole('status', { name: 'Position' })).toContainText('Pivot 8 of 9');
  await expect(frame.locator('[data-panel]')).toHaveCount(1);
  await expect(frame.getByRole('navigation', { name: 'Views' })).toBeHidden();
  await expect(frame.getByRole('button', { name: 'Share' })).toBeHidden();
  const out = frame.getByRole('link', { name: 'Open in a new tab' });
  await expect(out).toHaveAttribute('href', /^(?!.*(embed|presenter|panels)).*pivot=8/);

  await frame.getByRole('switch', { name: 'Your turn' }).click();
  await frame.getByRole('link', { name: 'Exercises' }).click();
  await expect(frame.getByText('For instructors')).toBeVisible();
  await expect(out).toBeVisible();
});

test('every figure becomes an SVG of plain shapes, and a PNG has its marks', async ({ page }) => {
  await open(page, 'example=two-plants&pivot=7&stage=update');
  await expect(page.getByRole('heading', { name: /Case 3/ })).toBeVisible();
  await button(page, 'Export').click();
  const rows = page.getByRole('group', { name: /^Export ./ });
  await expect(rows).toHaveCount(6);
  for (const [k, word] of ['69', 'trucks', 'exchange', 'Case 3', 'Infeasible', 'North'].entries()) {
    const { tags, words, links } = await parsed(page, await saved(rows.nth(k), 'SVG'));
    expect(words).toContain(word);
    expect(tags.filter((tag) => /parsererror|foreignObject|style|script|image/.test(tag))).toEqual([]);
    expect(links.length).toBeGreaterThan(20);
    expect(links.filter((link) => !link.startsWith('#'))).toEqual([]);
  }
  // Alone, the factors need the rows' names, which on screen they share with the matrix.
  const alone = (await saved(row(page, 'Export The factors'), 'SVG')).toString();
  const shared = await page.getByRole('figure', { name: 'The factors' }).boundingBox();
  expect(Number(/viewBox="\S+ \S+ (\S+)/.exec(alone)![1])).toBeGreaterThan(shared!.width + 60);
  const [entering, leaving] = [
    [0x13, 0x69, 0x2f],
    [0xb3, 0x26, 0x1e],
  ];
  const { width, counts } = await pixels(page, await saved(rows.first(), 'PNG'), [entering, leaving]);
  expect(width).toBeGreaterThan(1500);
  expect(Math.min(...counts)).toBeGreaterThan(1000);
});

test('awkward names stay text in a picture and in LaTeX', async ({ page }) => {
  const [name, block] = ['a&#"$%~', '<b>\\^{'];
  const sum = [name, 'c1', 'c2', 'c3', 'c4', 'c5', 'c6', 'last'].join(' + ');
  const text = `max\n${sum}\nst\n\\ @block ${block}\ncap: ${sum} <= 437\nend`;
  await open(page, `v=1&problem=${await packProblem(text)}`);
  await expect(position(page)).toContainText('Pivot 1');
  await button(page, 'Export').click();
  const matrix = row(page, 'Export The matrix');
  const { tags, words } = await parsed(page, await saved(matrix, 'SVG'));
  expect(words).toEqual(expect.arrayContaining([name, block, 'last', '437']));
  expect(tags.filter((tag) => tag === 'b' || tag === 'parsererror')).toEqual([]);
  expect((await pixels(page, await saved(matrix, 'PNG'), [])).width).toBeGreaterThan(3 * 390);
  const tex = String(await saved(page.getByRole('group', { name: 'as LaTeX' }), 'Pivot 1'));
  expect(tex).toContain(String.raw`a\&\#\texttt{"}\$\%\textasciitilde{}`);
  expect(tex).toContain(String.raw`\textless{}b\textgreater{}\textbackslash{}\textasciicircum{}\{`);
});

test(
  'a large problem exports its picture and one pivot, but not the whole run',
  { tag: '@sweep' },
  async ({ page }) => {
    await open(page, 'example=many-plants&pivot=300');
    await page.getByRole('switch', { name: 'Overview' }).click();
    await expect(page.getByRole('application')).toBeVisible();
    await button(page, 'Export').click();
    const { links } = await parsed(page, await saved(row(page, 'Export The matrix'), 'SVG'));
    expect(links.find((link) => link.startsWith('data:image/png'))?.length).toBeGreaterThan(8000);
    await expect(button(page, 'Whole run')).toBeDisabled();
    expect(String(await saved(row(page, 'CCA as LaTeX'), 'Pivot 300'))).toContain('\\section*{Pivot 300');
  },
);

test('a stage prints on one light page, without the controls', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark', media: 'print' });
  await open(page, 'example=two-plants&pivot=7&stage=update');
  await expect(page.getByRole('heading', { name: /Case 3/ })).toBeVisible();
  await expect(page.locator('button:visible:not(.stage-bar *)')).toHaveCount(0);
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(page.locator('body')).toHaveCSS('color', 'rgb(29, 32, 37)');
  const pdf = await page.pdf({ format: 'A4' });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
});
