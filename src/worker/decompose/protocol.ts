/** The messages between the page and the worker that decomposes. A worker serves one job. */
import type { ArithmeticId } from '../../algebra/arithmetic.ts';
import type { Decomposed } from '../../decomposition/decompose.ts';
import type { MethodId } from '../../decomposition/methods.ts';
import type { Round } from '../../decomposition/rounds.ts';
import type { PackedSummaries } from '../run/packed-summaries.ts';
import type { Ending, Opened } from '../run/protocol.ts';

/** As the user gave it, unchecked. Null asks for the problem's default. */
export interface DecomposeJob {
  readonly text: string;
  readonly method: MethodId | null;
  readonly arithmetic: ArithmeticId | null;
  readonly proposals: readonly string[];
}

export interface Setting {
  readonly opened: Opened;
  readonly method: MethodId;
  readonly arithmetic: ArithmeticId;
}

export type DecomposeFailure =
  /** `dual` is the LP text of the dual, if the method fits that. */
  | { readonly kind: 'misfit'; readonly dual: string | null }
  | { readonly kind: 'proposal' | 'input' | 'unreachable' | 'crash'; readonly message: string };

export type DecomposeNews =
  | { readonly type: 'opened'; readonly setting: Setting }
  | { readonly type: 'failed'; readonly failure: DecomposeFailure }
  /** The blocks for which proposals were given. */
  | { readonly type: 'started'; readonly given: readonly number[] }
  /** Those since the last such message. */
  | { readonly type: 'rounds'; readonly rounds: readonly Round[]; readonly end: Decomposed | null }
  /** The run of the problem's default strategy, in the same arithmetic. It is the last message. */
  | { readonly type: 'rival'; readonly summaries: PackedSummaries; readonly end: Ending };
