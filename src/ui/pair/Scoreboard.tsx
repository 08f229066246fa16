import { useMemo } from 'react';
import { countText } from '../../formats/counts.ts';
import type { Measure, Measures } from '../../worker/compare/measures.ts';
import {
  HEADINGS,
  measuresOf,
  noCases,
  PIVOT_MEASURES,
  WORK_MEASURES,
} from '../../worker/compare/measures.ts';
import { veil } from '../player/veil.ts';
import type { RunState } from '../store/run-client.ts';
import type { Pair } from './pair.ts';
import './scoreboard.css';
import { SideName } from './SideName.tsx';
import { bothSides, SIDES } from './sides.ts';

const NOTHING = {
  pivots: 0,
  operations: { btran: 0, pricing: 0, ftran: 0, update: 0, invert: 0 },
  blocksRead: 0,
};

/** Most runs have none of these, and their columns only crowd the others. */
const RARE: readonly Measure[] = ['grow', 'flip', 'invert'];
const MAIN: readonly Measure[] = ['pivots', 'operations', 'blocksRead'];
/** With totals of more digits, a cell has no room for both numbers on one line. */
const LONGEST_INLINE = 9999;

function scoreOf({ summaries, end }: Pick<RunState, 'summaries' | 'end'>): Measures {
  const cases = noCases();
  for (const { updateCase } of summaries) cases[updateCase]++;
  return measuresOf(end?.totals ?? summaries.at(-1)?.totals ?? NOTHING, cases);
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
  const soFar = bothSides((side) => scoreOf(veil(pair[side]).run));
  const measures = [...PIVOT_MEASURES, ...WORK_MEASURES].filter(
    (measure) => !RARE.includes(measure) || SIDES.some((side) => whole[side][measure] > 0),
  );
  const long = SIDES.some((side) => whole[side].operations > LONGEST_INLINE);
  const kind = (measure: Measure) => (MAIN.includes(measure) ? 'score-main' : undefined);

  return (
    <figure className="scoreboard" data-figure="scoreboard" aria-label="Scoreboard" tabIndex={0}>
      <table data-long={long || undefined}>
        <thead>
          <tr>
            <th scope="col">So far</th>
            {measures.map((measure) => (
              <th key={measure} scope="col" className={kind(measure)} data-measure={measure}>
                {measure === 'blocksRead' ? 'Block inverses read' : HEADINGS[measure]}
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
                <td key={measure} className={kind(measure)} data-measure={measure}>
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
