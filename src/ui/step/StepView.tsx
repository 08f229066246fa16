import { lazy, Suspense, useMemo, useState } from 'react';
import { OPTION_IDS, REPRESENTATION_OPTIONS } from '../../simplex/options.ts';
import { HeaderSlot } from '../controls/HeaderSlot.tsx';
import type { StandIn } from '../player/Panels.tsx';
import { ReadingNotices } from '../player/ReadingNotices.tsx';
import { StepFrame } from '../player/StepFrame.tsx';
import { TurnSwitch } from '../player/TurnSwitch.tsx';
import { OptionsMenu } from '../setup/OptionsMenu.tsx';
import { StrategyMenu } from '../setup/StrategyMenu.tsx';
import type { Setup } from '../store/address.ts';
import { adjust, useFirstVisit, usePlace, visit } from '../store/place.ts';
import { usePlayback } from '../store/playback.ts';
import { START } from '../store/position.ts';
import { panelsAt } from '../store/presented.ts';
import { FirstVisit } from './FirstVisit.tsx';
import { OpeningNote } from './OpeningNote.tsx';

const WhatIf = lazy(() => import('./what-if/WhatIf.tsx'));
const YourTurn = lazy(async () => ({ default: (await import('./turn/YourTurn.tsx')).YourTurn }));
const ExercisesPage = lazy(async () => ({
  default: (await import('./turn/exercises/ExercisesPage.tsx')).ExercisesPage,
}));

/** Another representation takes the same pivots, so the place in the run still means the same. */
const samePath = (a: Setup, b: Setup): boolean =>
  a.strategy === b.strategy &&
  a.choices === b.choices &&
  OPTION_IDS.every((id) => REPRESENTATION_OPTIONS.includes(id) || a.options[id] === b.options[id]);

export function StepView() {
  const source = usePlace((place) => place.source);
  const hasBasis = usePlace((place) => Boolean(place.setup.options.basis));
  return source.kind === 'exercise' && (source.seed === null || (source.shows === 'factors' && !hasBasis)) ? (
    <ExercisesPage source={source} />
  ) : (
    <RunView />
  );
}

function RunView() {
  const place = usePlace((current) => current);
  const firstVisit = useFirstVisit();
  const { source, arithmetic, setup, position, turn, whatIf } = place;
  const playback = usePlayback({ source, arithmetic, setup }, position, (to) =>
    adjust({ position: to, whatIf: null }),
  );
  const { opened, config, moment } = playback.run;
  const lead = useMemo(
    () => opened && config && <OpeningNote source={source} opened={opened} config={config} />,
    [source, opened, config],
  );
  const [standIn, setStandIn] = useState<StandIn | null>(null);
  const optimum = moment?.stage.id === 'verdict' && moment.stage.outcome.status === 'optimal' && moment;
  const extras = optimum && {
    action: (
      <button className="stage-action screen-only" onClick={() => adjust({ whatIf: '' })}>
        Ranges and what if
      </button>
    ),
    band: whatIf !== null && (
      <Suspense>
        <WhatIf optimum={optimum} query={whatIf} ask={playback.ask} onStandIn={setStandIn} />
      </Suspense>
    ),
    standIn,
  };

  const onSetup = (next: Setup): void =>
    visit(samePath(setup, next) ? { setup: next } : { setup: next, position: START, whatIf: null });
  const menu = { opened, setup, fallback: opened?.defaultStrategy, onChange: onSetup };

  return (
    <>
      <HeaderSlot>
        <StrategyMenu {...menu} here={moment} />
        <OptionsMenu {...menu} />
      </HeaderSlot>
      <TurnSwitch title="Predict each stage, or choose the entering columns" />
      {opened && <ReadingNotices notices={opened.notices} />}
      {firstVisit ? (
        <FirstVisit playback={playback} onSetup={onSetup} />
      ) : turn === null ? (
        <StepFrame playback={playback} onSetup={onSetup} panels={panelsAt(place)} lead={lead} {...extras} />
      ) : (
        <Suspense fallback={<p className="loading">Loading…</p>}>
          <YourTurn playback={playback} onSetup={onSetup} lead={lead} />
        </Suspense>
      )}
    </>
  );
}
