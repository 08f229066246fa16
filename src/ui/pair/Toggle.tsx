import './toggle.css';

interface Props<T extends string> {
  readonly label: string;
  readonly value: T;
  readonly choices: readonly (readonly [value: T, label: string])[];
  readonly onChange: (value: T) => void;
}

/** A few choices, all in sight. Buttons, since radio buttons would take the arrow keys from the controls. */
export function Toggle<T extends string>({ label, value, choices, onChange }: Props<T>) {
  return (
    <div className="toggle" role="group" aria-label={label}>
      {choices.map(([choice, text]) => (
        <button key={choice} aria-pressed={choice === value} onClick={() => onChange(choice)}>
          {text}
        </button>
      ))}
    </div>
  );
}
