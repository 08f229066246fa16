/** The licences of all that the app ships. Vite's own list misses workers, fonts, and code copied into a package. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** Packages that carry a copy of another in their own build. */
const CARRIES: Readonly<Record<string, string>> = { 'opentype.js': 'tiny-inflate' };

/** These packages' licence files name only Google, which hosts the fonts. The fonts themselves name their holder. */
const ADOBE_FONTS = /^@fontsource-variable\/source-/;
const ADOBE = "© 2023 Adobe (http://www.adobe.com/), with Reserved Font Name 'Source'.\n";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function licenceText(folder: string): string {
  const file = readdirSync(folder).find((name) => /^(licen[cs]e|copying)/i.test(name));
  if (!file) throw new Error(`${folder} has no licence to ship with it.`);
  return readFileSync(join(folder, file), 'utf8').trim();
}

function packageNotices(folder: string): string[] {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const { name, version, license } = JSON.parse(manifest) as Record<string, string>;
  const carried = name in CARRIES ? packageNotices(join('node_modules', CARRIES[name])) : [];
  const holder = ADOBE_FONTS.test(name) ? ADOBE : '';
  return [`## ${name} - ${version} (${license})\n\n${holder}${licenceText(folder)}`, ...carried];
}

/** KaTeX's package is under MIT, but each of its fonts names these holders and the Open Font License. */
function katexFontsNotice(files: readonly string[]): string[] {
  const families = new Set(files.flatMap((file) => /KaTeX_[A-Za-z\d]+/.exec(file) ?? []));
  if (families.size === 0) return [];
  const terms = licenceText('node_modules/@fontsource-variable/source-sans-3');
  return [
    `## KaTeX's fonts (OFL-1.1)

Copyright (c) 2009-2010, Design Science, Inc. (www.mathjax.org)
Copyright (c) 2014-2018 Khan Academy (www.khanacademy.org),
with Reserved Font Names ${[...families].sort().join(', ')}.

${terms.slice(terms.indexOf('This Font Software is licensed'))}`,
  ];
}

/** Gives a plugin for each of several builds. Whichever is written last lists the sources of them all. */
export function notices(): () => Plugin {
  const sources = new Set<string>();
  return () => ({
    name: 'notices',
    generateBundle(_, bundle) {
      for (const output of Object.values(bundle))
        for (const path of output.type === 'chunk' ? output.moduleIds : output.originalFileNames)
          if (!path.startsWith('\0')) sources.add(path.replaceAll('\\', '/'));
    },
    writeBundle({ dir = 'dist' }) {
      const folders = new Set([...sources].flatMap((path) => PACKAGE_FOLDER.exec(path) ?? []));
      const sections = new Set([...[...folders].flatMap(packageNotices), ...katexFontsNotice([...sources])]);
      const heading = '# Licences\n\nThe app includes these works of others.';
      writeFileSync(join(dir, 'licenses.md'), `${[heading, ...[...sections].sort()].join('\n\n')}\n`);
    },
  });
}
