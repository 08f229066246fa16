/** The stages with which a run opens when it takes a head start. */
import type { Options } from '../options.ts';
import type { Entries } from '../state.ts';
import type { Violation } from './terms.ts';

/** A large run in floating point has chosen these options itself. */
export interface Automatic {
  readonly id: 'automatic';
  readonly options: Options;
}

/** A sample of the blocks has been solved, out of sight. */
export interface Estimate {
  readonly id: 'estimate';
  /** It has one block in `stride`, which makes `blocks`. */
  readonly stride: number;
  readonly blocks: number;
  readonly pivots: number;
  /** False if it has no optimum, and so gives no estimate. */
  readonly solved: boolean;
  /** By common row, without zeros. The blocks will be solved alone at these prices. */
  readonly prices: Entries;
  /** By coupling column: its y₀. */
  readonly values: Entries;
}

/** The blocks start from a crash basis. */
export interface Crash {
  readonly id: 'crash';
  /** How many rows had a logical that was fixed or out of bounds. */
  readonly openRows: number;
  /** Those of them that have another key now. */
  readonly rows: readonly number[];
  /** The keys that are out of bounds all the same. */
  readonly violations: readonly Violation[];
}
