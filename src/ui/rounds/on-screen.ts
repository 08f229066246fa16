import type { DecomposeSpec } from './client.ts';
import type { Decomposition } from './decomposition.ts';

export interface ShownRounds {
  readonly spec: DecomposeSpec;
  readonly run: Decomposition;
}

/** The decompositions that the page shows now, for Export to offer. */
export const roundsOnScreen = new Set<ShownRounds>();
