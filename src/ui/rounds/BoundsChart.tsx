import { useMemo } from 'react';
import { isSmall } from '../../simplex/state.ts';
import { useBox } from '../controls/use-box.ts';
import '../pair/chart/chart.css';
import { Plot } from '../pair/chart/Plot.tsx';
import type { Series } from '../pair/chart/series.ts';
import { SideName } from '../pair/SideName.tsx';
import { numberText } from '../prose/number-text.ts';
import { END, type Position } from '../store/position.ts';
import { STRATEGY_WORDS } from '../strategies/words.ts';
import { METHOD_WORDS } from './methods.ts';
import { rangeAround, rivalSeries, roundSeries, shownOf } from './series.ts';
import { roundsDone, type Stop } from './stops.ts';

interface Props {
  readonly stop: Stop;
  /** Leaves out whatever lies beyond the stop. */
  readonly veiled: boolean;
  readonly goTo: (position: Position) => void;
}

function describe(name: string, { line }: Series): string {
  const last = line.at(-1);
  return last ? `${name}: ${numberText(last.y, 'decimals')} after ${last.x} operations.` : '';
}

/** The two bounds closing, beside the simplex method's objective after the same work. */
export function BoundsChart({ stop, veiled, goTo }: Props) {
  const { form, run, setting, atEnd } = stop;
  const { ref, box } = useBox();
  const done = roundsDone(stop);
  const work = atEnd ? Infinity : (done.at(-1)?.work.operations ?? 0);
  const rival = useMemo(() => rivalSeries(run.rival), [run.rival]);
  const left = roundSeries(form, done);
  // The axes are those of the whole run, so that they stay still, unless that would give an answer away.
  const whole = veiled ? left : roundSeries(form, run.rounds);
  const range = rangeAround(whole, rival);
  const right = shownOf(rival, range, work);
  const reached = left.line.findLast(({ pivot }) => pivot <= done.length);
  const names = [METHOD_WORDS[setting.method].name, STRATEGY_WORDS[setting.opened.defaultStrategy].short];
  const empty = whole.line.length + whole.bounds.length === 0;
  return (
    <figure className="chart" data-figure="chart" aria-label="The bounds">
      <figcaption className="caption">Bounds, by operations</figcaption>
      <div ref={ref} className="chart-box">
        {empty && (
          <p className="chart-empty">
            {atEnd || (run.end && !veiled) ? 'No round gives a bound.' : 'No bound yet.'}
          </p>
        )}
        {box && !empty && (
          <Plot
            box={box}
            series={{ left, right }}
            reach={veiled ? undefined : run.end?.work.operations}
            range={range}
            now={{
              left: reached ? { ...reached, pivot: done.length } : null,
              right: right.line.at(-1) ?? null,
            }}
            axis="work"
            maximizing={form.sense === 'max'}
            parting={null}
            description={[left, right].map((series, k) => describe(names[k], series)).join(' ')}
            onPick={(side, round) => goTo(side === 'left' ? { pivot: round, stage: 'bounds', part: 1 } : END)}
          />
        )}
      </div>
      <ul className="chart-legend">
        <li>
          <SideName side="left" name={names[0]} />
        </li>
        <li>
          <SideName side="right" name={names[1]} />
        </li>
        <li className="chart-dashed">bound</li>
        {right.dots.some(({ feasible }) => !feasible) && (
          <li className="chart-hollow">{isSmall(form) ? 'infeasible' : 'not known feasible'}</li>
        )}
      </ul>
    </figure>
  );
}
