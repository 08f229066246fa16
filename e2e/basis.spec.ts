import { expect, expectAccessible, open, position, test } from './fixtures.ts';
import { button, editor, summary, write } from './support/problem-view.ts';

const OPTIMAL = 'basis=x2;x3;x4;s_trucks;s_a1;s_a2';

test('a link with a basis opens on its split, and steel past its range takes a dual pivot', async ({
  page,
}) => {
  await open(page, `example=two-plants&strategy=dual&${OPTIMAL}&rhs=steel=36`);
  await expect(position(page)).toContainText('Given basis');
  await expect(page.locator('[data-panel=stage]')).toContainText('keys of its rows: x2 for row a1');
  const stage = page.getByRole('region', { name: 'This stage' });
  await expect(stage).toContainText('4 keys');
  await expect(stage).toContainText('right side of steel is 36');
  await expect(stage).toContainText('not feasible');
  await page.getByRole('button', { name: 'Go to end' }).click();
  await expect(position(page)).toContainText(/Optimal.*81/);
});

test('a singular basis is refused with the columns at fault, and can be dropped', async ({ page }) => {
  await open(page, `example=two-plants&basis=x4;s_steel;s_b1;s_trucks;s_a1;s_a2&keys=x4`);
  await expect(page.getByRole('alert')).toContainText('each of x4, s_steel and s_b1 is a combination');
  await page.getByRole('button', { name: 'Use the default' }).click();
  await expect(position(page)).toContainText('BTRAN 1');
});

test('a basis is picked by clicking columns, and is never changed unasked', async ({ page }) => {
  await open(page, 'example=two-plants&view=problem');
  await page.getByRole('switch', { name: 'Starting basis' }).click();
  const status = page.getByRole('status', { name: 'Starting basis' });
  for (const name of ['x4', 's_steel', 's_trucks', 's_a1', 's_a2']) await button(page, name).click();
  await expect(status).toContainText('5 of 6 columns Pick 1 more');
  await button(page, 's_b1').click();
  await expect(status).toContainText('each of x4, s_steel and s_b1 is a combination');
  await expectAccessible(page);
  await button(page, 's_b1').click();
  await page.getByRole('radio', { name: 'a key' }).check();
  await expect(button(page, 's_steel')).toBeDisabled();
  await button(page, 's_b2').click();
  await expect(status).toContainText('These make a basis');

  await button(page, 'Step through it').click();
  await expect(position(page)).toContainText('Given basis');
  await expect(page.getByRole('region', { name: 'This stage' })).toContainText('those named as keys first');
  await page.goBack();
  await button(page, 'Compare strategies').click();
  await expect(page).toHaveURL(/left\.keys=s_b2.*right\.keys=s_b2/);

  await page.goBack();
  await write(page, 'max x1 + x2\nst\n steel: x1 + x2 <= 4');
  await expect(status).toContainText(/x4, s_trucks.* are not columns of this problem/);
  await button(page, 'Drop the unknown names').click();
  await expect(status).toContainText('These make a basis');
});

test('a column can start at its upper bound', async ({ page }) => {
  await open(page, 'example=two-plants&view=problem');
  await write(page, 'max x + y\nst\n c: x + 2y <= 10\nbounds\n x <= 4');
  await page.getByRole('switch', { name: 'Starting basis' }).click();
  await button(page, 'y').click();
  await page.getByRole('radio', { name: 'at its upper bound' }).check();
  await button(page, 'x').click();
  await button(page, 'Step through it').click();
  await button(page, 'Go to end').click();
  await expect(position(page)).toContainText(/7.*after 0 pivots/);
});

test('one strategy takes over from another', async ({ page }) => {
  await open(page, 'example=two-plants&pivot=8');
  await expect(position(page)).toContainText('Pivot 8');
  const objective = /profit \S+$/.exec((await position(page).textContent())!)![0];
  await page.getByRole('button', { name: /^Strategy/ }).click();
  await page.getByRole('switch', { name: 'Start a new run here' }).click();
  await page.getByRole('button', { name: /^Rosen/ }).click();
  await expect(page).toHaveURL(/strategy=rosen&basis=.*&keys=/);
  await expect(position(page)).toContainText('Given basis');
  await expect(position(page)).toContainText(objective);
  await button(page, 'Go to end').click();
  await expect(position(page)).toContainText('Optimal · profit 64');
});

test('one click forms the dual, and Back returns to the problem as it was typed', async ({ page }) => {
  await open(page, 'example=two-plants&view=problem');
  await button(page, 'Form the dual').click();
  await expect(summary(page)).toContainText('2 blocks, 2 coupling columns');
  await button(page, 'Step through it').click();
  await button(page, 'Go to end').click();
  await expect(position(page)).toContainText('Optimal · profit 64');
  await page.goBack();
  await page.goBack();
  await expect(summary(page)).toContainText('2 blocks, 2 common rows');

  await write(page, '\\ my own\nmax 3x\nst\n cap: x <= 4');
  await button(page, 'Form the dual').click();
  await expect(editor(page)).toContainText('4 cap');
  await page.goBack();
  await expect(editor(page)).toContainText('my own');
});
