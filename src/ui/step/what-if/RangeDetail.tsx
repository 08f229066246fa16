import { useLayoutEffect, useMemo, useState } from 'react';
import type { Rational } from '../../../algebra/rational.ts';
import { COMMON } from '../../../problem/problem.ts';
import type { Ranges, RangeWorkings } from '../../../simplex/ranging/range.ts';
import { objectiveValue } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import type { StandIn } from '../../player/Panels.tsx';
import { col, say } from '../../prose/prose.ts';
import { visit } from '../../store/place.ts';
import type { Playback } from '../../store/playback.ts';
import { START } from '../../store/position.ts';
import { STAGE_LABELS } from '../../strategies/labels.ts';
import { atomOf, type Query } from './query.ts';
import { RangeSlider } from './RangeSlider.tsx';
import { RangeWords, type Telling } from './RangeWords.tsx';
import { useTrial, type Tried } from './use-trial.ts';
import { caveats, endWords, laterWords, objectors, promise, solveWords, trialWords } from './words.ts';

interface Props {
  readonly optimum: Moment;
  readonly query: Query;
  readonly workings: RangeWorkings;
  readonly ranges: Ranges | null;
  readonly ask: Playback['ask'];
  readonly onValue: (value: Rational | null) => void;
  readonly onStandIn: (standIn: StandIn | null) => void;
}

/** The sheet opens this many of the variables that object. */
const MOST_NAMED = 3;

const REFUSED = say`The engine cannot start from this basis with that number. Change it in the Problem view instead.`;

const goOn = ({ config: { strategy, options } }: Tried): void =>
  visit({ setup: { strategy, options, choices: [] }, position: START, whatIf: null });

/** One range: its slider, the solve that gives it, and what a value in or past it does. */
export function RangeDetail({ optimum, query, workings, ranges, ask, onValue, onStandIn }: Props) {
  const { form } = optimum;
  const { range, stages } = workings;
  const tried = useTrial(ask, optimum, query);
  const [looked, setLooked] = useState(stages.length - 1);

  const standIn = useMemo((): StandIn => {
    const ends = [range.lowest, range.highest].flatMap((end) => (end ? end.column : []));
    const against = tried?.trial ? objectors(tried.trial, range, tried.change.value) : [];
    const named = [atomOf(range), ...[...against.slice(0, MOST_NAMED), ...ends].map(col)];
    const solving = looked < 0 ? optimum : { ...optimum, stages, index: looked, stage: stages[looked] };
    const moment = tried?.moment ?? solving;
    const own = (range.kind === 'rhs' ? form.rowBlock : form.columnBlock)[range.index];
    const block = [
      ...against.slice(0, 1).map((j) => form.columnBlock[j]),
      own,
      ...ends.map((j) => form.columnBlock[j]),
    ].find((i) => i > COMMON);
    // The sheet keeps one folding for each list of stages, so the run's own list must not get this one.
    return { moment: { ...moment, stages: [...moment.stages], block }, named, tried: Boolean(tried?.moment) };
  }, [form, optimum, range, stages, looked, tried]);
  useLayoutEffect(() => {
    onStandIn(standIn);
    return () => onStandIn(null);
  }, [standIn, onStandIn]);

  const telling = useMemo((): Telling => {
    const before = objectiveValue(form, optimum.stage.state);
    const told =
      tried && (tried.trial ? trialWords(tried.trial, range, tried.change.value, before) : REFUSED);
    return {
      sentence: told ?? promise(range),
      caveats: ranges ? caveats(range, ranges) : [],
      solve: solveWords(workings, form),
      ends: [
        ...[range.lowest, range.highest].flatMap((end) => (end ? [endWords(range, end)] : [])),
        ...laterWords(workings),
      ],
    };
  }, [form, optimum, range, ranges, workings, tried]);

  return (
    <div className="range-detail">
      <RangeSlider form={form} range={range} value={query.value} onChange={onValue} />
      <RangeWords form={form} telling={telling}>
        {tried?.trial && !tried.trial.holds ? (
          <button className="primary" onClick={() => goOn(tried)}>
            Step through it from the old basis
          </button>
        ) : (
          stages.length > 0 && (
            <div role="group" aria-label="Show on the sheet">
              <span>On the sheet:</span>
              {stages.map(({ id }, k) => (
                <button
                  key={k}
                  aria-pressed={!tried && k === looked}
                  onClick={() => {
                    setLooked(k);
                    onValue(null);
                  }}
                >
                  {STAGE_LABELS[id]}
                </button>
              ))}
            </div>
          )
        )}
      </RangeWords>
    </div>
  );
}
