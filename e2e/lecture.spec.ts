import type { Page } from '@playwright/test';
import { expect, expectAccessible, open, position, test } from './fixtures.ts';
import { lectureMisfits } from './support/lecture-fit.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const figure = (page: Page, name: string) => page.getByRole('figure', { name, exact: true });
const why = (page: Page) => page.getByRole('region', { name: 'Where the paths part' });

const misfits = (page: Page) => page.evaluate(lectureMisfits);

for (const [width, height] of [
  [1024, 768],
  [1280, 720],
  [1920, 1080],
])
  test(
    `at ${width}×${height} one press shows the ratio test at which the two part`,
    { tag: '@sweep' },
    async ({ page }) => {
      await page.setViewportSize({ width, height });
      for (const mode of ['', '&presenter=1']) {
        await open(page, `view=compare${mode}`);
        await expect(position(page)).toHaveText([/Pivot 1 /, /Pivot 1 /]);
        await button(page, 'Next difference').click();
        await expect(position(page)).toHaveText([/Pivot 6 .*Ratio test/, /Pivot 6 .*Ratio test/]);
        await expect(why(page)).toContainText('Rosen has relaxed the bounds of the key x4');
        await expect(figure(page, 'The factors')).toHaveCount(2);
        await expect(page.locator('svg.polygon')).toHaveCount(2);
        await expect.poll(() => misfits(page)).toEqual([]);
      }
    },
  );

test('the lecture goes from difference to difference, and says once what both do', async ({ page }) => {
  await open(page, 'view=compare&pivot=2&stage=ratio');
  await expect(page.getByRole('group', { name: 'This stage' })).toHaveText([
    /so it leaves/,
    'The same as Rosen.',
  ]);
  const exchanges = figure(page, 'Scoreboard').locator('td[data-measure=exchanges]');
  for (const stop of [/Pivot 6 .*Ratio test/, /Pivot 7 .*Ratio test/]) {
    await button(page, 'Next difference').click();
    await expect(position(page)).toHaveText([stop, stop]);
  }
  await expect(exchanges).toHaveText(['0 of 1', '0 of 0']);
  await button(page, 'Next difference').click();
  await expect(why(page)).toContainText(/in the update of pivot 7.*For CCA.*Case 3/);
  await expect(figure(page, 'Update cases').locator('[aria-current=step]')).toHaveText(['Case 1', 'Case 3']);
  await button(page, 'Next difference').click();
  await expect(why(page)).toContainText('Rosen finds its key x1 at −8, out of bounds, and exchanges it');
  await expect(exchanges).toHaveText(['1 of 1', '0 of 0']);
  await button(page, 'Chart').click();
  await expect(page.locator('[data-side=left] > .chart-exchange')).toHaveCount(1);
  await button(page, 'Go to end').click();
  await expect(button(page, 'Next difference')).toBeDisabled();
  const work = figure(page, 'Scoreboard').locator('td[data-measure=operations] .score-now');
  await expect(why(page)).toContainText('Rosen took');
  const [rosen, cca] = (await work.allTextContents()).map(Number);
  await expect(why(page)).toContainText(
    `Rosen took 8 pivots and ${rosen} operations, with 1 exchange between pivots. ` +
      `CCA took 9 pivots and ${cca} operations, with 1 exchange in Case 3. ` +
      `Here ${rosen < cca ? 'Rosen' : 'CCA'} saves ${Math.abs(rosen - cca)} operations.`,
  );
});

test('another example keeps the pair, and the dual methods draw their bounds', async ({ page }) => {
  await open(page, 'view=compare&left=dual&right=primal-dual&picture=chart');
  await page.getByRole('button', { name: /^Example/ }).click();
  await page.getByRole('button', { name: /^Two potteries/ }).click();
  await expect(page).toHaveURL(/example=two-potteries.*&left=dual&right=primal-dual/);
  for (const side of ['left', 'right'])
    await expect(page.locator(`[data-side=${side}] > .chart-bound`)).not.toHaveCount(0);
});

