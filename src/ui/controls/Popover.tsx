import type { KeyboardEvent, ReactNode } from 'react';
import { startTransition, useEffect, useId, useLayoutEffect, useRef, useState } from 'react';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import './popover.css';

interface Props {
  readonly label: string;
  /** What is chosen now, shown after the label. */
  readonly value?: string;
  readonly className?: string;
  readonly children: (close: () => void) => ReactNode;
}

const MARGIN = 8;

/** Up and Down go through the choices of a menu, as Tab does. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const by = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>('.menu-item')];
  if (by === 0 || items.length === 0) return;
  event.preventDefault();
  const at = items.findIndex((item) => item === event.target);
  items.at(at < 0 ? Math.min(by, 0) : (at + by) % items.length)?.focus();
}

/** A button that opens a panel below it. Escape, a click elsewhere or leaving it closes the panel. */
export function Popover({ label, value, className = '', children }: Props) {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const id = useId();

  useLayoutEffect(() => {
    if (!open || !panel.current) return;
    const { left, right, top } = panel.current.getBoundingClientRect();
    const shift = Math.max(MARGIN - left, Math.min(0, document.documentElement.clientWidth - MARGIN - right));
    panel.current.style.translate = `${shift}px`;
    panel.current.style.maxHeight = `${Math.max(200, innerHeight - top - MARGIN)}px`;
  }, [open]);

  useEffect(() => {
    if (!open) return;
    const closeIfOutside = ({ target }: Event): void => {
      if (!(target instanceof Node && root.current?.contains(target))) setOpen(false);
    };
    const listening = new AbortController();
    for (const type of ['click', 'focusin'])
      document.addEventListener(type, closeIfOutside, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [open]);

  const close = (): void => {
    button.current?.focus();
    setOpen(false);
  };

  return (
    <div
      ref={root}
      className={`popover ${className}`}
      data-own-keys={open || undefined}
      onKeyDown={(event) => {
        if (!open || event.key !== 'Escape') return moveFocus(event);
        // Or the same press would go on to end presenter mode.
        event.preventDefault();
        close();
      }}
    >
      <button
        ref={button}
        className="quiet"
        aria-expanded={open}
        aria-controls={open ? id : undefined}
        // Content that is fetched on demand holds the panel back, and no placeholder flashes up.
        onClick={() => startTransition(() => setOpen(!open))}
      >
        <span className={value ? 'popover-label' : undefined}>{label}</span>{' '}
        {value && <span className="popover-value">{value}</span>}
      </button>
      {open && (
        <div ref={panel} id={id} className="popover-panel" role="group" aria-label={label}>
          <ErrorBoundary resetKey={null}>{children(close)}</ErrorBoundary>
        </div>
      )}
    </div>
  );
}
