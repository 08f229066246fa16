/** One set of controls for two runs. Each run is only asked for the pivot; the stop within it is chosen here. */
import { useEffectEvent, useLayoutEffect, useMemo, useState } from 'react';
import type { Playback, Transport } from '../store/playback.ts';
import type { Position, StepCommand } from '../store/position.ts';
import { atPivot, END, positionAfter, positionOf, START } from '../store/position.ts';
import type { RunState } from '../store/run-client.ts';
import { jointAt, type Joint } from './joint.ts';
import { bothSides, SIDES, type Sides } from './sides.ts';

/** A key that is held down during a wait must not run on long after it is let go. */
const MOST_QUEUED = 12;

/** Stepping back into a pivot lands on its last stop, which only its stages can name. */
type Queued = StepCommand | 'last-stop';

const isAbsent = ({ failure, cancelled, moment }: RunState): boolean =>
  failure !== null || (cancelled && !moment);

const isInLastPivot = ({ moment, cancelled, summaries }: RunState): boolean =>
  moment !== null && (moment.atEnd || (cancelled && moment.pivot === summaries.length));

function hasReached(run: RunState, pivot: Position['pivot']): boolean {
  if (!run.moment || run.waiting) return false;
  return run.moment.pivot === pivot || (isInLastPivot(run) && (pivot === 'end' || run.moment.pivot < pivot));
}

export interface Lockstep {
  readonly sides: Sides<Playback>;
  readonly transport: Transport;
  /** While a side is awaited, it is still the one before. */
  readonly joint: Joint | null;
}

export function useLockstep(
  playbacks: Sides<Playback>,
  position: Position,
  goTo: (position: Position) => void,
): Lockstep {
  const runs = SIDES.map((side) => playbacks[side].run).filter((run) => !isAbsent(run));
  const ready = runs.every((run) => hasReached(run, position.pivot));
  const last = runs.every(isInLastPivot);
  const { left, right } = bothSides((side) =>
    isAbsent(playbacks[side].run) ? null : playbacks[side].moment,
  );
  const joint = useMemo(
    () => (ready ? jointAt({ left, right }, position, last) : null),
    [ready, left, right, position, last],
  );
  const [held, setHeld] = useState(joint);
  if (joint && joint !== held) setHeld(joint);

  const can = (move: StepCommand): boolean => {
    if (!joint) return !ready;
    const { pivot, index, stages } = joint.merged;
    const back = move === 'start' || move === 'previous-pivot' || move === 'previous-stage';
    return back ? pivot > 1 || index > 0 : !last || index < stages.length - 1;
  };

  /** Makes a move, and returns what is left of it for when the next pivot is here. */
  const make = (move: Queued, { merged }: Joint): Queued[] => {
    const { pivot, index, stages } = merged;
    const known = {
      pivots: Math.max(...runs.map(({ summaries }) => summaries.length)),
      ended: runs.every(({ end, cancelled }) => end !== null || cancelled),
      stagesOf: (asked: number) => (asked === pivot ? stages : undefined),
    };
    const to =
      move === 'last-stop' ? positionOf(merged, stages.length - 1) : positionAfter(known, pivot, index, move);
    const back = move === 'previous-stage';
    if (to) goTo(to === 'wait' ? atPivot(back ? pivot - 1 : pivot + 1) : to);
    return to === 'wait' && back ? ['last-stop'] : [];
  };

  const [queue, setQueue] = useState<readonly Queued[]>([]);
  const makeQueued = useEffectEvent(make);
  useLayoutEffect(() => {
    if (joint && queue.length > 0) setQueue([...makeQueued(queue[0], joint), ...queue.slice(1)]);
  }, [joint, queue]);

  const jump = (to: Position): void => {
    setQueue([]);
    goTo(to);
  };
  const move = (to: StepCommand): void => {
    if (to === 'start' || to === 'end') jump(to === 'start' ? START : END);
    else if (joint && queue.length === 0) setQueue(make(to, joint));
    else setQueue((moves) => [...moves, to].slice(0, MOST_QUEUED));
  };

  const shown = joint ?? held;
  const sides = bothSides((side): Playback => {
    const playback = playbacks[side];
    const moment = shown?.moments[side] ?? null;
    return {
      ...playback,
      // What is held from an earlier run must not show under the new one's name.
      moment: moment?.config === playback.run.config ? moment : null,
      waiting: !ready && !isAbsent(playback.run),
      missed: joint?.merged.config === playback.run.config ? joint.missed : null,
      position,
      goTo: jump,
    };
  });
  return { sides, transport: { move, can, waiting: !ready }, joint: shown };
}
