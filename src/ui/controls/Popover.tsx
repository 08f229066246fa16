import type { ReactNode } from 'react';
import { startTransition, useEffect, useEffectEvent, useId, useLayoutEffect, useRef, useState } from 'react';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import './popover.css';
import { disableSlivers } from './slivers.ts';

interface Props {
  readonly label: string;
  /** What is chosen now, shown after the label. */
  readonly value?: string;
  readonly className?: string;
  readonly children: (close: () => void) => ReactNode;
}

const MARGIN = 8;

/** Up and Down go through the choices of a menu, as Tab does. */
function moveFocus(event: KeyboardEvent, panel: HTMLElement): void {
  const by = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
  const items = [...panel.querySelectorAll<HTMLElement>('.menu-item')];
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

  const close = (): void => {
    button.current?.focus();
    setOpen(false);
  };

  // Heard on the document, since a click on a blank part of the panel, or on any button in Safari, leaves the
  // focus on the body.
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (!panel.current || document.querySelector('dialog[open]')) return;
    if (event.key !== 'Escape') return moveFocus(event, panel.current);
    // Or the same press would go on to end presenter mode.
    event.preventDefault();
    close();
  });

  useEffect(() => {
    if (!open || !panel.current) return;
    const closeIfOutside = ({ target }: Event): void => {
      if (!(target instanceof Node && root.current?.contains(target))) setOpen(false);
    };
    const listening = new AbortController();
    for (const type of ['click', 'focusin'])
      document.addEventListener(type, closeIfOutside, { capture: true, signal: listening.signal });
    document.addEventListener('keydown', onKey, { signal: listening.signal });
    disableSlivers(panel.current, listening.signal);
    return () => listening.abort();
  }, [open]);

  return (
    <div ref={root} className={`popover ${className}`}>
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
