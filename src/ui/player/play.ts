import { create } from 'zustand';

export const SPEEDS = ['0.5', '1', '2', '4'] as const;

interface Play {
  /** While Play runs, sentences would be announced faster than they can be spoken. */
  readonly playing: boolean;
  readonly speed: (typeof SPEEDS)[number];
}

export const usePlay = create<Play>(() => ({ playing: false, speed: '1' }));
