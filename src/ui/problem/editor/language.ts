/** Colours for the three formats. They only help the eye: what a text means is for the readers to say. */
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import type { Reading } from '../../../worker/problem/protocol.ts';

/** `first`: only at the start of a line's text. */
type Rule = readonly [pattern: RegExp, style: string | null, where?: 'first'];

const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i;

const RULES: Record<Reading['format'], readonly Rule[]> = {
  lp: [
    [/^\\+\s*@(?:block|common)\b.*/i, 'meta'],
    // LaTeX, which is read, must not look like a comment.
    [
      /^\\(?:[a-z]+(?=\{)|[lg]e[a-z]*|m(?:ax|in)|[a-z]*(?:quad|dots?)|times|forall|in|right|[[\]()\\,;{}$%])/,
      null,
    ],
    [/^(?:\\|\/\/|# |! ).*|^\/\*.*?\*\//, 'comment'],
    [/^"(?:[^"\\]|\\.)*"/, null],
    [/^(?:max|min)(?:imi[sz]e|imum)?(?=[\s:]|$)/i, 'keyword', 'first'],
    [
      /^(?:subject\s+to|such\s+that|s\.?t\.?|bounds?|gen(?:erals?)?|integers?|bin(?:ary|aries)?|end(?!\s*:))(?=[\s:]|$)/i,
      'keyword',
      'first',
    ],
    [/^[^\s:\\<>=+]+\s*:/, 'labelName'],
    [/^(?:free|inf(?:inity)?)\b/i, 'keyword'],
    [NUMBER, 'number'],
    [/^[<>=≤≥]+/, 'operator'],
    [/^[\p{L}_][^\s\\<>=≤≥+\-−*:;]*/u, null],
  ],
  mps: [
    [/^\*.*/, 'comment', 'first'],
    [/^(?:NAME|OBJSENSE|ROWS|COLUMNS|RHS(?=\s*$)|RANGES|BOUNDS|ENDATA)(?=\s|$)/i, 'keyword', 'first'],
    [/^[-+]?[\d.]+(?:[ed][-+]?\d+)?(?=\s|$)/i, 'number'],
    [/^\S+/, null],
  ],
  csv: [
    [/^(?:max|min)(?:imi[sz]e)?\b/i, 'keyword'],
    [NUMBER, 'number'],
    [/^[<>=≤≥]+/, 'operator'],
    [/^\p{L}[^,;\t]*/u, null],
  ],
};

const colours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, fontWeight: '700' },
    { tag: tags.comment, color: 'var(--ink-faint)', fontStyle: 'italic' },
    { tag: tags.meta, color: 'var(--working)', fontWeight: '700' },
    { tag: tags.labelName, color: 'var(--ink-soft)' },
    { tag: tags.number, color: 'var(--accent)' },
    { tag: tags.operator, fontWeight: '700' },
  ]),
);

export function highlighting(format: Reading['format']): Extension {
  const language = StreamLanguage.define({
    token(stream) {
      if (stream.eatSpace()) return null;
      const first = stream.string.search(/\S/) === stream.pos;
      for (const [pattern, style, where] of RULES[format])
        if ((first || !where) && stream.match(pattern)) return style;
      stream.next();
      return null;
    },
  });
  return [language, colours];
}
