import { EditorView } from '@codemirror/view';

const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, var(${colour}) ${percent}%, transparent)`;
/** Safari drops the shorthand when it holds a style or a colour, and a script's styles get no prefix from the build. */
const underline = (style: string, colour: string, thickness = 'auto') => ({
  backgroundImage: 'none',
  textDecorationLine: 'underline',
  textDecorationStyle: style,
  textDecorationColor: `var(${colour})`,
  textDecorationThickness: thickness,
  textUnderlineOffset: '3px',
});

/** The page's style sheets do not reach into the editor's shadow root, but its variables do. */
export const theme = EditorView.theme({
  '&': { height: '100%', color: 'var(--ink)', fontSize: 'var(--text-s)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6', scrollbarWidth: 'thin' },
  '.cm-content': { padding: 'var(--space-2) 0', caretColor: 'var(--ink)' },
  '.cm-gutters': { border: 'none', backgroundColor: 'var(--panel)', color: 'var(--ink-faint)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.5em', padding: '0 0.5em' },
  '.cm-activeLine': { backgroundColor: 'transparent' },
  '&.cm-focused .cm-activeLine': { backgroundColor: tint('--ink', 4) },
  '.cm-placeholder': { color: 'var(--ink-faint)' },
  '.cm-lintRange-error': {
    ...underline('wavy', '--leaving'),
    backgroundColor: tint('--leaving', 12),
  },
  '.cm-lintRange-warning': underline('dotted', '--block-2', '2px'),
  '.cm-line:has(.cm-lintRange-error, .cm-lintPoint-error)': { boxShadow: 'inset 3px 0 var(--leaving)' },
  '.cm-tooltip': { border: '1px solid var(--rule-strong)', backgroundColor: 'var(--panel)' },
  '.cm-diagnostic': { maxWidth: '28rem', fontFamily: 'var(--sans)' },
  '.cm-diagnostic-error': { borderLeftColor: 'var(--leaving)' },
  '.cm-diagnostic-warning': { borderLeftColor: 'var(--block-2)' },
});
