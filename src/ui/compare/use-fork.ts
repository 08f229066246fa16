import { useEffect, useState } from 'react';
import type { Moment } from '../moment.ts';
import type { Playback } from '../store/playback.ts';
import { atPivot } from '../store/position.ts';
import { Run } from '../store/run.ts';

/**
 * One side's stages at the pivot where the paths part. A run keeps only the stages near the stop on screen, so
 * a second one goes as far as that pivot and is ended there.
 */
export function useFork({ spec, run: { config } }: Playback, pivot: number | null): Moment | 'failed' | null {
  const key = config && pivot !== null ? JSON.stringify({ spec, pivot }) : null;
  const [found, setFound] = useState<{ key: string; fork: Moment | 'failed' } | null>(null);
  useEffect(() => {
    if (key === null) return;
    const asked = JSON.parse(key) as { spec: Playback['spec']; pivot: number };
    const scout = new Run(asked.spec);
    scout.store.subscribe(({ moment, failure }) => {
      if (!moment && !failure) return;
      scout.stop();
      setFound({ key, fork: moment ?? 'failed' });
    });
    scout.show(atPivot(asked.pivot));
    scout.start();
    return () => scout.stop();
  }, [key]);
  return found?.key === key ? found.fork : null;
}
