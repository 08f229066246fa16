import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';

const require = createRequire(import.meta.url);
const { env, platform, arch } = process;

/** The headless shell comes first: the tests run faster in it than in the whole browser. */
const LINUX_NAMES = ['chromium-headless-shell', 'chromium', 'google-chrome', 'chromium-browser'];

/** A name on Linux may be a stub that only offers to install the browser. */
const starts = (path: string): boolean =>
  existsSync(path) && (platform !== 'linux' || spawnSync(path, ['--version']).status === 0);

function usualPlaces(): string[] {
  if (platform === 'darwin')
    return ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    );
  const [folders, names] =
    platform === 'win32'
      ? [
          [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA],
          ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
        ]
      : [(env.PATH ?? '').split(delimiter), LINUX_NAMES];
  return names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
}

/** The Chromium that npm installed, with its own libraries and fonts where the machine has none. */
async function packagedBrowser(): Promise<string> {
  const { default: packaged } = await import('@sparticuz/chromium');
  const path = await packaged.executablePath();
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH ??= join(tmpdir(), 'fonts');
  if (!starts(path)) {
    // The package unpacks its libraries only on AWS, and does not export the function that does it.
    const build = join(dirname(require.resolve('@sparticuz/chromium')), '..');
    const { inflate } = await import(pathToFileURL(join(build, 'esm/lambdafs.js')).href);
    const libraries = join(await inflate(join(build, '../bin/al2023.tar.br')), 'lib');
    env.LD_LIBRARY_PATH = [libraries, env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  }
  return path;
}

/** The path of a Chromium to test in. What it needs to start is added to this process's environment. */
export async function findBrowser(): Promise<string> {
  if (env.GBBF_BROWSER) {
    if (existsSync(env.GBBF_BROWSER)) return env.GBBF_BROWSER;
    throw new Error(`GBBF_BROWSER names ${env.GBBF_BROWSER}, and there is no such file.`);
  }
  const installed = [chromium.executablePath(), ...usualPlaces()].find(starts);
  if (installed) return installed;
  if (platform === 'linux' && arch === 'x64') return packagedBrowser();
  const install = [require.resolve('@playwright/test/cli'), 'install', '--no-shell', 'chromium'];
  execFileSync(process.execPath, install, { stdio: 'inherit' });
  return chromium.executablePath();
}
