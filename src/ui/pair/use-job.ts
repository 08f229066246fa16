import { useEffect, useState } from 'react';
import type { CompareJob, News } from '../../worker/compare/compare.worker.ts';
import { startWorker, type Connection } from '../../worker/start.ts';

export interface Progress {
  readonly status: 'idle' | 'running' | 'done' | 'cancelled' | 'failed';
  /** All that the worker has said so far. */
  readonly news: readonly News[];
  readonly fault: string | null;
}

const IDLE: Progress = { status: 'idle', news: [], fault: null };

/** Starts a worker on the job, and returns what ends it. Nothing is heard after that. */
function work(job: Promise<CompareJob>, hear: (news: News) => void, fail: (fault: string) => void) {
  let worker: Connection<CompareJob> | undefined;
  let wanted = true;
  job
    .then((ready) => {
      if (!wanted) return;
      worker = startWorker(
        () =>
          new Worker(new URL('../../worker/compare/compare.worker.ts', import.meta.url), { type: 'module' }),
        hear,
        (cause) => fail(`The solver’s worker failed: ${cause}.`),
      );
      worker.send(ready);
    })
    .catch((error: unknown) => wanted && fail(error instanceof Error ? error.message : String(error)));
  return (): void => {
    wanted = false;
    worker?.close();
  };
}

/**
 * Runs a request off the main thread, at once if `eager`. Another request drops the results of the old.
 * A request is plain data, and `jobOf` the same function every time.
 */
export function useJob<Request>(
  request: Request | null,
  eager: boolean,
  jobOf: (request: Request) => Promise<CompareJob>,
) {
  const key = request === null ? null : JSON.stringify(request);
  const fresh = { ...IDLE, key, status: key !== null && eager ? 'running' : 'idle' } as const;
  const [state, setState] = useState<Progress & { key: string | null }>(fresh);
  if (state.key !== key) setState(fresh);

  const running = state.key === key && state.status === 'running';
  useEffect(() => {
    if (!running || key === null) return;
    const update = (changes: (old: Progress) => Partial<Progress>): void =>
      setState((old) => (old.key === key && old.status === 'running' ? { ...old, ...changes(old) } : old));
    return work(
      jobOf(JSON.parse(key) as Request),
      (heard) =>
        update(({ news }) => (heard.type === 'done' ? { status: 'done' } : { news: [...news, heard] })),
      (fault) => update(() => ({ status: 'failed', fault })),
    );
  }, [key, running, jobOf]);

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
