import { useState, type PointerEvent } from 'react';

export interface Drag {
  readonly row: number;
  /** The `data-block` of what is under the pointer. */
  readonly over: number | null;
  /** How far the pointer has come down since the row was picked up. */
  readonly offset: number;
}

/** Less than this is a click with an unsteady hand. */
const LEAST_DRAG = 5;

function blockAt({ clientX, clientY }: PointerEvent): number | null {
  const block = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-block]')
    ?.dataset.block;
  return block === undefined ? null : Number(block);
}

/** Dragging by pointer events, since a finger cannot start the browser's own drag and drop. */
export function useRowDrag(onDrop: (row: number, block: number) => void) {
  const [held, setHeld] = useState<{ row: number; y: number } | null>(null);
  const [drag, setDrag] = useState<Drag | null>(null);
  const end = (): void => {
    setHeld(null);
    setDrag(null);
  };
  const handlersOf = (row: number) => ({
    onPointerDown(event: PointerEvent<HTMLElement>) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      setHeld({ row, y: event.clientY });
    },
    onPointerMove(event: PointerEvent) {
      if (!held) return;
      const offset = event.clientY - held.y;
      if (drag || Math.abs(offset) >= LEAST_DRAG) setDrag({ row, over: blockAt(event), offset });
    },
    onPointerUp() {
      if (drag && drag.over !== null) onDrop(drag.row, drag.over);
      end();
    },
    onPointerCancel: end,
  });
  return { drag, handlersOf, cancel: end };
}
