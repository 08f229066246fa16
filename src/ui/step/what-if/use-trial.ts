import { useMemo } from 'react';
import { REPRESENTATION_OPTIONS } from '../../../simplex/options.ts';
import type { Change } from '../../../simplex/stages.ts';
import { changedForm } from '../../../simplex/start/changes.ts';
import type { RunConfig } from '../../../strategies/solve.ts';
import type { Trial } from '../../../worker/run/protocol.ts';
import { whatIf } from '../../../worker/what-if.ts';
import type { Moment } from '../../moment/moment.ts';
import type { Playback } from '../../store/playback.ts';
import { sameDatum, type Query } from './query.ts';
import { useAnswer } from './use-answer.ts';
import { shownIndex } from './words.ts';

export interface Tried {
  /** It may lag behind a slider. */
  readonly change: Change;
  /** The run that goes on from the old basis. */
  readonly config: RunConfig;
  /** Both are null where the engine refused the change. */
  readonly trial: Trial | null;
  readonly moment: Moment | null;
}

function configFor({ form, config, stage }: Moment, change: Change): RunConfig {
  const { strategy, options } = whatIf(form, config.options, stage.state, change);
  const kept = Object.entries(config.options).filter(([id]) =>
    REPRESENTATION_OPTIONS.some((own) => own === id),
  );
  return { strategy, arithmetic: config.arithmetic, options: { ...Object.fromEntries(kept), ...options } };
}

/** The engine solves with the old basis and the new number, so nothing on screen is interpolated. */
export function useTrial(ask: Playback['ask'], optimum: Moment, { datum, value }: Query): Tried | null {
  const question = useMemo(() => {
    const change = value && { ...datum, value };
    return change && ({ type: 'try', change, config: configFor(optimum, change) } as const);
  }, [optimum, datum, value]);
  const answered = useAnswer(ask, question);
  const tried = useMemo(() => {
    if (!answered) return null;
    const [{ change, config }, trial] = [answered.question, answered.answer];
    if (!trial) return { change, config, trial, moment: null };
    const { stages, holds } = trial;
    const index = shownIndex(trial, change.kind);
    const moment: Moment = {
      form: changedForm(optimum.form, config.options),
      config: { ...config, strategy: 'primal' },
      // The polygons number a point by the pivot that led to it, and none has.
      pivot: 0,
      atEnd: holds,
      stages,
      index,
      stage: stages[index],
      summaries: [],
      startPoint: null,
    };
    return { change, config, trial, moment };
  }, [answered, optimum]);
  return value && tried && sameDatum(tried.change, datum) ? tried : null;
}
