import { useMemo } from 'react';
import { counted } from '../../../formats/counts.ts';
import { isSmall } from '../../../simplex/state.ts';
import { useBox } from '../../controls/use-box.ts';
import { veil } from '../../player/veil.ts';
import { numberText } from '../../prose/number-text.ts';
import type { Playback } from '../../store/playback.ts';
import { END } from '../../store/position.ts';
import type { Pair } from '../pair.ts';
import type { Parting } from '../parting.ts';
import { SideName } from '../SideName.tsx';
import { bothSides, SIDES, type SideId } from '../sides.ts';
import { Toggle } from '../Toggle.tsx';
import './chart.css';
import { Plot } from './Plot.tsx';
import { pointAt, rangeOf, seriesOf, verdictPoint, type Axis, type Series } from './series.ts';
import { EXCHANGE } from './Trace.tsx';

const AXES = [
  ['pivot', 'By pivot'],
  ['work', 'By work'],
] as const;

const useSeries = ({ summaries, end }: Playback['run'], axis: Axis): Series =>
  useMemo(() => seriesOf({ summaries, end }, axis), [summaries, end, axis]);

function describe(name: string, pivots: number, { line, bounds }: Series): string {
  const [first, last] = [line.at(0), line.at(-1)];
  if (!first || !last) return `${name}: no pivot.`;
  const text = ({ y }: { y: number }): string => numberText(y, 'decimals');
  const through = bounds.length > 0 ? `, with the bounds ${bounds.map(text).join(', ')}` : '';
  return `${name}: from ${text(first)} to ${text(last)} in ${counted(pivots, 'pivot')}${through}.`;
}

/** Both objectives after each pivot. A click on a point goes to that pivot's update. */
export function ObjectiveChart({ pair, parting, veiled }: { pair: Pair; parting: Parting; veiled: boolean }) {
  const { axis } = pair.comparison;
  const { ref, box } = useBox();
  const soFar = bothSides((side) => veil(pair[side]).run);
  const runs = bothSides((side) => (veiled ? soFar[side] : pair[side].run));
  const series = { left: useSeries(runs.left, axis), right: useSeries(runs.right, axis) };
  const now = bothSides((side) => {
    const made = soFar[side].summaries.length;
    return verdictPoint(soFar[side], axis) ?? (made > 0 ? pointAt(soFar[side], made, axis) : null);
  });
  const partingAlong = SIDES.flatMap((side) =>
    typeof parting === 'number' && parting <= runs[side].summaries.length
      ? pointAt(runs[side], parting, axis).x
      : [],
  );
  const form = pair.opened?.form;
  const pivotless = SIDES.every((side) => runs[side].end && runs[side].summaries.length === 0);
  const pick = (side: SideId, pivot: number): void =>
    pair[side].goTo(pivot > runs[side].summaries.length ? END : { pivot, stage: 'update', part: 1 });

  return (
    <figure className="chart" data-figure="chart" aria-label="The objective">
      <figcaption>
        <span className="chart-title">{form?.rowNames[0]}</span>
        <Toggle
          label="Along the chart"
          value={axis}
          choices={AXES}
          onChange={(to) => pair.change({ axis: to, picture: 'chart' })}
        />
      </figcaption>
      <div ref={ref} className="chart-box">
        {pivotless && <p className="chart-empty">There is no pivot to chart.</p>}
        {box && form && !pivotless && (
          <Plot
            box={box}
            series={series}
            now={now}
            axis={axis}
            range={rangeOf([series.left, series.right])}
            maximizing={form.sense === 'max'}
            parting={partingAlong.length > 0 ? Math.min(...partingAlong) : null}
            description={SIDES.map((side) =>
              describe(pair.names[side], runs[side].summaries.length, series[side]),
            ).join(' ')}
            onPick={pick}
          />
        )}
      </div>
      <ul className="chart-legend">
        {SIDES.filter((side) => !pair[side].run.failure).map((side) => (
          <li key={side}>
            <SideName side={side} name={pair.names[side]} />
          </li>
        ))}
        <li className="chart-hollow">{!form || isSmall(form) ? 'infeasible' : 'not known feasible'}</li>
        {SIDES.some((side) => series[side].bounds.length > 0) && <li className="chart-dashed">bound</li>}
        {SIDES.some((side) => series[side].exchanges.length > 0) && (
          <li>
            <svg viewBox="-6 -6 12 12" aria-hidden="true">
              <path className="chart-exchange" d={EXCHANGE} />
            </svg>
            exchange
          </li>
        )}
        <li className="chart-unit">{axis === 'pivot' ? 'pivots' : 'operations'}</li>
      </ul>
    </figure>
  );
}
