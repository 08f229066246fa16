import { useMemo } from 'react';
import type { Transport } from '../store/playback.ts';
import { positionAfter, START, type Position, type StepCommand } from '../store/position.ts';
import type { Decomposition } from './decomposition.ts';
import { stagesOf, stopAt } from './stops.ts';

export interface Stepping extends Transport {
  readonly run: Decomposition;
  readonly stop: ReturnType<typeof stopAt>;
  readonly position: Position;
  readonly goTo: (position: Position) => void;
}

/** The stop at a position, and the moves from it. */
export function useStops(run: Decomposition, position: Position, goTo: Stepping['goTo']): Stepping {
  const stop = useMemo(() => (run.failure ? null : stopAt(run, position)), [run, position]);
  const known = {
    pivots: run.rounds.length,
    ended: run.end !== null,
    stagesOf: (number: number) => stagesOf(run, number),
  };
  function target(move: StepCommand): Position | null {
    if (!stop) return move === 'start' && run.rounds.length > 0 ? START : null;
    const onward = move === 'end' || move.startsWith('next');
    const atEdge = onward ? stop.stage.id === 'verdict' : stop.number === 1 && stop.index === 0;
    const to = atEdge ? null : positionAfter(known, stop.number, stop.index, move);
    return to === 'wait' ? null : to;
  }
  return {
    run,
    stop,
    position,
    goTo,
    waiting: !stop,
    can: (move) => target(move) !== null,
    move: (move) => {
      const to = target(move);
      if (to) goTo(to);
    },
  };
}
