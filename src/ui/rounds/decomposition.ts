/** As much of a decomposition as the worker has reported. */
import type { Decomposed } from '../../decomposition/decompose.ts';
import type { Round } from '../../decomposition/rounds.ts';
import type { PivotSummary } from '../../simplex/frames.ts';
import type { DecomposeFailure, DecomposeNews, Setting } from '../../worker/decompose/protocol.ts';
import { unpackSummaries } from '../../worker/run/packed-summaries.ts';
import type { Ending } from '../../worker/run/protocol.ts';

export interface Decomposition {
  readonly setting: Setting | null;
  readonly failure: DecomposeFailure | null;
  /** The block of each proposal that was given. */
  readonly given: readonly number[];
  readonly rounds: readonly Round[];
  readonly end: Decomposed | null;
  /** The same problem under its default strategy. */
  readonly rival: { readonly summaries: readonly PivotSummary[]; readonly end: Ending } | null;
}

export const UNSTARTED: Decomposition = {
  setting: null,
  failure: null,
  given: [],
  rounds: [],
  end: null,
  rival: null,
};

export function withNews(known: Decomposition, news: DecomposeNews): Decomposition {
  switch (news.type) {
    case 'opened':
      return { ...known, setting: news.setting };
    case 'failed':
      return { ...known, failure: news.failure };
    case 'started':
      return { ...known, given: news.given };
    case 'rounds':
      return { ...known, rounds: [...known.rounds, ...news.rounds], end: news.end };
    case 'rival':
      return { ...known, rival: { summaries: unpackSummaries(news.summaries), end: news.end } };
  }
}
