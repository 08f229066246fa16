import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { serveSite, type Site } from './site.ts';

const PAGE = `<title>${'The app '.repeat(20)}</title>`;
const folder = mkdtempSync(join(tmpdir(), 'gbbf-site-'));
let site: Site;

beforeAll(async () => {
  writeFileSync(join(folder, 'index.html'), PAGE);
  site = await serveSite(folder, 0);
});
afterAll(async () => {
  await site.close();
  rmSync(folder, { recursive: true });
});

const served = async (headers = {}) => (await fetch(site.url, { headers })).text();

test.for(['bytes=50-10', 'bytes=-5', 'bytes=0-0', 'bytes=9999-', 'bytes=0-1e99', 'lines=x'])(
  'Range: %s gets the whole file',
  async (range) => expect(await served({ range })).toBe(PAGE),
);

test.for(['GET /%', 'GET /%00', `GET /${'a'.repeat(5000)}`, 'OPTIONS *', 'GET /index.html/x', '\0\0\0'])(
  'the malformed request %# is refused, and the next is served',
  async (line) => {
    const socket = connect(Number(new URL(site.url).port), '127.0.0.1');
    socket.write(`${line} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n`);
    expect(await text(socket)).toMatch(/^HTTP\/1\.1 4\d\d /);
    expect(await served()).toBe(PAGE);
  },
);

// A socket's file can be seen but not opened, even by root, whom permissions would not stop.
test.skipIf(process.platform === 'win32')('a file that cannot be read ends its request alone', async () => {
  const holder = createServer().listen(join(folder, 'unreadable'));
  onTestFinished(() => void holder.close());
  await once(holder, 'listening');
  await expect(fetch(`${site.url}unreadable`)).rejects.toThrow();
  expect(await served()).toBe(PAGE);
});
