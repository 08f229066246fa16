/** The messages between the page and the worker. A worker serves one request, so none carries a run's id. */
import type { ArithmeticId } from '../../algebra/arithmetic.ts';
import type { MethodId } from '../../decomposition/methods.ts';
import type { Notice } from '../../formats/input-error.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { EndFrame } from '../../simplex/frames.ts';
import type { OptionId, Options } from '../../simplex/options.ts';
import type { Outcome } from '../../simplex/outcome.ts';
import type { Ranges, RangeWorkings } from '../../simplex/ranging/range.ts';
import type { Role } from '../../simplex/run.ts';
import type { Datum, Stage } from '../../simplex/stages.ts';
import type { OptionFault } from '../../simplex/start/option-fault.ts';
import type { StrategyId } from '../../strategies/list.ts';
import type { RunConfig } from '../../strategies/solve.ts';
import type { Need } from '../../strategies/strategy.ts';
import type { PackedSummaries } from './packed-summaries.ts';

/** At this pivot the student brings in this column, or with a role has it leave or be the partner of an exchange. */
export interface Choice {
  readonly pivot: number;
  readonly column: string;
  readonly role?: Role;
}

/** As the user gave it, unchecked. Null asks for the problem's default. */
export interface RunRequest {
  readonly text: string;
  readonly strategy: string | null;
  readonly arithmetic: ArithmeticId | null;
  readonly options: Options;
  readonly choices: readonly Choice[];
}

/** What can be asked of a run that has ended at an optimum. Each gets one answer, in the order of asking. */
export type Question =
  | { readonly type: 'ranges'; readonly among: readonly Datum[] }
  | { readonly type: 'explain-range'; readonly datum: Datum }
  /** `config` changes a number, and starts from the optimum's basis. */
  | { readonly type: 'try'; readonly config: RunConfig };

/** The old basis with a changed number. */
export interface Trial {
  /** The split and what follows it, up to the first pivot or the verdict. */
  readonly stages: readonly Stage[];
  /** The basis is still optimal, and the last stage says so. */
  readonly holds: boolean;
  /** Where the run from this basis ends. Null if that is too far to look ahead. */
  readonly end: { readonly outcome: Outcome; readonly pivots: number } | null;
}

export interface Answers {
  readonly ranges: Ranges;
  readonly 'explain-range': RangeWorkings;
  readonly try: Trial;
}

export type Command =
  | { readonly type: 'run'; readonly request: RunRequest }
  /** The pivot on screen. What follows the last pivot has the number after it, and so has any later one. */
  | { readonly type: 'focus'; readonly pivot: number }
  | { readonly type: 'pause'; readonly paused: boolean }
  | Question
  | { readonly type: 'describe'; readonly text: string };

/**
 * The worker sends this after a slice of work, and does no more until the page sends it back. So reports cannot
 * pile up, and a page that is busy drawing does not have to share a small machine with the run.
 */
export interface Baton {
  readonly type: 'baton';
}

export interface StrategyFit {
  readonly id: StrategyId;
  readonly unmetNeed: Need | null;
  readonly options: readonly OptionId[];
  readonly takesChoices: boolean;
}

/** A problem that has been read. */
export interface Opened {
  /** With any cost or right side that the run's options change. */
  readonly form: StandardForm;
  readonly notices: readonly Notice[];
  readonly structureFrom: 'marks' | 'dec' | 'detected' | 'none';
  readonly strategies: readonly StrategyFit[];
  readonly defaultStrategy: StrategyId;
  readonly defaultArithmetic: ArithmeticId;
}

/** Why a setup cannot run on a problem that has been read. */
export type SetupFault =
  | { readonly kind: 'unknown-strategy'; readonly text: string }
  | { readonly kind: 'misfit'; readonly strategy: StrategyId; readonly need: Need }
  | { readonly kind: 'option'; readonly fault: OptionFault }
  | { readonly kind: 'unknown-column'; readonly choice: Choice };

/** Why there is no run, or no more of it. */
export type Failure =
  | SetupFault
  | { readonly kind: 'input'; readonly message: string }
  | { readonly kind: 'unreachable'; readonly message: string }
  | { readonly kind: 'crash'; readonly message: string };

export type Ending = Omit<EndFrame, 'kind' | 'stages'>;

/** What a link must write down, since a later release might default or detect otherwise. */
export interface Description {
  /** With its block marks and the order of its columns. */
  readonly text: string;
  /** Null where the text is too long for a link. */
  readonly payload: string | null;
  readonly strategies: readonly StrategyFit[];
  readonly strategy: StrategyId;
  readonly method: MethodId;
  readonly arithmetic: ArithmeticId;
}

export type RunMessage =
  | { readonly type: 'opened'; readonly opened: Opened }
  | { readonly type: 'failed'; readonly failure: Failure }
  | { readonly type: 'started'; readonly config: RunConfig; readonly startPoint: readonly number[] | null }
  /** The pivots since the last such report. They always arrive before their stages. */
  | {
      readonly type: 'pivots';
      readonly summaries: PackedSummaries;
      readonly end: Ending | null;
      readonly fractionDigits: number;
    }
  | { readonly type: 'stages'; readonly pivot: number; readonly stages: readonly Stage[] }
  /** Stages that the page is to forget. They are sent again if they are needed again. */
  | { readonly type: 'drop'; readonly pivots: readonly number[] }
  /** Running again towards the pivot in focus has come this far. */
  | { readonly type: 'replayed'; readonly pivot: number }
  /** Null unless the run has ended at an optimum, and for a change that cannot be tried. */
  | { readonly type: 'answer'; readonly answer: Answers[Question['type']] | null }
  | { readonly type: 'described'; readonly description: Description };
