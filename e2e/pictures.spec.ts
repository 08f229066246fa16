import { deflateSync } from 'node:zlib';
import type { Locator } from '@playwright/test';
import { expect, open, test } from './fixtures.ts';

const LONG_NAMES = `max weekly_contribution: 5 wooden_wardrobes + 4 MAHOGANY_WORKTOPS + 8 x3 + 3 x4
st
\\ @common
 machine_hours_week: 3 wooden_wardrobes + 2 MAHOGANY_WORKTOPS + 3 x3 + x4 <= 250000
 warehouse_room: 2 wooden_wardrobes + MAHOGANY_WORKTOPS + x3 <= 130001
\\ @block Wolverhampton_works
 assembly_minutes: wooden_wardrobes + MAHOGANY_WORKTOPS <= 70000
 varnishing_minutes: 7 wooden_wardrobes + 3 MAHOGANY_WORKTOPS <= 330000
\\ @block South
 b1: x3 + x4 <= 90000
 b2: x3 <= 50000`;

/** What is wrong with a picture's texts at each of the sizes that a view may give it. */
const faultsOf = (picture: Locator) =>
  picture.evaluate(async (figure: HTMLElement) => {
    await document.fonts.ready;
    const faults = [];
    for (const [width, height] of [
      [250, 130],
      [330, 190],
      [366, 220],
      [400, 280],
      [900, 500],
    ]) {
      Object.assign(figure.style, { width: `${width}px`, height: `${height}px` });
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      const box = figure.getBoundingClientRect();
      const texts = [...figure.querySelectorAll('text, p, li, .use > span')].map((element) => {
        const { left, right, top, bottom } = element.getBoundingClientRect();
        const scale = element instanceof SVGGraphicsElement ? element.getScreenCTM().a : 1;
        const size = scale * parseFloat(getComputedStyle(element).fontSize);
        // A line's box is taller than its ink.
        return {
          text: element.textContent,
          size,
          left,
          right,
          top: top + size / 4,
          bottom: bottom - size / 4,
        };
      });
      if (texts.length < 3) faults.push(`${width}: nothing is drawn`);
      texts.forEach((a, k) => {
        if (a.size < 11.95) faults.push(`${width}: ${a.text} is small`);
        if (a.left < box.left - 1 || a.right > box.right + 1 || a.top < box.top || a.bottom > box.bottom)
          faults.push(`${width}: ${a.text} is outside`);
        for (const b of texts.slice(0, k))
          if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
            faults.push(`${width}: ${a.text} is over ${b.text}`);
      });
    }
    return faults;
  });

test(
  'the pictures fit any box, and no label is small or overprints another',
  { tag: '@sweep' },
  async ({ page }) => {
    const own = `v=1&problem=${deflateSync(LONG_NAMES).toString('base64url')}`;
    for (const [hash, id, drawn] of [
      ['example=two-plants&pivot=7&stage=ratio', 'polygons', 'trucks'],
      ['example=two-plants&strategy=rosen&pivot=end', 'polygons', 'more profit'],
      ['example=shared-overtime&pivot=end', 'polygons', 'steel'],
      [`${own}&strategy=rosen&pivot=end`, 'polygons', 'South'],
      ['example=two-freights&pivot=end', 'polygons', 'Grain'],
      ['example=many-plants&pivot=150', 'polygons', 'other blocks'],
      ['example=rush-order&pivot=end', 'strategy-steps', 'Fix y'],
      ['example=two-plants&strategy=rosen&pivot=9', 'strategy-steps', 'violated key'],
      ['example=rush-order&pivot=5&stage=update', 'update-cases', 'Grow'],
    ]) {
      await page.goto('about:blank');
      await open(page, `${hash}&embed=1&panels=${id === 'polygons' ? id : 'flow'}`);
      const picture = page.locator(`[data-figure="${id}"]`);
      await expect(picture).toContainText(drawn);
      expect(await faultsOf(picture), hash).toEqual([]);
    }
  },
);

test('a point that breaks a common row is said to', async ({ page }) => {
  await open(page, 'example=two-plants&pivot=7&stage=ratio&embed=1&panels=polygons');
  const blocks = page.getByRole('figure', { name: 'The blocks' });
  await expect(blocks).toContainText('North breaks steel');
  await expect(blocks.getByRole('img', { name: /^North/ })).toHaveAccessibleName(/inside, but breaks steel/);
});
