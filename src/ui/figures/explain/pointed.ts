import { create } from 'zustand';
import type { Numeric } from '../../../algebra/numeric.ts';
import type { Explanation } from './explanation.ts';

/** The number that the reader points at. Its sum shows in its own figure, and its sources light in all. */
export interface Pointed extends Explanation {
  /** Keeps the two sides of a comparison apart, and lets the explanation lapse with its stage. */
  readonly stage: object;
  readonly figure: string;
  readonly value: Numeric | undefined;
}

const useStore = create<{ readonly pointed: Pointed | null }>(() => ({ pointed: null }));

export const pointAt = (pointed: Pointed | null): void => useStore.setState({ pointed });

export const usePointed = (stage: object): Pointed | null =>
  useStore(({ pointed }) => (pointed?.stage === stage ? pointed : null));
