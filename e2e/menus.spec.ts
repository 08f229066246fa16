import { expect, expectAccessible, open, position, test } from './fixtures.ts';

test.beforeEach(async ({ page }) => {
  await open(page, 'example=two-plants&pivot=7&stage=update');
  await expect(position(page)).toContainText('Update');
});

test('an open menu keeps the keys, even when the focus has left it', async ({ page }) => {
  const button = page.getByRole('button', { name: 'Strategy' });
  const panel = page.getByRole('group', { name: 'Strategy', exact: true });
  const clickBlankPart = () => panel.locator('.caption').first().click();
  await button.click();
  await clickBlankPart();
  const address = page.url();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowDown');
  await expect(panel.getByRole('button').first()).toBeFocused();

  await clickBlankPart();
  await page.keyboard.press('Escape');
  await expect(panel).toBeHidden();
  await expect(button).toBeFocused();
  expect(page.url()).toBe(address);
  await page.keyboard.press('ArrowLeft');
  await expect(position(page)).not.toContainText('Update');
});

test('a control that a menu all but covers takes no click until the menu has closed', async ({ page }) => {
  const button = page.getByRole('button', { name: 'Strategy' });
  const panel = page.getByRole('group', { name: 'Strategy', exact: true });
  await button.click();
  await expect(panel.getByRole('button', { name: /^Rosen/ })).toBeVisible();
  const { x, y } = (await panel.boundingBox())!;
  await page.keyboard.press('Escape');

  // Wherever the layout has put its controls, this one shows just 10 px beside the panel.
  await page.getByRole('main').evaluate(
    (main, [left, top]) => {
      const control = Object.assign(document.createElement('button'), {
        id: 'sliver',
        textContent: 'Behind',
      });
      Object.assign(control.style, { position: 'fixed', zIndex: 1, left: `${left}px`, top: `${top}px` });
      control.onclick = () => (control.textContent += '!');
      main.append(control);
    },
    [x - 10, y + 200],
  );
  await button.click();
  await expect(page.locator('#sliver')).toHaveAttribute('inert');
  await expectAccessible(page, (axe) => axe.withRules('target-size'));
  await page.mouse.click(x - 5, y + 210);
  await expect(panel).toBeHidden();
  await page.mouse.click(x - 5, y + 210);
  await expect(page.locator('#sliver')).toHaveText('Behind!');
  await expect(page.locator('[inert]')).toHaveCount(0);
});