test('presenter mode fits the panels that are chosen', { tag: '@sweep' }, async ({ page }) => {
  test.slow();
  const every = 'stage,factors,polygons,chart,matrix,growth,parting,scoreboard,all';
  const choices = [
    ...['polygons', 'chart', 'matrix', 'all'].map((tab) => `${every}&picture=${tab}`),
    'stage,factors,matrix,parting,scoreboard',
    'stage,polygons,chart,parting,scoreboard',
  ];
  for (const [example, width, height] of [
    ['two-plants&pivot=7', 1024, 768],
    ['five-plants&pivot=24', 1280, 720],
  ] as const) {
    await page.setViewportSize({ width, height });
    for (const panels of choices) {
      await open(page, `view=compare&example=${example}&stage=ratio&presenter=1&panels=${panels}`);
      await expect(position(page)).toHaveText([/Ratio test/, /Ratio test/]);
      if (panels.endsWith('=all')) await expect(button(page, 'Run again')).toBeVisible();
      await expect.poll(() => misfits(page), { message: `${example} ${panels}` }).toEqual([]);
    }
  }
});

test(
  'As it grows plots the work as it comes, marks the crossing, and can be cancelled',
  { tag: '@sweep' },
  async ({ page }) => {
    await open(page, 'view=compare&panels=growth');
    const growth = figure(page, 'As it grows');
    await expect(growth).toContainText(
      /CCA beats the plain method from \d+ blocks on, and does \d+% of its work at 256/,
    );
    await expect(growth.locator('.growth-ahead')).toHaveText([
      'Rosen beats the plain method',
      'CCA beats the plain method',
    ]);
    await expectAccessible(page);

    await open(page, 'view=compare&example=many-plants&panels=growth');
    await expect(growth).toContainText('blocks of 10 × 20');
    await expect(growth.getByRole('progressbar')).toBeVisible();
    await growth.getByRole('button', { name: 'Cancel' }).click();
    await expect(growth).toContainText('Cancelled.');
    await expect(growth.getByRole('progressbar')).toHaveCount(0);
  },
);

test(
  'a title and a note go from Share into the link, every view, a frame and the LaTeX',
  { tag: '@sweep' },
  async ({ page }) => {
    const note = String.raw`<b>Why</b> is $x_1 \notin \mathcal{B}$? $\href{https://example.org}{a}$ $\oops$ costs $5`;
    await open(page, 'example=two-plants&pivot=7');
    await button(page, 'Share').click();
    await page.getByRole('textbox', { name: 'Title' }).fill('Week 3 & 4');
    await page.getByRole('textbox', { name: 'Note' }).fill(note);
    const link = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
    expect(new URLSearchParams(new URL(link).hash).get('note')).toBe(note);

    const words = page.getByRole('complementary', { name: 'From the link' });
    await page.goto('about:blank');
    await page.goto(link);
    await expect(words).toContainText(/Week 3 & 4 <b>Why<\/b> is .*\$\\oops\$ costs \$5/);
    await expect(words.locator('.mathcal')).toHaveText('B');
    await expect(words.locator('a, [href]')).toHaveCount(0);
    await expectAccessible(page);

    await button(page, 'Export').click();
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Pivot 7').click()]);
    const tex = String(Buffer.concat(await (await download.createReadStream()).toArray()));
    expect(tex).toContain(String.raw`Week 3 \& 4`);
    expect(tex).toContain(String.raw`\(x_1 \notin \mathcal{B}\)? \$\textbackslash{}href`);
    await page.keyboard.press('Escape');

    for (const name of ['Compare', 'Problem', 'Step']) {
      await page.getByRole('link', { name, exact: true }).click();
      await expect(page.getByRole('link', { name, exact: true })).toHaveAttribute('aria-current');
      await expect(words).toContainText('Week 3 & 4');
    }
    for (const mode of ['embed', 'presenter']) {
      await page.goto(`${link}&${mode}=1`);
      await expect(words).toBeInViewport({ ratio: 1 });
    }
  },
);

test(
  'Two potteries fits a projector at every difference, down to CCA’s Case 3',
  { tag: '@sweep' },
  async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await open(page, 'view=compare&example=two-potteries&presenter=1');
    await expect(why(page)).toContainText('Rosen: Ignore');
    const stops = [
      'part at pivot 5',
      'before pivot 6',
      'at pivot 6',
      'at pivot 7',
      'before pivot 8',
      'at pivot 8',
    ];
    for (const stop of [...stops, 'at pivot 9', 'in the update of pivot 9']) {
      await button(page, 'Next difference').click();
      await expect(why(page).and(page.locator('[data-here]'))).toContainText(stop);
      await expect.poll(() => misfits(page), { message: stop }).toEqual([]);
    }
    await expect(button(page, 'Next difference')).toBeDisabled();
  },
);
