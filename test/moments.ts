import { readFileSync } from 'node:fs';
import { numericValue } from '../src/algebra/numeric.ts';
import { loadLp } from '../src/formats/load-lp.ts';
import { standardForm, type StandardForm } from '../src/problem/standard-form.ts';
import type { PivotSummary } from '../src/simplex/frames.ts';
import { isSmall } from '../src/simplex/state.ts';
import { defaultStrategy } from '../src/strategies/list.ts';
import { startRun, type RunConfig } from '../src/strategies/solve.ts';
import type { Moment } from '../src/ui/moment/moment.ts';

export const exampleForm = (id: string): StandardForm =>
  standardForm(loadLp(readFileSync(new URL(`../public/examples/${id}.lp`, import.meta.url), 'utf8')).problem);

/** Every stop of a run, in order. */
export function momentsOf(form: StandardForm, given: Partial<RunConfig> = {}): Moment[] {
  const config: RunConfig = { strategy: defaultStrategy(form), arithmetic: 'exact', options: {}, ...given };
  const session = startRun(form, config).withInverses();
  const startPoint = isSmall(form)
    ? Array.from(session.state().values, numericValue).slice(0, form.objectiveColumn)
    : null;
  const summaries: PivotSummary[] = [];
  const moments: Moment[] = [];
  for (let pivot = 1; ; pivot++) {
    const frame = session.next(true);
    const { stages } = frame;
    const atEnd = frame.kind === 'end';
    stages.forEach((stage, index) =>
      moments.push({ form, config, pivot, atEnd, stages, index, stage, summaries, startPoint }),
    );
    if (atEnd) return moments;
    summaries.push(frame.summary);
  }
}
