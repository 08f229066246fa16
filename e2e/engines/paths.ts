/** The main paths through the app. Each also fails on an uncaught error or a breach of the policy. */
import assert from 'node:assert/strict';
import { misfits, walk } from '../support/fit.ts';
import { lectureMisfits } from '../support/lecture-fit.ts';
import { HOMEWORK } from '../support/problem-view.ts';
import { KEYS, type Tab } from './tab.ts';

export const LAPTOP = [1366, 657];
const PHONE = [390, 750];
const POSITION = '[aria-label="Position"]';

export interface Path {
  readonly name: string;
  readonly hash: string;
  /** By default a laptop's. */
  readonly size?: readonly number[];
  readonly take: (tab: Tab) => Promise<unknown>;
}

/** Runs in the page. A column on its way to a new place is outside its cells, so every move is taken to its end. */
function misfitsAtRest(): string[] {
  for (const move of document.getAnimations())
    if (move.effect!.getComputedTiming().endTime !== Infinity) move.finish();
  return globalThis.misfits();
}

/** Steps on from `start`, and finds nothing cut or overlapping at any stop. */
const stepping = (start: RegExp, stops: number) => async (tab: Tab) => {
  await tab.see(POSITION, start);
  await tab.define(misfits);
  await tab.define(misfitsAtRest);
  assert.deepEqual(await tab.run(walk, ['misfitsAtRest', stops] as const), { stops, faults: [] });
};

async function lecture(tab: Tab): Promise<void> {
  await tab.see(POSITION, /Pivot 1 of 8/);
  await tab.see(POSITION, /Pivot 1 of 9/);
  await tab.press('Next difference');
  await tab.see('[aria-label="Where the paths part"]', /Rosen has relaxed the bounds/);
  await tab.see('svg.polygon', /x3/);
  await tab.passes(lectureMisfits);
}

async function lineUnder(tab: Tab, selector: string): Promise<string> {
  await tab.see(selector);
  return tab.run((wanted) => {
    const { textDecorationLine, textDecorationStyle } = getComputedStyle(all(wanted)[0]);
    return `${textDecorationLine} ${textDecorationStyle}`;
  }, selector);
}

