import { useEffect, useMemo } from 'react';
import { afterPaint } from '../controls/after-paint.ts';
import type { Moment } from './moment.ts';

/** `make`, worked out once for each moment. */
export function remembering<T>(make: (moment: Moment) => T): (moment: Moment) => T {
  const known = new WeakMap<Moment, T>();
  return (moment) => {
    if (!known.has(moment)) known.set(moment, make(moment));
    return known.get(moment) as T;
  };
}

/** What `make` gives for a moment. While the reader looks at it, the same is made for the stop that comes next. */
export function useAhead<T>(moment: Moment, make: (moment: Moment) => T): T {
  const made = useMemo(() => remembering(make), [make]);
  useEffect(
    () =>
      afterPaint(() => {
        const next = moment.ahead?.();
        if (next) made(next);
      }),
    [moment, made],
  );
  return made(moment);
}
