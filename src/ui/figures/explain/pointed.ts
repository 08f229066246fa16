import { create } from 'zustand';
import type { Numeric } from '../../../algebra/numeric.ts';
import type { Explanation } from './explanation.ts';

/** The number under the pointer. Its own figure shows its sum, and every figure highlights that sum's terms. */
export interface Pointed extends Explanation {
  /** Only figures of this stage react, so the other side of Compare and the next stage ignore the number. */
  readonly stage: object;
  readonly figure: string;
  readonly value: Numeric | undefined;
}

const useStore = create<{ readonly pointed: Pointed | null }>(() => ({ pointed: null }));

export const pointAt = (pointed: Pointed | null): void => useStore.setState({ pointed });

export const usePointed = (stage: object): Pointed | null =>
  useStore(({ pointed }) => (pointed?.stage === stage ? pointed : null));
