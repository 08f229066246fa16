/** `npm test` takes a stretch of two runs. With GBBF_SWEEP set, to a list of further files or none, it takes the rest. */
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { packProblem } from '../src/formats/link.ts';
import { expect, open, position, test } from './fixtures.ts';
import { misfits, walk } from './support/fit.ts';

const SWEEP = process.env.GBBF_SWEEP?.split(/\s+/).filter(Boolean);
const [LAPTOP, DESKTOP, FRAME] = [
  [1366, 657],
  [1440, 900],
  [800, 600],
];

/** Each with a stretch: the first pivot, how many stops, and in which window. */
const RUNS = [
  ['example=two-plants', 7, 22, LAPTOP],
  ['example=five-plants', 24, 22, LAPTOP],
  ['example=five-plants&strategy=dual', 15, 14, DESKTOP],
  ['example=shared-overtime', 5, 20, LAPTOP],
  ['test/cases/long-names.lp', 8, 22, LAPTOP],
  ['example=many-plants', 900, 12, LAPTOP],
  ['example=five-plants&embed=1', 24, 12, FRAME],
] as const;

async function addressOf(run: string): Promise<string> {
  if (run.startsWith('example=')) return run;
  const dec = run.replace(/\.\w+$/, '.dec');
  const link = () => String(execFileSync(process.execPath, ['dist-cli/gbbf.js', 'link', run, '--dec', dec]));
  return existsSync(dec)
    ? link().trim().split('#')[1]
    : `v=1&problem=${await packProblem(readFileSync(run, 'utf8'))}`;
}

const wholeRuns = SWEEP
  ? [...RUNS.map(([run]) => run).filter((run) => !/many|embed/.test(run)), ...SWEEP].flatMap((run) =>
      [LAPTOP, DESKTOP].map((size) => [run, 1, Infinity, size] as const),
    )
  : [];

for (const [k, [run, pivot, most, [width, height]]] of [...RUNS, ...wholeRuns].entries())
  test(
    `${run} from pivot ${pivot} is whole in a window of ${width}×${height}`,
    { tag: k < 2 ? [] : '@sweep' },
    async ({ page }) => {
      if (SWEEP) test.setTimeout(900_000);
      await page.setViewportSize({ width, height });
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await page.addInitScript(`globalThis.misfits = ${misfits}`);
      await open(page, `${await addressOf(run)}&pivot=${pivot}`);
      await expect(position(page)).toContainText(`Pivot ${pivot} of`);
      const { stops, faults } = await page.evaluate(walk, ['misfits', most] as const);
      expect(faults.slice(0, 12)).toEqual([]);
      expect(stops).toBeGreaterThanOrEqual(Math.min(most, 50));
    },
  );

test('the check finds type that is too small, and a number that is wider than its cell', async ({ page }) => {
  await open(page, 'example=two-plants&pivot=7');
  await page.locator('.stage-sentence').evaluate((sentence) => (sentence.style.fontSize = '11px'));
  await page.locator('[data-spot="rhs:1"]').evaluate((number) => (number.textContent = '123456789'));
  expect((await page.evaluate(misfits)).join()).toMatch(/123456789” is not within.*is set at 11px/);
});

test('on a phone the sentence and the part of the sheet that it speaks of are on screen together', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 750 });
  for (const [stage, part] of [
    ['pricing', 'The matrix'],
    ['ftran-3', 'The factors'],
    ['update', 'The factors'],
  ]) {
    await open(page, `example=five-plants&pivot=24&stage=${stage}`);
    for (const each of [page.getByRole('figure', { name: part }), page.locator('.stage-sentence')])
      await expect(each).toBeInViewport({ ratio: 0.99 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  }
  await page.getByRole('slider', { name: 'Timeline' }).scrollIntoViewIfNeeded();
  await expect(page.getByRole('button', { name: 'Next stage' })).toBeInViewport();
  await expect(position(page)).toBeInViewport();
});
