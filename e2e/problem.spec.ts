import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { workbook } from '../test/workbook.ts';
import { expect, expectAccessible, open, position, test } from './fixtures.ts';
import {
  button,
  downloaded,
  dropFiles,
  editor,
  HOMEWORK,
  openFiles,
  summary,
  write,
} from './support/problem-view.ts';

const DEC = 'NBLOCKS 1\nBLOCK 1\np1\np2\nMASTERCONSS\nall\nq1\nq2\n';
const rowsOf = (page: Page, block: string) =>
  page
    .locator('tbody', { has: page.getByRole('rowheader', { name: block, exact: true }) })
    .getByRole('button');

async function expectOptimum(page: Page, value: string): Promise<void> {
  await button(page, 'Step through it').click();
  await button(page, 'Go to end').click();
  await expect(position(page)).toContainText(value);
}

test('homework is typed, mended, kept through a reload and other problems, and solved', async ({ page }) => {
  await open(page, 'view=problem');
  await write(page, HOMEWORK);
  await expect(summary(page)).toHaveText('2 blocks, 1 common row as detected');

  await page.keyboard.insertText('bad: a * b <= 1');
  await expect(page.getByRole('alert')).toContainText('Line 8');
  await expect(page.locator('.cm-lintRange-error')).toBeVisible();
  await expect(rowsOf(page, 'block 1')).toHaveText(['p1', 'p2']);
  await expect(button(page, 'Step through it')).toBeDisabled();
  await expectAccessible(page);

  await page.reload();
  await expect(editor(page)).toContainText('bad: a * b');
  await button(page, 'Shared overtime').click();
  await expect(summary(page)).toContainText('1 coupling column');
  await write(page, 'max z\nst\nsecond: z <= 1');
  await expect(page.getByText('No block-angular structure was found.')).toBeVisible();
  await page.reload();
  await expect(editor(page)).toContainText('second');
  await button(page, 'Drafts').click();
  await button(page, 'untitled').click();
  await expect(editor(page)).toContainText('bad: a * b');

  await write(page, HOMEWORK);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expectOptimum(page, '36');
  await open(page, 'view=problem&example=shared-overtime');
  await button(page, 'Back to your draft').click();
  await expect(editor(page)).toContainText('q2: 2c + d <= 7');
});

test(
  'dressed text is typeset as it was read, and its doubt is in sight in Step until it is mended',
  { tag: '@sweep' },
  async ({ page }) => {
    await open(page, 'view=problem');
    await write(
      page,
      'Week 3\n**Minimize** $x_1 + 2x_2$\n\\text{s.t.} x_1 + x_2 \\ge 2 (need)\nx_1 - x_2 \\le 6\nx_1 \\ge 0',
    );
    const signs = page.getByRole('list', { name: 'Signs' }).getByRole('listitem');
    await expect(page.getByRole('row', { name: /need/ })).toHaveText(/need\s*x1\+x2≥ 2/);
    await expect(signs).toHaveText(['x1, x2 ≥ 0']);
    await expect(page.getByText('untitled · LP text')).toBeVisible();
    await page.getByText('Set aside').click();
    await expect(page.getByRole('definition').first()).toHaveText('Week 3');
    await expectAccessible(page);

    await expectOptimum(page, '2');
    await page.reload();
    const note = page.getByRole('note');
    await expect(note).toContainText('“x_2” is missing from the sign line');
    expect((await note.boundingBox())?.height).toBeLessThan(36);
    await note.getByText('Check how the problem was read').click();
    await button(page, 'See it as it was read').click();
    await button(page, 'Make x_2 free').click();
    await expect(signs).toHaveText(['x2 free', 'x1 ≥ 0']);
    await expectOptimum(page, '0');
    await expect(note).toHaveCount(0);
  },
);

test('an edited example keeps its name, and an error offers its mends', async ({ page }) => {
  await open(page, 'view=problem');
  await editor(page).getByText('25', { exact: true }).first().click();
  await page.keyboard.press('End');
  await page.keyboard.insertText(',000');
  await button(page, 'Write 25000').click();
  await expect(page.getByRole('row', { name: /steel/ })).toContainText(/≤ 25,?000/);
  await expect(page.getByText('my-two-plants.lp')).toBeVisible();
});

test('a workbook opens, and what was left out of it is said in Step too', async ({ page }) => {
  await open(page, 'view=problem');
  const sheet = [
    ['', 'Desks', 'Shelves', 'Total used', '', 'Limit'],
    ['Max profit', 5, 4, 38],
    ['Boards', 2, 1, 14, '<=', 14],
    ['Screws', 1, 2, 10, '<=', 10],
  ];
  await openFiles(page, { 'plan.xlsx': Buffer.from(workbook({ Model: sheet })) });
  await expect(page.getByRole('columnheader')).toHaveText(['Desks', 'Shelves']);
  await expectOptimum(page, '38');
  await expect(page.getByRole('note')).toContainText('“Total used” is not read as a variable');
});

