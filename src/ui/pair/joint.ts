/** Two runs as one: the same pivot on both sides, with like stages at the same stop. */
import type { Stage } from '../../simplex/stages.ts';
import type { Moment } from '../moment/moment.ts';
import { indexOf, type Position } from '../store/position.ts';
import { bothSides, SIDES, type SideId, type Sides } from './sides.ts';

interface Stop {
  readonly stage: Stage;
  /** Each side's latest stage so far; −1 before its first. */
  readonly at: Sides<number>;
  readonly moving: readonly SideId[];
}

/** Merges two pivots' stages, each in its order. A stage that the other side has later waits for it. */
function align(stages: Sides<readonly Stage[]>): Stop[] {
  const lastOf = bothSides((side) => new Map(stages[side].map(({ id }, k) => [id, k])));
  const at = { left: -1, right: -1 };
  const ahead = (side: SideId, by = 1): Stage | undefined => stages[side].at(at[side] + by);
  const hasLater = (side: SideId, { id }: Stage): boolean => (lastOf[side].get(id) ?? -1) > at[side];

  const next = (left?: Stage, right?: Stage): readonly SideId[] => {
    if (left?.id === right?.id) return SIDES;
    if (!right || (left && !hasLater('right', left))) return ['left'];
    if (!left || !hasLater('left', right)) return ['right'];
    // Each could wait for the other, so the one with less to catch up goes.
    for (let by = 2; ; by++) {
      if (ahead('left', by)?.id === right.id) return ['left'];
      if (ahead('right', by)?.id === left.id) return ['right'];
    }
  };

  const stops: Stop[] = [];
  while (ahead('left') ?? ahead('right')) {
    const moving = next(ahead('left'), ahead('right'));
    const taken = moving.map((side) => stages[side][++at[side]]);
    const stage = taken.find((each) => !('skipped' in each && each.skipped)) ?? taken[0];
    stops.push({ stage, at: { ...at }, moving });
  }
  return stops;
}

export interface Joint {
  /** The stop among the merged stages, which the address, the stage bar and the controls go by. */
  readonly merged: Moment;
  readonly moments: Sides<Moment | null>;
  /** For each merged stage, the index of each side's latest stage; −1 before its first. */
  readonly stops: readonly Sides<number>[];
  /** The sides that have no stage at this stop, but more to do in this pivot. */
  readonly idle: readonly SideId[];
  readonly missed: 'pivot' | 'stage' | null;
}

/**
 * `given` has each side anywhere in the pivot asked for, or in its last if it has fewer; null for a side that
 * does not run. `last` says that neither has a later pivot.
 */
export function jointAt(given: Sides<Moment | null>, position: Position, last: boolean): Joint | null {
  const lead = SIDES.flatMap((side) => given[side] ?? [])
    .sort((a, b) => b.pivot - a.pivot || Number(a.atEnd) - Number(b.atEnd))
    .at(0);
  if (!lead) return null;

  // One side's verdict is no stop of its own while the other goes on: it shows once that side has run out.
  const own = bothSides((side) =>
    given[side]?.pivot === lead.pivot ? given[side].stages.filter(({ id }) => last || id !== 'verdict') : [],
  );
  const stops = align(own);
  const stages = stops.map(({ stage }) => stage);
  const beyond = position.pivot !== 'end' && position.pivot > lead.pivot;
  const found = beyond ? stops.length - 1 : indexOf(position, stages);
  const index = Math.max(0, found);
  const { stage, at, moving } = stops[index];

  const isOut = (side: SideId): boolean => !moving.includes(side) && at[side] === own[side].length - 1;
  const moments = bothSides((side) => {
    const moment = given[side];
    if (!moment) return null;
    const k = isOut(side) ? moment.stages.length - 1 : Math.max(0, at[side]);
    return { ...moment, index: k, stage: moment.stages[k] };
  });
  return {
    merged: { ...lead, stages, index, stage },
    moments,
    stops: stops.map((stop) => stop.at),
    idle: SIDES.filter((side) => !moving.includes(side) && !isOut(side)),
    missed: beyond && lead.atEnd ? 'pivot' : found < 0 ? 'stage' : null,
  };
}
