import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Refusal, systemCause } from './failure.ts';
import { DEFAULT_PORT, serveSite, type Site } from './site.ts';
import { print, tell } from './terminal.ts';

/** The built command line is dist-cli/gbbf.js, beside the app. */
const APP = join(dirname(fileURLToPath(import.meta.url)), '..', 'dist');

/** The same few each time, so that a second copy too finds its draft again. Then any that is free. */
const USUAL_PORTS = [...Array.from({ length: 10 }, (_, i) => DEFAULT_PORT + i), 0];

async function serveOnFirstOf([port, ...others]: readonly number[]): Promise<Site> {
  try {
    return await serveSite(APP, port);
  } catch (error) {
    if (others.length === 0)
      throw new Refusal(
        `Cannot serve on port ${port}: ${systemCause(error)}. Name another, or leave out --port to get a free one.`,
      );
    tell(`Port ${port}: ${systemCause(error)}. Trying another.`);
    return serveOnFirstOf(others);
  }
}

export async function serveCommand({ port }: { port?: number }): Promise<void> {
  if (!existsSync(join(APP, 'index.html')))
    throw new Refusal(`There is no app in ${APP}. Run "npm run build".`);
  const { url } = await serveOnFirstOf(port === undefined ? USUAL_PORTS : [port]);
  print(`GBBF Visualizer is at ${url}`);
  tell('Press Ctrl+C to stop.');
}
