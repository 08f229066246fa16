/**
 * KaTeX has no way to leave anything out, and the first screen's budget of script has no room for all of it. Every
 * formula is written by src/ui, which escapes a user's text, so the build keeps what those sources name.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { namesIn, withOnly } from './katex-definitions.ts';

const SOURCES = 'src/ui';
/** What these write goes into a file for pdflatex, and never to KaTeX. */
const NOT_FOR_THE_PAGE = join('export', 'latex');

/** The faces that only a command can ask for. Left out, a face is an empty table, and a name in it is still drawn. */
const FACES: readonly (readonly [face: RegExp, commands: RegExp])[] = [
  [/^Caligraphic/, /^\\mathcal$/],
  [/^Fraktur/, /^\\(math)?frak$/],
  [/^Script/, /^\\mathscr$/],
  [/^Main-Bold$/, /^\\(mathbf|textbf|bold|boldsymbol|bm|bf)$/],
  [/^Main-Italic/, /^\\(mathit|textit|emph|it|imath|jmath|var[A-Z]\w+)$/],
  [/^SansSerif-Italic/, /^\\mathsfit$/],
  [/^SansSerif-Bold|^Main-BoldItalic/, /^\\textbf$/],
  [/^Math-BoldItalic/, /^\\(boldsymbol|bm)$/],
];

/** Braces, plain arrows and wide hats stay. To use another stretchy sign, add its outline here. */
const USED_OUTLINE = /brace|^(leftarrow|rightarrow|vec)$|^widehat/;

/** Passes each entry of one of KaTeX's tables through `edit`, with its key. */
function editTable(
  code: string,
  name: string,
  entry: RegExp,
  edit: (text: string, key: string) => string,
): string {
  const edited = code.replace(new RegExp(`^var ${name} = \\{$[^]*?^\\};$`, 'm'), (table) =>
    table.replace(entry, edit),
  );
  if (edited === code) throw new Error(`KaTeX's table "${name}" is no longer as this plugin expects.`);
  return edited;
}

/** The AMS face is reached only through the symbols that are still defined, and through the capitals of \mathbb. */
function withoutUnusedAms(code: string): string {
  const symbols = [...code.matchAll(/^defineSymbol\(\w+, ams, \w+, (".+?"),/gm)];
  const used = new Set(symbols.map(([, literal]) => (JSON.parse(literal) as string).charCodeAt(0)));
  return code.replace(/^ {2}"AMS-Regular": \{[^}]*\}/m, (face) =>
    face.replace(/^ {4}"(\d+)": .*\n/gm, (entry, point) =>
      Number(point) < 256 || used.has(Number(point)) ? entry : '',
    ),
  );
}

/** KaTeX's module, cut down to what sets the commands and characters in `text`. */
export function subsetFor(whole: string, text: string): string {
  const written = namesIn(text);
  let code = withOnly(whole, written);
  const isUsed = (face: string): boolean =>
    FACES.every(
      ([pattern, commands]) => !pattern.test(face) || [...written].some((name) => commands.test(name)),
    );
  code = editTable(code, 'fontMetricsData', /^ {2}"([\w-]+)": \{[^}]*\}/gm, (entry, face) =>
    isUsed(face) ? entry : `"${face}": {}`,
  );
  code = withoutUnusedAms(code);
  code = editTable(code, 'path', /^ {2}(\w+): ".*\n/gm, (entry, sign) =>
    USED_OUTLINE.test(sign) ? entry : '',
  );
  code = editTable(code, 'unicodeSymbols', /^ {2}"(.)": .*\n/gm, (entry, letter) =>
    written.has(letter) ? entry : '',
  );
  // The help of KaTeX's own command line.
  return editTable(code, 'SETTINGS_SCHEMA', /^ {4}(description|cli|cliDescription): .*\n/gm, () => '');
}

export const sourceText = (): string =>
  readdirSync(SOURCES, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file) && !file.startsWith(NOT_FOR_THE_PAGE))
    .map((file) => readFileSync(join(SOURCES, file), 'utf8'))
    .join('\n');

export const katexSubset: Plugin = {
  name: 'katex-subset',
  apply: 'build',
  transform: {
    filter: { id: /katex\.mjs$/ },
    handler: (code) => ({ code: subsetFor(code, sourceText()), map: null }),
  },
};
