import { readFileSync } from 'node:fs';
import { packProblem } from '../src/formats/link.ts';
import { expect, expectAccessible, open, position, test } from './fixtures.ts';
import { misfits, walk } from './support/fit.ts';
import { button } from './support/problem-view.ts';

test('two plants are stepped through both ways, and every stop has an address', async ({ page }) => {
  await open(page, 'example=two-plants&pivot=7');
  await page.getByRole('link', { name: 'Decompose' }).click();
  await expect(position(page)).toContainText('Round 1 of 3 · Start');
  await button(page, 'Next round').click();
  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/#view=decompose&example=two-plants&round=2&stage=block$/);
  await expect(page.getByRole('img', { name: /^North.*Its best plan is \(0, 7\)/ })).toBeVisible();
  await page.locator('[data-spot="proposal:1:1.3"]').hover();
  await expect(page.locator('.explanation')).toHaveText(/proposal 3 of North in steel: 2.·.7 =.14/);

  await page.keyboard.press('End');
  await expect(page.locator('.stage-sentence')).toContainText(
    'both bring profit to 64. Both price steel at 2',
  );
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await page.reload();
  await expect(page.locator('.stage-sentence')).toContainText('North is indifferent');
  await open(page, 'view=decompose&round=9');
  await expect(page.getByRole('alert')).toContainText('round 9, but this run has 3 rounds');
});

test('homework: given proposals, a prediction, a worked solution and a link', async ({ page }) => {
  await open(page, 'view=decompose&turn=predict');
  await expect(position(page)).toContainText('Round 1');
  await button(page, 'Proposals').click();
  const field = page.getByRole('textbox', { name: 'Starting proposals' });
  await field.fill('x1=0\nx3=6');
  await button(page, 'Start from these').click();
  await expect(page.getByRole('alert')).toContainText(/Line 2: .*breaks the row “b2”/);
  await expectAccessible(page, (axe) => axe.include('.popover-panel'));
  await field.fill('x1=0\nx3=0');
  await button(page, 'Start from these').click();
  await expect(page.locator('.stage-sentence')).toContainText('the proposals that you gave');

  // With nothing made, nothing has a price, and North's best plan is its own.
  await button(page, 'North').click();
  const feedback = page.getByRole('status', { name: 'Feedback' });
  for (const [x1, x2, words] of [
    ['5', '0', 'worth 25 at these prices'],
    ['3', '4', 'Right'],
  ]) {
    await page.getByRole('textbox', { name: /^x\s?1/ }).fill(x1);
    await page.getByRole('textbox', { name: /^x\s?2/ }).fill(x2);
    await button(page, 'Check').click();
    await expect(feedback).toContainText(words);
  }
  await expect(page.locator('.stage-sentence')).toContainText('goes back as proposal 2');

  await button(page, 'Export').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'All rounds').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /section\*\{Round 2\}[^]*steel & \$0\$ & \$17\$[^]*Verdict: optimal/,
  );
  await button(page, 'Share').click();
  await expect(page.getByRole('textbox', { name: 'Link' }).first()).toHaveValue(
    /method=dantzig-wolfe&proposal=x1%3D0&proposal=x3%3D0&arithmetic=exact/,
  );
});

test('a method that does not fit says why, and offers the other and the dual', async ({ page }) => {
  await open(page, 'view=decompose&method=benders&round=end');
  await expect(page.getByRole('alert')).toContainText('this one has 2 common rows');
  await button(page, 'Run Benders on the dual').click();
  await expect(position(page)).toContainText('Round 1 of');
  await page.keyboard.press('End');
  await expect(position(page)).toContainText(/Optimal.* 64/);
  await open(page, 'view=decompose&example=harvest&method=dantzig-wolfe');
  await button(page, 'Use Benders').click();
  await expect(page.getByRole('heading', { name: 'A master with no cuts' })).toBeVisible();
  await open(page, 'view=decompose&example=shared-overtime');
  await expect(page.getByRole('alert')).toContainText('neither method fits');
  await open(page, 'view=decompose&proposal=x9%3D1');
  await expect(page.getByRole('alert')).toContainText('“x9”, which is no column');
});

/** All but the first two are part of the sweep. */
const RUNS = [
  ['example=five-plants&round=4', 1366, 657],
  ['example=market-stall&presenter=1', 1920, 1080],
  ['example=two-plants&embed=1', 800, 600],
  ['example=five-plants', 1366, 657],
  ['example=many-plants', 1366, 657],
  ['example=two-plants&presenter=1', 1024, 768],
  ['example=five-plants&presenter=1', 1920, 1080],
  ['example=two-plants-dual', 1366, 657],
  ['example=endless-profit&turn=predict', 1366, 657],
  ['example=impossible-order', 1440, 900],
  ['test/cases/long-names.lp', 1366, 657],
] as const;

for (const [k, [run, width, height]] of RUNS.entries())
  test(
    `every round of ${run} is whole in a window of ${width}×${height}`,
    { tag: k < 2 ? [] : '@sweep' },
    async ({ page }) => {
      await page.setViewportSize({ width, height });
      await page.addInitScript(`globalThis.misfits = ${misfits}`);
      const source = run.endsWith('.lp')
        ? `v=1&problem=${await packProblem(readFileSync(run, 'utf8'))}`
        : run;
      await open(page, `view=decompose&${source}`);
      await expect(position(page)).toContainText('Round');
      await expect(page.locator('.run-progress')).toHaveCount(0);
      const { stops, faults } = await page.evaluate(walk, ['misfits', Infinity] as const);
      expect(faults.slice(0, 12)).toEqual([]);
      expect(stops).toBeGreaterThan(10);
    },
  );