test('a slow read can be cancelled, and the open problem stays', { tag: '@sweep' }, async ({ page }) => {
  await open(page, 'view=problem');
  await expect(summary(page)).toContainText('2 blocks');
  await openFiles(page, { 'slow.lp': `max x\nst\n${'2x + y <= 14 (labour)\n'.repeat(400_000)}` });
  await button(page, 'Cancel').click();
  await expect(page.getByRole('progressbar', { name: 'Reading' })).toHaveCount(0);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(editor(page)).toContainText('steel');
  await write(page, HOMEWORK);
  await expect(summary(page)).toHaveText('2 blocks, 1 common row as detected');
});

test('rows move by pointer, keyboard and form, and the marks follow', { tag: '@sweep' }, async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, 'view=problem');
  await button(page, 'a2').dragTo(button(page, 'steel'));
  await expect(rowsOf(page, 'common')).toHaveText(['steel', 'trucks', 'a2']);
  await expect(editor(page)).toContainText(/a1: x1 \+ x2 <= 7\s*\\ @common\s*a2:/);

  await button(page, 'trucks').press('ArrowDown');
  await expect(rowsOf(page, 'North')).toHaveText(['trucks', 'a1']);
  await expect(summary(page)).toContainText('1 coupling column');
  await page.keyboard.press('ArrowDown');
  await expect(rowsOf(page, 'South')).toHaveText(['trucks', 'b1', 'b2']);
  await expect(button(page, 'trucks')).toBeFocused();

  await page.getByLabel('Move row').selectOption('b2');
  await page.getByLabel('to', { exact: true }).selectOption('a new block');
  await button(page, 'Move').click();
  await expect(rowsOf(page, 'block 3')).toHaveText(['b2']);
  await button(page, 'Undo').click();
  await expect(rowsOf(page, 'South')).toHaveText(['trucks', 'b1', 'b2']);

  await button(page, 'Detect blocks').click();
  await button(page, '2 blocks 2 common rows').click();
  await expect(rowsOf(page, 'common')).toHaveText(['steel', 'trucks']);
  await expectAccessible(page);
  await button(page, 'No blocks').click();
  await expect(page.getByText('Every row counts as common')).toBeVisible();
});

test('a model and its .dec come in any order, and a bad file changes nothing', async ({ page }) => {
  await open(page, 'view=problem');
  await openFiles(page, { 'first.dec': DEC });
  await expect(page.getByRole('alert')).toContainText('first.dec does not fit');
  await openFiles(page, { 'model.lp.gz': gzipSync(HOMEWORK) });
  await expect(summary(page)).toHaveText('1 block, 3 common rows from first.dec');

  await openFiles(page, { 'model.lp': HOMEWORK });
  await expect(summary(page)).toContainText('as detected');
  await openFiles(page, { 'later.dec': DEC });
  await expect(summary(page)).toContainText('from later.dec');

  await dropFiles(editor(page), { 'both.dec': DEC, 'both.lp': HOMEWORK });
  await expect(summary(page)).toContainText('from both.dec');

  await openFiles(page, { 'bad.lp': 'max x\nst\nx y <= 1' });
  await expect(page.getByRole('alert')).toContainText('Could not open bad.lp. Line 3');
  await page.reload();
  await expect(summary(page)).toContainText('from both.dec');
});

