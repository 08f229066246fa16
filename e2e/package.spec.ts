/** What the package ships beside the app's own screens. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures.ts';
import { BUILT_SITE } from './support/built-site.ts';

test('the library runs in a page as it is', async ({ page, baseURL }) => {
  const library = `${baseURL}library.js`;
  await page.route(library, (route) => route.fulfill({ path: 'dist-lib/index.js' }));
  await page.goto(baseURL!);
  const answers = await page.evaluate(
    async ([library, ...texts]) => {
      const { solve, pivots } = await import(library);
      return texts.map((text) => [solve(text).objectiveExact, [...pivots(text)].length]);
    },
    [
      library,
      ...['public/examples/two-plants.lp', 'test/cases/typed-sheet.csv'].map((file) =>
        readFileSync(file, 'utf8'),
      ),
    ],
  );
  expect(answers).toEqual([
    ['64', 9],
    ['64', 9],
  ]);
});

test('the notices cover the page, the workers, the service worker and the fonts', () => {
  const sections = readFileSync(join(BUILT_SITE, 'licenses.md'), 'utf8').split('\n## ');
  const noticeOf = (name: string) => sections.find((section) => section.startsWith(`${name} `));
  for (const name of ['react', 'katex', 'papaparse', 'workbox-precaching', 'workbox-core', 'tiny-inflate'])
    expect(noticeOf(name), name).toMatch(/Copyright.*Permission is hereby granted/s);
  for (const name of [
    "KaTeX's fonts",
    '@fontsource-variable/source-sans-3',
    '@fontsource-variable/source-code-pro',
  ])
    expect(noticeOf(name), name).toMatch(/SIL OPEN FONT LICENSE Version 1\.1.*DISCLAIMER/s);
});
