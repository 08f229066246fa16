import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { CONTENT_SECURITY_POLICY } from './policy.ts';

const HOST = '127.0.0.1';

/** Not a port that other tools use: the draft and the offline copy belong to the address. */
export const DEFAULT_PORT = 1974;

export const localAddress = (port: number, path = '/'): string => `http://${HOST}:${port}${path}`;

export interface Site {
  readonly url: string;
  close(): Promise<void>;
}

/** Serves a folder to this machine alone, under `path`. Port 0 is any free one. */
export async function serveSite(folder: string, port: number, path = '/'): Promise<Site> {
  // `dev` looks at the disk for each request, so a new build is served without a restart.
  const files = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    const missing = (): void => {
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    };
    response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (!request.url?.startsWith(path)) return missing();
    request.url = request.url.slice(path.length - 1);
    // A server may ignore a range and send the whole file. sirv throws on some ranges and misreads others.
    delete request.headers.range;
    // sirv leaves its file unwatched: a failed read would end the process, and a dropped request keep the file open.
    response.once('pipe', (file) => {
      file.on('error', () => response.destroy());
      response.once('close', () => file.destroy());
    });
    try {
      files(request, response, missing);
    } catch {
      // The file went away between sirv's two looks at it, as during a new build.
      missing();
    }
  });
  await once(server.listen(port, HOST), 'listening');
  return {
    url: localAddress((server.address() as AddressInfo).port, path),
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