/** Runs in the page: how many pixels of a picture have the colour of the entering column. */
async function enteringPixels(source: string): Promise<number> {
  const image = Object.assign(new Image(), { src: source });
  await image.decode();
  const [width, height] = [3000, Math.round((3000 * image.height) / image.width)];
  const context = new OffscreenCanvas(width, height).getContext('2d')!;
  context.drawImage(image, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  return new Uint32Array(data.buffer).filter((abgr) => abgr === 0xff2f6913).length;
}

export const PATHS: readonly Path[] = [
  {
    name: 'the first visit, and the dark theme',
    hash: '',
    async take(tab) {
      await tab.see('main', /Watch a pivot/);
      await tab.type(KEYS.right);
      await tab.see(POSITION, /Pivot 1 of 9/);
      const ink = () => tab.run(() => parseInt(getComputedStyle(document.body).color.slice(4)));
      assert.ok((await ink()) < 64);
      await tab.press('View');
      await tab.press('Dark theme');
      await tab.see('[aria-pressed="true"]', /Dark theme/);
      assert.ok((await ink()) > 192);
    },
  },
  {
    name: 'what is read, a term and a fault in the text are underlined',
    hash: 'example=two-plants&pivot=7&stage=ratio',
    async take(tab) {
      const lines = [
        await lineUnder(tab, '.read.plain:not(.zero)'),
        await lineUnder(tab, '.term:not([aria-label])'),
      ];
      await tab.open('view=problem', LAPTOP);
      await tab.see('[aria-label="Structure"]', /as marked/);
      await tab.paste('Problem text', 'max x\nst\nx y <= 1');
      lines.push(await lineUnder(tab, '.cm-lintRange-error'));
      assert.deepEqual(lines, ['underline dotted', 'underline dotted', 'underline wavy']);
    },
  },
  { name: 'two plants', hash: 'example=two-plants&pivot=7', take: stepping(/Pivot 7 of 9/, 12) },
  { name: 'five plants', hash: 'example=five-plants&pivot=24', take: stepping(/Pivot 24 of 31/, 12) },
  { name: 'fifty plants', hash: 'example=many-plants&pivot=900', take: stepping(/Pivot 900 of/, 4) },
  {
    name: 'your turn',
    hash: 'example=two-plants&pivot=7&turn=predict',
    async take(tab) {
      await tab.see('[aria-label="Your turn"]', /What is the price/);
      await tab.type(KEYS.right);
      await tab.passes(function inTheField() {
        return document.activeElement!.matches('input') ? [] : ['the answer field lacks the focus'];
      });
      await tab.type(`2/2${KEYS.enter}`);
      await tab.see('[aria-label="Feedback"]', /Right\./);
    },
  },
  { name: 'compare', hash: 'view=compare', take: lecture },
  { name: 'compare, presented', hash: 'view=compare&presenter=1', size: [1280, 720], take: lecture },
  {
    name: 'a pasted problem, shared',
    hash: 'view=problem',
    async take(tab) {
      await tab.see('[aria-label="Structure"]', /as marked/);
      await tab.passes(function numbersBesideTheirLines() {
        const numbers = all('.cm-lineNumbers .cm-gutterElement').slice(1);
        const top = (each: Element) => each.getBoundingClientRect().top;
        return all('.cm-line').flatMap((line, k) =>
          Math.abs(top(line) - top(numbers[k])) > 2 ? `line ${k + 1}` : [],
        );
      });
      await tab.paste('Problem text', HOMEWORK.replaceAll('<=', '≤'));
      await tab.see('.cm-content', /^max 3a/);
      await tab.see('[aria-label="Structure"]', /^2 blocks, 1 common row/);
      await tab.press('Share');
      const link = await tab.see('dialog :is(input, textarea)', /#view=problem&v=1&problem=/);
      await tab.open(`${link.split('#view=problem&')[1]}&pivot=end`, LAPTOP);
      await tab.see(POSITION, /Optimal.* 36/);
    },
  },
  {
    name: 'a lesson',
    hash: 'view=learn&lesson=updates&page=3',
    async take(tab) {
      await tab.see(POSITION, /Pivot 7.*Ratio test/);
      await tab.press('A working column, nonzero in row a2 of V');
      await tab.see('b', /✓ Right/);
      assert.equal(await tab.run(() => localStorage['gbbf.lessons.v1']), '{"updates":[3]}');
    },
  },
  {
    name: 'export',
    hash: 'example=two-plants&pivot=7&stage=update',
    async take(tab) {
      await tab.see(POSITION, /Pivot 7 of 9/);
      await tab.see('[data-figure="matrix"] table');
      await tab.press('Export');
      for (const [format, type] of Object.entries({ SVG: 'image/svg+xml', PNG: 'image/png' })) {
        await tab.press(format, '[aria-label="Export The matrix"]');
        const source = `data:${type};base64,${(await tab.file()).toString('base64')}`;
        assert.ok((await tab.run(enteringPixels, source)) > 1000, `The ${format} lacks its marks.`);
      }
      await tab.press('Whole run');
      assert.match(String(await tab.file()), /\\section\*\{Pivot 9[^]*possible profit is \$64\$/);
    },
  },
  {
    name: 'a phone',
    hash: 'example=five-plants&pivot=24&stage=ratio',
    size: PHONE,
    async take(tab) {
      await tab.see(POSITION, /Pivot 24 of 31/);
      await tab.press('Next stage');
      await tab.see('.stage-sentence', /was the key of row/);
      await tab.passes(function inTheWindow() {
        const { scrollWidth, clientWidth } = document.documentElement;
        return [
          ...(scrollWidth > clientWidth ? ['the page scrolls across'] : []),
          ...['[data-figure="factors"] table', '.stage-sentence'].filter((part) => {
            const { right, bottom } = document.querySelector(part)!.getBoundingClientRect();
            return right > innerWidth || bottom > innerHeight;
          }),
        ];
      });
    },
  },
  {
    name: 'Dantzig–Wolfe',
    hash: 'view=decompose&example=two-plants&round=2',
    take: stepping(/Round 2 of 3/, 11),
  },
  {
    name: 'Benders',
    hash: 'view=decompose&example=market-stall&round=3',
    take: stepping(/Round 3 of 4/, 11),
  },
];
