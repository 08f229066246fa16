/** What a run's worker works out at the optimum, when the page asks. */
import type { StandardForm } from '../../problem/standard-form.ts';
import { explainRange, rangesOf } from '../../simplex/ranging/ranger.ts';
import { optionFault } from '../../simplex/start/read-start.ts';
import { startRun, type RunConfig } from '../../strategies/solve.ts';
import type { Answers, Question, Trial } from './protocol.ts';
import type { Streamer } from './streamer.ts';

/** A slider asks many times a second, so a trial looks no further ahead than this. */
const MOST_TRIAL_PIVOTS = 200;

function endOf(form: StandardForm, config: RunConfig): Trial['end'] {
  const session = startRun(form, config, false);
  for (let pivots = 0; pivots <= MOST_TRIAL_PIVOTS; pivots++) {
    const frame = session.next(false);
    if (frame.kind === 'end') return { outcome: frame.outcome, pivots };
  }
  return null;
}

/** The primal method looks at the basis, since it prices every column and shifts nothing. */
export function trialOf(form: StandardForm, config: RunConfig): Trial | null {
  if (optionFault(form, config.options, config.arithmetic)) return null;
  const frame = startRun(form, { ...config, strategy: 'primal' })
    .withInverses()
    .next(true);
  const holds = frame.kind === 'end' && frame.outcome.status === 'optimal';
  const end = holds ? { outcome: frame.outcome, pivots: 0 } : endOf(form, config);
  return { stages: frame.stages, holds, end };
}

/** Asked before the run's end, there is no optimum yet. */
export function answer(streamer: Streamer | null, question: Question): Answers[Question['type']] | null {
  if (!streamer?.ended) return null;
  switch (question.type) {
    case 'ranges':
      return rangesOf(streamer.session, question.among);
    case 'explain-range':
      return explainRange(streamer.session, question.datum);
    case 'try':
      return trialOf(streamer.form, question.config);
  }
}
