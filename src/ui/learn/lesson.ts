/** What a lesson is made of. A page is written anew from the engine's records each time that it is opened. */
import type { Numeric } from '../../algebra/numeric.ts';
import type { Rational } from '../../algebra/rational.ts';
import type { MethodId } from '../../decomposition/methods.ts';
import type { StrategyId } from '../../strategies/list.ts';
import type { Slip } from '../judge/judge.ts';
import type { Moment } from '../moment/moment.ts';
import type { Maths } from '../prose/maths.ts';
import type { Prose } from '../prose/prose.ts';
import type { SymbolId } from '../prose/terms.ts';
import type { Stop } from '../rounds/stops.ts';
import type { Place } from '../store/address.ts';
import type { Recording } from './recording.ts';

/** A slider for a working column's value, with the keys giving way. */
export interface GiveWay {
  readonly kind: 'give-way';
  readonly column: number;
  /** Whether the common rows' use is listed too. */
  readonly common: boolean;
  /** Whether the rates are shown, and named as V and Bw. */
  readonly told: boolean;
}

/** A weight for each column of B_N, to be set until the sum is a basic column. */
export interface Recipe {
  readonly kind: 'recipe';
  readonly column: number;
  /** The weights at first, by row. */
  readonly weights: readonly Rational[];
  /** With the answer: the weights that work, after any swap. */
  readonly solution?: readonly Rational[];
  /** A column that the reader may put in the place of a row's key. */
  readonly swap?: { readonly row: number; readonly column: number };
  /** Whether the weights are named as V and Bw. */
  readonly told: boolean;
}

/** B_T and its three square factors, with a basic column followed through them. */
export interface Product {
  readonly kind: 'product';
  readonly column: number;
  /** Whether the weights of B_N's columns are shown. */
  readonly told: boolean;
}

/** A figure of one basis. A `tree` is the keys of a block that is a network. */
export type Still =
  | GiveWay
  | Recipe
  | Product
  | { readonly kind: 'factors' }
  | { readonly kind: 'tree'; readonly block: number };

/** What the view beside the text shows. */
export interface Shot {
  readonly at: Moment;
  /** Of the Step view, or of Compare on a page with two strategies. A phone may show only the first. */
  readonly panels: readonly string[];
  /** Shown in place of the run and its panels. */
  readonly stills?: readonly Still[];
  /** A stop of the page's decomposition, shown in place of the run. `panels` are then those of Decompose. */
  readonly round?: Stop;
  /** What to look at, in words. */
  readonly look: Prose;
  /** The same as selectors (targets.ts). Whatever one of them matches gets one frame. */
  readonly frames: readonly string[];
}

export interface Option {
  readonly label: Prose;
  readonly right: boolean;
  /** Told to whoever picks it, if it is wrong. */
  readonly whyNot: Prose;
}

export interface NumberQuestion {
  readonly ask: Prose;
  readonly answer: Numeric;
  /** For a wrong answer that is none of the slips. */
  readonly hint: Prose;
  readonly slips?: readonly Slip[];
}

export type Question = NumberQuestion | { readonly ask: Prose; readonly options: readonly Option[] };

export interface Script {
  readonly text: readonly Prose[];
  readonly formula?: { readonly lines: readonly Maths[]; readonly symbols: readonly SymbolId[] };
  /** The run cannot be taken past this until the question is answered. */
  readonly before: Shot;
  readonly question: Question;
  readonly explanation: readonly Prose[];
  /** What changes in the view with the answer. */
  readonly after: Partial<Shot>;
}

export interface Page {
  readonly title: string;
  readonly example: string;
  /** One for the Step view; two, left and right, for Compare. */
  readonly strategies: readonly [StrategyId] | readonly [StrategyId, StrategyId];
  /** The example is also decomposed, and the first recording holds that. */
  readonly method?: MethodId;
  readonly write: (...runs: Recording[]) => Script;
}

export interface Lesson {
  readonly title: string;
  readonly summary: string;
  readonly pages: readonly Page[];
  /** Where to try it out afterwards. */
  readonly practice: { readonly label: string; readonly place: Partial<Place> };
}

export const shotOf = ({ before, after }: Script, answered: boolean): Shot =>
  answered ? { ...before, ...after } : before;
