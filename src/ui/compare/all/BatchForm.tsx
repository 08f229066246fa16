import { useId, useState, type SubmitEvent } from 'react';
import { BATCH_FIELDS, BATCH_LIMITS, formatBatch, type Batch } from '../../../worker/compare/batch.ts';
import { Alert } from '../../controls/Alert.tsx';
import { BATCH_LABELS, batchOf, parseBatch } from './batch.ts';

interface Props {
  /** The batch in the address. The fields follow it whenever it changes. */
  readonly text: string;
  readonly onRun: (batch: Batch, text: string) => void;
}

function draftOf(text: string) {
  const { fields, batch } = parseBatch(text);
  return { text, fields, complaint: typeof batch === 'string' ? batch : null };
}

export function BatchForm({ text, onRun }: Props) {
  const id = useId();
  const [draft, setDraft] = useState(() => draftOf(text));
  if (draft.text !== text) setDraft(draftOf(text));
  const { fields, complaint } = draft;

  const run = (event: SubmitEvent): void => {
    event.preventDefault();
    const batch = batchOf(fields);
    setDraft({ ...draft, complaint: typeof batch === 'string' ? batch : null });
    if (typeof batch !== 'string') onRun(batch, formatBatch(fields));
  };

  return (
    <>
      <form className="batch-form" aria-label="Random batch" noValidate onSubmit={run}>
        {BATCH_FIELDS.map((field) => (
          <div key={field} className="field">
            <label htmlFor={`${id}-${field}`}>{BATCH_LABELS[field]}</label>
            <input
              id={`${id}-${field}`}
              type="number"
              min={BATCH_LIMITS[field].least}
              max={BATCH_LIMITS[field].most}
              value={fields[field]}
              onChange={({ target }) => setDraft({ ...draft, fields: { ...fields, [field]: target.value } })}
            />
          </div>
        ))}
        <button className="primary">Run the batch</button>
      </form>
      {complaint !== null && <Alert message={complaint} />}
    </>
  );
}
