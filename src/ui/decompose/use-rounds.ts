import { useEffect, useMemo, useState } from 'react';
import type { Position } from '../store/position.ts';
import { startDecomposing, type DecomposeSpec } from '../rounds/client.ts';
import { UNSTARTED } from '../rounds/decomposition.ts';
import { roundsOnScreen, type ShownRounds } from '../rounds/on-screen.ts';
import { useStops, type Stepping } from '../rounds/use-stops.ts';

export interface Rounds extends Stepping {
  readonly cancelled: boolean;
  readonly cancel: () => void;
  readonly restart: () => void;
}

/** Decomposes in a worker of its own, and shows that at `position`. The caller keeps the position. */
export function useRounds(
  { source, ...job }: DecomposeSpec,
  position: Position,
  goTo: Rounds['goTo'],
): Rounds {
  const [attempt, setAttempt] = useState(0);
  // By value, so that an equal spec from a newly read address goes on with the same run.
  const sourceKey = useMemo(() => JSON.stringify(source), [source]);
  const key = JSON.stringify({ ...job, attempt });
  const spec = useMemo(
    () => ({
      ...(JSON.parse(key) as DecomposeSpec),
      source: JSON.parse(sourceKey) as DecomposeSpec['source'],
    }),
    [key, sourceKey],
  );
  const [heard, setHeard] = useState<ShownRounds | null>(null);
  const [dropped, setDropped] = useState<DecomposeSpec | null>(null);
  const cancelled = dropped === spec;
  useEffect(
    () => (cancelled ? undefined : startDecomposing(spec, (run) => setHeard({ spec, run }))),
    [spec, cancelled],
  );
  useEffect(() => {
    if (heard?.spec !== spec) return;
    roundsOnScreen.add(heard);
    return () => void roundsOnScreen.delete(heard);
  }, [heard, spec]);

  const run = heard?.spec === spec ? heard.run : UNSTARTED;
  return {
    ...useStops(run, position, goTo),
    cancelled,
    cancel: () => setDropped(spec),
    restart: () => setAttempt(attempt + 1),
  };
}
