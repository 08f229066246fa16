/** Whether the engine's run of a problem is fit to be worked on paper. */
import { numericSign, type Numeric } from '../../algebra/numeric.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { PivotSummary } from '../../simplex/frames.ts';
import type { Options } from '../../simplex/options.ts';
import type { Stage } from '../../simplex/stages.ts';
import { defaultStrategy } from '../../strategies/list.ts';
import { startRun } from '../../strategies/solve.ts';

const MOST_PIVOTS = 9;
const LARGEST_DENOMINATOR = 6n;
const LARGEST_NUMERATOR = 200n;

const isSmallFraction = (x: Numeric): boolean =>
  typeof x !== 'number' && x.d <= LARGEST_DENOMINATOR && (x.n < 0n ? -x.n : x.n) <= LARGEST_NUMERATOR;

/** The whole tableau is held to it, and not only the column that enters, since a student may choose another. */
function isFitForPaper(stage: Stage): boolean {
  const { values, stored, tableau = [], blockInverses, workingInverse = [] } = stage.state;
  // A step of length 0 is a lesson of its own, and would blur this one.
  if (stage.id === 'ratio' && numericSign(stage.length ?? 0) === 0) return false;
  return [
    stage.id === 'btran-3' ? [...stage.pi.values()] : [],
    stage.id === 'pricing' ? [...stage.priced.values()] : [],
    Array.from(values),
    ...[...stored, ...tableau].map((column) => [...column.values()]),
    ...[...blockInverses.values()].flat(),
    ...workingInverse,
  ].every((numbers) => numbers.every(isSmallFraction));
}

export interface ShortRun {
  readonly pivots: readonly PivotSummary[];
  /** Of a run that was watched. */
  readonly stages: readonly Stage[];
  readonly optimum: Numeric;
}

/** The whole run, if it is short and ends at an optimum. `watch` also holds every stage to small fractions. */
export function shortRun(form: StandardForm, watch: boolean, options: Options = {}): ShortRun | null {
  const session = startRun(form, { strategy: defaultStrategy(form), arithmetic: 'exact', options });
  const pivots: PivotSummary[] = [];
  const stages: Stage[] = [];
  while (pivots.length <= MOST_PIVOTS) {
    const frame = session.next(watch);
    if (!frame.stages.every(isFitForPaper)) return null;
    stages.push(...frame.stages);
    if (frame.kind === 'end')
      return frame.outcome.status === 'optimal' ? { pivots, stages, optimum: frame.outcome.objective } : null;
    if (!isSmallFraction(frame.summary.objective)) return null;
    pivots.push(frame.summary);
  }
  return null;
}
