import { useId, useState } from 'react';
import { readProposal } from '../../decomposition/proposals.ts';
import { InputError } from '../../formats/input-error.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import { Alert } from '../controls/Alert.tsx';
import { Popover } from '../controls/Popover.tsx';
import { TYPED } from '../judge/typed-number.ts';
import { ownColumns } from '../rounds/tables/cells.ts';
import { usePlace, visit } from '../store/place.ts';
import { START } from '../store/position.ts';

/** Slides and books write a minus that no keyboard has. */
const linesOf = (text: string): string[] =>
  text
    .replace(/[−–]/g, '-')
    .split('\n')
    .map((line) => line.trim());

function faultIn(form: StandardForm, lines: readonly string[]): string | null {
  for (const [k, line] of lines.entries())
    try {
      if (line) readProposal(form, line);
    } catch (error) {
      if (error instanceof InputError) return `Line ${k + 1}: ${error.message}`;
      throw error;
    }
  return null;
}

interface FormProps {
  readonly form: StandardForm;
  readonly text: string;
  readonly onText: (text: string | null) => void;
  readonly close: () => void;
}

function ProposalsForm({ form, text, onText, close }: FormProps) {
  const [fault, setFault] = useState<string | null>(null);
  const id = useId();
  const sample = (block: number) =>
    ownColumns(form, block)
      .slice(0, 2)
      .map((j) => `${form.columnNames[j]}=0`)
      .join('; ');
  return (
    <form
      className="menu-form proposals-form"
      onSubmit={(event) => {
        event.preventDefault();
        const lines = linesOf(text);
        const found = faultIn(form, lines);
        setFault(found);
        if (found !== null) return;
        close();
        onText(null);
        visit({ proposals: lines.filter(Boolean), position: START });
      }}
    >
      <div className="field">
        <label htmlFor={id}>Starting proposals</label>
        <textarea
          id={id}
          rows={4}
          {...TYPED}
          aria-describedby={`${id}-help`}
          placeholder={form.blockNames
            .slice(0, 2)
            .map((_, k) => sample(k + 1))
            .join('\n')}
          value={text}
          onChange={({ target }) => onText(target.value)}
        />
      </div>
      <p id={`${id}-help`} className="menu-detail">
        One plan of one block on each line. A variable that is left out is 0. A block with no line starts from
        its best plan alone.
      </p>
      {fault !== null && <Alert message={fault} />}
      <button className="primary">Start from these</button>
    </form>
  );
}

/** What was typed outlasts the menu, until it is used. */
export function ProposalsMenu({ form }: { form: StandardForm | null }) {
  const proposals = usePlace((place) => place.proposals);
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <Popover label={proposals.length > 0 ? `Proposals (${proposals.length})` : 'Proposals'}>
      {(close) =>
        form ? (
          <ProposalsForm form={form} text={typed ?? proposals.join('\n')} onText={setTyped} close={close} />
        ) : (
          <p className="menu-form">Proposals can be given once a problem has been read.</p>
        )
      }
    </Popover>
  );
}
