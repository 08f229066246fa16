import { useEffect, useState } from 'react';
import { located } from '../../formats/input-error.ts';
import { Alert } from '../controls/Alert.tsx';
import type { StorageFault } from '../storage.ts';
import { cancelReading } from './ask.ts';
import { openInput, resume, useDesk } from './desk.ts';
import { useDrafts, type Draft } from './drafts.ts';
import { useIntake } from './intake.ts';

const STORAGE_FAULTS: Record<StorageFault, string> = {
  blocked:
    'This browser lets the page store nothing, so drafts last only until you leave. Export or share what you need.',
  full: 'The browser’s storage is full, so your latest changes last only until you leave. Export them, or delete old drafts.',
  damaged: 'The drafts stored in this browser could not be read.',
};

const SLOW_MS = 700;

/** The open draft's name, once reading it has taken long enough to be noticed. */
function useSlowDraft(): string | null {
  const draft = useDesk((desk) => (desk.pending ? desk.draft : null));
  const [late, setLate] = useState<Draft | null>(null);
  useEffect(() => {
    const timer = setTimeout(() => setLate(draft), SLOW_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  // A short text waits only for the worker's script, which there is no point in cancelling.
  return draft && late === draft && draft.text.length > 10_000 ? draft.name : null;
}

/** What became of the files that were brought, and of the drafts. */
export function Notices() {
  const { busy: taking, refused, waiting } = useIntake();
  const slow = useSlowDraft();
  const busy = taking ?? slow;
  const { drafts, fault } = useDrafts();
  const elsewhere = useDesk(({ draft, pending }) => (draft ? !draft.edited : !pending));
  const kept = elsewhere ? drafts.find(({ edited }) => edited) : undefined;
  const mend = (name: string, text: string): void => {
    useIntake.setState({ refused: null });
    openInput({ name, text });
  };
  return (
    <div className="problem-notices">
      {refused && (
        <Alert message={`Could not open ${refused.name}. ${located(refused.fault)}`}>
          {refused.text && (
            <button onClick={() => mend(refused.name, refused.text ?? '')}>Mend it in the editor</button>
          )}
          <button onClick={() => useIntake.setState({ refused: null })}>Dismiss</button>
        </Alert>
      )}
      {waiting && (
        <Alert
          message={`${waiting.dec.name} does not fit the problem below. ${located(waiting.fault)} If it belongs to another model, open that next.`}
        >
          <button onClick={() => useIntake.setState({ waiting: null })}>Forget it</button>
        </Alert>
      )}
      <div aria-live="polite">
        {busy !== null && (
          <div className="notice problem-slim">
            <p>Reading {busy}…</p>
            <progress aria-label="Reading" />
            <button onClick={cancelReading}>Cancel</button>
          </div>
        )}
        {fault && <p className="notice">{STORAGE_FAULTS[fault]}</p>}
        {kept && (
          <div className="notice problem-slim">
            <p>Your draft “{kept.name}” is kept.</p>
            <button onClick={() => resume(kept)}>Back to your draft</button>
          </div>
        )}
      </div>
    </div>
  );
}
