import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import type { Moment } from '../moment/moment.ts';
import { remembering } from '../moment/use-ahead.ts';
import { narratePrimal, PRIMAL_TELLERS } from './narrate-primal.ts';
import type { Narration } from './narration.ts';

const useRest = create<{ narrate?: (moment: Moment) => Narration; fault?: Error }>(() => ({}));

/** The words for other stages are fetched when a pivot has one, so mostly before they are shown. Null until then. */
export function useNarrator(moment: Moment | null): (moment: Moment) => Narration | null {
  const { narrate, fault } = useRest();
  const stages = moment?.stages;
  useEffect(() => {
    if (narrate || !stages || stages.every(({ id }) => id in PRIMAL_TELLERS)) return;
    import('./narrate.ts').then(
      (rest) => useRest.setState({ narrate: rest.narrate }),
      (error: Error) => useRest.setState({ fault: error }),
    );
  }, [narrate, stages]);
  const narrator = useMemo(() => remembering(narrate ?? narratePrimal), [narrate]);
  if (moment && fault && !narrator(moment)) throw fault;
  return narrator;
}
