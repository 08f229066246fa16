import { useId, useState } from 'react';
import type { StandardForm } from '../../problem/standard-form.ts';
import { OPTIONS, type OptionId, type Options } from '../../simplex/options.ts';
import { faultIn } from '../../simplex/start/option-fault.ts';
import { readOptions } from '../../simplex/start/read-options.ts';
import { Select } from '../controls/Select.tsx';
import { withOption } from '../store/setup.ts';
import { OPTION_WORDS, optionFaultSentence, valueLabel } from '../strategies/options.ts';

interface Props {
  readonly id: OptionId;
  readonly form: StandardForm;
  /** The others, which may decide what this one can be. */
  readonly options: Options;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** What is typed counts on Enter or on leaving the field, and only if the problem can take it. */
function TypedOption({ id, form, options, value, onChange }: Props) {
  const [draft, setDraft] = useState<string | null>(null);
  const [fault, setFault] = useState<string | null>(null);
  const inputId = useId();

  const commit = (): void => {
    if (draft === null) return;
    const text = draft.trim();
    const found = faultIn(() => readOptions(form, { ...withOption(options, id), [id]: text }));
    setFault(found && optionFaultSentence(found));
    if (found) return;
    setDraft(null);
    if (text !== value) onChange(text);
  };

  return (
    <div className="field">
      <label htmlFor={inputId}>{OPTION_WORDS[id].label}</label>
      <input
        id={inputId}
        value={draft ?? value}
        inputMode={OPTIONS[id].kind === 'count' ? 'numeric' : 'text'}
        autoCapitalize="off"
        spellCheck={false}
        aria-invalid={fault !== null}
        onChange={({ target }) => setDraft(target.value)}
        onBlur={commit}
        onKeyDown={({ key }) => key === 'Enter' && commit()}
      />
      {fault !== null && (
        <p className="hint field-fault" role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}

export function OptionField(props: Props) {
  const { id, value, onChange } = props;
  const option = OPTIONS[id];
  return (
    <div>
      {option.kind === 'choice' ? (
        <Select<string>
          label={OPTION_WORDS[id].label}
          value={value}
          choices={option.values.map((choice) => [choice, valueLabel(id, choice)])}
          onChange={onChange}
        />
      ) : (
        <TypedOption {...props} />
      )}
      <p className="hint">{OPTION_WORDS[id].help}</p>
    </div>
  );
}
