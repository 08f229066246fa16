import type { KeyboardEvent } from 'react';

const STOP = '[tabindex]';

const stopsOf = (row: HTMLTableRowElement): HTMLElement[] => [...row.querySelectorAll<HTMLElement>(STOP)];
const middleOf = (cell: HTMLElement): number => cell.offsetLeft + cell.offsetWidth / 2;

/** The cell to which a key moves the focus: the same cell at the table's edge, and undefined for any other key. */
function neighbour(table: HTMLTableElement, from: HTMLElement, key: string): HTMLElement | undefined {
  const rows = [...table.rows].map(stopsOf).filter((stops) => stops.length > 0);
  const r = rows.findIndex((stops) => stops.includes(from));
  const row = rows[r];
  const k = row.indexOf(from);
  const distance = (cell: HTMLElement) => Math.abs(middleOf(cell) - middleOf(from));
  const nearest = (stops = row) => stops.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  const targets: Record<string, (() => HTMLElement) | undefined> = {
    ArrowLeft: () => row[k - 1] ?? from,
    ArrowRight: () => row[k + 1] ?? from,
    ArrowUp: () => nearest(rows[r - 1]),
    ArrowDown: () => nearest(rows[r + 1]),
    Home: () => row[0],
    End: () => row[row.length - 1],
  };
  return targets[key]?.();
}

/** A table is one tab stop. Inside it, the arrows move from cell to cell instead of stepping the run. */
export function moveFocus(event: KeyboardEvent<HTMLTableElement>): void {
  const { target, currentTarget, key } = event;
  if (event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
  if (!(target instanceof HTMLElement) || !target.matches(STOP)) return;
  const next = neighbour(currentTarget, target, key);
  if (!next) return;
  event.preventDefault();
  event.stopPropagation();
  next.focus();
}
