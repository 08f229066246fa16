import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serveSite, type Site } from '../../src/cli/site.ts';

/** The build under test: dist/, or the folder that GBBF_SITE names. */
export const BUILT_SITE = resolve(
  process.env.GBBF_SITE ?? fileURLToPath(new URL('../../dist', import.meta.url)),
);

/** Serves a build as a course page would: from a sub-path, under the strict policy, on a free port. */
export function hostSite(folder = BUILT_SITE): Promise<Site> {
  if (!existsSync(join(folder, 'index.html'))) throw new Error(`No app in ${folder}. Run "npm run build".`);
  return serveSite(folder, 0, '/courses/lp/gbbf/');
}
