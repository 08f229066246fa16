import { readFileSync } from 'node:fs';
import { loadLp } from '../src/formats/load-lp.ts';
import { standardForm, type StandardForm } from '../src/problem/standard-form.ts';
import type { EndFrame, PivotFrame } from '../src/simplex/frames.ts';
import type { Options } from '../src/simplex/options.ts';
import type { Stage } from '../src/simplex/stages.ts';
import { fittingStrategies, type StrategyId } from '../src/strategies/list.ts';
import { startRun, type RunConfig } from '../src/strategies/solve.ts';
import { awkwardProblem } from './awkward-problems.ts';

export const formOfText = (text: string): StandardForm => standardForm(loadLp(text).problem);

/** A path from the repository's root. */
export const formOfFile = (path: string): StandardForm =>
  formOfText(readFileSync(new URL(`../${path}`, import.meta.url), 'utf8'));

export const exact = (strategy: StrategyId, options: Options = {}): RunConfig => ({
  strategy,
  arithmetic: 'exact',
  options,
});

export interface Watched {
  readonly pivots: readonly PivotFrame[];
  readonly end: EndFrame;
  readonly stages: readonly Stage[];
  /** "entering/leaving" of each pivot. */
  readonly path: readonly string[];
}

/** A run that is this long on a test's problem is cycling. */
const MOST_PIVOTS = 5000;

export function watch(form: StandardForm, config: RunConfig, inspect = false): Watched {
  const session = startRun(form, config, inspect);
  const pivots: PivotFrame[] = [];
  for (let frame = session.next(true); pivots.length < MOST_PIVOTS; frame = session.next(true)) {
    if (frame.kind === 'pivot') pivots.push(frame);
    else {
      const path = pivots.map(
        ({ summary }) => `${form.columnNames[summary.entering]}/${form.columnNames[summary.leaving]}`,
      );
      return { pivots, end: frame, stages: [...pivots, frame].flatMap(({ stages }) => stages), path };
    }
  }
  throw new Error(`${config.strategy} does not end`);
}

/** The first `count` seeded problems that a strategy fits. */
export function* fittingProblems(
  strategy: StrategyId,
  count: number,
): Generator<{ form: StandardForm; seed: number }> {
  for (let seed = 1; count > 0; seed++) {
    const form = standardForm(awkwardProblem(seed));
    if (!fittingStrategies(form).includes(strategy)) continue;
    count--;
    yield { form, seed };
  }
}
