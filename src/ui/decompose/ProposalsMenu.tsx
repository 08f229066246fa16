import { useId, useState } from 'react';
import type { StandardForm } from '../../problem/standard-form.ts';
import { Alert } from '../controls/Alert.tsx';
import { Popover } from '../controls/Popover.tsx';
import { TYPED } from '../judge/typed-number.ts';
import { ownColumns } from '../rounds/tables/cells.ts';
import { usePlace, visit } from '../store/place.ts';
import { START } from '../store/position.ts';
import { readTypedProposals } from './typed-proposals.ts';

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
        const read = readTypedProposals(form, text);
        if ('fault' in read) return setFault(read.fault);
        close();
        onText(null);
        visit({ proposals: read, position: START });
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
        One plan on each line, of one block or of several. A variable that is left out is 0. A block with no
        line starts from its best plan alone.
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
