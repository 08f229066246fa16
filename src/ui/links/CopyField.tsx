import { useId, useRef, useState, type ReactNode } from 'react';

/** Pages served over plain http have no clipboard object, and a frame may be refused its use. */
async function copy(box: HTMLTextAreaElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(box.value);
    return true;
  } catch {
    box.focus();
    box.select();
    return document.execCommand('copy');
  }
}

interface Props {
  readonly label: string;
  readonly action: string;
  readonly text: string;
  readonly primary?: boolean;
  /** What to know before copying. It stands beside the button. */
  readonly children?: ReactNode;
}

export function CopyField({ label, action, text, primary = false, children }: Props) {
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const [attempt, setAttempt] = useState<{ text: string; copied: boolean } | null>(null);
  const onCopy = async (): Promise<void> => {
    if (box.current) setAttempt({ text, copied: await copy(box.current) });
  };
  return (
    <div className="share-copy">
      <label htmlFor={id}>{label}</label>
      <textarea id={id} ref={box} readOnly rows={4} value={text} onFocus={(event) => event.target.select()} />
      <div className="actions">
        <button className={primary ? 'primary' : undefined} onClick={() => void onCopy()}>
          {action}
        </button>
        {children}
        <span aria-live="polite">
          {attempt?.text === text &&
            (attempt.copied
              ? 'Copied.'
              : 'The browser would not copy. The text is selected: press Ctrl+C or ⌘C.')}
        </span>
      </div>
    </div>
  );
}
