import { useEffect, useEffectEvent, useState } from 'react';
import type { RunConfig } from '../../strategies/solve.ts';
import type { Moment } from '../moment/moment.ts';
import type { Playback } from '../store/playback.ts';
import { atPivot } from '../store/position.ts';
import { RunClient } from '../store/run-client.ts';

interface Found {
  /** Each start of a run reports a new one, so it stands for the run. */
  readonly config: RunConfig;
  readonly pivot: number;
  readonly fork: Moment | 'failed';
}

/**
 * One side's stages at the pivot where the paths part. A run keeps only the stages near the stop on screen, so
 * a second one goes as far as that pivot and is ended there.
 */
export function useFork({ spec, run: { config } }: Playback, pivot: number | null): Found['fork'] | null {
  const [found, setFound] = useState<Found | null>(null);
  const newScout = useEffectEvent(() => new RunClient(spec));
  useEffect(() => {
    if (!config || pivot === null) return;
    const scout = newScout();
    scout.store.subscribe(({ moment, failure }) => {
      if (!moment && !failure) return;
      scout.stop();
      setFound({ config, pivot, fork: moment ?? 'failed' });
    });
    scout.show(atPivot(pivot));
    scout.start();
    return () => scout.stop();
  }, [config, pivot]);
  return found?.config === config && found.pivot === pivot ? found.fork : null;
}