test('a file dropped on Step opens, and an edit keeps the strategy', async ({ page }) => {
  await open(page, 'example=two-plants&strategy=rosen');
  await dropFiles(position(page), { 'north.dec': 'NBLOCKS 1\nBLOCK 1\na1\na2' });
  await expect(summary(page)).toHaveText('1 block, 4 common rows from north.dec');
  await button(page, 'Go by the text alone').click();
  await write(page, HOMEWORK);
  await page.getByRole('link', { name: 'Step', exact: true }).click();
  await expect(page).toHaveURL(/#v=1&problem=.*&strategy=rosen/);
  await expect(page.getByText('q2', { exact: true }).first()).toBeVisible();
});

test(
  'links show what they name, and neither they nor a second tab cost a draft',
  { tag: '@sweep' },
  async ({ page, context }) => {
    await open(page, 'view=problem');
    await write(page, HOMEWORK);
    const storedTexts = () =>
      page.evaluate(() => JSON.parse(localStorage['gbbf.drafts.v1'] ?? '[]').map(({ text }) => text));
    await expect.poll(storedTexts).toEqual([HOMEWORK]);

    const other = await context.newPage();
    await open(other, 'view=problem&example=two-plants');
    await expect(editor(other)).toContainText('steel');
    await open(other, 'view=problem&v=1&problem=eJzL');
    await expect(other.getByRole('alert')).toContainText('cut short');
    await button(other, 'Back to your draft').click();
    await write(other, 'max y\nst\nthere: y <= 1');
    await expect.poll(storedTexts).toEqual([expect.stringContaining('there')]);
    await write(page, 'max x\nst\nhere: x <= 1');
    await expect.poll(storedTexts).toEqual(['max x\nst\nhere: x <= 1', 'max y\nst\nthere: y <= 1']);
  },
);

test('pasted cells become a problem, awkward names stay text, and exports say what changed', async ({
  page,
  context,
}) => {
  const cells = [
    'name\t<b>x</b>\t$y%\tsign\trhs\tblock',
    'max\t1\t2\t\t\t',
    '=both\t1/3\t1\t<=\t4\t',
    'a\\b\t1\t\t<=\t3\t<i>A',
    'last\t\t1\t<=\t2\tB',
  ].join('\n');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, 'view=problem');
  await editor(page).click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), cells);
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.getByRole('columnheader')).toHaveText(['<b>x</b>', '$y%']);
  await expect(rowsOf(page, '<i>A')).toHaveText(['a\\b']);
  await button(page, '=both').press('ArrowDown');
  await expect(rowsOf(page, '<i>A')).toHaveText(['=both', 'a\\b']);

  await button(page, 'Export').click();
  const [mps, dec] = [await downloaded(page, 'MPS'), await downloaded(page, '.dec')];
  await downloaded(page, 'LP');
  await expect(page.getByRole('group', { name: 'Export' })).toContainText(/round/i);
  await page.keyboard.press('Escape');
  await expectOptimum(page, '7');
  await page.goBack();
  await openFiles(page, { [mps.name]: mps.text, [dec.name]: dec.text });
  await expect(summary(page)).toHaveText('2 blocks, 1 coupling column from pasted.dec');
});

test(
  'a random problem too large for a table is drawn, and its rows still move',
  { tag: '@sweep' },
  async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 850 });
    await open(page, 'view=problem');
    await button(page, 'Random').click();
    await page.getByLabel('Blocks', { exact: true }).fill('0');
    await button(page, 'Make the problem').click();
    await expect(page.getByRole('alert')).toContainText('Blocks must be a whole number from 1');
    await page.getByLabel('Blocks', { exact: true }).fill('200');
    await button(page, 'Make the problem').click();
    await expect(page.getByRole('img', { name: 'The nonzeros, in 200 blocks, 2 common rows' })).toBeVisible();
    await page.getByLabel('Move row').fill('b77_1');
    await button(page, 'Move').click();
    await expect(summary(page)).toContainText('200 blocks, 3 common rows');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
    await expectAccessible(page);
  },
);

for (const [error, words] of [
  ['SecurityError', 'store nothing'],
  ['QuotaExceededError', 'storage is full'],
]) {
  test(`the view works where storage throws ${error}`, async ({ page }) => {
    await page.addInitScript((name) => {
      const refuse = () => {
        throw new DOMException('refused', name);
      };
      if (name === 'SecurityError') Object.defineProperty(window, 'localStorage', { get: refuse });
      else Storage.prototype.setItem = refuse;
    }, error);
    await open(page, 'view=problem');
    await write(page, HOMEWORK);
    await expect(page.getByText(words)).toBeVisible();
    await button(page, 'Shared overtime').click();
    await button(page, 'Back to your draft').click();
    await expect(summary(page)).toContainText('as detected');
  });
}

test('twelve rows are all in sight on a small laptop, and a basis in the text leads to its switch', async ({
  page,
}) => {
  const blocks = [1, 3, 5].flatMap((j) => [1, 2, 3].map((k) => `x${j} + ${k}x${j + 1} <= ${6 + k}`));
  const common = [1, 2, 3].map((k) => `x1 + ${k}x2 + x3 + x4 + x5 + x6 <= ${20 + k}`);
  await page.setViewportSize({ width: 1366, height: 657 });
  await open(page, 'view=problem');
  await write(
    page,
    ['max x1 + x3 + x5', 'st', ...common, ...blocks, 'Start from the basis {x1, s2}.'].join('\n'),
  );
  await expect(summary(page)).toContainText('3 blocks, 3 common rows');
  await expect(rowsOf(page, 'block 3').last()).toBeInViewport({ ratio: 1 });
  await expect(page.getByText('pick its columns under Starting basis')).toBeInViewport({ ratio: 1 });
  await expectOptimum(page, 'Optimal');
  await expect(page.getByText('Check how the problem was read')).toHaveCount(0);
});

test('a link’s title and note outlast an edit, but not another problem', async ({ page }) => {
  await open(page, 'view=problem&example=two-plants&title=Week3&note=Why');
  await write(page, HOMEWORK);
  await expect(page).toHaveURL(/problem=.*title=Week3&note=Why/);
  await openFiles(page, { 'other.lp': 'max x\nst\nx <= 1' });
  await expect(page).not.toHaveURL(/title=|note=/);
});
