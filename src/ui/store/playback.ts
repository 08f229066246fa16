import { useCallback, useEffect, useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { Stage } from '../../simplex/stages.ts';
import type { Moment } from '../moment/moment.ts';
import { hasPace } from './address.ts';
import { usePlace } from './place.ts';
import type { Position, StepCommand } from './position.ts';
import { RunClient, type RunSpec, type RunState } from './run-client.ts';

/** What the controls and the keys need. Compare makes one that moves both of its sides. */
export interface Transport {
  readonly move: (move: StepCommand) => void;
  readonly can: (move: StepCommand) => boolean;
  /** The stop asked for is not on screen yet. */
  readonly waiting: boolean;
}

export interface Playback extends Transport {
  readonly spec: RunSpec;
  readonly run: RunState;
  readonly moment: Moment | null;
  readonly missed: RunState['missed'];
  /** The position asked for. */
  readonly position: Position;
  readonly goTo: (position: Position) => void;
  /** Goes to the first stage of a pivot that passes the test. */
  readonly seek: (pivot: Position['pivot'], test: (stage: Stage) => boolean) => void;
  readonly ask: RunClient['ask'];
  readonly cancel: () => void;
  readonly resume: () => void;
  readonly restart: () => void;
}

/** The runs that the page shows now, for Export to offer. */
export const runsOnScreen = new Set<RunClient>();

const PROGRESS_MS = 250;

/** A run reports faster than a slow machine can draw, so news that is only more pivots is gathered for a while. */
function watch(run: RunClient, redraw: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const draw = (): void => {
    clearTimeout(timer);
    timer = undefined;
    redraw();
  };
  const stop = run.store.subscribe((now, before) => {
    if (now.summaries === before.summaries || now.end || now.moment !== before.moment) draw();
    else timer ??= setTimeout(draw, PROGRESS_MS);
  });
  return () => {
    clearTimeout(timer);
    stop();
  };
}

function canMove({ moment, waiting, failure, cancelled, summaries }: RunState, move: StepCommand): boolean {
  if (failure) return false;
  if (waiting) return !cancelled;
  if (!moment) return false;
  const { pivot, index, stages, atEnd } = moment;
  if (move === 'start' || move === 'previous-pivot' || move === 'previous-stage')
    return pivot > 1 || index > 0;
  const stagesLeft = index < stages.length - 1;
  if (cancelled && pivot === summaries.length) return move === 'next-stage' && stagesLeft;
  return !atEnd || stagesLeft;
}

/**
 * Runs `spec` in a worker of its own and shows it at `position`. The caller keeps the position: a move only
 * tells `goTo` where it leads. Another spec ends the old worker, and nothing of the old run is seen again.
 */
export function usePlayback(spec: RunSpec, position: Position, goTo: (position: Position) => void): Playback {
  const [attempt, setAttempt] = useState(0);
  // By value, so that an equal spec from a newly read address goes on with the same run. The source may be a
  // megabyte long, and is not written out again at every step.
  const sourceKey = useMemo(() => JSON.stringify(spec.source), [spec.source]);
  const key = JSON.stringify({ arithmetic: spec.arithmetic, setup: spec.setup, attempt });
  const run = useMemo(
    () =>
      new RunClient({ ...(JSON.parse(key) as RunSpec), source: JSON.parse(sourceKey) as RunSpec['source'] }),
    [key, sourceKey],
  );

  const pace = usePlace((place) => (hasPace(place) ? place.pace : 'full'));
  useLayoutEffect(() => {
    run.setPace(pace);
  }, [run, pace]);

  useLayoutEffect(() => {
    run.show(position);
  }, [run, position]);

  useEffect(() => {
    run.start();
    runsOnScreen.add(run);
    return () => {
      runsOnScreen.delete(run);
      run.stop();
    };
  }, [run]);

  const subscribe = useCallback((redraw: () => void) => watch(run, redraw), [run]);
  const state = useSyncExternalStore(subscribe, run.store.getState);
  const restart = (): void => {
    setAttempt(attempt + 1);
  };
  return {
    spec,
    run: state,
    moment: state.moment,
    waiting: state.waiting,
    missed: state.missed,
    position,
    goTo,
    restart,
    ask: run.ask,
    can: (move) => canMove(state, move),
    move: (move) => {
      run.move(move, goTo);
    },
    seek: (pivot, test) => {
      run.seek(pivot, test, goTo);
    },
    cancel: () => {
      goTo(run.cancel());
    },
    resume: () => {
      if (!run.resume()) restart();
    },
  };
}
