import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { Annotation, Compartment, EditorState, type Text } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { useEffect, useEffectEvent, useImperativeHandle, useRef, type Ref } from 'react';
import type { Notice } from '../../../formats/input-error.ts';
import type { Reading } from '../../../worker/problem/protocol.ts';
import { highlighting } from './language.ts';
import { theme } from './theme.ts';

export interface EditorHandle {
  goTo(notice: Notice): void;
}

interface Props {
  readonly ref: Ref<EditorHandle>;
  readonly text: string;
  readonly format: Reading['format'];
  readonly readOnly: boolean;
  /** Null while the text has not been read yet: the old marks then move with it. */
  readonly marks: { readonly error: Notice | null; readonly warnings: readonly Notice[] } | null;
  readonly onType: (text: string) => void;
}

const language = new Compartment();
const fromOutside = Annotation.define<true>();

/** Left to itself, Chromium carries a selection's colours over to what replaces it, in inline styles that the policy forbids. */
const typingOver = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const { state } = view;
    if (inputType !== 'insertText' || data === null || state.readOnly || state.selection.main.empty)
      return false;
    view.dispatch(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    return true;
  },
});

/** The word at a notice's place, or its whole line where it names no column. */
function rangeOf(doc: Text, { line, column }: Notice): { from: number; to: number } | null {
  if (line === undefined || line < 1 || line > doc.lines) return null;
  const { from, to, text } = doc.line(line);
  if (column === undefined) return { from, to };
  const at = Math.min(column - 1, text.length);
  return { from: from + at, to: from + at + text.slice(at).search(/\s|$/) };
}

/** The least single change from one text to another, so that the cursor and the scroll stay where they are. */
function difference(old: string, next: string) {
  const shorter = Math.min(old.length, next.length);
  let [from, tail] = [0, 0];
  while (from < shorter && old[from] === next[from]) from++;
  while (from + tail < shorter && old[old.length - 1 - tail] === next[next.length - 1 - tail]) tail++;
  return { from, to: old.length - tail, insert: next.slice(from, next.length - tail) };
}

/** Give each document its own `key`, so that undo never crosses from one to another. */
export function Editor({ ref, text, format, readOnly, marks, onType }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const typed = useEffectEvent(onType);

  const create = useEffectEvent((parent: ShadowRoot) => {
    const extensions = [
      theme,
      lineNumbers(),
      highlightActiveLine(),
      history(),
      typingOver,
      keymap.of([...defaultKeymap, ...historyKeymap]),
      placeholder('max 5 x1 + 4 x2\nsubject to\n  x1 + x2 <= 7'),
      language.of([]),
      EditorState.readOnly.of(readOnly),
      EditorView.contentAttributes.of({ 'aria-label': 'Problem text', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((each) => each.annotation(fromOutside)))
          typed(state.doc.toString());
      }),
    ];
    return new EditorView({ doc: text, extensions, parent });
  });

  // In a document CodeMirror adds a <style>, which the policy forbids. In a shadow root it adopts a sheet.
  useEffect(() => {
    if (!host.current) return undefined;
    const view = create(host.current.shadowRoot ?? host.current.attachShadow({ mode: 'open' }));
    editor.current = view;
    // CodeMirror measures again at `fonts.ready`, which in WebKit can come before the face is asked for. The line
    // numbers would keep the heights and the wrapping of the fallback.
    document.fonts.load(`1em ${getComputedStyle(view.contentDOM).fontFamily}`).then(
      () => view.setState(view.state),
      () => undefined,
    );
    return () => view.destroy();
  }, []);

  useEffect(() => {
    const view = editor.current;
    const [shown, wanted] = [view?.state.doc.toString() ?? '', text.replace(/\r\n?/g, '\n')];
    if (shown !== wanted)
      view?.dispatch({ changes: difference(shown, wanted), annotations: fromOutside.of(true) });
  }, [text]);

  useEffect(() => {
    // The other formats are read down their columns, which wrapping would break.
    const wrapping = format === 'lp' ? EditorView.lineWrapping : [];
    editor.current?.dispatch({ effects: language.reconfigure([highlighting(format), wrapping]) });
  }, [format]);

  useEffect(() => {
    const view = editor.current;
    if (!view || !marks) return;
    const diagnostics = [...(marks.error ? [marks.error] : []), ...marks.warnings].flatMap(
      (notice): Diagnostic[] => {
        const range = rangeOf(view.state.doc, notice);
        const severity = notice === marks.error ? 'error' : 'warning';
        return range ? [{ ...range, severity, message: notice.message }] : [];
      },
    );
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }, [marks]);

  useImperativeHandle(ref, () => ({
    goTo(notice) {
      const view = editor.current;
      const range = view && rangeOf(view.state.doc, notice);
      if (!range) return;
      view.dispatch({ selection: { anchor: range.from }, scrollIntoView: true });
      view.focus();
    },
  }));

  return <div className="problem-editor" ref={host} />;
}
