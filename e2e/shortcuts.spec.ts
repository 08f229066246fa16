import type { Page } from '@playwright/test';
import { packProblem } from '../src/formats/link.ts';
import { writeLp } from '../src/formats/lp/write-lp.ts';
import { plants } from '../src/problem/plants.ts';
import { expect, open, position, test } from './fixtures.ts';

const stage = (page: Page) => page.getByRole('region', { name: 'This stage' });

test('a large run opens by naming its shortcuts, and has none once they are switched off', async ({
  page,
}) => {
  const problem = `v=1&problem=${await packProblem(writeLp(plants(7), { exact: true }).text)}`;
  await open(page, problem);
  await expect(position(page)).toContainText('Shortcuts');
  await expect(stage(page)).toContainText('rests for idle blocks');
  await open(page, `${problem}&turns=strict&objective-weight=none`);
  await expect(position(page)).toContainText('BTRAN 1');
});

test('a long step tells which columns it flips', async ({ page }) => {
  const text = 'min: a + 2 b + 3 c\nst\nneed: a + b + c >= 5\nbounds\na <= 2\nb <= 2\nend';
  await open(page, `v=1&problem=${await packProblem(text)}&strategy=dual&dual-step=long&pivot=1&stage=flips`);
  await expect(position(page)).toContainText('Bound flips');
  await expect(stage(page)).toContainText('goes to its upper bound');
});
