import { useEffect, useId, useMemo, useState } from 'react';
import { countText } from '../../../formats/counts.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Options } from '../../../simplex/options.ts';
import type { OptionFault } from '../../../simplex/start/option-fault.ts';
import { optionFaultClause } from '../../../worker/option-fault-clause.ts';
import { quoted } from '../../store/address.ts';
import { usePlace } from '../../store/place.ts';
import { ask } from '../ask.ts';
import { useDesk } from '../desk.ts';
import '../structure/structure.css';
import './basis.css';
import { ColumnPicker } from './ColumnPicker.tsx';
import { MARKS, NO_PICKS, picksIn, toggled, type Mark, type Picks } from './picks.ts';
import { setPicks } from './set-picks.ts';

const MARK_NAMES = { basis: 'basic', keys: 'a key', 'at-upper': 'at its upper bound' };
const LIST_NAMES: Partial<Record<OptionFault['option'], string>> = {
  basis: 'The basis',
  keys: 'The list of keys',
  'at-upper': 'The list at upper bounds',
};

/** The columns of the last text that could be read. */
function useForm(): StandardForm | null {
  const { draft, pending, fault } = useDesk();
  const [form, setForm] = useState<StandardForm | null>(null);
  useEffect(() => {
    if (!draft || pending || fault) return;
    let current = true;
    void ask('form', draft).then((answer) => current && 'value' in answer && setForm(answer.value));
    return () => {
      current = false;
    };
  }, [draft, pending, fault]);
  return form;
}

/** What a run would say to these options. Undefined until that is known. */
function useStartFault(options: Options): OptionFault | null | undefined {
  const { draft, pending, fault } = useDesk();
  const arithmetic = usePlace((place) => place.arithmetic);
  const [checked, setChecked] = useState<{ of: readonly unknown[]; fault: OptionFault | null } | null>(null);
  useEffect(() => {
    if (!draft || pending || fault) return;
    void ask('startFault', draft, options, arithmetic).then(
      (answer) => 'value' in answer && setChecked({ of: [draft, options], fault: answer.value }),
    );
  }, [draft, pending, fault, options, arithmetic]);
  return checked?.of[0] === draft && checked.of[1] === options ? checked.fault : undefined;
}

function statusText(fault: OptionFault | null | undefined, { basis }: Picks, missing: number): string {
  if (basis.length === 0)
    return 'Click one column for each row. With none, the strategy makes its own start.';
  if (fault === undefined) return 'Checking…';
  if (fault === null)
    return 'These make a basis, feasible or not. The run first shows which of them become keys.';
  if (fault.cause === 'size' && missing > 0)
    return fault.names.length > 0
      ? `Pick ${countText(missing)} more.`
      : 'Those picked so far are dependent, so no more can make them a basis.';
  const clause = fault.cause === 'value' ? `cannot be ${quoted(fault.text)}` : optionFaultClause(fault);
  return `${LIST_NAMES[fault.option] ?? `The option ${fault.option}`} ${clause}.`;
}

function Picker({ form, onPick }: { form: StandardForm; onPick: () => void }) {
  const options = usePlace((place) => place.setup.options);
  const picks = useMemo(() => picksIn(options, form), [options, form]);
  const fault = useStartFault(options);
  const [mark, setMark] = useState<Mark>('basis');
  const group = useId();
  const change = (next: Picks): void => {
    onPick();
    setPicks(next);
  };

  const needed = form.shape.rows;
  const missing = needed - picks.basis.length;
  const isUnfinished = fault?.cause === 'size' && missing > 0 && fault.names.length > 0;
  const faulty = fault && 'names' in fault && !isUnfinished ? fault.names : [];
  const unknown = fault?.cause === 'unknown-column' ? fault.names : [];
  const known = (list: Mark): string[] => picks[list].filter((name) => !unknown.includes(name));
  const logicals = Array.from(form.logical.subarray(1), (j) => form.columnNames[j]);

  return (
    <>
      <div
        className="structure-summary basis-status"
        role="status"
        aria-label="Starting basis"
        data-fault={(fault && !isUnfinished) || undefined}
      >
        <strong>
          {countText(picks.basis.length)} of {countText(needed)} columns
        </strong>{' '}
        <p>{statusText(fault, picks, missing)}</p>
      </div>
      <div className="structure-picture">
        <ColumnPicker
          form={form}
          picks={picks}
          mark={mark}
          faulty={faulty}
          onToggle={(name) => change(toggled(picks, mark, name))}
        />
      </div>
      <p className="problem-hint">
        Each <i>s</i> is the logical of the row that it names: its slack, surplus or artificial. The objective{' '}
        <i>z</i> is always basic. Keys that you do not name are found for you.
      </p>
      <div className="structure-tools">
        <div className="basis-marks" role="radiogroup" aria-labelledby={group}>
          <span id={group}>A click makes it</span>
          {MARKS.map((own) => (
            <label key={own}>
              <input type="radio" name={group} checked={own === mark} onChange={() => setMark(own)} />
              {MARK_NAMES[own]}
            </label>
          ))}
        </div>
        {unknown.length > 0 && (
          <button
            onClick={() =>
              change({ basis: known('basis'), keys: known('keys'), 'at-upper': known('at-upper') })
            }
          >
            Drop the unknown names
          </button>
        )}
        <button onClick={() => change({ ...NO_PICKS, basis: logicals })}>All logicals</button>
        <button onClick={() => change(NO_PICKS)}>Clear</button>
      </div>
    </>
  );
}

/** The basis from which a run starts, picked column by column. `onPick` hears of every change. */
export function BasisPane({ onPick }: { onPick: () => void }) {
  const form = useForm();
  const unread = useDesk(({ fault }) => fault !== null);
  return (
    <section className="structure" aria-labelledby="basis-title">
      <div className="problem-pane-head">
        <h2 id="basis-title" className="caption">
          The starting basis
        </h2>
      </div>
      {form && !unread ? (
        <Picker form={form} onPick={onPick} />
      ) : (
        <div className="structure-picture">
          <p className="problem-hint">
            {unread ? 'The columns appear here as soon as the text can be read.' : 'Reading…'}
          </p>
        </div>
      )}
    </section>
  );
}
