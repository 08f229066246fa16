import type { Page } from '@playwright/test';
import { numericText } from '../src/algebra/numeric.ts';
import { shotOf } from '../src/ui/learn/lesson.ts';
import { LESSON_IDS, LESSONS } from '../src/ui/learn/lessons/list.ts';
import { atomsOf } from '../src/ui/prose/prose.ts';
import { STRATEGY_WORDS } from '../src/ui/strategies/words.ts';
import { written } from '../test/lesson-scripts.ts';
import { expect, expectAccessible, open, position, test } from './fixtures.ts';
import { outOfSight } from './support/lesson-sight.ts';

const link = (page: Page, name: string | RegExp) => page.getByRole('link', { name, exact: true });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const title = (page: Page) => page.locator('.learn-title');
const feedback = (page: Page) => page.getByRole('status', { name: 'Feedback' });
const frames = (page: Page) => page.locator('.look-frame');

async function type(page: Page, text: string): Promise<void> {
  await page.getByRole('textbox', { name: 'Your answer' }).fill(text);
  await page.keyboard.press('Enter');
}

/** Between them they have every kind of scene. The unit tests hold the answers of all. */
const ALWAYS = ['product', 'rosen', 'dantzig-wolfe'];

for (const [n, id] of LESSON_IDS.entries())
  test(
    `lesson ${n + 1} can be walked to its end, and points at things that are there`,
    { tag: ALWAYS.includes(id) ? [] : '@sweep' },
    async ({ page }) => {
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await page.setViewportSize({ width: 1366, height: 657 });
      await open(page, `view=learn&lesson=${id}`);
      for (const each of LESSONS[id].pages) {
        const { script } = written(each);
        const { question } = script;
        const expectShot = async (answered: boolean) => {
          const shot = shotOf(script, answered);
          const { at, stills = [] } = shot;
          const where = shot.round
            ? shot.round.atEnd
              ? /The end/
              : new RegExp(`Round ${shot.round.number}`)
            : at.stage.id === 'verdict'
              ? /Optimal/
              : at.atEnd
                ? /Pricing/
                : new RegExp(`Pivot ${at.pivot}(?!\\d)`);
          if (stills.length === 0) await expect(position(page).first()).toHaveText(where);
          const columns = atomsOf(shot.look).flatMap((atom) => (atom.kind === 'column' ? atom.index : []));
          const expected = { frames: shot.frames.length, stills: stills.length, columns, answered };

          await expect
            .poll(() => page.evaluate(outOfSight, expected), {
              message: each.title,
              intervals: [30, 60, 120],
              timeout: 8000,
            })
            .toEqual([]);
        };

        await expect(title(page)).toHaveText(each.title);
        await expectShot(false);
        if ('options' in question)
          await page
            .locator('.question-options button')
            .nth(question.options.findIndex(({ right }) => right))
            .press('Enter');
        else await type(page, numericText(question.answer));
        await expect(page.locator('.question-answer')).toContainText('Right');
        await expectShot(true);
        await expect(page.locator('[role=alert], .katex-error')).toHaveCount(0);
        await link(page, /^(Next page|Next lesson|All the methods)$/).press('Enter');
      }
      const following = LESSON_IDS.at(n + 1);
      await expect(title(page)).toHaveText(
        following ? LESSONS[following].pages[0].title : 'One algorithm, many methods',
      );
    },
  );

test(
  'a working column can be dragged, and a recipe built and spoiled, by hand',
  { tag: '@sweep' },
  async ({ page }) => {
    await open(page, 'view=learn&lesson=product&page=2');
    await page.getByRole('slider').press('End');
    const table = page.getByRole('table', { name: 'What gives way' });
    await expect(table.getByRole('row', { name: /^steel/ }).getByRole('cell')).toHaveText([
      '25',
      '23',
      '−2',
      '',
    ]);
    await expect(page.getByRole('img', { name: /^North.*\(0, 4\), which is inside/ })).toBeVisible();
    await expectAccessible(page);

    const sum = page.getByRole('status', { name: 'The sum' });
    await open(page, 'view=learn&lesson=exchange&page=2');
    await expect(sum).toContainText('The sum is the column of');
    await button(page, 'Swap the key').click();
    await button(page, 'More of x2').click();
    await expect(sum).toHaveText('The sum is wrong in profit and hops.');
    await expectAccessible(page);
    await button(page, 'Less of hops').click();
    await button(page, 'More of profit').click({ clickCount: 3 });
    await expect(sum).toContainText('The sum is the column of');

    await open(page, 'view=learn&lesson=product&page=5');
    await button(page, 'Show me').click();
    const weights = page.locator('[data-square="blocks"] .weights td');
    await expect(weights).toHaveText(['4', '−2', '−1', '1', '−1', '0', '0']);
    await page.locator('[data-square="basis"] button').last().click();
    await expect(weights).toHaveText(['0', '0', '0', '0', '0', '0', '1']);
    await expectAccessible(page);
  },
);

test('on a phone, what a question asks about is unfolded and next to it', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 750 });
  await open(page, 'view=learn&lesson=btran&page=3');
  // The stage alone would open the other block.
  await expect(frames(page)).toHaveCount(1);
  await open(page, 'view=learn&lesson=ftran&page=2');
  await page.getByRole('textbox', { name: 'Your answer' }).evaluate((box) => box.scrollIntoView(false));
  await expect(page.locator('.numbers-again')).toBeInViewport({ ratio: 1 });
});

