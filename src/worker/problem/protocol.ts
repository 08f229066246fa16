/** What the Problem view asks of its worker, and the answers. */
import type { Notice } from '../../formats/input-error.ts';
import type { SetAside } from '../../formats/model-builder.ts';
import type { Problem, Shape, Structure } from '../../problem/problem.ts';
import type { Pattern } from './pattern.ts';

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

/** A model, and what says which rows form blocks. `assigned` overrides `dec`, which overrides the text's marks. */
export interface Input extends TextFile {
  readonly dec: TextFile | null;
  /** Rows' names with their blocks' names, for a text that cannot take marks. Rows left out are common. */
  readonly assigned: readonly (readonly [row: string, block: string])[] | null;
}

/** A longer text is shown but not edited, since every keystroke would have it read again. */
export const LONGEST_EDITED = 1_000_000;

/** A structure to choose. */
export interface Offer {
  readonly shape: Shape;
  readonly pattern: Pattern;
  readonly inUse: boolean;
}

export type SignKind = 'nonnegative' | 'nonpositive' | 'free' | 'bounded';

export interface Reading extends Structure {
  readonly format: 'lp' | 'mps' | 'csv';
  readonly structureFrom: 'marks' | 'dec' | 'assigned' | 'detected' | 'none';
  readonly shape: Shape;
  readonly rowNames: readonly string[];
  /** The problem itself where its numbers fit on a screen. */
  readonly picture: Problem | Pattern;
  /** How many variables have each kind of sign. */
  readonly signs: Record<SignKind, number>;
  readonly setAside: SetAside;
  readonly notices: readonly Notice[];
  readonly decNotices: readonly Notice[];
  /** What detection found, best first; null if it has not looked. */
  readonly offers: readonly Offer[] | null;
  /** LP text that gives this very problem and its doubts; null if the input's own text does. */
  readonly lpText: string | null;
}

/** A null block is the common rows, and a null offer is no blocks at all. */
export type Change =
  { readonly row: number; readonly block: string | null } | { readonly offer: number | null };

export type ExportFormat = 'lp' | 'exact-lp' | 'mps' | 'dec';

/** `file` is set only where the fault lies in the .dec. */
export type Fault = Notice;

export type Answer<T> = { readonly value: T } | { readonly fault: Fault };
