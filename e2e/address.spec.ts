import { deflateSync } from 'node:zlib';
import { expect, open, position, test } from './fixtures.ts';

test('the address follows the position, and a reload returns to it', async ({ page }) => {
  await open(page, 'example=two-plants&strategy=cca&pivot=7&stage=update&utm_source=mail');
  await expect(position(page)).toContainText('Pivot 7 of 9 · Update');
  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/#example=two-plants&strategy=cca&pivot=7&stage=update&part=2$/);
  await page.reload();
  await expect(page.getByRole('button', { name: 'Update, part 2' })).toHaveAttribute('aria-current', 'true');
  await page.keyboard.press('End');
  await expect(page).toHaveURL(/&pivot=end$/);
});

test('stepping leaves the history alone, and Back and Forward go between runs', async ({ page }) => {
  await open(page, 'example=two-plants');
  await expect(position(page)).toContainText('Pivot 1 of 9');
  const entries = await page.evaluate(() => history.length);
  for (let pivot = 1; pivot < 6; pivot++) await page.keyboard.press('Shift+ArrowRight');
  await expect(position(page)).toContainText('Pivot 6 of 9');
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await page.getByRole('button', { name: 'Strategy' }).click();
  await page.getByRole('button', { name: /^Rosen/ }).click();
  await expect(position(page)).toContainText('Pivot 1 of 8');
  await page.getByRole('button', { name: 'Example Two plants' }).click();
  await page.getByRole('button', { name: 'Shared overtime' }).click();
  await page.getByRole('button', { name: 'Go to end' }).click();
  await expect(position(page)).toContainText(/Optimal.* 55/);

  await page.goBack();
  await expect(position(page)).toContainText('Pivot 1 of 8');
  await page.goBack();
  await expect(position(page)).toContainText('Pivot 6 of 9');
  await page.goForward();
  await expect(position(page)).toContainText('Pivot 1 of 8');
});

test('options go into the address, and a value that cannot be used does not', async ({ page }) => {
  await open(page, 'example=shared-overtime&pivot=2');
  await expect(position(page)).toContainText('Pivot 2 of');
  await page.getByRole('button', { name: 'Options' }).click();
  await page.getByLabel('The matrix V').selectOption('regenerated');
  await expect(page).toHaveURL(/v-matrix=regenerated&pivot=2$/);
  const start = page.getByLabel('Starting y₀');
  await start.fill('x1=2');
  await start.press('Enter');
  await expect(page.getByRole('alert')).toContainText('not a coupling column');
  await start.fill('y=2');
  await start.press('Enter');
  await page.getByLabel('Arithmetic').selectOption('float');
  await expect(page).toHaveURL(/#example=shared-overtime&y0=y%3D2&v-matrix=regenerated&arithmetic=float$/);
  await page.getByRole('button', { name: 'Go to end' }).click();
  await expect(position(page)).toContainText(/Optimal.* 55/);
});

test('a bad address says what is wrong, and offers a way on', async ({ page }) => {
  for (const [hash, message, way, reads] of [
    ['pivot=seven', 'pivot is “seven”', 'Open the first example', 'Pivot 1 of 9'],
    ['example=nope', 'no example called “nope”', 'Open the first example', 'Pivot 1 of 9'],
    ['v=1&problem=eJwrSS0u', 'cut short', 'Open the first example', 'Pivot 1 of 9'],
    ['strategy=<b>x</b>', 'no strategy called “<b>x</b>”', 'Use CCA', 'Pivot 1 of 9'],
    ['example=shared-overtime&strategy=rosen', 'no coupling columns', 'Use Ritter', 'Pivot 1 of'],
    ['example=two-plants&pivot=40', 'this run has 9 pivots', 'Stay here', 'Optimal'],
  ]) {
    await open(page, hash);
    await expect(page.getByRole('alert')).toContainText(message);
    await page.getByRole('alert').getByRole('button', { name: way }).click();
    await expect(position(page)).toContainText(reads);
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
});

test('the Strategy menu says why a strategy does not fit', async ({ page }) => {
  await open(page, 'example=shared-overtime');
  await expect(position(page)).toContainText('Pivot 1 of');
  await page.getByRole('button', { name: 'Strategy' }).click();
  const rosen = page.getByRole('button', { name: /^Rosen/ });
  await expect(rosen).toBeDisabled();
  await expect(rosen).toHaveAccessibleDescription(/no coupling columns\. Ritter fits/);
});

test('a link whose text has no marks and an integer column says how it was read', async ({ page }) => {
  const text = 'max: x + y + u + v\nst\nx + y <= 3\nu + v <= 4\nx + 2y + u + 2v <= 6\ngeneral\nx\nend';
  await open(page, `v=1&problem=${deflateSync(text).toString('base64url')}&pivot=end`);
  await expect(position(page)).toContainText(/Optimal.* 6/);
  await expect(page.getByRole('note')).toContainText(/integer/i);
  await page.keyboard.press('Home');
  await expect(page.getByText('2 blocks (detected), tied by 1 common row')).toBeVisible();
});
