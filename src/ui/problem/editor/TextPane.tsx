import { useMemo, useRef } from 'react';
import { located, type Notice } from '../../../formats/input-error.ts';
import { LONGEST_EDITED } from '../../../worker/problem/protocol.ts';
import { Alert } from '../../controls/Alert.tsx';
import { CANCELLED } from '../ask.ts';
import { makeMend, readAgain, setBlocks, typeText, useDesk } from '../desk.ts';
import type { Draft } from '../drafts.ts';
import { Editor, type EditorHandle } from './Editor.tsx';

const FORMAT_NAMES = { lp: 'LP text', mps: 'MPS', csv: 'spreadsheet' };
const EXCERPT = 50_000;
const MOST_NOTICES = 50;
const NONE: readonly Notice[] = [];

export function TextPane({ draft }: { draft: Draft }) {
  const { reading, fault, pending } = useDesk();
  const editor = useRef<EditorHandle>(null);
  const long = draft.text.length > LONGEST_EDITED;
  const blank = !long && draft.text.trim() === '';
  const error = blank ? null : fault;
  const warnings = fault ? NONE : (reading?.notices ?? NONE);
  const marks = useMemo(
    () => (pending ? null : { error: error?.file ? null : error, warnings }),
    [pending, error, warnings],
  );
  const decNotices = fault ? NONE : (reading?.decNotices ?? NONE);
  const namesBasis = !fault && reading?.setAside.basis !== undefined;
  const ways = (notice: Notice) =>
    !long && (
      <>
        {notice.mends?.map((mend) => (
          <button
            key={mend.label}
            className="problem-mend"
            aria-disabled={pending}
            onClick={() => makeMend(mend)}
          >
            {mend.label}
          </button>
        ))}
        {notice.line !== undefined && (
          <button className="quiet problem-show" onClick={() => editor.current?.goTo(notice)}>
            Go to line {notice.line}
          </button>
        )}
      </>
    );

  return (
    <section className="problem-text" aria-labelledby="problem-text-title">
      <div className="problem-pane-head">
        <h2 id="problem-text-title" className="caption">
          The text
        </h2>
        <p>
          {draft.name}
          {reading && ` · ${FORMAT_NAMES[reading.format]}`}
        </p>
      </div>
      <Editor
        key={`${draft.id} ${String(long)}`}
        ref={editor}
        text={long ? draft.text.slice(0, EXCERPT) : draft.text}
        format={reading?.format ?? 'lp'}
        readOnly={long}
        marks={marks}
        onType={typeText}
      />
      <div className="problem-messages">
        {error && (
          <Alert message={error.file ? `${error.file} no longer fits. ${located(error)}` : located(error)}>
            {error.file ? (
              <button onClick={() => setBlocks({ dec: null })}>Do without it</button>
            ) : error.message === CANCELLED ? (
              <button onClick={readAgain}>Read it again</button>
            ) : (
              ways(error)
            )}
          </Alert>
        )}
        {long && (
          <p className="notice">
            This model is too long to edit here or to keep as a draft, so only its start is shown. All of it
            is read.
          </p>
        )}
        {warnings.length + decNotices.length > 0 && (
          <ul aria-label="Warnings" tabIndex={0}>
            {warnings.slice(0, MOST_NOTICES).map((notice, i) => (
              <li key={i}>
                {long ? located(notice) : notice.message} {ways(notice)}
              </li>
            ))}
            {warnings.length > MOST_NOTICES && <li>And {warnings.length - MOST_NOTICES} more.</li>}
            {decNotices.slice(0, MOST_NOTICES).map((notice, i) => (
              <li key={`dec ${i}`}>
                {draft.dec?.name}: {located(notice)}
              </li>
            ))}
          </ul>
        )}
        {namesBasis && (
          <p className="notice">
            <span>
              The line that names a basis is set aside. To start from that basis, pick its columns under{' '}
              <b>Starting basis</b>, above.
            </span>
          </p>
        )}
        {!error && !long && !namesBasis && warnings.length === 0 && (
          <p className="problem-hint">
            Paste it from a slide, a book, a chat or a sheet, or drop an LP, MPS, CSV, .xlsx or .dec file. A
            line <code>\ @block North</code> starts a block, and <code>\ @common</code> the common rows.
          </p>
        )}
      </div>
    </section>
  );
}
