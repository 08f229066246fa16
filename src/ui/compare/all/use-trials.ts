import { useEffect, useState } from 'react';
import type { ArithmeticId } from '../../../algebra/arithmetic.ts';
import type { Batch, Job, Plan, Trial } from '../../../worker/compare/trials.ts';
import type { News } from '../../../worker/compare/trials.worker.ts';
import { startWorker, type Connection } from '../../../worker/start.ts';
import type { ProblemSource } from '../../store/address.ts';
import { problemText } from '../../store/problem-source.ts';

export interface Request {
  readonly subject: ProblemSource | Batch;
  readonly arithmetic: ArithmeticId | null;
}

export interface Trials {
  readonly status: 'idle' | 'running' | 'done' | 'cancelled' | 'failed';
  readonly plan: Plan | null;
  readonly trials: readonly Trial[];
  /** How far the trial under way has come. */
  readonly pivots: number;
  readonly fault: string | null;
}

const IDLE: Trials = { status: 'idle', plan: null, trials: [], pivots: 0, fault: null };

/** Starts a worker on the request, and returns what ends it. Nothing is heard after that. */
function work({ subject, arithmetic }: Request, hear: (news: News) => void, fail: (fault: string) => void) {
  let worker: Connection<Job> | undefined;
  let wanted = true;
  const start = async (): Promise<void> => {
    const job: Job = { subject: 'kind' in subject ? await problemText(subject) : subject, arithmetic };
    if (!wanted) return;
    worker = startWorker(
      () =>
        new Worker(new URL('../../../worker/compare/trials.worker.ts', import.meta.url), { type: 'module' }),
      hear,
      (cause) => fail(`The solver’s worker failed: ${cause}.`),
    );
    worker.send(job);
  };
  start().catch((error: unknown) => wanted && fail(error instanceof Error ? error.message : String(error)));
  return (): void => {
    wanted = false;
    worker?.close();
  };
}

/** Runs a request off the main thread, at once if `eager`. Another request drops the results of the old. */
export function useTrials(request: Request | null, eager: boolean) {
  const key = request && JSON.stringify(request);
  const fresh = { ...IDLE, key, status: key !== null && eager ? 'running' : 'idle' } as const;
  const [state, setState] = useState<Trials & { key: string | null }>(fresh);
  if (state.key !== key) setState(fresh);

  const running = state.key === key && state.status === 'running';
  useEffect(() => {
    if (!running || key === null) return;
    const update = (changes: (old: Trials) => Partial<Trials>): void =>
      setState((old) => (old.key === key && old.status === 'running' ? { ...old, ...changes(old) } : old));
    return work(
      JSON.parse(key) as Request,
      (news) =>
        update(({ trials }) =>
          news.type === 'plan'
            ? { plan: news.plan }
            : {
                trials: trials.concat(news.trials),
                pivots: news.pivots,
                status: news.done ? 'done' : 'running',
              },
        ),
      (fault) => update(() => ({ status: 'failed', fault })),
    );
  }, [key, running]);

  return {
    ...state,
    /** `next` is the request that is about to take the place of this one. */
    start: (next = request): void => {
      const nextKey = JSON.stringify(next);
      if (!running || nextKey !== key) setState({ ...IDLE, key: nextKey, status: 'running' });
    },
    cancel: (): void => setState((old) => ({ ...old, status: 'cancelled' })),
  };
}
