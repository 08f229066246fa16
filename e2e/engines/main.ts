/** Takes every path in Firefox and in WebKit, against the built app. A failure leaves a picture in test-results/. */
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { hostSite } from '../support/built-site.ts';
import { PATIENCE_MS } from './driver.ts';
import { startFirefox } from './firefox.ts';
import { LAPTOP, PATHS } from './paths.ts';
import { tabOf, type Tab } from './tab.ts';
import { startWebKit } from './webkit.ts';

const LIMIT = { timeout: 4 * PATIENCE_MS };

for (const [engine, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit }))
  describe(engine, () => {
    const undoings: (() => unknown)[] = [];
    let tab: Tab;
    before(async () => {
      const home = mkdtempSync(join(tmpdir(), 'gbbf-engine-'));
      undoings.push(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
      const site = await hostSite();
      undoings.push(site.close);
      const driver = await start(home, (undo) => undoings.push(undo));
      console.log(`${engine} ${driver.version}`);
      tab = tabOf(driver, site.url);
    }, LIMIT);
    after(async () => {
      for (const undo of undoings.reverse()) await Promise.resolve().then(undo).catch(console.error);
    });

    for (const { name, hash, size = LAPTOP, take } of PATHS)
      it(name, LIMIT, async () => {
        try {
          await tab.open(hash, size);
          await take(tab);
          assert.deepEqual(await tab.faults(), []);
        } catch (error) {
          mkdirSync('test-results', { recursive: true });
          const file = `test-results/${engine}-${name.replace(/\W+/g, '-')}.png`;
          await tab.screenshot().then((png) => writeFileSync(file, png), console.error);
          throw error;
        }
      });
  });
