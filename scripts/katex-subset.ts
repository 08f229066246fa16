/**
 * KaTeX has no way to leave out data, and an eighth of it is for faces and stretchy signs that no formula here
 * uses. The first screen's budget of script has no room for those.
 */
import type { Plugin } from 'vite';

/** They stay as empty tables, so that a user's name in one of them is still drawn. */
const UNUSED_FACES =
  /^ {2}"(Caligraphic-\w+|Fraktur-\w+|Script-\w+|SansSerif-(?:Bold|Italic)|\w+-BoldItalic)": \{[^}]*\}/gm;

/** Braces, plain arrows and wide hats stay. To use another stretchy sign, add its outline here. */
const UNUSED_OUTLINES = /^ {2}(?!\w*brace|leftarrow:|rightarrow:|widehat|vec:)\w+: ".*\n/gm;

function pruneTable(code: string, name: string, entries: RegExp, replacement: string): string {
  const pruned = code.replace(new RegExp(`^var ${name} = \\{$[^]*?^\\};$`, 'm'), (table) =>
    table.replace(entries, replacement),
  );
  if (pruned === code) throw new Error(`KaTeX's table "${name}" is no longer as this plugin expects.`);
  return pruned;
}

export const katexSubset: Plugin = {
  name: 'katex-subset',
  apply: 'build',
  transform: {
    filter: { id: /katex\.mjs$/ },
    handler: (code) => ({
      code: pruneTable(
        pruneTable(code, 'path', UNUSED_OUTLINES, ''),
        'fontMetricsData',
        UNUSED_FACES,
        '"$1": {}',
      ),
      map: null,
    }),
  },
};
