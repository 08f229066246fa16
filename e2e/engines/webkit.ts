/** WebKitGTK, which shares Safari's engine, through classic WebDriver. It needs a display, so it gets one of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { eventually, PATIENCE_MS, printed, running, type Defer, type Driver } from './driver.ts';

/** The toolbar keeps the window from being as narrow as a phone, so a narrower page is put in a frame. */
const NARROWEST = 640;

/** The driver cannot pick a port and say which. */
async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** `home` is an empty folder for whatever it stores. */
export async function startWebKit(home: string, defer: Defer): Promise<Driver> {
  const screen = await running(
    spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    }),
    defer,
  );
  const env = {
    ...process.env,
    HOME: home,
    DISPLAY: `:${await printed(screen.stdout, /(\d+)\n/)}`,
    GDK_BACKEND: 'x11',
  };
  const port = await freePort();
  await running(spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' }), defer);

  async function send(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(2 * PATIENCE_MS),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  await eventually('WebKitWebDriver', () => send('status'));
  const { sessionId, capabilities } = await send('session', {
    capabilities: { alwaysMatch: { timeouts: { script: PATIENCE_MS } } },
  });
  const session = `session/${sessionId}`;
  defer(() => send(session, undefined, 'DELETE'));
  const evaluate = (expression: string) =>
    send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] });

  let framing = '';
  const framer = createServer((_, response) =>
    response.writeHead(200, { 'Content-Type': 'text/html', 'Cache-Control': 'no-store' }).end(framing),
  ).listen(0, '127.0.0.1');
  await once(framer, 'listening');
  defer(() => framer.close().closeAllConnections());

  const resize = (width: number, height: number) =>
    eventually(`a page of ${width}×${height}`, async () => {
      const [across, down] = await evaluate('[innerWidth, innerHeight]');
      if (across === width && down === height) return true;
      const outer = await send(`${session}/window/rect`);
      const wanted = { width: outer.width + width - across, height: outer.height + height - down };
      await send(`${session}/window/rect`, wanted);
      throw new Error(`It was ${across}×${down}.`);
    });

  return {
    version: capabilities.browserVersion,
    async navigate(url, width, height) {
      await send(`${session}/url`, { url: 'about:blank' });
      await resize(Math.max(width, NARROWEST), height);
      if (width >= NARROWEST) return send(`${session}/url`, { url });
      const style = `position: fixed; inset: 0; border: 0; width: ${width}px; height: ${height}px`;
      framing = `<!doctype html><iframe style="${style}" src="${url}"></iframe>`;
      await send(`${session}/url`, { url: `http://127.0.0.1:${framer.address().port}/` });
      await send(`${session}/frame`, { id: 0 });
    },
    evaluate,
    perform: (source) => send(`${session}/actions`, { actions: [source] }),
    screenshot: () => send(`${session}/screenshot`),
  };
}
