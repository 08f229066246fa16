import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { create } from 'zustand';

/** After the Example menu; after the View menu; and inside the View menu, while that is open. */
type SlotName = 'setup' | 'tools' | 'view';

const useSlots = create<Partial<Record<SlotName, HTMLElement | null>>>(() => ({}));

const keeper = (name: SlotName) => (element: HTMLElement | null) => useSlots.setState({ [name]: element });
const KEEPERS = { setup: keeper('setup'), tools: keeper('tools'), view: keeper('view') };

/** Where in the header a slot is. */
export const HeaderSlotPlace = ({ name }: { name: SlotName }) => (
  <div className="header-slot" ref={KEEPERS[name]} />
);

/** Puts a view's own controls in the header, since only the view knows its run. */
export function HeaderSlot({ name = 'setup', children }: { name?: SlotName; children: ReactNode }) {
  const element = useSlots((slots) => slots[name]);
  return element && createPortal(children, element);
}
