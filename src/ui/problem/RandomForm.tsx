import { useId, useState, type SubmitEvent } from 'react';
import { create } from 'zustand';
import { RANDOM_LIMITS, type RandomField, type RandomSpec } from '../../problem/random.ts';
import { Alert } from '../controls/Alert.tsx';
import { RANDOM_LABELS, randomComplaint } from '../strategies/random-words.ts';
import { ask } from './ask.ts';
import { openInput } from './desk.ts';

const FIELDS = Object.keys(RANDOM_LABELS) as RandomField[];

/** As typed, and kept while the form is closed. */
const useFields = create<Record<RandomField, string>>(() => ({
  blocks: '3',
  commonRows: '2',
  rowsPerBlock: '2',
  columnsPerBlock: '2',
  couplingColumns: '0',
  seed: '1',
}));

export function RandomForm({ onDone }: { onDone: () => void }) {
  const fields = useFields();
  const id = useId();
  const [message, setMessage] = useState<string | null>(null);
  const [busy, setBusy] = useState(false);

  const make = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const spec = Object.fromEntries(
      FIELDS.map((field) => [field, Number(fields[field] || NaN)]),
    ) as RandomSpec;
    const fault = randomComplaint(spec);
    setMessage(fault);
    if (fault !== null || busy) return;
    setBusy(true);
    const answer = await ask('random', spec);
    setBusy(false);
    if ('fault' in answer) return setMessage(answer.fault.message);
    const recipe = FIELDS.map((field) => `${RANDOM_LABELS[field].toLowerCase()} ${spec[field]}`).join(', ');
    const comment = `\\ Random: ${recipe.replace(/, (?=columns)/, ',\n\\ ')}.`;
    openInput({ name: `random-${spec.seed}.lp`, text: `${comment}\n${answer.value}` });
    onDone();
  };

  return (
    <form className="menu-form" noValidate onSubmit={(event) => void make(event)}>
      <div className="problem-random">
        {FIELDS.map((field) => (
          <div key={field} className="field">
            <label htmlFor={`${id}-${field}`}>{RANDOM_LABELS[field]}</label>
            <input
              id={`${id}-${field}`}
              type="number"
              min={RANDOM_LIMITS[field].least}
              max={RANDOM_LIMITS[field].most}
              value={fields[field]}
              onChange={({ target }) => useFields.setState({ [field]: target.value })}
            />
          </div>
        ))}
      </div>
      <p className="hint">It always has an optimum, and the same seed gives the same problem.</p>
      {message !== null && <Alert message={message} />}
      <button className="primary">{busy ? 'Making it…' : 'Make the problem'}</button>
    </form>
  );
}
