/** What the browser may refuse, beyond the run's worker and storage, which have their own tests. */
import { gzipSync } from 'node:zlib';
import { expect, open, position, test } from './fixtures.ts';
import { HOMEWORK, openFiles, summary, write } from './support/problem-view.ts';

test('a part of the header that cannot be fetched leaves the view standing', async ({ page }) => {
  await page.route(/\/Presenter[-.]/, (route) => route.abort());
  await open(page, 'example=two-plants&pivot=7&presenter=1');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await expect(position(page)).toContainText('Pivot 7');
});

test('an answer that the reading worker cannot send is reported, and the next one arrives', async ({
  page,
  faults,
}) => {
  await open(page, 'view=problem');
  await expect(summary(page)).toContainText('2 blocks');
  const worker = page.workers().find((each) => each.url().includes('problem.worker'))!;
  await worker.evaluate(() => {
    self.postMessage = () => {
      throw new DOMException('Too large to copy', 'DataCloneError');
    };
  });
  await write(page, 'max: x; cap: x <= 1;');
  await expect(page.getByRole('alert')).toContainText('has stopped');
  await write(page, HOMEWORK);
  await expect(summary(page)).toContainText('as detected');
  expect(faults.splice(0).filter((fault) => !fault.includes('Too large to copy'))).toEqual([]);
});

test('a gzip file of several members is refused with advice, and never read in part', async ({ page }) => {
  const lastRow = HOMEWORK.indexOf('q2');
  const members = [HOMEWORK.slice(0, lastRow), HOMEWORK.slice(lastRow)].map((part) => gzipSync(part));
  await open(page, 'view=problem');
  await openFiles(page, { 'joined.lp.gz': Buffer.concat(members) });
  await expect(page.getByRole('alert')).toContainText('several parts. Unpack it');
});
