import type { Moment } from '../../moment/moment.ts';
import { atPivot, END, type Position } from '../../store/position.ts';
import { RunClient, type RunSpec } from '../../store/run-client.ts';

/** At over a page a pivot, nobody would read more. */
export const MOST_PIVOTS = 200;

function momentAt(run: RunClient, position: Position): Promise<Moment> {
  run.show(position);
  return new Promise((resolve, reject) => {
    const look = (): void => {
      const { moment, waiting, failure } = run.store.getState();
      if (failure) reject(new Error('message' in failure ? failure.message : 'The run stopped.'));
      else if (moment && !waiting) resolve(moment);
      else return;
      stop();
    };
    const stop = run.store.subscribe(look);
    look();
  });
}

/** A moment of every pivot and of the last round, from a run of its own, so that the page stays where it is. */
export async function wholeRun(spec: RunSpec): Promise<Moment[]> {
  const run = new RunClient(spec);
  run.start();
  try {
    const end = await momentAt(run, END);
    const moments: Moment[] = [];
    for (let pivot = 1; pivot < end.pivot; pivot++) moments.push(await momentAt(run, atPivot(pivot)));
    return [...moments, end];
  } finally {
    run.stop();
  }
}
