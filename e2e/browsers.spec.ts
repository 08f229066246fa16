import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { OLDEST_BROWSERS } from '../scripts/browsers.ts';
import { expect, fromViewMenu, open, position, test } from './fixtures.ts';
import { BUILT_SITE } from './support/built-site.ts';

// The compatibility data is large, and every worker reads this file.
const finder = () => import('./support/newer-features.ts');

const built = (extension: string): string =>
  readdirSync(BUILT_SITE, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .map((file) => readFileSync(join(BUILT_SITE, file), 'utf8'))
    .join('\n');

/** A browser that ignores one of these shows the same content, a little less neatly. */
const REFINEMENTS = [
  '@page',
  'contain-intrinsic-size',
  'forced-color-adjust',
  'scrollbar-width',
  'text-size-adjust',
  'text-wrap',
];
/** The build writes these a second time, with Safari's and Chrome's prefix. */
const PREFIXED = ['print-color-adjust: exact', 'text-decoration: dotted'];
/** Each engine has its own name for a slider's thumb, and each name has a rule to itself. */
const PER_ENGINE = [':-webkit-slider-thumb', ':-moz-range-thumb'];
/** CodeMirror, React and fflate call these only on objects that they have first found the browser to have. */
const GUARDED = [
  ...['getTextFormats', 'updateCharacterBounds', 'updateSelectionBounds', 'updateText'],
  ...[
    'timeRemaining',
    'cancelIdleCallback',
    'startViewTransition',
    'skipTransition',
    'Error.captureStackTrace',
  ],
];

const unexcused = (features: string[]): string[] =>
  features.filter((feature) => ![...REFINEMENTS, ...PREFIXED, ...PER_ENGINE, ...GUARDED].includes(feature));

test('the build uses nothing that the oldest supported browsers lack', async () => {
  const { newerCss, newerScript } = await finder();
  expect.soft(unexcused(newerCss(built('.css')))).toEqual([]);
  expect.soft(unexcused(newerScript(built('.js')))).toEqual([]);

  const sheet = `:root{--ink:light-dark(red,blue)} a{& b{top:1rcap} color:rgb(from red r g b)}
    :popover-open{field-sizing:content;position-area:top} @starting-style{a{grid-template-rows:subgrid}}`;
  expect(newerCss(sheet)).toEqual([
    ...['light-dark()', 'nesting', 'rcap', 'rgb(from)', ':popover-open', 'field-sizing', 'position-area'],
    ...['@starting-style', 'grid-template-rows: subgrid'],
  ]);
  const script =
    'new CloseWatcher(),Object.groupBy(a),URL.canParse(a),a.showPopover(),a.isSubsetOf(b),requestIdleCallback(a),a.toSorted(),RegExp(`a`,`v`)';
  expect(newerScript(script)).toEqual([
    ...['CloseWatcher', 'Object.groupBy', 'URL.canParse', 'showPopover', 'isSubsetOf'],
    ...['requestIdleCallback', 'the v flag'],
  ]);
});

test('an older browser is told so, even if it cannot parse the app', async ({ page, faults }) => {
  await open(page, 'example=two-plants');
  await expect(position(page)).toContainText('Pivot 1');
  await expect(page.getByRole('alert')).toHaveCount(0);

  await page.addInitScript('delete window.CompressionStream');
  await page.route('**/assets/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '?' }));
  await page.reload();
  const { safari, chrome, firefox } = OLDEST_BROWSERS;
  const versions = `Safari ${safari}, Chrome ${chrome}, Firefox ${firefox}`;
  await expect(page.getByRole('alert')).toContainText(new RegExp(`too old.*${versions}`));
  expect(readFileSync('README.md', 'utf8')).toContain(versions);
  faults.splice(0);
});

test('the colours follow the system, the switch overrides it, and paper is always light', async ({
  page,
}) => {
  const expectPaper = (colour: string) => expect(page.locator('body')).toHaveCSS('background-color', colour);
  const [light, dark] = ['rgb(251, 250, 247)', 'rgb(21, 23, 27)'];
  await open(page, 'example=two-plants');
  await expectPaper(light);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectPaper(dark);
  await fromViewMenu(page, 'Dark theme');
  await expectPaper(light);
  await page.emulateMedia({ colorScheme: 'light' });
  await fromViewMenu(page, 'Dark theme');
  await expectPaper(dark);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('body')).toHaveCSS('color', 'rgb(29, 32, 37)');
});

test('every letter on screen is set in a face that the app ships, with figures of one width', async ({
  page,
}) => {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('DOM.enable');
  await devtools.send('CSS.enable');
  async function borrowedFaces(): Promise<string[]> {
    await page.evaluate(() => document.fonts.ready);
    const { root } = await devtools.send('DOM.getDocument');
    const selector = '#root :not(.visually-hidden, .spoken, .katex-mathml, .katex-mathml *)';
    await page.evaluate((selector) => {
      for (const element of document.querySelectorAll(selector))
        if (element.childElementCount === 0 && /[^\s\u200b]/.test(element.textContent))
          element.setAttribute('data-text', '');
    }, selector);
    const { nodeIds } = await devtools.send('DOM.querySelectorAll', {
      nodeId: root.nodeId,
      selector: '[data-text]',
    });
    expect(nodeIds.length).toBeGreaterThan(50);
    const each = nodeIds.map(async (nodeId) => {
      const { fonts } = await devtools.send('CSS.getPlatformFontsForNode', { nodeId });
      if (fonts.every(({ isCustomFont }) => isCustomFont)) return [];
      return (await devtools.send('DOM.getOuterHTML', { nodeId })).outerHTML;
    });
    return (await Promise.all(each)).flat();
  }
  // A view that is still drawing itself replaces nodes under the query.
  const expectNoneBorrowed = () =>
    expect(async () => expect(await borrowedFaces()).toEqual([])).toPass({ timeout: 20_000 });

  await open(page, 'example=two-plants&pivot=7&stage=update');
  await expect(position(page)).toContainText('Update');
  await expectNoneBorrowed();
  await open(page, 'example=two-plants&view=problem');
  await expect(page.locator('.cm-line').first()).toBeVisible();
  await expectNoneBorrowed();

  const widths = await page.evaluate(() => {
    const ruler = new OffscreenCanvas(1, 1).getContext('2d')!;
    ruler.font = `100px ${getComputedStyle(document.body).fontFamily}`;
    return [...'0123456789'].map((digit) => ruler.measureText(digit).width);
  });
  expect(new Set(widths).size).toBe(1);
});
