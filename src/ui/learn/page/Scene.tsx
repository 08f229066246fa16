import { useMemo, useRef, useState, type ReactNode } from 'react';
import { CompareFrame } from '../../pair/CompareFrame.tsx';
import { usePair, type Comparison } from '../../pair/pair.ts';
import { StepFrame } from '../../player/StepFrame.tsx';
import { HOME, type Place } from '../../store/address.ts';
import { placeHref } from '../../store/href.ts';
import { usePlayback } from '../../store/playback.ts';
import { positionOf } from '../../store/position.ts';
import { StillView } from '../bench/StillView.tsx';
import type { Page, Shot } from '../lesson.ts';
import { relativeTo } from '../question-stop.ts';
import { specOf } from '../record.ts';
import { braked } from './braked.ts';
import { Frames } from './Frames.tsx';
import { Look } from './Look.tsx';
import { RoundScene } from './RoundScene.tsx';
import './scene.css';

interface ViewProps {
  readonly place: Place;
  readonly change: (changes: Partial<Comparison>) => void;
  readonly panels: readonly string[];
  readonly held: boolean;
  /** The run stands at the question, and may not go on. */
  readonly stopped: boolean;
  readonly children: ReactNode;
}

function OneRun({
  place: { source, arithmetic, setup, position },
  change,
  panels,
  held,
  stopped,
  children,
}: ViewProps) {
  const playback = usePlayback({ source, arithmetic, setup }, position, (to) => change({ position: to }));
  return (
    <StepFrame playback={braked(playback, stopped)} onSetup={playback.restart} panels={panels} veiled={held}>
      {children}
    </StepFrame>
  );
}

function TwoRuns({ place, change, panels, held, stopped, children }: ViewProps) {
  const pair = usePair(place, change);
  return (
    <CompareFrame
      pair={{ ...pair, transport: braked(pair.transport, stopped) }}
      panels={panels}
      veiled={held}
    >
      {children}
    </CompareFrame>
  );
}

/** The place in Step or Compare that a shot shows. */
function placeOf({ example, strategies }: Page, { at }: Shot): Place {
  const [first, second = null] = strategies.map((strategy) => specOf(example, strategy));
  const place = { ...HOME, ...first, position: positionOf(at) };
  return second
    ? { ...place, view: 'compare', setup: HOME.setup, left: first.setup, right: second.setup }
    : place;
}

interface Props {
  readonly page: Page;
  readonly shot: Shot;
  /** The question is still open. */
  readonly held: boolean;
}

/** The real Step or Compare view, taken to a page's shot. The reader may step away from it, and come back. */
function RunScene({ page, shot, held }: Props) {
  const [moved, setMoved] = useState<{ shot: Shot; place: Place } | null>(null);
  const start = useMemo(() => placeOf(page, shot), [page, shot]);
  const place = moved?.shot === shot ? moved.place : start;
  // Compare's own menus can leave the lesson's runs behind, and then there is nothing to hold back.
  const isScripted = ({ left, right, unlocked }: Place): boolean =>
    left === start.left && right === start.right && unlocked === null;
  const there = isScripted(place) && relativeTo(shot.at, place.position) === 0;
  const box = useRef<HTMLElement>(null);

  const change = (changes: Partial<Comparison>): void =>
    setMoved((old) => {
      const next = { ...(old?.shot === shot ? old.place : start), ...changes };
      const tooFar = held && isScripted(next) && relativeTo(shot.at, next.position) > 0;
      return { shot, place: tooFar ? { ...next, position: positionOf(shot.at) } : next };
    });

  const View = place.view === 'compare' ? TwoRuns : OneRun;
  return (
    <section ref={box} className="scene" aria-label="The run" data-lead={shot.panels[0]}>
      <View
        place={place}
        change={change}
        panels={shot.panels}
        held={held && isScripted(place)}
        stopped={held && there}
      >
        <div className="look">
          {there ? (
            <Look shot={shot} />
          ) : (
            <button onClick={() => setMoved(null)}>Back to the lesson’s moment</button>
          )}
          <a href={placeHref(place)}>Open in {place.view === 'compare' ? 'Compare' : 'Step'}</a>
        </div>
      </View>
      {there && <Frames within={box} selectors={shot.frames} />}
    </section>
  );
}

/** One basis, to be worked on by hand. */
function StillScene({ page, shot }: Props) {
  const box = useRef<HTMLElement>(null);
  return (
    <section ref={box} className="scene stills" aria-label="The basis">
      <div className="look">
        <Look shot={shot} />
        <a href={placeHref(placeOf(page, shot))}>Open in Step</a>
      </div>
      {shot.stills?.map((still) => (
        <StillView key={`${page.title} ${still.kind}`} still={still} moment={shot.at} />
      ))}
      <Frames within={box} selectors={shot.frames} />
    </section>
  );
}

export const Scene = (props: Props) =>
  props.shot.round ? (
    <RoundScene {...props} at={props.shot.round} />
  ) : props.shot.stills?.length ? (
    <StillScene {...props} />
  ) : (
    <RunScene {...props} />
  );
