import { counted } from '../../formats/counts.ts';
import { useRemBox } from '../controls/use-box.ts';
import { range } from '../moment/look-ups.ts';
import { objectiveText } from '../player/objective-text.ts';
import { Controls } from '../player/Controls.tsx';
import { StatusLines, type Lines } from '../player/PositionStatus.tsx';
import '../player/stage-bar.css';
import { useDisplay, type Notation } from '../prose/display.ts';
import { shortened } from '../prose/name-parts.ts';
import { numberText } from '../prose/number-text.ts';
import { blockName } from '../prose/write.ts';
import { atPivot } from '../store/position.ts';
import { VERDICTS } from '../strategies/labels.ts';
import { isPrices, positionOfStop, roundsDone, type RoundStage, type Stop } from './stops.ts';
import type { Stepping } from './use-stops.ts';

const labelOf = ({ form }: Stop, { id, block }: RoundStage): string =>
  block ? shortened(blockName(form, block)) : id[0].toUpperCase() + id.slice(1);

/** A longer fraction is given in decimals. */
const LONGEST_BOUND = 7;

function linesAt(stop: Stop, veiled: boolean, notation: Notation): Lines {
  const { form, run, number, stage, atEnd } = stop;
  const name = shortened(form.rowNames[0]);
  if (atEnd && run.end) {
    const { outcome } = run.end;
    const value =
      outcome.status === 'optimal'
        ? ` · ${objectiveText(form, numberText(outcome.objective, notation))}`
        : '';
    const main =
      stage.id === 'verdict' ? VERDICTS[outcome.status] + value : `The end · ${labelOf(stop, stage)}`;
    return [main, `after ${counted(run.rounds.length, 'round')}`];
  }
  const [lower, upper] = (['lower', 'upper'] as const).map((side) => {
    const value = roundsDone(stop).findLast((round) => round[side] !== null)?.[side] ?? null;
    const text = value === null ? '' : numberText(value, notation);
    return value !== null && text.length > LONGEST_BOUND ? numberText(value, 'decimals') : text;
  });
  const none = isPrices(stop) && stop.round.phase === 1 && stage.id !== 'start' ? 'Phase 1' : 'no bounds yet';
  return [
    `Round ${number}${run.end && !veiled ? ` of ${run.rounds.length}` : ''} · ${labelOf(stop, stage)}`,
    lower || upper ? [lower, name, upper].filter(Boolean).join(' ≤ ') : none,
  ];
}

/** A window of `most` of the places up to `count`, with `at` in its middle. */
function around(at: number, count: number, most: number): number[] {
  const from = Math.max(0, Math.min(at - (most >> 1), count - most));
  return range(from, Math.min(count, from + Math.max(1, most)));
}

/** In rem: a character of a stage's name, and the room round it; and a round's button. */
const [CHARACTER, PADDING, ROUND] = [0.42, 1, 1.9];

const MOST_ROUNDS = 10;

function Stages({ stop, goTo }: { stop: Stop | null } & Pick<Stepping, 'goTo'>) {
  const { ref, box } = useRemBox<HTMLOListElement>();
  const labels = stop?.stages.map((stage) => labelOf(stop, stage)) ?? [];
  const windows = labels.map((_, fewer) => around(stop?.index ?? 0, labels.length, labels.length - fewer));
  const widthOf = (shown: number[]) =>
    shown.reduce((sum, k) => sum + PADDING + CHARACTER * labels[k].length, 0);
  const shown = windows.find((each) => widthOf(each) <= (box?.width ?? 0)) ?? [];
  return (
    <ol ref={ref} className="stage-bar" aria-label="Stages" data-figure="stages">
      {stop &&
        shown.map((k) => (
          <li key={k}>
            <button
              className="stop"
              aria-current={k === stop.index || undefined}
              data-later={k > stop.index || undefined}
              onClick={() => goTo(positionOfStop(stop, k))}
            >
              {labels[k]}
            </button>
          </li>
        ))}
    </ol>
  );
}

function Numbers({ stop, goTo, veiled }: { stop: Stop | null; veiled: boolean } & Pick<Stepping, 'goTo'>) {
  const { ref, box } = useRemBox<HTMLOListElement>();
  const count = Math.min(stop?.run.rounds.length ?? 0, veiled && stop ? stop.number : Infinity);
  const room = Math.floor(((box?.width ?? 0) - 3) / ROUND);
  const shown = stop && room > 0 ? around(stop.number - 1, count, room < count ? room - 1 : room) : [];
  return (
    <ol
      ref={ref}
      className="stage-bar round-numbers"
      aria-label="Rounds"
      style={{ width: `${3.2 + ROUND * Math.min(MOST_ROUNDS, count)}rem` }}
    >
      {stop && count > 0 && room > 0 && <li>Round</li>}
      {shown[0] > 0 && <li aria-hidden="true">…</li>}
      {stop &&
        shown.map((k) => (
          <li key={k}>
            <button
              className="stop stop-sign"
              aria-label={`Round ${k + 1}`}
              aria-current={k + 1 === stop.number || undefined}
              data-later={k >= stop.number || undefined}
              onClick={() => goTo(atPivot(k + 1))}
            >
              {k + 1}
            </button>
          </li>
        ))}
      {shown.length > 0 && shown[shown.length - 1] < count - 1 && <li aria-hidden="true">…</li>}
    </ol>
  );
}

/** The controls, the stages of this round, the rounds, and where the run stands. */
export function RoundBar({ rounds, stop, veiled }: { rounds: Stepping; stop: Stop | null; veiled: boolean }) {
  const notation = useDisplay((display) => display.notation);
  const { run, goTo } = rounds;
  const waiting = run.failure ? 'Stopped' : run.setting ? 'Not solved this far yet' : 'Reading the problem…';
  return (
    <div className="step-bar">
      <div className="step-controls">
        <Controls transport={rounds} unit="round" />
        <StatusLines lines={stop ? linesAt(stop, veiled, notation) : [waiting, '']} />
      </div>
      <Stages stop={stop} goTo={goTo} />
      <Numbers stop={stop} goTo={goTo} veiled={veiled} />
    </div>
  );
}
