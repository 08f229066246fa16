/** Firefox without a window, through its own WebDriver BiDi. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { printed, running, type Defer, type Driver } from './driver.ts';

/** With no names to look up and no proxy, it reaches only the site under test. */
const PREFERENCES = { 'network.dns.disabled': true, 'network.proxy.type': 0 };

async function connect(address: string) {
  const socket = new WebSocket(`${address}/session`);
  const waiting = new Map();
  let sent = 0;
  socket.onmessage = ({ data }) => {
    const { id, error, message, result } = JSON.parse(data);
    if (error) waiting.get(id)?.reject(new Error(`${error}: ${message}`));
    else waiting.get(id)?.resolve(result);
    waiting.delete(id);
  };
  socket.onclose = () => waiting.forEach(({ reject }) => reject(new Error('Firefox has gone.')));
  await once(socket, 'open');
  return (method: string, params: object) =>
    new Promise((resolve, reject) => {
      if (socket.readyState !== WebSocket.OPEN) throw new Error('Firefox has gone.');
      waiting.set(++sent, { resolve, reject });
      socket.send(JSON.stringify({ id: sent, method, params }));
    });
}

/** `home` is an empty folder for whatever it stores. */
export async function startFirefox(home: string, defer: Defer): Promise<Driver> {
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFileSync(join(home, 'user.js'), lines.join(''));
  const { stderr } = await running(
    spawn(
      process.env.GBBF_FIREFOX ?? 'firefox-esr',
      ['--headless', '--no-remote', '--profile', home, '--remote-debugging-port', '0'],
      { env: { ...process.env, HOME: home }, stdio: ['ignore', 'ignore', 'pipe'] },
    ),
    defer,
  );
  const send = await connect(await printed(stderr, /BiDi listening on (ws:\S+)\s/));
  const { capabilities } = await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  return {
    version: capabilities.browserVersion,
    async navigate(url, width, height) {
      await send('browsingContext.setViewport', { context, viewport: { width, height } });
      await send('browsingContext.navigate', { context, url, wait: 'complete' });
    },
    async evaluate(expression) {
      const { result, exceptionDetails } = await send('script.evaluate', {
        expression,
        target: { context },
        awaitPromise: true,
      });
      if (exceptionDetails) throw new Error(exceptionDetails.text);
      return result.value;
    },
    perform: (source) => send('input.performActions', { context, actions: [source] }),
    screenshot: async () => (await send('browsingContext.captureScreenshot', { context })).data,
  };
}