test('a page holds the run at its question, and explains wrong answers', async ({ page }) => {
  await open(page, 'view=learn&lesson=btran&page=4');
  await expect(position(page)).toContainText('BTRAN 3');
  await expect(button(page, 'Next stage')).toBeDisabled();
  await page.keyboard.press('ArrowLeft');
  await expect(position(page)).toContainText('BTRAN 2');
  await expect(frames(page)).toHaveCount(0);
  await page.keyboard.press('End');
  await expect(position(page)).toContainText('BTRAN 3');

  await type(page, 'one');
  await expect(feedback(page)).toContainText('Type one number');
  await type(page, '2');
  await expect(feedback(page)).toContainText('That is what it pays');
  await expect(page.getByText('Each unit gains')).toHaveCount(0);
  await expectAccessible(page);
  await type(page, '2/2');
  await expect(page.getByText('Each unit gains 1')).toBeVisible();
  await expect(position(page)).toContainText('Pricing');

  await button(page, 'Next stage').click();
  await expect(position(page)).toContainText('FTRAN 1');
  await button(page, 'Back to the lesson’s moment').click();
  await expect(position(page)).toContainText('Pricing');
  await link(page, 'Open in Step').click();
  await expect(page).toHaveURL(/#example=two-plants&strategy=cca.*pivot=9&stage=pricing/);
  await page.goBack();
  await button(page, 'Ask me again').click();
  await expect(position(page)).toContainText('BTRAN 3');
});

test('progress outlasts a reload, and can be forgotten', async ({ page }) => {
  await open(page, 'view=learn');
  await link(page, 'Start the first lesson').click();
  await button(page, 'a2').click();
  await expect(feedback(page)).toContainText('Only North has entries in a2');
  await button(page, 'Show me').click();
  expect(await page.evaluate(() => localStorage.getItem('gbbf.lessons.v1'))).toBe('{"blocks":[1]}');

  await link(page, 'All lessons').click();
  await page.reload();
  await expect(page.getByText('1 of 5')).toBeVisible();
  await expect(link(page, /^Continue with Lesson 1/)).toHaveAttribute(
    'href',
    '#view=learn&lesson=blocks&page=2',
  );
  await expectAccessible(page);
  await button(page, 'Start over').click();
  await button(page, 'Yes, forget my answers').click();
  await link(page, /^Exercises$/).click();
  await expect(page).toHaveURL(/#exercise=/);
  await page.goBack();
  await expect(link(page, 'Start the first lesson')).toBeVisible();
});

test('lessons work where nothing can be stored, and say so', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await open(page, 'view=learn&lesson=blocks');
  await button(page, 'steel').click();
  await expect(page.locator('.question-answer')).toContainText('Right');
  await link(page, 'All lessons').click();
  await expect(page.getByText('not saving your progress')).toBeVisible();
  await expect(page.getByText('1 of 5')).toBeVisible();
});

test('a bad address, or an example that cannot be fetched, gets a message and a way on', async ({ page }) => {
  await open(page, 'view=learn&lesson=constructor');
  await expect(page.getByRole('alert')).toContainText('There is no lesson called “constructor”');
  await open(page, 'view=learn&lesson=cca&page=9');
  await expect(page.getByRole('alert')).toContainText('has 7 pages');

  await page.route('**/three-bakeries.lp', (route) => route.abort(), { times: 1 });
  await link(page, 'Start the lesson').click();
  await expect(page.getByRole('alert')).toContainText('could not be fetched');
  await button(page, 'Try again').click();
  await expect(position(page)).toContainText('Pivot 1');
});

test('a term in the Step view opens its entry, and leaves the run where it was', async ({ page }) => {
  await open(page, 'example=two-plants&pivot=7&stage=update');
  const term = page.getByRole('region', { name: 'This stage' }).getByRole('link', { name: 'Case 3' }).first();
  await term.click();
  const dialog = page.getByRole('dialog', { name: 'Glossary' });
  await expect(dialog).toContainText('The update when a key leaves');
  await dialog.getByRole('link', { name: 'key', exact: true }).click();
  await expect(dialog.getByRole('heading', { name: 'Key' })).toBeFocused();
  await expectAccessible(page);
  await button(page, 'Back to “Case 3”').click();
  await page.keyboard.press('Escape');
  await expect(term).toBeFocused();
  await expect(page).toHaveURL(/pivot=7&stage=update$/);

  await term.click();
  await link(page, 'All terms and symbols').click();
  await expect(page.locator('.entries [aria-current] dt')).toHaveText('Case 3');
  await page.getByRole('searchbox', { name: 'Find a term' }).fill('linking variable');
  await expect(page.locator('.entries dt')).toHaveText(['Coupling column']);
});

test('the closing page leads to an example of every method', async ({ page }) => {
  await open(page, 'view=learn&lesson=methods');
  await expect(page.getByRole('heading', { name: /Dantzig–Wolfe .* not among them/ })).toBeVisible();
  for (const [id, { name, example }] of Object.entries(STRATEGY_WORDS))
    await expect(page.getByRole('rowheader').getByRole('link', { name, exact: true })).toHaveAttribute(
      'href',
      new RegExp(`^#example=${example}&strategy=${id}(&|$)`),
    );
  await expectAccessible(page);
  await link(page, STRATEGY_WORDS.gass.name).click();
  await expect(position(page)).toContainText('Pivot 1');
});
