import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { create } from 'zustand';

const useSlot = create<{ element: HTMLElement | null }>(() => ({ element: null }));

const keep = (element: HTMLElement | null): void => useSlot.setState({ element });

/** Where in the header the slot is. */
export const HeaderSlotPlace = () => <div className="header-slot" ref={keep} />;

/** Puts a view's own menus in the header, since only the view knows its run. */
export function HeaderSlot({ children }: { children: ReactNode }) {
  const element = useSlot((slot) => slot.element);
  return element && createPortal(children, element);
}
