import { expect, open, position, test } from './fixtures.ts';

const OPTIMAL = 'basis=x2;x3;x4;s_trucks;s_a1;s_a2';

test('a link with a basis opens on its split, and steel past its range takes a dual pivot', async ({
  page,
}) => {
  await open(page, `example=two-plants&strategy=dual&${OPTIMAL}&rhs=steel=36`);
  await expect(position(page)).toContainText('Given basis');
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
