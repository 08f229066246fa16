import { useEffectEvent, useLayoutEffect, useMemo, useState } from 'react';
import { atPivot, positionOf } from '../store/position.ts';
import { differencesAt, nextDifferent, stopOf, type Difference } from './differences.ts';
import type { Pair } from './pair.ts';

export interface Differences {
  /** The latest difference of this pivot, up to the stop on screen. */
  readonly here: Difference | null;
  readonly canGoOn: boolean;
  readonly goOn: () => void;
  /** Goes to the first difference from this pivot on. */
  readonly goFrom: (pivot: number) => void;
}

/** Next difference. Only a pivot's stages can name its stop, so a jump goes to the pivot first, and then on. */
export function useDifferences(pair: Pair): Differences {
  const { joint } = pair;
  const [left, right] = [pair.left.run, pair.right.run];
  const pivot = joint?.merged.pivot ?? Math.min(pair.left.moment?.pivot ?? 1, pair.right.moment?.pivot ?? 1);
  const index = joint?.merged.index ?? -1;
  const settled = joint !== null && !pair.transport.waiting;
  const stops = settled
    ? differencesAt(left, right, pivot).map((difference) => ({ difference, at: stopOf(joint, difference) }))
    : [];
  const ahead = stops.find(({ at }) => at > index);
  const from = joint ? pivot + 1 : pivot;
  const later = useMemo(() => nextDifferent(left, right, from), [left, right, from]);
  const stopped = [left, right].some(({ failure, cancelled }) => failure !== null || cancelled);

  /** The pivot from which a difference is sought. A run that is not yet there is waited for. */
  const [sought, setSought] = useState<number | null>(null);
  const seek = useEffectEvent((first: number): boolean => {
    const found = nextDifferent(left, right, first);
    if (typeof found !== 'number') return found === 'none' || stopped;
    const { position, unlocked } = pair.comparison;
    if (unlocked || position.pivot !== found) pair.change({ unlocked: null, position: atPivot(found) });
    if (!settled || pivot !== found) return false;
    pair.goTo(positionOf(joint.merged, stops[0].at));
    return true;
  });
  useLayoutEffect(() => {
    if (sought !== null) setSought(seek(sought) ? null : sought);
  }, [sought, joint, settled, left, right]);

  return {
    here: stops.findLast(({ at }) => at <= index)?.difference ?? null,
    canGoOn: ahead !== undefined || typeof later === 'number' || (later === 'unknown' && !stopped),
    goFrom: setSought,
    goOn: () => {
      if (joint && ahead) pair.goTo(positionOf(joint.merged, ahead.at));
      else
        setSought(
          joint || pair.comparison.unlocked ? from : Number(pair.comparison.position.pivot) || Infinity,
        );
    },
  };
}
