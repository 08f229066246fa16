import { readFile } from 'node:fs/promises';
import { EXAMPLES } from '../src/ui/examples.ts';
import { STRATEGY_WORDS } from '../src/ui/strategies/words.ts';
import { expect, open, position, test } from './fixtures.ts';

const parts = (page) => ({
  stage: page.getByRole('region', { name: 'This stage' }),
  here: page.locator('[data-figure="strategy-steps"] [aria-current="step"]'),
  taken: page.getByRole('figure', { name: 'Update cases' }).locator('[aria-current="step"]'),
});

test('every strategy steps to its verdict', { tag: '@sweep' }, async ({ page }) => {
  test.slow();
  const { stage, here } = parts(page);
  for (const [strategy, { example, short }] of Object.entries(STRATEGY_WORDS))
    await test.step(short, async () => {
      await open(page, `example=${example}&strategy=${strategy}&stage=update`);
      await expect(position(page)).toContainText(/Pivot 1 of \d+/);
      const pivots = Number(/of (\d+)/.exec(await position(page).innerText())![1]);
      for (let pivot = 1; pivot <= pivots; pivot++) {
        await expect(position(page)).toContainText(`Pivot ${pivot} of`);
        await expect(here).toHaveCount(1);
        await page.keyboard.press('Shift+ArrowRight');
      }
      await expect(position(page)).toContainText(/Last round|Optimal/);
      await page.keyboard.press('End');
      await expect(position(page)).toContainText(`after ${pivots} pivots`);
      await expect(stage).toContainText('Verdict: optimal');
      await expect(here).toHaveText('Optimal');
      await expect(page.getByRole('alert')).toHaveCount(0);
    });
});

test('a pivot is told with its own numbers, and Fig. 2 marks its case', async ({ page }) => {
  const { stage, taken } = parts(page);
  await open(page, 'example=two-plants&strategy=cca&pivot=7&stage=ratio');
  await expect(stage).toContainText('x1 reaches its bound of 0 first');
  await expect(taken).toHaveCount(0);
  await page.getByRole('button', { name: 'Next stage' }).click();
  await expect(stage).toContainText(
    'x1 changes places with s_a2, and can leave from the Working Basis: Case 3.',
  );
  await expect(stage.locator('math').first()).toBeAttached();
  await expect(taken).toContainText('Case 3');
});

for (const [example, verdict] of [
  ['impossible-order', 'Infeasible'],
  ['endless-profit', 'Unbounded'],
])
  test(`the menu leads to a verdict of ${verdict}, with its certificate`, async ({ page }) => {
    const { stage, here } = parts(page);
    const { title } = EXAMPLES.find(({ id }) => id === example)!;
    await open(page);
    await page.getByRole('button', { name: /^Example/ }).click();
    await page.getByRole('button', { name: title }).click();
    await expect(page).toHaveURL(new RegExp(example));
    await expect(position(page)).toContainText('Pivot 1 of');
    await page.getByRole('button', { name: 'Go to end' }).click();
    await expect(here).toHaveText(verdict);
    await expect(stage).toContainText('Certificate');
  });

test('the optimum can be saved whole', async ({ page }) => {
  await open(page, 'example=two-plants&pivot=end');
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save all values and prices' }).click();
  const text = await readFile(await (await saved).path(), 'utf8');
  expect(text.trim().split('\r\n')).toEqual([
    'kind,name,number',
    'objective,profit,64',
    ...['x1,0', 'x2,3', 'x3,5', 'x4,4'].map((value) => `value,${value}`),
    ...['steel,2', 'trucks,0', 'a1,0', 'a2,0', 'b1,1', 'b2,1'].map((price) => `price,${price}`),
  ]);
});

test('a strategy that does not fit says why, and names one that does', async ({ page }) => {
  await open(page, 'example=shared-overtime&strategy=rosen');
  await expect(page.getByRole('alert')).toContainText(/no coupling columns, and this one has 1\. Try Ritter/);
});
