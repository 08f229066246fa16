/**
 * The built app in Chromium: the opening example, and a large run opened from a link. It measures the time from
 * a key to the paint of the new stage, the longest task on the main thread and, on Linux, memory.
 */
import { chromium, type Browser, type Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findBrowser } from '../e2e/support/browser.ts';
import { BUILT_SITE, hostSite } from '../e2e/support/built-site.ts';
import { packProblem } from '../src/formats/link.ts';
import { writeLp } from '../src/formats/write.ts';
import { plants } from '../src/problem/plants.ts';
import { figure, printHead, printRow, target } from './table.ts';

const LIMITS = { openingPaintMs: 33, paintMs: 50, taskMs: 100, megabytes: 300 };
/** About the pace of someone tapping a key as fast as they can. */
const BETWEEN_KEYS_MS = 100;

interface Probe {
  readonly tasks: number[];
  readonly paints: number[];
  /** Settles once the last key's stage is on screen. */
  painted: Promise<unknown>;
}

declare const probe: Probe;

/** Runs in the page. A message posted from a frame's callback arrives once that frame is painted. */
function installProbe(): void {
  const seen: Probe = { tasks: [], paints: [], painted: Promise.resolve() };
  Object.assign(globalThis, { probe: seen });
  const tasks = new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) seen.tasks.push(duration);
  });
  tasks.observe({ type: 'longtask' });
  addEventListener('keydown', ({ key, timeStamp }) => {
    const stage = document.querySelector('[data-panel="stage"]');
    if (!stage || !key.startsWith('Arrow')) return;
    seen.painted = new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(seen.paints.push(performance.now() - timeStamp));
      new MutationObserver((_, observer) => {
        observer.disconnect();
        requestAnimationFrame(() => port2.postMessage(null));
      }).observe(stage, { subtree: true, childList: true, characterData: true });
    });
  });
}

/** The private memory of the largest renderer, in MB: a page and its workers share one process. 0 off Linux. */
async function memoryGauge(browser: Browser): Promise<() => number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const files = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => `/proc/${id}/status`);
  const megabytes = (file: string): number =>
    Number(/RssAnon:\s+(\d+)/.exec(readFileSync(file, 'utf8'))?.[1] ?? 0) / 1024;
  return () => Math.max(0, ...files.filter(existsSync).map(megabytes));
}

async function step(page: Page, key: string, times: number): Promise<void> {
  for (let k = 0; k < times; k++) {
    await page.keyboard.press(key);
    await page.evaluate(() => probe.painted);
    await page.waitForTimeout(BETWEEN_KEYS_MS);
  }
}

const reads = (page: Page, text: RegExp): Promise<void> =>
  page.locator('[aria-label="Position"]').filter({ hasText: text }).waitFor();

const percentile95 = (values: readonly number[]): number =>
  [...values].sort((a, b) => a - b)[Math.ceil(0.95 * values.length) - 1];

type Phase = readonly [name: string, act: (page: Page) => Promise<unknown>];

/** One tab in a browser of its own, taken through the phases. Prints a row for each. */
async function visit(title: string, address: string, phases: readonly Phase[]) {
  const browser = await chromium.launch({ executablePath: await findBrowser(), args: ['--disable-gpu'] });
  const all = { paints: [] as number[], task: 0, megabytes: 0 };
  let sampling: ReturnType<typeof setInterval> | undefined;
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    page.setDefaultTimeout(300_000);
    await page.addInitScript(installProbe);
    await page.goto(address, { waitUntil: 'commit' });
    const memory = await memoryGauge(browser);
    sampling = setInterval(() => (all.megabytes = Math.max(all.megabytes, memory())), 100);

    printHead(title, 'Seconds', 'Key to paint, 95th percentile, ms', 'Longest task, ms', 'Peak MB so far');
    for (const [name, act] of phases) {
      const started = performance.now();
      await act(page);
      const seconds = (performance.now() - started) / 1000;
      const [tasks, paints] = await page.evaluate(() => [probe.tasks.splice(0), probe.paints.splice(0)]);
      const task = Math.max(0, ...tasks);
      printRow(
        name,
        seconds,
        paints.length > 0 ? percentile95(paints) : '',
        task || '< 50',
        all.megabytes || '',
      );
      all.paints.push(...paints);
      all.task = Math.max(all.task, task);
    }
    console.log(`\n${await page.locator('[aria-label="Position"]').textContent()}`);
    return all;
  } finally {
    clearInterval(sampling);
    await browser.close();
  }
}

const OPENING: readonly Phase[] = [
  ['Until the first pivot shows', (page) => page.locator('.stage-sentence').first().waitFor()],
  ['Stepping on', (page) => step(page, 'ArrowRight', 80)],
];

const LARGE: readonly Phase[] = [
  ['Until the first pivot shows', (page) => page.locator('.stage-sentence').first().waitFor()],
  ['Stepping while it starts to run', (page) => step(page, 'ArrowRight', 30)],
  ['Until the run ends', (page) => reads(page, /Pivot \d+ of/)],
  [
    'Jumping to the middle',
    (page) =>
      page
        .locator('.timeline')
        .click()
        .then(() => reads(page, /Pivot \d{3,} of/)),
  ],
  ['Stepping on', (page) => step(page, 'ArrowRight', 60)],
  ['Stepping back', (page) => step(page, 'ArrowLeft', 120)],
  ['Jumping to the verdict', (page) => page.keyboard.press('End').then(() => reads(page, /Optimal/))],
];

/** Both visits to one build. */
async function visitBuild(folder: string, name: string, blocks: number) {
  const payload = await packProblem(writeLp(plants(blocks), { exact: true }).text);
  const site = await hostSite(folder);
  try {
    const opening = await visit(`${name}: the opening example`, `${site.url}#example=two-plants`, OPENING);
    const large = await visit(
      `${name}: ${figure(blocks)} blocks`,
      `${site.url}#v=1&problem=${payload}`,
      LARGE,
    );
    return {
      openingPaintMs: percentile95(opening.paints),
      paintMs: percentile95(large.paints),
      // The browser reports no task shorter than 50 ms.
      taskMs: Math.max(50, large.task),
      megabytes: large.megabytes,
    };
  } finally {
    await site.close();
  }
}

const MEASURES = [
  ['openingPaintMs', 'Key to paint, opening example', ' ms'],
  ['paintMs', 'Key to paint, large run', ' ms'],
  ['taskMs', 'Longest task, large run, at most', ' ms'],
  ['megabytes', 'Memory, large run', ' MB'],
] as const;

/**
 * Prints the tables, and says whether every target holds. Times depend on the machine, so GBBF_BASELINE may name
 * another build, which is measured in the same run.
 */
export async function benchBrowser(blocks = 1000): Promise<boolean> {
  if (!existsSync(BUILT_SITE)) execFileSync(process.execPath, ['scripts/build.js'], { stdio: 'inherit' });
  const other = process.env.GBBF_BASELINE;
  const own = await visitBuild(BUILT_SITE, 'This build', blocks);
  // Memory is read from /proc, and is 0 where there is none.
  const measured = MEASURES.filter(([key]) => own[key] > 0);
  if (other) {
    const baseline = await visitBuild(other, 'The baseline', blocks);
    printHead('Against the baseline', 'This build', 'The baseline', 'Ratio');
    for (const [key, name] of measured) printRow(name, own[key], baseline[key], own[key] / baseline[key]);
  }
  console.log();
  return measured
    .map(([key, name, unit]) => target(name, own[key], 'under', LIMITS[key], unit))
    .every(Boolean);
}
