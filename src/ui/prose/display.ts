import { create } from 'zustand';

export type Notation = 'fractions' | 'decimals';

interface Display {
  /** How exact numbers are written. Floating point is always in decimals. */
  readonly notation: Notation;
  /** Show, in grey, what the method never computes. */
  readonly reveal: boolean;
}

/** The reader's choices, shared by every figure and sentence on the page. */
export const useDisplay = create<Display>(() => ({ notation: 'fractions', reveal: false }));

export const setNotation = (notation: Notation): void => useDisplay.setState({ notation });
export const setReveal = (reveal: boolean): void => useDisplay.setState({ reveal });
