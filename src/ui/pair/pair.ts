/** Two runs of one problem, moved together or apart. The caller keeps the Comparison. */
import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { StrategyId } from '../../strategies/list.ts';
import type { Opened } from '../../worker/run/protocol.ts';
import type { Place, Setup } from '../store/address.ts';
import { defaultSides } from '../store/full-address.ts';
import { usePlayback, type Playback, type Transport } from '../store/playback.ts';
import { atPivot, END, positionOf, START, type Position } from '../store/position.ts';
import type { Joint } from './joint.ts';
import { useLockstep } from './lockstep.ts';
import { sideNames } from './names.ts';
import { bothSides, type SideId, type Sides } from './sides.ts';

export type Comparison = Pick<
  Place,
  'source' | 'arithmetic' | 'left' | 'right' | 'position' | 'unlocked' | 'axis' | 'picture'
>;

export interface Pair extends Sides<Playback> {
  readonly comparison: Comparison;
  readonly opened: Opened | null;
  readonly names: Sides<string>;
  /** The strategies that run where the setups name none. */
  readonly defaults: Sides<StrategyId>;
  /** Moves both sides, while they are locked. */
  readonly transport: Transport;
  /** Null while they are unlocked. */
  readonly joint: Joint | null;
  readonly change: (changes: Partial<Comparison>) => void;
  readonly setSetup: (side: SideId, setup: Setup) => void;
  readonly unlock: () => void;
  /** Brings the other side to the pivot of this one. */
  readonly lockTo: (side: SideId) => void;
  /** Takes both sides there, locked or not. */
  readonly goTo: (position: Position) => void;
}

const useSetup = (setup: Setup, usual: StrategyId): Setup =>
  useMemo(() => ({ ...setup, strategy: setup.strategy ?? usual }), [setup, usual]);

export function usePair(comparison: Comparison, change: Pair['change']): Pair {
  const { source, arithmetic, position, unlocked } = comparison;

  // A side forgets the problem whenever it starts again, and the defaults must not change with that.
  const problem = useMemo(() => JSON.stringify(source), [source]);
  const [read, setRead] = useState<{ problem: string; opened: Opened } | null>(null);
  const opened = read?.problem === problem ? read.opened : null;
  const defaults = defaultSides(opened?.defaultStrategy ?? 'cca');
  const setups = {
    left: useSetup(comparison.left, defaults.left),
    right: useSetup(comparison.right, defaults.right),
  };

  // A move that had to wait arrives later, when the other side may have moved.
  const latest = useRef(unlocked);
  useLayoutEffect(() => {
    latest.current = unlocked;
  });
  const moveSide = (side: SideId) => (to: Position) =>
    change(latest.current ? { unlocked: { ...latest.current, [side]: to } } : { position: to });

  const pivot = useMemo(() => atPivot(position.pivot), [position.pivot]);
  const spec = (side: SideId) => ({ source, arithmetic, setup: setups[side] });
  const own = {
    left: usePlayback(spec('left'), unlocked?.left ?? pivot, moveSide('left')),
    right: usePlayback(spec('right'), unlocked?.right ?? pivot, moveSide('right')),
  };
  const first = own.left.run.opened ?? own.right.run.opened;
  if (first && !opened) setRead({ problem, opened: first });

  const lockstep = useLockstep(own, position, (to) => change({ position: to }));
  const sides = unlocked ? own : lockstep.sides;

  return {
    ...sides,
    comparison,
    opened,
    names: sideNames(setups),
    defaults,
    transport: lockstep.transport,
    joint: unlocked ? null : lockstep.joint,
    change,
    setSetup: (side, setup) =>
      change({ [side]: setup, position: START, unlocked: unlocked && { ...unlocked, [side]: START } }),
    unlock: () =>
      change({
        position: START,
        unlocked: bothSides((side) => {
          const { moment } = sides[side];
          return moment ? positionOf(moment) : START;
        }),
      }),
    lockTo: (side) => {
      const { moment } = sides[side];
      const to = moment?.stage.id === 'verdict' ? END : atPivot(moment?.pivot ?? 1);
      change({ unlocked: null, position: to });
    },
    goTo: (to) => {
      if (!unlocked) return lockstep.sides.left.goTo(to);
      const within = (side: SideId): Position => {
        const { end, summaries } = own[side].run;
        return end && to.pivot !== 'end' && to.pivot > summaries.length ? END : to;
      };
      change({ unlocked: bothSides(within) });
    },
  };
}
