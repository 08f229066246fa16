import type { MethodId } from '../../decomposition/methods.ts';
import type { StrategyId } from '../../strategies/list.ts';
import type { Moment } from '../moment/moment.ts';
import { startDecomposing } from '../rounds/client.ts';
import type { Decomposition } from '../rounds/decomposition.ts';
import { DEFAULT_SETUP } from '../store/address.ts';
import { atPivot } from '../store/position.ts';
import { RunClient, type RunSpec } from '../store/run-client.ts';
import { Recording } from './recording.ts';

export const specOf = (example: string, strategy: StrategyId): RunSpec => ({
  source: { kind: 'example', id: example },
  arithmetic: 'exact',
  setup: { ...DEFAULT_SETUP, strategy },
});

/** Waits for the whole run to be known, and for the stages of this pivot. */
function reach(run: RunClient, pivot: number): Promise<Moment> {
  return new Promise((resolve, reject) => {
    const check = (): void => {
      const { failure, end, moment } = run.store.getState();
      if (failure) reject(new Error('message' in failure ? failure.message : failure.kind));
      else if (end && moment?.pivot === pivot) resolve(moment);
      else return;
      unsubscribe();
    };
    const unsubscribe = run.store.subscribe(check);
    run.show(atPivot(pivot));
    check();
  });
}

const recordRounds = ({ source, arithmetic }: RunSpec, method: MethodId): Promise<Decomposition> =>
  new Promise((resolve, reject) =>
    startDecomposing({ source, arithmetic, method, proposals: [] }, (known) => {
      const { failure, rival } = known;
      if (failure) reject(new Error('message' in failure ? failure.message : failure.kind));
      else if (rival) resolve(known);
    }),
  );

async function recordRun(spec: RunSpec, method?: MethodId): Promise<Recording> {
  const run = new RunClient(spec);
  const moments: Moment[] = [];
  run.start();
  try {
    for (let pivot = 1; !moments.at(-1)?.atEnd; pivot++) {
      const moment = await reach(run, pivot);
      moments.push(...moment.stages.map((stage, index) => ({ ...moment, stage, index })));
    }
  } finally {
    run.stop();
  }
  return new Recording(moments, method && (await recordRounds(spec, method)));
}

const recorded = new Map<string, Promise<Recording>>();

/** Runs an example in a worker, once for all the pages that quote it. A run that failed is tried again. */
export function record(example: string, strategy: StrategyId, method?: MethodId): Promise<Recording> {
  const key = `${example} ${strategy} ${method}`;
  const recording = recorded.get(key) ?? recordRun(specOf(example, strategy), method);
  recorded.set(key, recording);
  recording.catch(() => recorded.delete(key));
  return recording;
}
