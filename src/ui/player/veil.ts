import type { Moment } from '../moment/moment.ts';
import type { Playback } from '../store/playback.ts';

export const veilMoment = (moment: Moment): Moment => ({
  ...moment,
  stages: moment.stages.slice(0, moment.index + 1),
});

/** The run as far as the stop on screen: no later stage, and no pivot whose update has not begun. */
export function veil(playback: Playback): Playback {
  const { run, moment } = playback;
  if (!moment) return { ...playback, run: { ...run, summaries: [], end: null } };
  if (moment.stage.id === 'verdict') return playback;
  const { stages } = veilMoment(moment);
  const updated = stages.some(({ id }) => id === 'update');
  const summaries = run.summaries.slice(0, updated ? moment.pivot : moment.pivot - 1);
  return { ...playback, run: { ...run, summaries, end: null }, moment: { ...moment, stages } };
}
