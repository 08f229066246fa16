import { useMemo } from 'react';
import { countText } from '../../formats/counts.ts';
import { HEADINGS, isByStage, PIVOT_MEASURES, WORK_MEASURES } from '../../worker/compare/measures.ts';
import { veil } from '../player/veil.ts';
import type { Playback } from '../store/playback.ts';
import type { Pair } from './pair.ts';
import { scoreOf, type Score } from './score.ts';
import './scoreboard.css';
import { SideName } from './SideName.tsx';
import { bothSides, SIDES } from './sides.ts';

const LABELS = { ...HEADINGS, exchanges: 'Exchanges', blocksRead: 'Block inverses read' };

/** Most runs have none of these, and their columns only crowd the others. */
const RARE: readonly Score[] = ['grow', 'flip', 'exchanges', 'invert'];
const MAIN: readonly Score[] = ['pivots', 'operations', 'blocksRead'];
/** With totals of more digits, a cell has no room for both numbers on one line. */
const LONGEST_INLINE = 9999;

/** A pivot counts once its update begins, but an exchange before it as soon as it is made. */
function scoreSoFar(playback: Playback): Record<Score, number> {
  const { run, moment } = veil(playback);
  const score = scoreOf(run);
  const pending = moment && moment.pivot > run.summaries.length ? moment.stages : [];
  const made = pending.filter((stage) => stage.id === 'rearrange' && stage.move === 'exchange').length;
  return { ...score, exchanges: score.exchanges + made };
}

/** Each side's counts up to the stop on screen, and beside them those of its whole run. */
export function Scoreboard({ pair, veiled }: { pair: Pair; veiled: boolean }) {
  const [left, right] = [pair.left.run, pair.right.run];
  const whole = {
    left: useMemo(() => scoreOf({ summaries: left.summaries, end: left.end }), [left.summaries, left.end]),
    right: useMemo(
      () => scoreOf({ summaries: right.summaries, end: right.end }),
      [right.summaries, right.end],
    ),
  };
  const soFar = bothSides((side) => scoreSoFar(pair[side]));
  const measures = [...PIVOT_MEASURES, 'exchanges' as const, ...WORK_MEASURES].filter(
    (measure) => !RARE.includes(measure) || SIDES.some((side) => whole[side][measure] > 0),
  );
  const long = SIDES.some((side) => whole[side].operations > LONGEST_INLINE);
  const kind = (measure: Score) => (MAIN.includes(measure) ? 'score-main' : undefined);

  return (
    <figure className="scoreboard" data-figure="scoreboard" aria-label="Scoreboard" tabIndex={0}>
      <table data-long={long || undefined}>
        <thead>
          <tr>
            <th scope="col">So far</th>
            {measures.map((measure) => (
              <th
                key={measure}
                scope="col"
                className={kind(measure)}
                data-measure={measure}
                data-by-stage={isByStage(measure) || undefined}
              >
                {LABELS[measure]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {SIDES.filter((side) => !pair[side].run.failure).map((side) => (
            <tr key={side} data-side={side}>
              <th scope="row">
                <SideName side={side} name={pair.names[side]} />
              </th>
              {measures.map((measure) => (
                <td
                  key={measure}
                  className={kind(measure)}
                  data-measure={measure}
                  data-by-stage={isByStage(measure) || undefined}
                >
                  <span
                    className="score-now"
                    style={{ minWidth: `${countText(whole[side][measure]).length}ch` }}
                  >
                    {countText(soFar[side][measure])}
                  </span>
                  {!veiled && pair[side].run.end && (
                    <span className="score-whole"> of {countText(whole[side][measure])}</span>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </figure>
  );
}
