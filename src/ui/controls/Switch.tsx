interface Props {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly title?: string;
}

export function Switch({ label, checked, onChange, title }: Props) {
  return (
    <button
      className="quiet switch"
      role="switch"
      aria-checked={checked}
      title={title}
      onClick={() => onChange(!checked)}
    >
      {label}
    </button>
  );
}
